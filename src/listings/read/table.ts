import type { Feed } from './knowledge/feeds.js';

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
  feed?: Feed;
}

const LONGEST_BLANK = 16;
const BLANKS = new Set(
  (
    '|-|--|---|–|—|?|.|null|nil|none|na|n/a|n.a.|n.a|#n/a|<na>|nan|\\n|undefined|unknown|missing|not available|' +
    'not specified|[]|{}|n/d|n.d.|s/d|k.a.|k. a.|keine angabe|n.v.t.|nvt|onbekend|n.c.|brak|brak danych|' +
    'brak informacji'
  ).split('|'),
);

/** A cell's first value, trimmed, or nothing if it is one of the ways to write "no value". */
export function valueOf(cell: Cell): Value | undefined {
  if (typeof cell !== 'string') return typeof cell === 'object' ? valueOf(cell[0]) : cell;
  const text = cell.trim();
  const first = text.charCodeAt(0);
  if (text.length > LONGEST_BLANK || (first >= 48 && first <= 57)) return text;
  return BLANKS.has(text.toLowerCase()) ? undefined : text;
}

/** Up to `size` values of a column, from all over the table, since files are often sorted. */
export function sampleColumn(rows: Row[], column: number, size = 100): Value[] {
  const values: Value[] = [];
  const stride = Math.ceil(rows.length / size);
  for (let start = 0; start < rows.length; start += stride) {
    const end = Math.min(start + stride, rows.length);
    let value: Value | undefined;
    for (let index = start; index < end && value === undefined; index++) {
      const cell = rows[index][column];
      if (cell !== '') value = valueOf(cell);
    }
    if (value !== undefined) values.push(value);
  }
  return values;
}

export function median(numbers: number[]): number | undefined {
  return Float64Array.from(numbers).sort()[numbers.length >> 1];
}

/** A value, shortened and quoted for a message. */
export function quote(value: Value): string {
  const text = String(value);
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}
