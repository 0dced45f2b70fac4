import { fold } from '../../fold.js';
import { priceBands } from '../../price-bands.js';
import { isWithin } from '../../query.js';
import type { FacetCount, Facets, Query } from '../../source.js';
import type { Column, Value } from './column.js';
import { countRows, intersect, noRows, type RowSet, type Run } from './row-set.js';
import { facetNames, type FacetName, type Table } from './table.js';

type Test = (key: Value) => boolean;

function oneOf(wanted?: string[]): Test | undefined {
  const keys = new Set<Value>(wanted?.map(fold));
  return keys.size ? (key) => keys.has(key) : undefined;
}

function between(min?: number, max?: number): Test | undefined {
  return (min ?? max) == null ? undefined : (key) => isWithin(key as number, min, max);
}

function testsOf(query: Query): Record<FacetName, Test | undefined> {
  return {
    region: oneOf(query.region),
    city: oneOf(query.city),
    type: oneOf(query.type),
    offer: query.offer ? (key) => key === query.offer : undefined,
    bedrooms: between(query.minBedrooms, query.maxBedrooms),
    bathrooms: between(query.minBathrooms),
  };
}

/** The parts of a query that a `Selection` decides. */
export function facetFiltersOf(query: Query): unknown[] {
  const { region, city, type, offer, minBedrooms, maxBedrooms, minBathrooms } = query;
  return [region, city, type, offer, minBedrooms, maxBedrooms, minBathrooms];
}

interface Facet {
  name: FacetName;
  column: Column;
  /** The rows that pass the facet's own filter. */
  passing: RowSet;
  /** The rows that pass the other filters, and how many of them in the last run have each code. */
  counted: RowSet;
  counts: Int32Array;
}

/**
 * The rows that pass every filter but the price, and their facet counts in a run of rows.
 * It fills the same sets for each query, because allocating them would take longer than that.
 */
export class Selection {
  readonly matches: RowSet;
  private readonly facets: Facet[];
  private bands: FacetCount<number>[] = [];
  private run?: Run;

  constructor(private readonly table: Table) {
    const { length } = table.places;
    this.matches = noRows(length);
    this.facets = facetNames.map((name) => {
      const column = table.columns[name];
      const counts = new Int32Array(column.dictionary.values.length);
      return { name, column, passing: noRows(length), counted: noRows(length), counts };
    });
  }

  /** `candidates` are the rows that pass the filters which are not facets. */
  filter(query: Query, candidates: RowSet): void {
    const { matches, facets } = this;
    const tests = testsOf(query);
    const filtered = facets.filter(({ name }) => tests[name]);
    for (const { name, column, passing } of filtered) column.select(passing, tests[name]!);
    const combine = (rows: RowSet, filters: Facet[]): void => {
      rows.set(candidates);
      for (const { passing } of filters) intersect(rows, passing);
    };

    combine(matches, filtered);
    for (const { name, counted } of facets) {
      const others = filtered.filter(
        (other) => other.name !== name && !(name === 'region' && other.name === 'city'),
      );
      if (others.length === filtered.length) counted.set(matches);
      else combine(counted, others);
    }
    const { bandStarts } = this.table;
    this.bands = priceBands
      .map((value, band) => ({ value, count: countRows(matches, bandStarts[band], bandStarts[band + 1]) }))
      .filter(({ count }) => count);
    this.run = undefined;
  }

  /** The facets of a run of rows. When it is near the last run, only the rows gained and lost are counted. */
  facetsOf([start, end]: Run): Facets {
    const { run } = this;
    const isNear = run && Math.abs(start - run[0]) + Math.abs(end - run[1]) < end - start;
    const [lastStart, lastEnd] = isNear ? run : [start, start];
    this.run = [start, end];

    const facets: Record<string, FacetCount<Value>[]> = {};
    for (const { name, column, counted, counts } of this.facets) {
      if (!isNear) counts.fill(0);
      column.count(counts, counted, start, lastStart);
      column.count(counts, counted, lastEnd, end);
      const { values } = column.dictionary;
      const found: FacetCount<Value>[] = (facets[name] = []);
      for (let code = 1; code < counts.length; code++) {
        if (counts[code]) found.push({ value: values[code], count: counts[code] });
      }
    }
    facets.price = this.bands.map(({ value, count }) => ({ value, count }));
    return facets;
  }
}
