import { loosen } from '../knowledge/lexicon.js';
import { AREA_UNITS } from '../knowledge/units.js';
import { memoize } from '../values/memoize.js';

export const LONGEST_NAME = 300;
/** "Feet", "square" and the like mean an area in a cell, but not in a name. */
const UNIT_IN_NAME = /^(?:square|squares|meter|meters|metres|metros|ha|ft|feet|grounds)$/;

/** A name as loosened words: `listPriceUSD` gives "list price usd". */
export const spaceOut = memoize((name: string): string => {
  const spaced = name
    .slice(0, LONGEST_NAME)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu}{2})(\p{Lu}\p{Ll}{2})/gu, '$1 $2');
  return loosen(spaced)
    .replace(/([a-z]{3})(\d)/g, '$1 $2')
    .replace(/[_.]/g, ' ');
});

export function split(text: string): string[] {
  return text.match(/[\p{L}\d]+|[#%\p{Sc}]/gu) ?? [];
}

/** The words of a name, with each way to write an area unit made one word. */
export function wordsOf(name: string): string[] {
  const units = (phrase: string): string =>
    UNIT_IN_NAME.test(phrase) ? phrase : ` ${AREA_UNITS.exact(phrase)} `;
  return split(AREA_UNITS.replace(spaceOut(name), units));
}

/** A path without the words in which a step repeats the one before: `propertyAddress.addressTown`. */
export function withoutEchoes(path: string): string {
  return path.replace(/\.([A-Za-z][a-z]{3,})(?:_|(?=[A-Z]))/g, (step, word: string, at: number) =>
    path.slice(0, at).toLowerCase().endsWith(word.toLowerCase()) ? '.' : step,
  );
}

/** German writes ä as ae where it must. */
export function keyOf(words: string[]): string {
  return words.join('').replace(/([aou])e/g, '$1');
}

/** What two spellings of one name share. */
export function nameKey(name: string): string {
  return keyOf(split(spaceOut(name)));
}

export function wordSet(entries: readonly string[]): Set<string> {
  return new Set(entries.map((entry) => loosen(entry).replaceAll(' ', '')));
}
