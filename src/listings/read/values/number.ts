import type { Value } from '../table.js';

export type Decimal = '.' | ',';

/** Digits with their separators. A space joins only a group of three, so "3 2" is two numbers. */
const NUMERAL =
  /(?:\d+|(?<![\p{L}.])(?=\.\d))(?:[.,'’٬]\d+|[ \u00a0\u202f\u2009]\d{3}(?!\d))*(?:e[+-]?\d{1,2}(?!\d))?/giu;
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^\d{1,3}(?:(?:[^\d]\d{3})+|(?:,\d{2})+,\d{3})$/;
/** The commonest numerals, whole numbers, by the decimal mark of their column. */
const THOUSANDS = {
  '.': /^(?:\d{1,15}|[1-9]\d{0,2}(?:[, ]\d{3}){1,4})$/,
  ',': /^(?:\d{1,15}|[1-9]\d{0,2}(?:[. ]\d{3}){1,4})$/,
};
const ONE_NUMERAL = /^(\D*[^\d.]|)(\d+(?:[.,]\d+)*)(\D*)$/;
export const LONGEST_NUMBER_CELL = 200;

/** Full-width and Arabic digits as 0 to 9. */
export function westernDigits(text: string): string {
  return text
    .replace(/[０-９٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) & 15))
    .replace(/[．٫]/g, '.')
    .replaceAll('，', ',');
}

/** The numerals in a text, and the gaps before, between and after them. */
export function splitAtNumerals(text: string): { numerals: string[]; gaps: string[] } {
  const one = ONE_NUMERAL.exec(text);
  if (one) return { numerals: [one[2]], gaps: [one[1], one[3]] };
  const western = westernDigits(text);
  return { numerals: western.match(NUMERAL) ?? [], gaps: western.split(NUMERAL) };
}

function wholeNumber(numeral: string): number {
  let value = 0;
  for (let index = 0; index < numeral.length; index++) {
    const digit = numeral.charCodeAt(index) - 48;
    if (digit >= 0) value = value * 10 + digit;
  }
  return value;
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** The value of digits with at most a minus and one point, which is what most cells are. Otherwise NaN. */
export function plainNumber(text: string): number {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let digits = 0;
  let point = -1;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) digits = digits * 10 + code - 48;
    else if (code === 46 && point < 0 && index > start) point = index;
    else return NaN;
  }
  if (text.length === start) return NaN;
  if (text.length > 15) return Number(text);
  // Both numbers are exact, so the quotient is rounded as `Number` would round it.
  const size = point < 0 ? digits : digits / POWERS_OF_TEN[text.length - 1 - point];
  return start ? -size : size;
}

/** Whether only its column can tell if `1,250` or `1.250` is a thousand and more, or one and a quarter. */
export function isAmbiguous(numeral: string): boolean {
  return AMBIGUOUS.test(numeral);
}

/** The decimal mark that a numeral proves by its shape. */
export function provenDecimal(numeral: string): Decimal | undefined {
  if (isAmbiguous(numeral)) return undefined;
  const last = Math.max(numeral.lastIndexOf('.'), numeral.lastIndexOf(','));
  if (last < 0) return undefined;
  const mark = numeral[last] as Decimal;
  if (numeral.indexOf(mark) === last) return mark;
  return mark === '.' ? ',' : '.';
}

/** A numeral's value, or NaN if its digits are grouped as no one groups them. `decimal` settles ambiguity. */
export function numeralValue(numeral: string, decimal: Decimal): number {
  if (THOUSANDS[decimal].test(numeral)) return wholeNumber(numeral);
  const [whole, fraction = '0', ...extra] = numeral.split(provenDecimal(numeral) ?? decimal);
  if (extra.length > 0 || !/^\d+(?:e[+-]?\d+)?$/i.test(fraction)) return NaN;
  if (/^\d+e[+-]?\d+$/i.test(whole)) return Number(whole);
  return /^\d*$/.test(whole) || GROUPED.test(whole) ? Number(`${whole.replace(/\D/g, '')}.${fraction}`) : NaN;
}

/** For a lone value, whose column is not known: three digits after a point are thousands. */
export function likelyDecimal(value: Value): Decimal {
  return /\.\d{3}(?!\d)/.test(`${value}`) ? ',' : '.';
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
  /** Whether the column counts in lakh or millions, where `1.250` is likelier a fraction. */
  readonly isScaled: boolean;

  constructor(isScaled = false) {
    this.isScaled = isScaled;
  }

  /** Takes one more value of the column into account. */
  observe(value: Value | undefined): void {
    if (typeof value !== 'string' || value.length > LONGEST_NUMBER_CELL) return;
    if (!value.includes('.') && !value.includes(',')) return;
    const [numeral] = splitAtNumerals(value).numerals;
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
    if (this.isScaled) return this.doubts[','] > this.doubts['.'] ? ',' : '.';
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
    const lead = (counts: Record<Decimal, number>): number => Math.abs(counts['.'] - counts[',']);
    return lead(this.proofs) > 200 || lead(this.doubts) > 5000;
  }
}

export function detectNotation(values: Value[]): Notation {
  const notation = new Notation();
  for (const value of values) notation.observe(value);
  return notation;
}

/** Whether this is what a spreadsheet leaves of a long number: `1,55552E+12`. */
export function isRoundedId(value: Value): boolean {
  return typeof value === 'string' && value.includes('+') && /^\d[.,]\d+E\+\d+$/i.test(value);
}
