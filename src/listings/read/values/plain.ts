// Cells that need no more than their kind to be read.
import { fold } from '../../fold.js';
import { decodeEntities } from '../../sanitize.js';
import { ANSWERS } from '../knowledge/words.js';
import { type Value, valueOf } from '../table.js';
import { memoize } from './memoize.js';
import { type Decimal, LONGEST_NUMBER_CELL, numeralValue, plainNumber, splitAtNumerals } from './number.js';

export const readAnswer = memoize((value: Value) => ANSWERS.exact(fold(String(value).slice(0, 20))));

export function readFlag(value: Value): boolean | undefined {
  // A cross in a column of a spreadsheet is a tick.
  const answer = value === 'x' || value === 'X' ? 'yes' : readAnswer(value);
  return answer && answer === 'yes';
}

/** Reads a number, with at most a currency before it and a unit after it: `-2`, `£1,200`, `85,5 kWh/m²`. */
export function readNumber(value: Value, decimal: Decimal): number | undefined {
  if (typeof value === 'number') return value;
  const plain = decimal === '.' || !value.includes('.') ? plainNumber(value) : NaN;
  if (!Number.isNaN(plain)) return plain;
  if (value.length > LONGEST_NUMBER_CELL) return undefined;
  const { numerals, gaps } = splitAtNumerals(value.replace(/(m|ft)[23]\b/i, '$1'));
  if (numerals.length !== 1 || !/^[-−+]?\s?(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3} )?\s?[-−]?$/u.test(gaps[0]))
    return undefined;
  if (gaps[1].length > 16) return undefined;
  const size = numeralValue(numerals[0], decimal);
  if (!Number.isFinite(size)) return undefined;
  return /[-−]/.test(gaps[0]) ? -size : size;
}

const STRONG_SEPARATORS = /[|;\n•、；]|<\/?(?:li|ul|br)\s?\/?>/i;
/** Not the comma of "1,200", nor one in brackets. */
const COMMAS = /(?:(?<!\d),|,(?!\d)|[，،])(?![^()]{0,80}\))/;
/** A label and its value. */
const PYTHON_PAIR = /\('([^']*?):?', '([^']*)'\)/g;
const LONGEST_LIST = 20_000;

/** The items of a cell: separated by bars, semicolons, lines or else commas, or written as a list in brackets. */
export function splitList(cell: string): string[] {
  const decoded = (cell.includes('&') ? decodeEntities(cell) : cell).slice(0, LONGEST_LIST);
  const text = decoded.startsWith('[(') ? decoded.replace(PYTHON_PAIR, "'$1: $2'") : decoded;
  const quoted = /^[[{]\s*["']/.test(text) && text.match(/"[^"]*"|'[^']*'|[^\s"',[\]{}][^",[\]{}]*/g);
  const items = quoted
    ? quoted.map((item) => item.replace(/^(["'])(.*)\1$/s, '$2'))
    : text.replace(/^[[{](.*)[\]}]$/s, '$1').split(STRONG_SEPARATORS.test(text) ? STRONG_SEPARATORS : COMMAS);
  return items.flatMap((item) => (valueOf(item.replace(/^\s*[-*·] /, '')) as string | undefined) || []);
}
