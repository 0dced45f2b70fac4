import type { PriceNote, RentPeriod } from '../../listing.js';
import { loosen } from '../knowledge/lexicon.js';
import { PRICE_NOTE_WORDS, PRICE_NOTES } from '../knowledge/states.js';
import { AREA_UNITS, CURRENCIES, PERIODS, SCALES } from '../knowledge/units.js';
import { NO_PRICE, PRICE_REMARKS } from '../knowledge/words.js';
import type { Value } from '../table.js';
import { memoize } from './memoize.js';
import {
  type Decimal,
  isAmbiguous,
  LONGEST_NUMBER_CELL,
  splitAtNumerals,
  numeralValue,
  plainNumber,
  provenDecimal,
} from './number.js';

/** What is said about a price, beside its digits. */
export interface PriceTerms {
  currency?: string;
  scale?: number;
  period?: RentPeriod;
}

export interface Price extends PriceTerms {
  /** With the cell's own scale applied. Absent for zero, "POA" and faults. */
  amount?: number;
  /** What the cell says that the amount means. */
  note?: PriceNote;
  /** The amount is only the most that it may cost: "Up to £300,000". */
  isCeiling?: boolean;
  /** Why the cell gives no price. */
  fault?: string;
  /** What was assumed to get the amount. */
  doubt?: string;
}

interface Surroundings extends PriceTerms {
  note?: PriceNote;
  isPerArea: boolean;
  /** It makes an upper limit of the number after it. */
  capsNext: boolean;
  capsPrevious: boolean;
  endsInMinus: boolean;
  hasOtherWords: boolean;
}

export const MYRIAD = 10_000;
/** The 2 of "m2" is no number. */
const SQUARED = /([mмم]|ft)2\b/i;
/** Nor is the 25 of "25% share" a price. */
const PERCENTAGE = /\b\d{1,2}(?:\.\d)? ?%(?= ?share)/i;
const BEFORE_CEILING =
  /(?:^| )(?:up ?to|under|below|less than|max(?:imum)?|hasta|ate|bis(?: zu)?|jusqu\W?a|fino a|до) *$/;
const AFTER_CEILING = /^ *(?:[km] +)?(?:max(?:imum)?|or (?:less|under|below)) *$|以下|まで/;
/** A square metre would have its 2. */
const BY_MONTH = /\/ +m\.?\s*$/;
const RANGE = /^(?:-|–|—|~|〜|до|to|and|a|bis|à|tot|do)$/;

/** German writes thousands of euros as "T€" or "TEUR". */
export function spellThousands(text: string): string {
  return text.replace(/(?<![A-Za-z])T(€|EUR|CHF)/, 'k $1');
}

const NOTES_BY_WEIGHT = Object.keys(PRICE_NOTES) as PriceNote[];

/** The one of these notes that matters most to a buyer. */
export function weightiest(notes: (PriceNote | undefined)[]): PriceNote | undefined {
  return NOTES_BY_WEIGHT.find((note) => notes.includes(note));
}

export const readPriceNote = memoize((value: Value): PriceNote | undefined =>
  weightiest(
    PRICE_NOTE_WORDS.findAll(
      loosen(
        String(value)
          .slice(0, LONGEST_NUMBER_CELL)
          .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'),
      ),
    ),
  ),
);

/** What the text on one side of a number says. */
export const readSurroundings = memoize((raw: string): Surroundings => {
  const text = loosen(spellThousands(raw)).replace(/\b([km])(eur|usd)\b/, '$1 $2');
  const isPerArea = AREA_UNITS.find(text) !== undefined || /\bps[fm]\b/.test(text);
  const isByMonth = BY_MONTH.test(text);
  const afterPeriod = PERIODS.replace(text).replace(BY_MONTH, '');
  const rest = CURRENCIES.replace(
    PRICE_REMARKS.replace(afterPeriod.replace(/\bto let|\bfor (?:sale|rent)/, '')),
  );
  // A scale comes straight after the number: in "/ m" the letter is not a million.
  const scale = /^\s*\p{L}/u.test(rest) ? SCALES.find(rest.trim().split(/\s+/, 2).join(' ')) : undefined;
  return {
    currency: CURRENCIES.find(afterPeriod),
    period: PERIODS.find(text) ?? (isByMonth ? 'month' : undefined),
    scale: scale ? Number(scale) : undefined,
    note: readPriceNote(raw) ?? (/^\s?(?:[km] ?)?\+\s*$/i.test(raw) ? 'from' : undefined),
    isPerArea,
    capsNext: BEFORE_CEILING.test(CURRENCIES.replace(text)) || /^\s*[<≤]=?[^<>]{0,5}$/.test(raw),
    capsPrevious: AFTER_CEILING.test(CURRENCIES.replace(afterPeriod)),
    endsInMinus: /(?:^|\p{Sc}\s?)[-−(]\s?\p{Sc}?$/u.test(raw),
    hasOtherWords: /\p{L}/u.test(scale ? SCALES.replace(rest) : rest),
  };
});

/** Multiplies without float noise: 1.15 lakh is 115000. */
export function scaled(amount: number, scale = 1): number {
  return scale === 1 ? amount : Number((amount * scale).toPrecision(15));
}

function fromAmount(amount: number): Price {
  if (amount > 0 && amount < Infinity) return { amount };
  return amount === 0 ? {} : { fault: 'is not a price' };
}

/** A currency code or sign, as a column of currencies holds it. */
export const readCurrency = memoize((value: Value): string | undefined => {
  const text = String(value).slice(0, 40);
  return CURRENCIES.find(loosen(text)) ?? (/^[A-Z]{3}$/.test(text) ? text : undefined);
});

/** Which of several numbers stands beside the currency, as in "3 beds, $450,000" and "450 000 € (3 beds)". */
function placeOfPrice(gaps: string[], around: Surroundings[]): number {
  if (/\b(?:was|antes|statt)\b/i.test(gaps[0])) return gaps.length - 2;
  const marked = around.findIndex(({ currency }) => currency);
  if (marked <= 0) return 0;
  const leadsNext =
    marked < gaps.length - 1 && around[marked].hasOtherWords && /\p{Sc}\s?$/u.test(gaps[marked]);
  return leadsNext ? marked : marked - 1;
}

/** An amount that is written in parts of falling scale: `1億2500万円`, `1 млн 200 тыс`. */
function readParts(numerals: string[], gaps: string[], around: Surroundings[]): Price | undefined {
  const scales = around.slice(1).map(({ scale }, at) => {
    const followsOku = around[at].scale === 1e8;
    // What follows 億 or 억 counts in ten thousands, even where that goes unsaid: `11억 5,000`, `6억 5천`, `3천500만`.
    if (/^[천千] ?원?$/.test(gaps[at + 1].trim()) && (followsOku || around[at + 2]?.scale))
      return 1000 * MYRIAD;
    return scale ?? (followsOku && numerals[at].length <= 5 ? MYRIAD : 1);
  });
  const isJoined = gaps.slice(1, -1).every((gap) => SCALES.exact(loosen(gap.replace(/ و ?$/, ''))));
  if (!isJoined || scales.some((scale, at) => at > 0 && scale >= scales[at - 1])) return undefined;
  const amount = numerals.reduce(
    (sum, numeral, at) => sum + scaled(numeralValue(numeral, '.'), scales[at]),
    0,
  );
  const [first, last] = [around[0], around.at(-1)!];
  const currency = first.currency ?? last.currency;
  return {
    ...fromAmount(amount),
    currency,
    scale: scales[0],
    period: last.period,
    note: first.note ?? last.note,
  };
}

function readWrittenPrice(text: string, decimal: Decimal): Price {
  const { numerals, gaps } = splitAtNumerals(text.replace(SQUARED, '$1²').replace(PERCENTAGE, ' '));
  // Without an amount, only an auction is left to tell of.
  const unpriced = (): Price => (readPriceNote(text) === 'auction' ? { note: 'auction' } : {});
  if (numerals.length === 0)
    return NO_PRICE.find(loosen(text)) || readCurrency(text) ? unpriced() : { fault: 'is not a price' };

  const around = gaps.map(readSurroundings);
  const inParts = numerals.length > 1 && readParts(numerals, gaps, around);
  if (inParts) return inParts;
  const isRange =
    numerals.length === 2 && RANGE.test(CURRENCIES.replace(SCALES.replace(loosen(gaps[1]))).trim());
  const at = isRange || numerals.length === 1 ? 0 : placeOfPrice(gaps, around);
  const [before, after, last] = [around[at], around[at + 1], around[numerals.length]];

  // A code says which dollar: "$5,500,000 MXN".
  const currency =
    (before.currency === '$' && numerals.length === 1 ? after.currency : undefined) ??
    before.currency ??
    after.currency ??
    (isRange ? last.currency : undefined);

  if (after.isPerArea || (isRange && last.isPerArea)) return { fault: 'is a price per unit of area' };
  if (before.endsInMinus) return { fault: 'is negative' };
  // Only money is counted in lakh and crore.
  if (
    !currency &&
    !(numerals.length === 1 && /^ ?(?:cr|crores?|lakhs?|lacs?)\b/i.test(gaps[1])) &&
    (before.hasOtherWords || (after.hasOtherWords && !isRange) || (numerals.length > 1 && !isRange))
  ) {
    return NO_PRICE.find(loosen(text)) && /\p{L}{3}/u.test(text) ? unpriced() : { fault: 'is not a price' };
  }

  const numeral = numerals[at];
  // "1.2 - 1.4M" scales both ends, but "950,000 - 1.1M" does not.
  const sharesScale = isRange && numeralValue(numeral, decimal) <= numeralValue(numerals[1], decimal);
  const scale = after.scale ?? (sharesScale ? last.scale : undefined);
  // Those who count in ten thousands write a comma only between thousands: 4,980万.
  const isScaledFraction = scale !== undefined && scale > MYRIAD && isAmbiguous(numeral);
  const mark = isScaledFraction ? (numeral.at(-4) as Decimal) : scale === MYRIAD ? '.' : decimal;
  const price = fromAmount(scaled(numeralValue(numeral, mark), scale));
  if (price.amount === undefined) return price;

  const period = after.period ?? before.period ?? (isRange ? last.period : undefined);
  const { amount } = price;
  const result: Price = { amount, currency, scale, period };
  const spansRange =
    isRange || (numerals.length > at + 1 && /^\s*(?:-|–|to|and)\s*\p{Sc}\s*$/u.test(gaps[at + 1]));
  if (spansRange || before.note || after.note)
    result.note = weightiest([before.note, after.note, spansRange ? 'from' : undefined]);
  if (numerals.length === 1 && (before.capsNext || after.capsPrevious)) result.isCeiling = true;
  if (isRange) result.doubt = 'is a range, so its lower end was taken';
  else if (/^\s*mil\b/i.test(gaps[at + 1]) && amount < 10_000 && !period)
    result.doubt = `was read as ${amount}, though "mil" may mean a million`;
  else if (currency === 'IDR' && /^\s*m\b/i.test(gaps[at + 1]))
    result.doubt = `was read as ${amount}, though "M" may mean miliar`;
  else if (
    numerals.length > 1 ||
    after.hasOtherWords ||
    before.hasOtherWords ||
    (isScaledFraction && mark === ',')
  ) {
    result.doubt = `was read as ${amount}`;
  } else if (!scale && (provenDecimal(numeral) ?? decimal) !== decimal && !/e/i.test(numeral)) {
    result.doubt = `is not written like the rest of its column, and was read as ${amount}`;
  }
  return result;
}

/** Reads a price cell. `decimal` is its column's decimal mark. */
export function readPrice(value: Value, decimal: Decimal): Price {
  if (typeof value === 'number') return fromAmount(value);
  const plain = decimal === '.' || !value.includes('.') ? plainNumber(value) : NaN;
  if (!Number.isNaN(plain)) return fromAmount(plain);
  return value.length > LONGEST_NUMBER_CELL ? { fault: 'is not a price' } : readWrittenPrice(value, decimal);
}

export function isAmountOfMoney(value: Value): boolean {
  const { amount, currency, scale } = readPrice(value, '.');
  return Boolean(
    amount &&
    (currency || Number(scale) >= 1e4) &&
    String(value).length < 40 &&
    // Neither a length nor a link, whose ".kr" is no krona.
    !/^[\d.,]+ ?[mlb]$|^https?:|^www\./i.test(`${value}`),
  );
}
