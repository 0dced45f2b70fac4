import { fold } from '../../fold.js';
import type { Listing } from '../../listing.js';
import { priceTermsInName } from '../columns/hints.js';
import type { Mapping, Role } from '../knowledge/roles.js';
import { PRECISIONS } from '../knowledge/words.js';
import type { Reading } from '../reading.js';
import { isSpreadsheetError, nameOf, quote, type Row, type Table, type Value, valueOf } from '../table.js';
import type { ListingField, ProblemCode } from '../types.js';
import { memoize } from '../values/memoize.js';
import { type Decimal, decimalOf, Notation } from '../values/number.js';
import { readAnswer } from '../values/plain.js';
import { MYRIAD } from '../values/price.js';

/** Puts what the current row holds into its listing. */
export type Filler = (listing: Listing) => void;

const MOST_BRIEF_COMPLAINTS = 10;
const readPrecision = memoize((value: Value) => PRECISIONS.exact(fold(String(value))));

/** A cursor over a mapped table: the cells of one row at a time. */
export class Cells {
  readonly table: Table;
  readonly mapping: Mapping;
  readonly reading: Reading;
  row: Row = [];
  rowNumber = 0;
  /** Where the latest value came from. */
  column = -1;
  /** Whether the seller withholds the current row's amount. Known once its price has been read. */
  isPriceHidden = false;
  private readonly complaints: number[] = [];

  constructor(table: Table, mapping: Mapping, reading: Reading) {
    this.table = table;
    this.mapping = mapping;
    this.reading = reading;
  }

  moveTo(index: number): void {
    this.row = this.table.rows[index];
    this.rowNumber = this.table.rowNumbers[index];
  }

  /** The value of the first of these columns that has one. */
  value(columns: number[] | undefined): Value | undefined {
    if (!columns) return undefined;
    for (let index = 0; index < columns.length; index++) {
      const value = valueOf(this.row[columns[index]]);
      if (value === undefined) continue;
      this.column = columns[index];
      return value;
    }
    return undefined;
  }

  text(columns: number[] | undefined): string | undefined {
    const value = this.value(columns);
    if (typeof value === 'number') return String(value);
    if (value === undefined || !isSpreadsheetError(value)) return value;
    this.complain('bad-value', undefined, value, 'is the error of a formula');
    return undefined;
  }

  get isAddressHidden(): boolean {
    const { showAddress, hideAddress, addressPrecision } = this.mapping;
    return (
      this.says(showAddress, 'no') ||
      this.says(hideAddress, 'yes') ||
      this.find(addressPrecision, readPrecision) === 'part'
    );
  }

  /** The first meaning that `read` finds in any of these columns. */
  find<Meaning>(
    columns: number[] | undefined,
    read: (value: Value) => Meaning | undefined,
  ): Meaning | undefined {
    if (!columns) return undefined;
    for (const column of columns) {
      const value = valueOf(this.row[column]);
      const meaning = value === undefined ? undefined : read(value);
      if (meaning !== undefined) return meaning;
    }
    return undefined;
  }

  /** Whether any of these columns gives this answer. */
  says(columns: number[] | undefined, answer: 'yes' | 'no'): boolean {
    return (
      columns !== undefined &&
      columns.some((column) => readAnswer(valueOf(this.row[column]) ?? '') === answer)
    );
  }

  /** Reports the value that was read last. */
  complain(code: ProblemCode, field: ListingField | undefined, value: Value, complaint: string): void {
    const column = nameOf(this.table, this.column);
    this.reading.report(code, `${quote(value)} in "${column}" ${complaint}.`, {
      row: this.rowNumber,
      column,
      ...(field && { field }),
    });
  }

  /** For lesser fields, where a column that is written in an unknown way should not bury the other problems. */
  complainBriefly(field: ListingField, value: Value, complaint: string): void {
    const count = (this.complaints[this.column] = (this.complaints[this.column] ?? 0) + 1);
    if (count <= MOST_BRIEF_COMPLAINTS) this.complain('bad-value', field, value, complaint);
    else if (count === MOST_BRIEF_COMPLAINTS + 1) {
      const column = nameOf(this.table, this.column);
      this.reading.report('bad-value', `More values in "${column}" could not be read.`, { column, field });
    }
  }

  /** The decimal mark of each column of these roles, by column. */
  async decimalMarks(field: ListingField, roles: Role[]): Promise<Decimal[]> {
    const marks: Decimal[] = [];
    for (const column of roles.flatMap((role) => this.mapping[role] ?? []))
      marks[column] = await this.decimalMark(field, column);
    return marks;
  }

  async decimalMark(field: ListingField, column: number): Promise<Decimal> {
    const { locale, priceScale } = this.reading.options;
    const scale = field === 'price' && (priceScale ?? priceTermsInName(this.table.columns[column]).scale);
    const notation = new Notation(Number(scale) > 1000);
    await this.reading.each(this.table.rows, (row) => {
      const cell = row[column];
      if (!notation.isSettled) notation.observe(typeof cell === 'object' ? cell[0] : cell);
    });
    if ((scale === MYRIAD || this.table.feed?.hasDecimalPoint) && !notation.isProven) return '.';
    // A locale is also given to pick a language, so it yields to what the column proves.
    if (locale && (!notation.isProven || notation.isMixed)) return decimalOf(locale);
    // A home has 1.250 acres far more often than 1250.
    if (/acre|hectare/i.test(this.table.columns[column]) && !notation.isProven) return '.';
    this.reportNotation(field, column, notation);
    return notation.decimal;
  }

  private reportNotation(
    field: ListingField,
    index: number,
    { example, isMixed, isProven, isScaled, decimal }: Notation,
  ): void {
    // No one writes three decimals after a currency sign, and "239,999" has only one likely reading.
    const isPlain = (text: string): boolean => !isScaled && (decimal === '.' || /\p{Sc}/u.test(text));
    if (!example || (!isMixed && (isProven || isPlain(example)))) return;
    const column = nameOf(this.table, index);
    const assumed = `"${decimal}" was taken for the decimal mark in "${column}", and the other mark for thousands`;
    this.reading.report(
      'assumed-number-format',
      `${assumed}, as in ${quote(example)}. Set locale to choose.`,
      { column, field },
    );
  }
}
