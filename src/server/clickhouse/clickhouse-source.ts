import { pagingOf } from '../../listings/query.js';
import { parseSort } from '../../listings/sort.js';
import type { FacetCount, ListingSource, Query, SearchResult } from '../../listings/source.js';
import { cached } from '../../listings/sources/http/cached.js';
import { SourceError } from '../../listings/sources/http/error.js';
import { pinLimit, pinOf } from '../../listings/sources/http/reply.js';
import { checkNumbers } from '../../listings/sources/http/request.js';
import { type ClickhouseOptions, Connection } from './connection.js';
import { countKinds, countPlaced, countPlaces, type KindCounts, type Tally } from './counts.js';
import { checkSettings, type NameFacet, readNames, readRanges } from './overview.js';
import { readSlice } from './slice.js';

export interface ClickhouseSourceOptions extends ClickhouseOptions {
  /** The language whose collation sorts towns. The default is the runtime's. */
  locale?: string;
  /** Milliseconds for which `facets.ranges` and the spellings of names are reused. 300,000 by default. */
  maxAge?: number;
}

const maxPins = 10_000;

/**
 * A source over a ClickHouse table that `loadClickhouse` has filled. Ties keep the order of loading. It only
 * reads, and runs only on a server.
 */
export function clickhouseSource(options: ClickhouseSourceOptions): Required<ListingSource> {
  const connection = new Connection(options);
  const { locale, maxAge = 300_000 } = options;
  checkNumbers(0, { maxAge });
  const collator = new Intl.Collator(locale, { sensitivity: 'accent' });
  const settings = cached(() => checkSettings(connection), maxAge);
  const ranges = cached(() => readRanges(connection), maxAge);
  const names = cached(() => readNames(connection), maxAge);

  async function named(facet: NameFacet, counts: Tally<string>, signal?: AbortSignal): Promise<FacetCount[]> {
    let known = (await names.get(signal))[facet];
    const isComplete = (): boolean => [...counts.keys()].every((key) => known.has(key));
    if (!isComplete()) known = (await names.renew(signal))[facet];
    if (!isComplete()) throw new SourceError('malformed', 'The ClickHouse table changed during the search.');
    return counts.toFacet().map(({ value, count }) => ({ value: known.get(value)!, count }));
  }

  async function pageOf(query: Query, signal?: AbortSignal): Promise<SearchResult & { kinds: KindCounts }> {
    const kinds = await countKinds(connection, query, signal);
    const { matches } = kinds;
    const { page, pageSize: limit, offset } = pagingOf(query, matches.total);
    const items = await readSlice(connection, { query, matches, offset, limit, collator }, signal);
    return { total: matches.total, page, items, kinds };
  }

  async function prepare(query: Query, signal?: AbortSignal): Promise<void> {
    // An unknown sort key is an error even when nothing matches.
    parseSort(query.sort);
    await settings.get(signal);
  }

  return {
    async search(query = {}, { signal } = {}) {
      await prepare(query, signal);
      const [{ kinds, ...result }, places, extents] = await Promise.all([
        pageOf(query, signal),
        countPlaces(connection, query, signal),
        ranges.get(signal),
      ]);
      const [region, city, type] = await Promise.all([
        named('region', places.region, signal),
        named('city', places.city, signal),
        named('type', kinds.type, signal),
      ]);
      const facets = {
        region,
        city,
        type,
        offer: kinds.offer.toFacet(),
        bedrooms: kinds.bedrooms.toFacet(),
        bathrooms: kinds.bathrooms.toFacet(),
        price: kinds.price.toFacet().sort((a, b) => a.value - b.value),
        ranges: structuredClone(extents[query.offer ?? 'any']),
      };
      return { ...result, facets };
    },

    async locate(query = {}, { signal, limit } = {}) {
      await prepare(query, signal);
      const { matches, unplaced } = await countPlaced(connection, query, signal);
      const slice = { query, condition: 'placed = 1', matches, offset: 0, collator };
      const homes = await readSlice(connection, { ...slice, limit: pinLimit(limit, maxPins) }, signal);
      return { total: matches.total, unplaced, pins: homes.map(pinOf) };
    },
  };
}
