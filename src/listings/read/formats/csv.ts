import Papa from 'papaparse';
import type { Reading } from '../reading.js';
import { share, type Table } from '../table.js';
import { findHeader, type Grid, gridToTable } from './grid.js';
import { LineBuffer } from './line-buffer.js';

const DELIMITERS = ['\t', ';', ',', '|'];
const SLICE = 1 << 16;
const SLICE_AFTER_FAULT = 1 << 9;
const LONGEST_ROW = 1 << 22;
/** Fewer are as quickly parsed. */
const FEWEST_ROWS_COUNTED = 10_000;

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

/** Some programs put apostrophes around cells, where CSV has quotes. */
function quoteIn(head: string): string {
  if (/(?:^|[,;\t|]) ?["[{]/m.test(head)) return '"';
  const isQuoted = (line: string): boolean => /(?:^|[,;\t|])'[^']*'(?:[,;\t|]|\r?$)/.test(line);
  return share(head.split('\n', 20).slice(1).filter(Boolean), isQuoted) > 0.7 ? "'" : '"';
}

/** Parses in slices. A row with a broken quote is read from its own line, so that it cannot swallow others. */
async function parseRows(buffer: LineBuffer, delimiter: string, reading: Reading): Promise<Grid> {
  const head = buffer.peek(SLICE).lines;
  const config = { delimiter, quoteChar: quoteIn(head), newline: '\n', fastMode: false } as const;
  const rows: string[][] = [];
  const unclosed = new Set<number>();
  const isSpaced = head.includes(`${delimiter} "`);
  for (let size = SLICE; !buffer.isDone; await reading.breathe()) {
    const { lines, length, isLast } = buffer.peek(size);
    const { data, errors } = Papa.parse(lines, config);
    const soundRows = errors[0]?.row ?? data.length;

    if (errors.length === 0 || soundRows > 0) {
      for (const row of data.slice(0, soundRows)) {
        rows.push(isSpaced || row.length !== rows.at(-1)?.length ? rejoinSpaced(row, delimiter) : row);
      }
      buffer.skip(errors.length ? Papa.parse(lines, { ...config, preview: soundRows }).meta.cursor : length);
      size = errors.length ? SLICE_AFTER_FAULT : Math.min(size * 2, SLICE);
    } else if (errors[0].code === 'MissingQuotes' && !isLast && size < LONGEST_ROW) {
      size *= 2;
    } else {
      const line = buffer.peek(0);
      const cells = line.lines.split(delimiter);
      const mended = rejoinQuoted(cells, delimiter);
      if (!mended) unclosed.add(rows.length);
      rows.push(mended ?? cells);
      buffer.skip(line.length);
      size = SLICE_AFTER_FAULT;
    }
    // Blank lines and a preamble are not rows: the exact count is checked later.
    reading.enforce('rows', rows.length / 2 - 100);
  }
  return { rows, unclosed, delimiter };
}

/** The parser takes a quote after a space for text. */
function rejoinSpaced(row: string[], delimiter: string): string[] {
  const first = row.findIndex((cell) => /^ +"/.test(cell));
  if (first < 0) return row;
  return [...row.slice(0, first), ...(rejoinQuoted(row.slice(first), delimiter) ?? row.slice(first))];
}

/** The delimiter that shows the most known column names, and then the most rows as wide as the header. */
async function detectDelimiter(head: string, reading: Reading): Promise<string> {
  // A file of one column is split at nothing that its numbers may hold.
  let best = { delimiter: '\t', score: 0 };
  for (const delimiter of DELIMITERS.filter((candidate) => head.includes(candidate))) {
    const rows = Papa.parse(head, { delimiter, newline: '\n', preview: 50 }).data;
    const { index, known } = await findHeader(rows, reading);
    const width = rows[index].length;
    const evenness = share(rows, (row) => row.length === width);
    // Prose that is split at a wrong delimiter has known words in it too, but no other row is as wide.
    const score = width > 1 ? known * (index > 0 ? evenness : 1) + evenness : 0;
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}

function countLineEnds(pieces: string[]): number {
  let count = 0;
  for (const piece of pieces) for (let at = 0; (at = piece.indexOf('\n', at) + 1);) count++;
  return count;
}

/** Refuses a file with too many rows before a parser spends time on them. */
async function enforceRows(
  pieces: string[],
  head: string,
  delimiter: string,
  reading: Reading,
): Promise<void> {
  if (countLineEnds(pieces) < Math.max(reading.limits.rows, FEWEST_ROWS_COUNTED)) return;
  const { index } = await findHeader(
    Papa.parse(head, { delimiter, newline: '\n', preview: 50 }).data,
    reading,
  );
  // One more for a `sep=` line.
  let rows = -index - (/^"?sep=/i.test(pieces[0]) ? 2 : 1);
  let isQuoted = false;
  let isFilled = false;
  for (const piece of pieces) {
    for (let at = 0; at < piece.length; at++) {
      const character = piece[at];
      if (character === '"') isQuoted = !isQuoted;
      else if (character === '\n' && !isQuoted) {
        if (isFilled) rows++;
        isFilled = false;
      } else isFilled ||= character > ' ' && character !== delimiter;
    }
    reading.enforce('rows', rows + Number(isFilled));
    await reading.breathe();
  }
}

export async function readCsv(pieces: string[], reading: Reading): Promise<Table> {
  const buffer = new LineBuffer(pieces);
  // Excel hides this line, so it does not count as a row.
  const first = buffer.peek(0);
  const declared = /^"?sep=([^"])/i.exec(first.lines)?.[1];
  if (declared) buffer.skip(first.length);
  const given = reading.options.format === 'tsv' ? '\t' : undefined;
  const delimiter = declared ?? given ?? (await detectDelimiter(buffer.peek(SLICE).lines, reading));
  await enforceRows(pieces, buffer.peek(SLICE).lines, delimiter, reading);
  const endsMidLine = !/[\r\n]/.test(pieces.at(-1)!.slice(-1));
  return gridToTable({ ...(await parseRows(buffer, delimiter, reading)), endsMidLine }, reading);
}
