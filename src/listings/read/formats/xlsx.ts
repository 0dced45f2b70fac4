import { SaxesParser } from 'saxes';
import { matchName } from '../columns/match-name.js';
import { ListingsError } from '../error.js';
import type { Reading } from '../reading.js';
import type { Row, Table } from '../table.js';
import { findHeader, type Grid, gridToTable } from './grid.js';
import type { Archive } from './zip.js';

type Attributes = Record<string, string>;
/** Handlers by element name, without its prefix. */
interface Visitor {
  open?: Record<string, (attributes: Attributes) => void>;
  close?: Record<string, (text: string) => void>;
}

const SLICE = 1 << 16;
const LAST_COLUMN = 16_383;

function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + reference.charCodeAt(at) - 64;
  return Math.min(index - 1, LAST_COLUMN);
}

/** Excel writes control characters as `_x000D_`. */
function unescape(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** A number as its format shows it, where the format holds facts: a currency, a unit or leading zeros. */
function formatted(value: number, format = ''): string | number {
  const [positive] = format.split(';');
  if (/^0{4,}$/.test(positive)) return String(value).padStart(positive.length, '0');
  const literals = positive
    .replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|General|[#0?,.\\"]/g, '$1')
    .trim();
  // Commas after the digits show thousands or millions of the value, so its "k" or "M" is no fact.
  if (!/\p{Sc}|\p{L}{2}|²/u.test(literals) || /[#0],+(?![#0,])|yy|dd|mm|E\+/i.test(positive)) return value;
  // Four decimals cannot be taken for a group of thousands.
  return `${Number.isInteger(value) ? value : value.toFixed(4)} ${literals}`;
}

class Workbook {
  private readonly archive: Archive;
  private readonly reading: Reading;
  private readonly strings: string[] = [];
  private readonly formats: (string | undefined)[] = [];
  readonly sheets: { name: string; path: string; isHidden: boolean }[] = [];

  constructor(archive: Archive, reading: Reading) {
    this.archive = archive;
    this.reading = reading;
  }

  async open(): Promise<void> {
    const paths = new Map<string, string>();
    await this.visit('xl/_rels/workbook.xml.rels', {
      open: {
        Relationship: ({ Id, Target = '' }) =>
          paths.set(Id, Target[0] === '/' ? Target.slice(1) : `xl/${Target}`),
      },
    });
    const sheet = (attributes: Attributes): void => {
      const [, id = ''] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
      this.sheets.push({
        name: attributes.name,
        path: paths.get(id) ?? '',
        isHidden: /hidden/i.test(attributes.state),
      });
    };
    await this.visit('xl/workbook.xml', { open: { sheet } });

    const codes = new Map<string, string>();
    await this.visit('xl/styles.xml', {
      open: {
        numFmt: ({ numFmtId, formatCode }) => codes.set(numFmtId, formatCode),
        cellXfs: () => (this.formats.length = 0),
        xf: ({ numFmtId }) => this.formats.push(codes.get(numFmtId)),
      },
    });

    let runs: string[] = [];
    await this.visit('xl/sharedStrings.xml', {
      open: { si: () => (runs = []) },
      // A phonetic run is a reading aid, not part of the text.
      close: {
        t: (text) => runs.push(text),
        rPh: () => runs.pop(),
        si: () => this.strings.push(unescape(runs.join(''))),
      },
    });
  }

  async grid(path: string): Promise<Grid> {
    const rows: Row[] = [];
    const rowNumbers: number[] = [];
    let row: Row = [];
    let cell: Attributes = {};
    let column = -1;
    await this.visit(path, {
      open: {
        row: ({ r }) => {
          rowNumbers.push(Number(r) || (rowNumbers.at(-1) ?? 0) + 1);
          row = [];
          column = -1;
        },
        c: (attributes) => {
          cell = attributes;
          column = cell.r ? columnIndex(cell.r) : column + 1;
        },
      },
      close: {
        v: (text) => (row[column] = this.cellValue(cell, text)),
        t: (text) => (row[column] = `${row[column] ?? ''}${unescape(text)}`),
        row: () => {
          if (row.length === 0) rowNumbers.pop();
          else this.reading.enforce('rows', rows.push(row) - 100);
        },
      },
    });
    return { rows, rowNumbers };
  }

  private cellValue({ t: type = 'n', s: style = '0' }: Attributes, text: string): string | number {
    if (type === 's') return this.strings[Number(text)] ?? '';
    if (type !== 'n' || !text) return text;
    // Excel stores 17 digits and shows 15.
    return formatted(Number(Number(text).toPrecision(15)), this.formats[Number(style)]);
  }

  private async visit(path: string, { open = {}, close = {} }: Visitor): Promise<void> {
    const openers = new Map(Object.entries(open));
    const closers = new Map(Object.entries(close));
    const local = (name: string): string => name.slice(name.indexOf(':') + 1);
    const parser = new SaxesParser();
    let text = '';
    parser.on('opentag', ({ name, attributes }) => {
      text = '';
      openers.get(local(name))?.(attributes);
    });
    parser.on('text', (more) => (text += more));
    parser.on('closetag', ({ name }) => closers.get(local(name))?.(text));
    parser.on('error', (cause) => {
      throw new ListingsError('malformed', `The workbook is damaged, in ${path}: ${cause.message}`, {
        cause,
      });
    });

    const bytes = this.archive.file(path);
    const decoder = new TextDecoder();
    for (let start = 0; start < bytes.length; start += SLICE) {
      parser.write(decoder.decode(bytes.subarray(start, start + SLICE), { stream: true }));
      await this.reading.breathe();
    }
    if (bytes.length > 0) parser.close();
  }
}

/** How much a sheet looks like listings: a price column first, then the number of known columns. */
async function likeness({ rows }: Grid, reading: Reading): Promise<number> {
  const { index, known } = await findHeader(rows, reading);
  const roles = rows[index]?.flatMap((name) => matchName(String(name))).map(({ role }) => role) ?? [];
  return known + (roles.includes('price') || roles.includes('rent') ? 100 : 0);
}

export async function readXlsx(archive: Archive, reading: Reading): Promise<Table> {
  const workbook = new Workbook(archive, reading);
  await workbook.open();
  const wanted = reading.options.sheet;
  const sheets = workbook.sheets.filter(({ name, isHidden }) => (wanted ? name === wanted : !isHidden));
  if (wanted && sheets.length === 0) {
    const names = workbook.sheets.map(({ name }) => name).join(', ');
    throw new ListingsError('bad-option', `The workbook has no sheet "${wanted}". Its sheets are: ${names}.`);
  }

  const filled: { name: string; grid: Grid; score: number }[] = [];
  for (const { name, path } of sheets) {
    const grid = await workbook.grid(path);
    if (grid.rows.length > 0) filled.push({ name, grid, score: await likeness(grid, reading) });
  }
  const [best, ...others] = filled.sort((a, b) => b.score - a.score);
  if (!best) throw new ListingsError('empty', 'The workbook is empty.');
  for (const { name } of others.filter(({ score }) => score > 1)) {
    reading.report('unread-data', `The sheet "${best.name}" was read, not "${name}". Set sheet to choose.`);
  }
  return gridToTable(best.grid, reading);
}
