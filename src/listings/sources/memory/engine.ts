import type { Listing } from '../../listing.js';
import { isInBounds, isWithin, pagingOf, searchableText, searchWords } from '../../query.js';
import { formatSort, parseSort, type SortKey } from '../../sort.js';
import type { Facets, Query, SearchResult, ValueRange } from '../../source.js';
import { identityOrder, sortByKeys, sortKeysOf } from './order.js';
import { countRows, hasRow, noRows, rowsWhere, type RowSet, type Run } from './row-set.js';
import { facetFiltersOf, Selection } from './selection.js';
import { firstRow, type Table } from './table.js';

const keptOrders = 4;

/** Answers queries from a table, redoing only the stages whose filters have changed. */
export class Engine {
  private readonly selection: Selection;
  private candidates?: RowSet;
  /** The filters that `candidates` and `selection` answer, as JSON. */
  private rowFilters?: string;
  private facetFilters?: string;
  private readonly orders = new Map<string, Uint32Array>();
  private texts?: string[];

  constructor(
    private readonly table: Table,
    private readonly locale?: string,
  ) {
    this.selection = new Selection(table);
  }

  search(query: Query): SearchResult {
    const selection = this.select(query);
    const run = this.runOf(query);
    const total = countRows(selection.matches, ...run);
    const facets = selection.facetsOf(run);
    facets.ranges = this.rangesOf(query);
    const { page, pageSize, offset } = pagingOf(query, total);
    const items = this.collect(
      selection.matches,
      run,
      query.sort,
      offset,
      Math.min(pageSize, total - offset),
    );
    return { total, page, items, facets };
  }

  /** Every match, in order. */
  matches(query: Query): Listing[] {
    return this.collect(this.select(query).matches, this.runOf(query), query.sort, 0, Infinity);
  }

  private select(query: Query): Selection {
    const rowFilters = JSON.stringify(rowFiltersOf(query));
    const facetFilters = JSON.stringify(facetFiltersOf(query));
    if (rowFilters !== this.rowFilters || facetFilters !== this.facetFilters) {
      const candidates = rowFilters === this.rowFilters ? this.candidates! : this.candidatesOf(query);
      this.selection.filter(query, candidates);
      this.candidates = candidates;
      this.rowFilters = rowFilters;
      this.facetFilters = facetFilters;
    }
    return this.selection;
  }

  /** The rows in the query's price range. */
  private runOf({ minPrice, maxPrice }: Query): Run {
    const { prices } = this.table;
    if (minPrice == null && maxPrice == null) return [0, prices.length];
    const start = firstRow(prices, (price) => price >= (minPrice ?? -Infinity));
    const end = firstRow(prices, (price) => !(price <= (maxPrice ?? price) && price < Infinity));
    return [start, Math.max(start, end)];
  }

  private rangesOf({ offer }: Query): Facets['ranges'] {
    const ranges: Record<string, ValueRange> = {};
    for (const [name, { min, max }] of Object.entries(this.table.ranges[offer ?? 'any'] ?? {})) {
      if (min <= max) ranges[name] = { min, max };
    }
    return ranges;
  }

  /** The rows that pass the filters which are neither a facet nor the price. */
  private candidatesOf(query: Query): RowSet {
    const { listings, places } = this.table;
    const { minArea, maxArea, minYear, maxYear, bounds } = query;
    const words = searchWords(query.text);
    const ids = query.ids && new Set(query.ids);
    if (!words.length && (ids ?? bounds ?? minArea ?? maxArea ?? minYear ?? maxYear) == null)
      return noRows(places.length).fill(-1);

    const texts = words.length ? (this.texts ??= listings.map(searchableText)) : [];
    // In the order of the array, in which the listings lie in memory.
    const passes = rowsWhere(listings.length, (place) => {
      const listing = listings[place];
      return (
        isWithin(listing.area, minArea, maxArea) &&
        isWithin(listing.yearBuilt, minYear, maxYear) &&
        (!ids || ids.has(listing.id)) &&
        (!bounds || isInBounds(listing, bounds)) &&
        words.every((word) => texts[place].includes(word))
      );
    });
    return rowsWhere(places.length, (row) => hasRow(passes, places[row]));
  }

  private collect(
    matches: RowSet,
    [start, end]: Run,
    sort: string | undefined,
    skip: number,
    limit: number,
  ): Listing[] {
    const { listings, places, bandStarts } = this.table;
    const keys = parseSort(sort);
    const order = this.orderOf(keys);
    const last = order ? order.length : end;
    let at = order ? 0 : start;
    // With the highest price first, the homes above the run come first, and need no look.
    if (keys[0].field === 'price' && keys[0].descending) at = Math.max(0, bandStarts.at(-1)! - end);

    const items: Listing[] = [];
    for (; at < last && items.length < limit; at++) {
      const row = order ? order[at] : at;
      if (hasRow(matches, row) && row >= start && row < end && skip-- <= 0) items.push(listings[places[row]]);
    }
    return items;
  }

  /** The rows in the order of a sort; nothing for lowest price first, which is the rows' own order. */
  private orderOf(keys: SortKey[]): Uint32Array | undefined {
    const name = formatSort(keys);
    if (name === 'price') return;
    let order = this.orders.get(name);
    if (!order) {
      const { listings, places } = this.table;
      const rowAt = new Uint32Array(places.length);
      for (let row = 0; row < places.length; row++) rowAt[places[row]] = row;
      order = keys.reduceRight(
        (sorted, key) => sortByKeys(sortKeysOf(listings, key, this.locale), sorted),
        identityOrder(places.length),
      );
      for (let at = 0; at < order.length; at++) order[at] = rowAt[order[at]];
      if (this.orders.size === keptOrders) this.orders.delete([...this.orders.keys()][0]);
      this.orders.set(name, order);
    }
    return order;
  }
}

function rowFiltersOf({ text, ids, bounds, minArea, maxArea, minYear, maxYear }: Query): unknown[] {
  return [text, ids, bounds, minArea, maxArea, minYear, maxYear];
}
