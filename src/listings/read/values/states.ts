// What a status says against showing a home.
import { spaceOut } from '../columns/name-words.js';
import { OFF_MARKET, UNPUBLISHED } from '../knowledge/words.js';
import type { Value } from '../table.js';
import { memoize } from './memoize.js';

/** A state as it is looked up, without what adorns it: "🔴 Sold", "¡Vendido!", "status.sold". */
export function stateWords(value: Value): string {
  return spaceOut(String(value))
    .replace(/\p{Extended_Pictographic}\ufe0f?|[¡!]|^status (?=\w)/gu, '')
    .trim();
}

export const readOffMarket = memoize((value: Value) => OFF_MARKET.exact(stateWords(value)));
export const readUnpublished = memoize((value: Value) => UNPUBLISHED.exact(stateWords(value)));
