import { pagingOf } from '../../listings/query.js';
import { parseSort } from '../../listings/sort.js';
import type { FacetCount, ListingSource, Query, SearchResult } from '../../listings/source.js';
import { cached } from '../../listings/sources/http/cached.js';
import { pinLimit, pinOf } from '../../listings/sources/http/reply.js';
import { checkNumbers } from '../../listings/sources/http/request.js';
import { type ClickhouseOptions, Connection } from './connection.js';
import { countKinds, countPlaced, countPlaces, type KindCounts, kindValues, type Tally } from './counts.js';
import { type Dictionary, dictionary } from './dictionary.js';
import { checkSettings, readRanges } from './overview.js';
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
  const kindsByKey = dictionary(connection, 'kind_key', kindValues, maxAge);
  // A name is spelled as in the first home that was loaded with it.
  const namesOf = (name: string): Dictionary =>
    dictionary(connection, `${name}_key`, `argMin(${name}, seq)`, maxAge);
  const names = { region: namesOf('region'), city: namesOf('city'), type: namesOf('type') };

  async function named(
    facet: keyof typeof names,
    counts: Tally<string>,
    signal?: AbortSignal,
  ): Promise<FacetCount[]> {
    const spellings = await names[facet]([...counts.keys()], signal);
    return Array.from(counts.values(), (count, index) => ({ value: `${spellings[index][0]}`, count }));
  }

  async function pageOf(query: Query, signal?: AbortSignal): Promise<SearchResult & { kinds: KindCounts }> {
    const kinds = await countKinds(connection, kindsByKey, query, signal);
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
      const places = async (facet: 'region' | 'city'): Promise<FacetCount[]> =>
        named(facet, await countPlaces(connection, facet, query, signal), signal);
      const [{ kinds, ...result }, region, city, extents] = await Promise.all([
        pageOf(query, signal),
        places('region'),
        places('city'),
        ranges.get(signal),
      ]);
      const facets = {
        region,
        city,
        type: await named('type', kinds.type, signal),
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
