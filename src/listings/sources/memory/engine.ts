import type { Listing } from '../../listing.js';
import { priceBands } from '../../price-bands.js';
import { isInBounds, isWithin, pagingOf, searchableText, searchWords } from '../../query.js';
import { formatSort, parseSort } from '../../sort.js';
import type { FacetCount, Query, SearchResult } from '../../source.js';
import { excludedCell, facetFiltersOf } from './cells.js';
import { identityOrder, sortByKeys, sortKeysOf } from './order.js';
import { firstRow, type Table } from './table.js';

const keptOrders = 4;

/** Remembers the latest value, for as long as the inputs stay equal. */
function latest<Value>(): (inputs: unknown[], compute: () => Value) => Value {
  let key: string;
  let value: Value;
  return (inputs, compute) => {
    const next = JSON.stringify(inputs);
    if (next !== key) [value, key] = [compute(), next];
    return value;
  };
}

/** How many homes of each cell lie in a run of rows. Moving the run counts only the rows that it gains or loses. */
class RowWindow {
  readonly homes: Int32Array;
  start = 0;
  end = 0;

  constructor(
    readonly rowCells: Uint32Array,
    cellCount: number,
  ) {
    this.homes = new Int32Array(cellCount);
  }

  moveTo(start: number, end: number): void {
    if (Math.abs(start - this.start) + Math.abs(end - this.end) > end - start) {
      this.homes.fill(0);
      this.count(start, end);
    } else {
      this.count(start, this.start);
      this.count(this.end, end);
    }
    this.start = start;
    this.end = end;
  }

  /** Adds the rows between two positions, or takes them away when `to` comes first. */
  private count(from: number, to: number): void {
    const { homes, rowCells } = this;
    for (let row = from; row < to; row++) homes[rowCells[row]]++;
    for (let row = to; row < from; row++) homes[rowCells[row]]--;
  }
}

interface Selection {
  window: RowWindow;
  failures: Uint8Array;
}

/** Answers queries from a table, redoing only the stages whose filters have changed. */
export class Engine {
  private readonly latestWindow = latest<RowWindow>();
  private readonly latestFailures = latest<Uint8Array>();
  private readonly latestBands = latest<FacetCount<number>[]>();
  private readonly orders = new Map<string, Uint32Array>();
  private readonly bandStarts: number[];
  private texts?: string[];

  constructor(
    private readonly table: Table,
    private readonly locale?: string,
  ) {
    this.bandStarts = [...priceBands, Infinity].map((floor) => firstRow(table, (price) => price >= floor));
  }

  search(query: Query): SearchResult {
    const selection = this.select(query);
    const { total, facets } = this.table.cells.tally(selection.failures, selection.window.homes);
    const bands = this.latestBands([rowFiltersOf(query), facetFiltersOf(query)], () =>
      this.countBands(selection),
    );
    const ranges = Object.entries(this.table.ranges[query.offer ?? 'any'] ?? {}).filter(
      ([, { min, max }]) => min <= max,
    );
    facets.price = bands.map((band) => ({ ...band }));
    facets.ranges = Object.fromEntries(ranges.map(([name, range]) => [name, { ...range }]));

    const { page, pageSize, offset } = pagingOf(query, total);
    const items = this.collect(selection, query.sort, offset, Math.min(pageSize, total - offset));
    return { total, page, items, facets };
  }

  /** Every match, in order. */
  matches(query: Query): Listing[] {
    return this.collect(this.select(query), query.sort, 0, Infinity);
  }

  private select(query: Query): Selection {
    const { table } = this;
    const { minPrice, maxPrice } = query;
    const window = this.latestWindow(
      rowFiltersOf(query),
      () => new RowWindow(this.filterRows(query), table.cells.size),
    );
    if (minPrice == null && maxPrice == null) {
      window.moveTo(0, table.prices.length);
    } else {
      const start = firstRow(table, (price) => price >= (minPrice ?? -Infinity));
      const end = firstRow(table, (price) => !(price <= (maxPrice ?? price) && price < Infinity));
      window.moveTo(start, Math.max(start, end));
    }
    return {
      window,
      failures: this.latestFailures(facetFiltersOf(query), () => table.cells.failuresOf(query)),
    };
  }

  /** Each row's cell, or the excluded cell where a filter that is neither a facet nor the price fails. */
  private filterRows(query: Query): Uint32Array {
    const { listings, places, rowCells } = this.table;
    const { minArea, maxArea, minYear, maxYear, bounds } = query;
    const words = searchWords(query.text);
    const ids = query.ids && new Set(query.ids);
    if (!words.length && (ids ?? bounds ?? minArea ?? maxArea ?? minYear ?? maxYear) == null) return rowCells;

    const texts = words.length ? (this.texts ??= listings.map(searchableText)) : [];
    const passes = new Uint8Array(listings.length);
    listings.forEach((listing, place) => {
      passes[place] = +(
        isWithin(listing.area, minArea, maxArea) &&
        isWithin(listing.yearBuilt, minYear, maxYear) &&
        (!ids || ids.has(listing.id)) &&
        (!bounds || isInBounds(listing, bounds)) &&
        words.every((word) => texts[place].includes(word))
      );
    });
    return rowCells.map((cell, row) => (passes[places[row]] ? cell : excludedCell));
  }

  private countBands({ window: { rowCells }, failures }: Selection): FacetCount<number>[] {
    const { bandStarts } = this;
    const bands: FacetCount<number>[] = [];
    priceBands.forEach((value, band) => {
      let count = 0;
      // The sign bit of `failures - 1` is set only for 0, which saves a branch that cannot be predicted.
      for (let row = bandStarts[band], end = bandStarts[band + 1]; row < end; row++) {
        count += (failures[rowCells[row]] - 1) >>> 31;
      }
      if (count) bands.push({ value, count });
    });
    return bands;
  }

  private collect(
    { window, failures }: Selection,
    sort: string | undefined,
    skip: number,
    limit: number,
  ): Listing[] {
    const { listings, places } = this.table;
    const { rowCells, start, end } = window;
    const order = this.orderOf(sort);
    const items: Listing[] = [];
    for (
      let at = order ? 0 : start, last = order ? order.length : end;
      at < last && items.length < limit;
      at++
    ) {
      const row = order ? order[at] : at;
      if (row >= start && row < end && !failures[rowCells[row]] && skip-- <= 0)
        items.push(listings[places[row]]);
    }
    return items;
  }

  /** The rows in the order of a sort; nothing for lowest price first, which is the rows' own order. */
  private orderOf(sort?: string): Uint32Array | undefined {
    const keys = parseSort(sort);
    const name = formatSort(keys);
    if (name === 'price') return;
    let order = this.orders.get(name);
    if (!order) {
      const { listings, places } = this.table;
      const rowAt = new Uint32Array(places.length);
      places.forEach((place, row) => (rowAt[place] = row));
      order = keys
        .reduceRight(
          (sorted, key) => sortByKeys(sortKeysOf(listings, key, this.locale), sorted),
          identityOrder(places.length),
        )
        .map((place) => rowAt[place]);
      if (this.orders.size === keptOrders) this.orders.delete([...this.orders.keys()][0]);
      this.orders.set(name, order);
    }
    return order;
  }
}

function rowFiltersOf({ text, ids, bounds, minArea, maxArea, minYear, maxYear }: Query): unknown[] {
  return [text, ids, bounds, minArea, maxArea, minYear, maxYear];
}
