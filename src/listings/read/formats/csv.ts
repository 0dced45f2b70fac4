import Papa from 'papaparse';
import type { Reading } from '../reading.js';
import type { Table } from '../table.js';
import { findHeader, type Grid, gridToTable } from './grid.js';

const DELIMITERS = ['\t', ';', ',', '|'];
const SLICE = 1 << 16;
const SLICE_AFTER_FAULT = 1 << 9;
const LONGEST_ROW = 1 << 22;

/** Where a quoted value ends: at a cell that ends in a quote, if possible one that leaves no quote unpaired. */
function closingCell(cells: string[], start: number): number | undefined {
  let quotes = 0;
  let unpaired: number | undefined;
  for (let end = start; end < cells.length; end++) {
    quotes += cells[end].split('"').length - 1;
    if (quotes < 2 || !cells[end].trimEnd().endsWith('"')) continue;
    if (quotes % 2 === 0) return end;
    if (unpaired !== undefined) break;
    unpaired = end;
  }
  return unpaired;
}

/** Rejoins cells that were split at a delimiter between quotes. Nothing, if a quote is never closed. */
function rejoinQuoted(cells: string[], delimiter: string): string[] | undefined {
  const joined: string[] = [];
  for (let start = 0; start < cells.length; start++) {
    const first = cells[start].trim();
    // `"Rose" Cottage` starts with a quote, but is not a quoted cell.
    if (first[0] !== '"' || /^"[^"]+"[^"]+$/.test(first)) {
      joined.push(cells[start]);
      continue;
    }
    const end = closingCell(cells, start);
    if (end === undefined) return undefined;
    const quoted = cells.slice(start, end + 1).join(delimiter);
    joined.push(
      quoted
        .trim()
        .slice(1, -1)
        .replace(/["\\]"/g, '"'),
    );
    start = end;
  }
  return joined;
}

/** Makes every line end in LF. A CR before it can stay, since cells are trimmed. */
async function withPlainLineEnds(text: string, reading: Reading): Promise<string> {
  let at = text.indexOf('\r');
  while (at >= 0 && text[at + 1] === '\n') at = text.indexOf('\r', at + 2);
  if (at < 0) return text;
  let plain = '';
  for (let start = 0; start < text.length;) {
    let end = start + 4 * SLICE;
    for (let extra = 0; extra < 2 && text[end - 1] === '\r'; extra++) end++;
    if (text[end - 1] === '\r' && text[end] === '\n') end++;
    plain += text.slice(start, end).replace(/\r\r\n|\r\n?/g, '\n');
    start = end;
    await reading.breathe();
  }
  return plain;
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** Parses in slices. A row with a broken quote is read from its own line, so that it cannot swallow others. */
async function parseRows(text: string, delimiter: string, reading: Reading): Promise<Grid> {
  const config = { delimiter, newline: '\n', fastMode: false } as const;
  const rows: string[][] = [];
  const unclosed = new Set<number>();
  const isSpaced = text.slice(0, SLICE).includes(`${delimiter} "`);
  let size = SLICE;
  for (let start = 0; start < text.length; await reading.breathe()) {
    const end = lineEnd(text, start + size);
    const slice = text.slice(start, text[end - 1] === '\r' ? end - 1 : end);
    const { data, errors } = Papa.parse(slice, config);
    const soundRows = errors[0]?.row ?? data.length;
    const mayCloseLater = errors[0]?.code === 'MissingQuotes' && end < text.length && size < LONGEST_ROW;

    if (errors.length === 0 || soundRows > 0) {
      for (let index = 0; index < soundRows; index++) {
        const row = data[index];
        rows.push(isSpaced || row.length !== rows.at(-1)?.length ? rejoinSpaced(row, delimiter) : row);
      }
      start += errors.length
        ? Papa.parse(slice, { ...config, preview: soundRows }).meta.cursor
        : end - start + 1;
      size = errors.length ? SLICE_AFTER_FAULT : Math.min(size * 2, SLICE);
    } else if (mayCloseLater) {
      size *= 2;
    } else {
      const line = text.slice(start, lineEnd(text, start));
      const cells = line.split(delimiter);
      const mended = rejoinQuoted(cells, delimiter);
      if (!mended) unclosed.add(rows.length);
      rows.push(mended ?? cells);
      start += line.length + 1;
      size = SLICE_AFTER_FAULT;
    }
    // Blank lines and a preamble are not rows: the exact count is checked later.
    reading.enforce('rows', rows.length / 2 - 100);
  }

  return { rows, unclosed, delimiter, endsMidLine: !text.endsWith('\n') };
}

/** The parser takes a quote after a space for text. */
function rejoinSpaced(row: string[], delimiter: string): string[] {
  const first = row.findIndex((cell) => /^ +"/.test(cell));
  if (first < 0) return row;
  return [...row.slice(0, first), ...(rejoinQuoted(row.slice(first), delimiter) ?? row.slice(first))];
}

/** The delimiter that shows the most known column names, and then the most rows as wide as the header. */
async function detectDelimiter(text: string, reading: Reading): Promise<string> {
  const head = text.slice(0, SLICE);
  let best = { delimiter: ',', score: 0 };
  for (const delimiter of DELIMITERS.filter((candidate) => head.includes(candidate))) {
    const rows = Papa.parse(head, { delimiter, newline: '\n', preview: 50 }).data;
    const { index, known } = await findHeader(rows, reading);
    const width = rows[index].length;
    const score = width > 1 ? known + rows.filter((row) => row.length === width).length / rows.length : 0;
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}

export async function readCsv(content: string, reading: Reading): Promise<Table> {
  const whole = await withPlainLineEnds(content, reading);
  // Excel hides this line, so it does not count as a row.
  const declared = /^"?sep=([^"\r\n])[^\n]{0,200}\n/i.exec(whole);
  const text = declared ? whole.slice(declared[0].length) : whole;
  const delimiter =
    declared?.[1] ?? (reading.options.format === 'tsv' ? '\t' : await detectDelimiter(text, reading));
  return gridToTable(await parseRows(text, delimiter, reading), reading);
}
