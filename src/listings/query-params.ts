// A query as URL parameters: the same names serve a page's address and the HTTP protocol.
import { formatSort, parseSort } from './sort.js';
import type { Bounds, Query } from './source.js';

interface Codec<Value> {
  /** Throws a `RangeError` that says what was expected. */
  read(texts: string[]): Value;
  write(value: Value): string[];
}

function expected(what: string): never {
  throw new RangeError(`Expected ${what}.`);
}

function readNumber(text: string): number {
  return text.trim() && Number.isFinite(+text) ? +text : expected('a number');
}

function single<Value>(
  read: (text: string) => Value,
  write: (value: Value) => string = String,
): Codec<Value> {
  return { read: ([text]) => read(text), write: (value) => [write(value)] };
}

const number = single(readNumber);
const count = single((text) => (/^0*[1-9]\d{0,14}$/.test(text) ? +text : expected('a whole number from 1')));
const list: Codec<string[]> = { read: (texts) => texts.filter(Boolean), write: (values) => values };

const bounds = single<Bounds>(
  (text) => {
    const edges = text.split(',').map(readNumber);
    const [west, south, east, north] = edges;
    const onEarth = edges.every((edge, index) => Math.abs(edge) <= (index % 2 ? 90 : 180));
    return edges.length === 4 && onEarth && south <= north
      ? { north, south, east, west }
      : expected('west,south,east,north in degrees');
  },
  ({ west, south, east, north }) => [west, south, east, north].join(),
);

const codecs: { [Key in keyof Required<Query>]: Codec<NonNullable<Query[Key]>> } = {
  text: single(String),
  region: list,
  city: list,
  type: list,
  offer: single((text) => (text === 'sale' || text === 'rent' ? text : expected('sale or rent'))),
  // No ids at all is a filter too, so it is written as one empty parameter.
  ids: { ...list, write: (ids) => (ids.length ? ids : ['']) },
  minPrice: number,
  maxPrice: number,
  minBedrooms: number,
  maxBedrooms: number,
  minBathrooms: number,
  minArea: number,
  maxArea: number,
  minYear: number,
  maxYear: number,
  bounds,
  sort: single((text) => formatSort(parseSort(text))),
  page: count,
  pageSize: count,
};

export const queryKeys = Object.keys(codecs) as (keyof Query)[];

/** `minPrice` is `min-price`. */
export function paramName(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Always in the same order, so that equal queries share a cache entry. */
export function queryToParams(query: Query): URLSearchParams {
  const params = new URLSearchParams();
  for (const key of queryKeys) {
    const value = query[key];
    if (value == null || value === '') continue;
    for (const text of (codecs[key] as Codec<unknown>).write(value)) params.append(paramName(key), text);
  }
  return params;
}

/** Reads the parameters that it knows. A bad one is left out, after `onInvalid` has heard the reason. */
export function queryFromParams(params: URLSearchParams, onInvalid?: (reason: string) => void): Query {
  const query: Record<string, unknown> = {};
  for (const key of queryKeys) {
    const texts = params.getAll(paramName(key));
    try {
      if (texts.length) query[key] = codecs[key].read(texts);
    } catch (error) {
      onInvalid?.(`Bad parameter "${paramName(key)}". ${(error as Error).message}`);
    }
  }
  return query;
}
