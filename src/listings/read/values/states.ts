// What a status says against showing a home.
import { spaceOut } from '../columns/name-words.js';
import { OFF_MARKET, UNPUBLISHED } from '../knowledge/words.js';
import type { Value } from '../table.js';
import { memoize } from './memoize.js';

export const readOffMarket = memoize((value: Value) => OFF_MARKET.exact(spaceOut(String(value)).trim()));
export const readUnpublished = memoize((value: Value) => UNPUBLISHED.exact(spaceOut(String(value)).trim()));
