import type { Value } from '../table.js';

export type Decimal = '.' | ',';

/** Digits with their separators. A space joins only a group of three, so "3 2" is two numbers. */
export const NUMERAL =
  /(?:\d+|(?<![\p{L}.])(?=\.\d))(?:[.,'’٬]\d+|[ \u00a0\u202f\u2009]\d{3}(?!\d))*(?:e[+-]?\d{1,2}(?!\d))?/giu;
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^\d{1,3}(?:(?:[^\d]\d{3})+|(?:,\d{2})+,\d{3})$/;
export const LONGEST_NUMBER_CELL = 200;

/** The value of digits with at most one point, which is what most cells are. Otherwise NaN. */
export function plainNumber(text: string): number {
  let whole = 0;
  let point = -1;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) whole = whole * 10 + code - 48;
    else if (code === 46 && point < 0 && index > 0) point = index;
    else return NaN;
  }
  if (text.length === 0) return NaN;
  return point < 0 && text.length < 16 ? whole : Number(text);
}

/** Whether only its column can tell if `1,250` or `1.250` is a thousand and more, or one and a quarter. */
export function isAmbiguous(numeral: string): boolean {
  return AMBIGUOUS.test(numeral);
}

/** The decimal mark that a numeral proves by its shape. */
export function provenDecimal(numeral: string): Decimal | undefined {
  const last = Math.max(numeral.lastIndexOf('.'), numeral.lastIndexOf(','));
  if (last < 0 || isAmbiguous(numeral)) return undefined;
  const mark = numeral[last] as Decimal;
  if (numeral.indexOf(mark) === last) return mark;
  return mark === '.' ? ',' : '.';
}

/** A numeral's value, or NaN if its digits are grouped as no one groups them. `decimal` settles ambiguity. */
export function numeralValue(numeral: string, decimal: Decimal): number {
  const [whole, fraction = '0', ...extra] = numeral.split(provenDecimal(numeral) ?? decimal);
  if (extra.length > 0 || !/^\d+(?:e[+-]?\d+)?$/i.test(fraction)) return NaN;
  if (/^\d+e[+-]?\d+$/i.test(whole)) return Number(whole);
  return /^\d*$/.test(whole) || GROUPED.test(whole) ? Number(`${whole.replace(/\D/g, '')}.${fraction}`) : NaN;
}

export function decimalOf(locale: string): Decimal {
  return new Intl.NumberFormat(locale).format(1.5).includes(',') ? ',' : '.';
}

/** How one column writes its numbers. */
export class Notation {
  private readonly proofs = { '.': 0, ',': 0 };
  private readonly doubts = { '.': 0, ',': 0 };
  /** A value that could be read in two ways. */
  example?: string;

  /** Takes one more value of the column into account. */
  observe(value: Value | undefined): void {
    if (typeof value !== 'string' || value.length > LONGEST_NUMBER_CELL) return;
    if (!value.includes('.') && !value.includes(',')) return;
    const numeral = value.match(NUMERAL)?.[0];
    if (!numeral) return;
    // "1.2M" is written so even beside "450.000".
    if (/\d\s?(?:[kmlb]|cr|la[ck]|mi[ol]|mln)(?![2²])/i.test(value)) return;
    const proven = provenDecimal(numeral);
    if (proven && !Number.isNaN(numeralValue(numeral, proven))) this.proofs[proven]++;
    else if (isAmbiguous(numeral)) {
      this.doubts[numeral.at(-4) as Decimal]++;
      this.example ??= value;
    }
  }

  /** Without proof, three digits after a mark are thousands. */
  get decimal(): Decimal {
    if (this.isProven) return this.proofs[','] > this.proofs['.'] ? ',' : '.';
    return this.doubts['.'] > this.doubts[','] ? ',' : '.';
  }

  get isProven(): boolean {
    return this.proofs['.'] + this.proofs[','] > 0;
  }

  /** Whether the column is written in both ways. */
  get isMixed(): boolean {
    return (
      (this.proofs['.'] > 0 && this.proofs[','] > 0) ||
      (!this.isProven && this.doubts['.'] > 0 && this.doubts[','] > 0)
    );
  }

  /** Whether more values could hardly change the verdict. */
  get isSettled(): boolean {
    return Math.abs(this.proofs['.'] - this.proofs[',']) > 200;
  }
}

export function detectNotation(values: Value[]): Notation {
  const notation = new Notation();
  for (const value of values) notation.observe(value);
  return notation;
}
