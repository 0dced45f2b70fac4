import { fold } from '../../fold.js';
import { loosen } from '../knowledge/lexicon.js';
import { FLOORS } from '../knowledge/states.js';
import { AREA_UNITS } from '../knowledge/units.js';
import { BATHROOM_WORDS, BEDROOM_WORDS, NUMBER_WORDS, ROOM_WORDS, STUDIOS } from '../knowledge/words.js';
import type { Value } from '../table.js';
import { memoize } from './memoize.js';
import {
  type Decimal,
  LONGEST_NUMBER_CELL,
  splitAtNumerals,
  westernDigits,
  numeralValue,
  plainNumber,
} from './number.js';

const MOST_ROOMS = 100;
const COUNT = `(?<![\\w.,])(\\d{1,2}(?:[.,]\\d{1,2})?|${NUMBER_WORDS.join('|')})`;
const counting = (words: string): RegExp =>
  new RegExp(`${COUNT}\\+?[ -]{0,2}(?:double )?(?:${words})(?![a-z])`);
const COUNTED = {
  bedrooms: counting(BEDROOM_WORDS),
  bathrooms: counting(BATHROOM_WORDS),
  rooms: counting(ROOM_WORDS),
};
const LEADING_COUNT = new RegExp(
  `^(?:[tv>]|[a-z ]{3,20}: ?|mais de |mas de |more than )? ?${COUNT.replace('(?<![\\w.,])', '')}(?![\\d.,]\\d|\\d)`,
);

function toCount(written: string): number {
  const word = NUMBER_WORDS.indexOf(written);
  return word >= 0 ? word : Number(written.replace(',', '.'));
}

const countsInScripts: [RegExp, string][] = [];

export function learnCounts(counts: [RegExp, string][]): void {
  countsInScripts.push(...counts);
}

/** Folded text, with the counts of rooms in other scripts put in English. */
function inEnglish(text: string): string {
  const western = loosen(westernDigits(text.slice(0, LONGEST_NUMBER_CELL))).replaceAll(' / ', '/');
  return countsInScripts
    .reduce((result, [pattern, english]) => result.replace(pattern, english), western)
    .trim();
}

/** The bedrooms of a layout as Japan, China and Turkey write it: `2LDK`, `3室2厅`, `2+1`. */
export function bedroomsInLayout(text: string): number | undefined {
  const english = inEnglish(text);
  const written =
    /(?<![\w.,+])(\d)(?:s?l?dk|s?lk| ?\+ ?[12])(?![a-z\d+])/.exec(english) ??
    (english === fold(text).trim() || /bed/i.test(text) ? null : /(\d{1,2}) bed/.exec(english));
  return written ? Number(written[1]) : undefined;
}

/** The bedrooms that a title or a description states. */
export function bedroomsInText(text: string): number | undefined {
  const folded = fold(text.slice(0, 500));
  const counted = COUNTED.bedrooms.exec(folded);
  if (counted) return toCount(counted[1]);
  // Far into a text, a studio is a room of a larger home.
  return STUDIOS.find(folded.split(/ (?:with|con|com|avec|met|mit|in|en|em) /, 1)[0].slice(0, 30)) && 0;
}

function writtenCount(text: string, kind: keyof typeof COUNTED): number | undefined {
  const folded = inEnglish(text).replace(/ ?½| 1\/2/, '.5');
  // Cells slip into the next column, and "4 bedrooms" is no number of bathrooms.
  const countsOthers = COUNTED[kind === 'bathrooms' ? 'bedrooms' : 'bathrooms'].exec(folded)?.index === 0;
  const written = (COUNTED[kind].exec(folded) ?? (countsOthers ? null : LEADING_COUNT.exec(folded)))?.[1];
  if (written) return toCount(written);
  // A studio is one room, and no bedroom.
  return kind !== 'bathrooms' && STUDIOS.find(folded) ? Number(kind === 'rooms') : undefined;
}

const WRITTEN_COUNTS = {
  bedrooms: memoize((text: string) => writtenCount(text, 'bedrooms')),
  rooms: memoize((text: string) => writtenCount(text, 'rooms')),
  bathrooms: memoize((text: string) => writtenCount(text, 'bathrooms')),
};

/** Reads `3`, `2,5`, `3 bed`, `2 BHK`, `T2`, `Three` or `Studio`. */
export function readCount(value: Value, kind: keyof typeof COUNTED): number | undefined {
  const plain = typeof value === 'number' ? value : plainNumber(value);
  const count = Number.isNaN(plain) ? WRITTEN_COUNTS[kind](String(value)) : plain;
  return count !== undefined && count >= 0 && count <= MOST_ROOMS ? count : undefined;
}

export interface Area {
  amount: number;
  /** A key of `AREA_UNITS`. */
  unit?: string;
  isRange?: boolean;
}

export const readAreaUnit = memoize((value: Value): string | undefined => {
  const text = loosen(String(value).slice(0, 40)).trim();
  return AREA_UNITS.find(text) ?? (/^[mмم](?![\p{L}\d])/u.test(text) ? 'm2' : undefined);
});

const isQualifier = memoize(
  (text: string) =>
    /^(?:\W*|approx\W*|ca\W*|about |from |ab |env\W*|約|约|.*: ?)$/i.test(text) && !/\p{Sc}|-$/u.test(text),
);

/** Reads `85`, `1,200 sq ft`, `85,5 m²` or `2100 - 2850`. */
export function readArea(value: Value, decimal: Decimal): Area | undefined {
  if (typeof value === 'number') return value >= 0 ? { amount: value } : undefined;
  const plain = decimal === '.' || !value.includes('.') ? plainNumber(value) : NaN;
  if (plain >= 0) return { amount: plain };
  if (value.length > LONGEST_NUMBER_CELL) return undefined;
  const { numerals, gaps } = splitAtNumerals(value);
  const [numeral] = numerals;
  if (!numeral) return undefined;

  const after = numerals.map((_, index) => gaps[index + 1] + (numerals[index + 1] ?? '')).join('');
  const upperEnd = /^\s*(?:-|–|to|a|bis)\s*\d[\d.,]*/.exec(after)?.[0] ?? '';
  const rest = after.slice(upperEnd.length);
  const unit = rest ? readAreaUnit(rest) : undefined;
  const amount = numeralValue(numeral, decimal);
  if (!Number.isFinite(amount) || !isQualifier(gaps[0]) || (!unit && /[\p{L}\d]/u.test(rest)))
    return undefined;
  return { amount, unit, isRange: upperEnd !== '' };
}

/** Whether an area states its unit. */
export function isMeasuredArea(value: Value): boolean {
  const unit = readArea(value, '.')?.unit;
  // In "3 beds, 900 sq ft", the unit is not that of the first number.
  const isOwnUnit = /^\D*\d[\d.,'’\s+~–-]*(?:to [\d., ]+)?[mмsfqp㎡平к坪평]/i.test(
    westernDigits(String(value)),
  );
  return (
    isOwnUnit &&
    /^(?:m2|sqft|tsubo)$/.test(`${unit}`) &&
    /²|2\W*$|sq|\bsf\b|[㎡平坪평]|кв|qm|mq/i.test(String(value))
  );
}

/** A year, alone or in a date or phrase. */
export function readYear(value: Value): number | undefined {
  const plain = typeof value === 'number' ? value : plainNumber(value);
  const isWhole = Number.isInteger(plain);
  const year = isWhole
    ? plain
    : Number(
        /(?<!\d)(?:\d{4}|^[12][.,'’\s]\d{3})(?!\d)/.exec(westernDigits(String(value)))?.[0].replace(/\D/, ''),
      );
  return year >= 1000 && year <= 2100 ? year : undefined;
}

const SEXAGESIMAL =
  /^([nsew])? ?(-?\d+(?:[.,]\d+)?) ?(?:[°º] ?(?:(\d+(?:[.,]\d+)?)['′] ?(?:(\d+(?:[.,]\d+)?)["″])?)?)? ?([nsew])?$/i;

/** Reads `-3.70`, `40,41`, `3.70 W` or `40°24'59"N`. */
export function readDegrees(value: Value): number | undefined {
  let degrees = typeof value === 'number' ? value : plainNumber(value);
  if (Number.isNaN(degrees)) degrees = Number(value);
  if (Number.isNaN(degrees)) {
    // A spreadsheet may write a negative number as an accountant would.
    const signed = westernDigits(String(value))
      .replace('−', '-')
      .replace(/^\((.*)\)$|^(.*)-$/, '-$1$2');
    const [, lead, whole, minutes, seconds, side = lead] = SEXAGESIMAL.exec(signed) ?? [];
    const part = (text = '0'): number => Math.abs(Number(text.replace(',', '.')));
    if (!whole) return undefined;
    const sign = whole[0] === '-' || /[sw]/i.test(side ?? '') ? -1 : 1;
    degrees = sign * (part(whole) + part(minutes) / 60 + part(seconds) / 3600);
  }
  return Math.abs(degrees) <= 180 ? degrees : undefined;
}

/** Two coordinates in one cell, as written: `51.5, -0.1` or `POINT (-0.1 51.5)`. */
export function readPair(value: Value): [number, number] | undefined {
  const match = /^(?:point ?)?[([]? ?(-?\d{1,3}\.\d+)[,; ] ?(-?\d{1,3}\.\d+) ?[)\]]?$/i.exec(String(value));
  return match ? [Number(match[1]), Number(match[2])] : undefined;
}

/** Reads `3`, `3rd floor`, `2. OG`, `4/9` or `Ground`. */
export const readFloor = memoize((value: Value): number | undefined => {
  const text = loosen(westernDigits(String(value).slice(0, 40))).trim();
  const [, below, digits] =
    /^(?:\p{L}{4,9}:? )?(-|b(?=\d))?(\d{1,3})(?:\.0+)?(?![\d+]|[.,]\d|-\d)/u.exec(text) ?? [];
  const named = FLOORS.find(text);
  if (digits && named !== '-1') return below ? -Number(digits) : Number(digits);
  return named === undefined ? undefined : Number(named);
});

/** Reads `2`, `2 spaces` or `Double garage`. */
export const readSpaces = memoize((value: Value): number | undefined => {
  const text = fold(String(value).slice(0, 40));
  const word = ['single', 'double', 'triple'].findIndex((size) => text.startsWith(size));
  const count = word >= 0 ? word + 1 : readCount(value, 'bathrooms');
  return Number.isInteger(count) && !AREA_UNITS.find(loosen(text)) ? count : undefined;
});

/** A class such as `B`, `A+` or `B2`, alone or in words, or a rating in stars. */
export const readEnergyRating = memoize((value: Value): string | undefined => {
  const text = String(value).replace(/_?PLUS/gi, '+');
  if (/^[a-h](?:\+{1,4}|[1-4])?$/i.test(text)) return text.toUpperCase();
  if (/^(?:10|[1-9](?:\.\d)?)$/.test(text)) return text;
  return text.length > 60
    ? undefined
    : /(?<![\p{L}/'])[A-H](?:\+{1,4}|[1-4])?(?![\p{L}\d/']| \p{Ll}{2})/u.exec(text)?.[0];
});
