import type { Listing, Offer } from '../../listing.js';
import { hasPosition } from '../../query.js';
import type { Facets, ValueRange } from '../../source.js';
import { Cells } from './cells.js';
import { identityOrder, sortByKeys } from './order.js';

type Ranges = Required<NonNullable<Facets['ranges']>>;

/** The homes as rows in order of price, so that a price range is a run of rows. */
export interface Table {
  listings: readonly Listing[];
  /** For each row: its place in `listings`, its price (`Infinity` for none) and its cell. */
  places: Uint32Array;
  prices: Float64Array;
  rowCells: Uint32Array;
  cells: Cells;
  ranges: Record<Offer | 'any', Ranges>;
}

const homesPerSlice = 20_000;

function emptyRanges(): Ranges {
  const none = (): ValueRange => ({ min: Infinity, max: -Infinity });
  return { price: none(), area: none(), yearBuilt: none(), latitude: none(), longitude: none() };
}

function widen(range: ValueRange, value: number | undefined): void {
  if (value == null) return;
  if (value < range.min) range.min = value;
  if (value > range.max) range.max = value;
}

function widenAll(ranges: Ranges, listing: Listing): void {
  widen(ranges.price, listing.price);
  widen(ranges.area, listing.area);
  widen(ranges.yearBuilt, listing.yearBuilt);
  if (!hasPosition(listing)) return;
  widen(ranges.latitude, listing.latitude);
  widen(ranges.longitude, listing.longitude);
}

/** Builds the table, awaiting `pause` between slices of work. */
export async function buildTable(listings: readonly Listing[], pause: () => unknown): Promise<Table> {
  const { length } = listings;
  const cells = new Cells(length);
  const ranges = { any: emptyRanges(), sale: emptyRanges(), rent: emptyRanges() };
  const priceAt = new Float64Array(length);
  const cellAt = new Uint32Array(length);

  const readSlice = (start: number, end: number): void => {
    for (let place = start; place < end; place++) {
      const listing = listings[place];
      const price = listing.price ?? NaN;
      priceAt[place] = Number.isNaN(price) ? Infinity : price;
      cellAt[place] = cells.cellOf(listing);
      widenAll(ranges.any, listing);
      widenAll(listing.offer === 'rent' ? ranges.rent : ranges.sale, listing);
    }
  };
  for (let start = 0; start < length; start += homesPerSlice) {
    readSlice(start, Math.min(length, start + homesPerSlice));
    await pause();
  }
  cells.seal();

  const places = sortByKeys(priceAt, identityOrder(length));
  const prices = new Float64Array(length);
  const rowCells = new Uint32Array(length);
  for (let row = 0; row < length; row++) {
    prices[row] = priceAt[places[row]];
    rowCells[row] = cellAt[places[row]];
  }
  await pause();
  return { listings, places, prices, rowCells, cells, ranges };
}

/** The first row whose price passes a test that, once passed, stays passed. */
export function firstRow({ prices }: Table, test: (price: number) => boolean): number {
  let low = 0;
  let high = prices.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(prices[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
