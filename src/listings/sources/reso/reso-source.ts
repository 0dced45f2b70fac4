import type { Listing } from '../../listing.js';
import { pagingOf, searchWords } from '../../query.js';
import { parseSort } from '../../sort.js';
import type { ListingSource, PinResult, Query, SearchResult } from '../../source.js';
import { SourceError } from '../http/error.js';
import { pinLimit, pinOf } from '../http/reply.js';
import { checkNumbers } from '../http/request.js';
import { memorySource } from '../memory/memory-source.js';
import { ResoClient } from './client.js';
import { coreFilter, isListed, isPlaced, textFilter } from './filter.js';
import { all, type Condition } from './odata.js';
import { type ResoSourceOptions, type Settings, withDefaults } from './options.js';
import { readOrdered } from './ordered.js';
import { toListings } from './records.js';
import { nameMatcher } from './spellings.js';

/** As much of a query as the server can do correctly. */
interface Plan {
  filter: Condition;
  /** What it cannot do, as in "to sort by town". The matches are then read, and searched here. */
  gap?: string;
}

const nameLabels = { region: 'region', city: 'town', type: 'type' } as const;
/** Each key doubles the requests. */
const maxSortKeys = 3;
const keptScans = 8;
const everywhere = { north: 90, south: -90, east: 180, west: -180 };
const ignoredFilter = 'to check this server’s answer';

class ResoSearch {
  private readonly client: ResoClient;
  private readonly matchNames: ReturnType<typeof nameMatcher>;
  private readonly scans = new Map<Condition, { source: Required<ListingSource>; until: number }>();

  constructor(private readonly settings: Settings) {
    this.client = new ResoClient(settings);
    this.matchNames = nameMatcher(this.client, settings);
  }

  async search(query: Query, signal?: AbortSignal): Promise<SearchResult> {
    const plan = await this.plan(query, signal);
    const answer = plan.gap ? undefined : await this.pageFromServer(query, plan.filter, signal);
    if (answer) return answer;
    const { facets, ...result } = await (await this.scan(plan, signal)).search(query, { signal });
    // Facets need the homes that a filter leaves out, so they are right only for a whole feed.
    return this.settings.facets ? { ...result, facets } : result;
  }

  async locate(query: Query, limit: number, signal?: AbortSignal): Promise<PinResult> {
    const plan = await this.plan({ ...query, page: 1 }, signal);
    const placed = all(plan.filter, isPlaced(this.settings));
    const found =
      !plan.gap &&
      (await this.slice({ ...query, bounds: query.bounds ?? everywhere }, placed, 0, limit, signal));
    if (found) {
      const { total } = await this.client.read({ filter: plan.filter, top: 0 }, signal);
      return { total: found.total, unplaced: Math.max(0, total - found.total), pins: found.items.map(pinOf) };
    }
    const located = await (await this.scan(plan, signal)).locate(query, { signal, limit });
    return { ...located, pins: (located.pins as Listing[]).map(pinOf) };
  }

  private async plan(query: Query, signal?: AbortSignal): Promise<Plan> {
    signal?.throwIfAborted();
    const { settings } = this;
    const keys = parseSort(query.sort);
    if (settings.facets) return { filter: isListed(settings), gap: 'to count' };

    const conditions = [coreFilter(query, settings)];
    let gap: string | undefined;
    for (const name of ['region', 'city', 'type'] as const) {
      const condition = await this.matchNames(name, query[name], signal);
      if (condition === undefined) gap = `to search by ${nameLabels[name]}`;
      else conditions.push(condition);
    }
    if (searchWords(query.text).length) {
      if (settings.extras.contains) conditions.push(textFilter(query.text!, settings));
      else gap = 'to search their text';
    }
    if (keys.some(({ field }) => field === 'city') && !settings.extras.collation) gap ??= 'to sort by town';
    const { offset } = pagingOf(query);
    if (keys.length > 1 && offset >= settings.scanLimit) gap ??= 'to reach that page in this order';
    if (keys.length > maxSortKeys) gap ??= 'to sort in this order';
    return { filter: all(...conditions), gap };
  }

  private async pageFromServer(
    query: Query,
    filter: Condition,
    signal?: AbortSignal,
  ): Promise<SearchResult | undefined> {
    let paging = pagingOf(query);
    let found = await this.slice(query, filter, paging.offset, paging.pageSize, signal);
    if (found && pagingOf(query, found.total).page !== paging.page) {
      paging = pagingOf(query, found.total);
      if (found.total) found = await this.slice(query, filter, paging.offset, paging.pageSize, signal);
    }
    return found && { ...found, page: paging.page };
  }

  /** Nothing, if the server sent a home that it should have left out: its count is then wrong too. */
  private async slice(
    query: Query,
    filter: Condition,
    skip: number,
    top: number,
    signal?: AbortSignal,
  ): Promise<{ total: number; items: Listing[] } | undefined> {
    const keys = parseSort(query.sort);
    const { total, records, start } = await readOrdered(this.client, { filter, keys, skip, top }, signal);
    const listings = await toListings(records, this.settings);
    const { items } = await this.inMemory(listings).search({ ...query, page: 1, pageSize: records.length });
    if (items.length < records.length) return undefined;
    return { total, items: (keys.length > 1 ? items : listings).slice(start, start + top) };
  }

  /** Every home that the server matches, or a refusal when they are too many. */
  private async scan(
    { filter, gap = ignoredFilter }: Plan,
    signal?: AbortSignal,
  ): Promise<Required<ListingSource>> {
    const { scans, settings } = this;
    const kept = scans.get(filter);
    if (kept && Date.now() < kept.until) return kept.source;

    const { scanLimit, maxAge } = settings;
    const { total, records } = await this.client.read(
      { filter, top: scanLimit, giveUpAbove: scanLimit },
      signal,
    );
    if (total > scanLimit) {
      const advice = settings.facets ? '' : ' Narrow the search first, by price for instance.';
      throw new SourceError(
        'unsupported',
        `There are too many homes ${gap}: the limit is ${scanLimit}.${advice}`,
      );
    }
    const source = this.inMemory(await toListings(records, settings));
    scans.delete(filter);
    if (scans.size === keptScans) scans.delete([...scans.keys()][0]);
    scans.set(filter, { source, until: Date.now() + maxAge });
    return source;
  }

  private inMemory(listings: Listing[]): Required<ListingSource> {
    return memorySource(listings, { locale: this.settings.locale });
  }
}

/**
 * A source over a RESO Web API server. Ties are in the order of `ListingKey`. Keep it on a server, behind
 * `createSearchHandler`, so that the token stays secret.
 */
export function resoSource(options: ResoSourceOptions): Required<ListingSource> {
  const settings = withDefaults(options);
  const { scanLimit, batchSize, maxAge } = settings;
  checkNumbers(1, { scanLimit, batchSize });
  checkNumbers(0, { maxAge });
  const reso = new ResoSearch(settings);
  return {
    search: (query = {}, { signal } = {}) => reso.search(query, signal),
    locate: (query = {}, { signal, limit } = {}) => reso.locate(query, pinLimit(limit, scanLimit), signal),
  };
}
