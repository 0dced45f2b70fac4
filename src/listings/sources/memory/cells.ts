// A cell is one combination of the faceted values. There are far fewer cells than homes, so filters are
// decided, and facets counted, once a cell.
import { fold } from '../../fold.js';
import type { Listing } from '../../listing.js';
import { isWithin } from '../../query.js';
import type { Facets, Query } from '../../source.js';

type Value = string | number | undefined;

const facetNames = ['region', 'city', 'type', 'offer', 'bedrooms', 'bathrooms'] as const;
type FacetName = (typeof facetNames)[number];
const regionBit = 1;
const cityBit = 2;
const everyBit = 2 ** facetNames.length - 1;

/** The cell of homes that a filter outside the facets has ruled out. It never matches. */
export const excludedCell = 0;

/** Numbers the distinct values of one facet. Spellings that fold alike share a code; 0 is "missing". */
class Dictionary {
  readonly values: Value[] = [undefined];
  readonly keys: Value[] = [undefined];
  /** The code that each cell has. */
  readonly cellCodes: number[] = [0];
  private readonly codes = new Map<Value | null, number>([undefined, null, '', NaN].map((none) => [none, 0]));

  codeOf(value: Value): number {
    return this.codes.get(value) ?? this.add(value);
  }

  private add(value: Value): number {
    const key = typeof value === 'string' ? fold(value) : value;
    let code = this.codes.get(key);
    if (code === undefined) {
      code = this.values.push(value) - 1;
      this.keys.push(key);
      this.codes.set(key, code);
    }
    this.codes.set(value, code);
    return code;
  }
}

function oneOf(wanted?: string[]): (key: Value) => boolean {
  const keys = new Set<Value>(wanted?.map(fold));
  return (key) => !keys.size || keys.has(key);
}

function testsOf(query: Query): Record<FacetName, (key: Value) => boolean> {
  return {
    region: oneOf(query.region),
    city: oneOf(query.city),
    type: oneOf(query.type),
    offer: (key) => !query.offer || key === query.offer,
    bedrooms: (key) => isWithin(key as number, query.minBedrooms, query.maxBedrooms),
    bathrooms: (key) => isWithin(key as number, query.minBathrooms),
  };
}

/** The parts of a query that `Cells` decides. */
export function facetFiltersOf(query: Query): unknown[] {
  const { region, city, type, offer, minBedrooms, maxBedrooms, minBathrooms } = query;
  return [region, city, type, offer, minBedrooms, maxBedrooms, minBathrooms];
}

export class Cells {
  size = 1;
  private readonly dictionaries = facetNames.map(() => new Dictionary());
  private readonly codes = new Int32Array(facetNames.length);
  /** An open-addressed hash table of cells. A `Map` would need a string key made for every home. */
  private slots: Uint32Array;

  constructor(homes: number) {
    this.slots = new Uint32Array(2 ** Math.ceil(Math.log2(homes * 2 + 2)));
  }

  cellOf(listing: Listing): number {
    const { codes, dictionaries, slots } = this;
    codes[0] = dictionaries[0].codeOf(listing.region);
    codes[1] = dictionaries[1].codeOf(listing.city);
    codes[2] = dictionaries[2].codeOf(listing.type);
    codes[3] = dictionaries[3].codeOf(listing.offer ?? 'sale');
    codes[4] = dictionaries[4].codeOf(listing.bedrooms);
    codes[5] = dictionaries[5].codeOf(listing.bathrooms);
    let hash = 0;
    for (let facet = 0; facet < codes.length; facet++) hash = Math.imul(hash + codes[facet], 0x9e3779b1);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      const cell = (slots[slot & (slots.length - 1)] ||= this.addCell());
      let facet = 0;
      while (facet < codes.length && dictionaries[facet].cellCodes[cell] === codes[facet]) facet++;
      if (facet === codes.length) return cell;
    }
  }

  /** Frees what only `cellOf` needs. */
  seal(): void {
    this.slots = new Uint32Array();
  }

  /** For each cell, a bit for each facet whose filter it fails: 0 is a match. */
  failuresOf(query: Query): Uint8Array {
    const tests = testsOf(query);
    const failures = new Uint8Array(this.size);
    failures[excludedCell] = everyBit;
    this.dictionaries.forEach(({ keys, cellCodes }, facet) => {
      const bits = Uint8Array.from(keys, (key) => (tests[facetNames[facet]](key) ? 0 : 1 << facet));
      if (!bits.some(Boolean)) return;
      for (let cell = 0; cell < failures.length; cell++) failures[cell] |= bits[cellCodes[cell]];
    });
    return failures;
  }

  /** The total and the facets, given how many homes of each cell pass the other filters. */
  tally(failures: Uint8Array, homes: Int32Array): { total: number; facets: Facets } {
    const { dictionaries } = this;
    const counts = dictionaries.map(({ values }) => new Int32Array(values.length));
    const add = (facet: number, cell: number): void => {
      counts[facet][dictionaries[facet].cellCodes[cell]] += homes[cell];
    };
    let total = 0;
    for (let cell = 0; cell < failures.length; cell++) {
      const failed = failures[cell];
      if (failed === 0) {
        total += homes[cell];
        for (let facet = 0; facet < counts.length; facet++) add(facet, cell);
        continue;
      }
      const failsOnlyOne = (failed & (failed - 1)) === 0;
      if (failsOnlyOne && failed !== regionBit) add(31 - Math.clz32(failed), cell);
      if (failed <= (regionBit | cityBit)) add(0, cell);
    }
    const facets = facetNames.map((name, facet) => [
      name,
      dictionaries[facet].values
        .map((value, code) => ({ value, count: counts[facet][code] }))
        .filter(({ value, count }) => count && value !== undefined),
    ]);
    return { total, facets: Object.fromEntries(facets) };
  }

  private addCell(): number {
    this.dictionaries.forEach(({ cellCodes }, facet) => cellCodes.push(this.codes[facet]));
    return this.size++;
  }
}
