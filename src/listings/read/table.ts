import type { Feed } from './feeds/feed.js';

/** A number is one that the file itself typed as a number, so no locale applies to it. */
export type Value = string | number;
/** A list where a nested record repeats a path, as photos do. */
export type Cell = Value | Value[] | undefined;
export type Row = Cell[];

/** What every format is reduced to. Nested records have a column for each path. */
export interface Table {
  columns: string[];
  rows: Row[];
  /** What problems call each row. */
  rowNumbers: number[];
  /** The records that the rows were flattened from. A spreadsheet has none. */
  records?: object[];
  /** The object that holds each record, where a feed states its agency. */
  parents?: (object | undefined)[];
  feed?: Feed;
  /** The columns that the reader worked out, each with those that it came from. */
  derived?: Map<number, number[]>;
  /** Columns that were taken out of the JSON in cells, or out of lists of facts. Made-up ids take no account of them. */
  unpacked?: Set<number>;
  /** Columns whose content is read from `unpacked` ones. Only made-up ids take account of them. */
  superseded?: Set<number>;
  /** The name of a workbook's sheet, which is a heading to all its rows. */
  sheetName?: string;
  /** Columns that a workbook hides. */
  hiddenColumns?: Set<number>;
  /** Columns under a label such as "Owner". */
  ownersColumns?: Set<number>;
  /** Columns whose numbers a workbook shows as dates. */
  dateColumns?: Set<number>;
}

const LONGEST_BLANK = 16;
// prettier-ignore
const BLANKS = new Set([
  '', '-', '--', '---', '–', '—', '?', '.', 'null', 'nil', 'none', 'na', 'n/a', 'n.a.', 'n.a', '#n/a', '<na>',
  'nan', '\\n', 'undefined', 'unknown', 'missing', 'not available', 'not specified', '[]', '{}', 'n/d',
  'n.d.', 's/d', 'k.a.', 'k. a.', 'keine angabe', 'n.v.t.', 'nvt', 'onbekend', 'n.c.', 'brak', 'brak danych',
  'brak informacji',
]);

// Most cells can be told from every blank by their length and first letter, which is far cheaper than a look-up.
const signature = (text: string): number => (text.length << 7) | ((text.charCodeAt(0) | 32) & 127);
const BLANK_SIGNATURES = new Uint8Array((LONGEST_BLANK + 1) << 7);
for (const blank of BLANKS) BLANK_SIGNATURES[signature(blank)] = 1;

function isVisible(code: number): boolean {
  return code > 32 && code < 127;
}

/** A cell's first value, trimmed, or nothing if it is one of the ways to write "no value". */
export function valueOf(cell: Cell): Value | undefined {
  if (typeof cell !== 'string') return typeof cell === 'object' ? valueOf(cell[0]) : cell;
  if (cell === '') return undefined;
  const text =
    isVisible(cell.charCodeAt(0)) && isVisible(cell.charCodeAt(cell.length - 1)) ? cell : cell.trim();
  const mayBeBlank = text.length <= LONGEST_BLANK && BLANK_SIGNATURES[signature(text)];
  return mayBeBlank && BLANKS.has(text.toLowerCase()) ? undefined : text;
}

/** `#REF!`, `#DIV/0!` and their like, in any language. */
export function isSpreadsheetError(value: Value): boolean {
  return typeof value === 'string' && value[0] === '#' && /^#[¡¿]?[\p{Lu}/0]{3,12}[!?]$/u.test(value);
}

/** All the values of a cell. */
export function valuesOf(cell: Cell): Value[] {
  return (typeof cell === 'object' ? cell : [cell]).flatMap((item) => valueOf(item) ?? []);
}

/** Up to 500 rows, from all over the table. */
export function sampleRows({ rows }: Table): Row[] {
  const stride = Math.ceil(rows.length / 500);
  return rows.length
    ? Array.from({ length: Math.ceil(rows.length / stride) }, (_, at) => rows[at * stride])
    : [];
}

/** The part of these items that pass a test, from 0 to 1. */
export function share<Item>(items: readonly Item[], test: (item: Item) => unknown): number {
  return items.filter(test).length / (items.length || 1);
}

/** The part of these rows that have a value in a column. */
export function fillOf(rows: Row[], column: number): number {
  return share(rows, (row) => valueOf(row[column]) !== undefined);
}

/** Up to `size` values of a column, from all over the table, since files are often sorted. */
export function sampleColumn(rows: Row[], column: number, size = 100): Value[] {
  const values: Value[] = [];
  const stride = Math.ceil(rows.length / size);
  for (let start = 0; start < rows.length; start += stride) {
    const end = Math.min(start + stride, rows.length);
    let value: Value | undefined;
    for (let index = start; index < end && value === undefined; index++) value = valueOf(rows[index][column]);
    if (value !== undefined && !isSpreadsheetError(value)) values.push(value);
  }
  return values;
}

export function median(numbers: number[]): number | undefined {
  return Float64Array.from(numbers).sort()[numbers.length >> 1];
}

/** A value, shortened and quoted for a message. */
export function quote(value: Value): string {
  const text = String(value).slice(0, 500).replace(/\s+/g, ' ');
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

/** Whether a column is one of the file's own, and not one that the reader added. */
export function isWritten({ columns, derived, superseded }: Table, column: number): boolean {
  return (
    !derived?.has(column) &&
    !superseded?.has(column) &&
    !/^#(?:name$|parent\.|page$|terms\.|position$)|^\(function\)$/.test(columns[column])
  );
}

/** The file's own columns behind a column. */
export function sourcesOf({ derived }: Pick<Table, 'derived'>, column: number): number[] {
  const sources = derived?.get(column);
  return sources?.length ? sources.flatMap((source) => sourcesOf({ derived }, source)) : [column];
}

/** What messages call a column. */
export function nameOf(table: Table, column: number): string {
  return sourcesOf(table, column)
    .map((source) => table.columns[source])
    .join(' + ');
}

const LONGEST_LIST = 240;

/** The first of a table's columns, short enough for a message. `first` are listed before the others. */
export function listColumns(table: Table, first: number[] = []): string {
  const columns = [...new Set([...first, ...table.columns.keys()])].filter((at) => isWritten(table, at));
  const names = columns.map((column) => table.columns[column].replace(/(?<=^.{60}).+/s, '…'));
  let length = 0;
  const shown = names.filter((name) => (length += name.length + 2) <= LONGEST_LIST);
  return shown.join(', ') + (shown.length < names.length ? ` and ${names.length - shown.length} more` : '');
}
