import type { Field } from '../../fields/field.js';
import { fieldNamed } from '../../fields/standard.js';
import type { Listing } from '../../listing.js';
import { nextTask } from '../../next-task.js';
import { Pacer } from '../../pacer.js';
import { priceBands } from '../../price-bands.js';
import { basicFacets } from '../../support.js';
import { Column } from './column.js';
import { encoderOf } from './encoder.js';
import { type Extent, extentsOf } from './extents.js';
import { identityOrder, sortInPasses } from './order.js';
import { Survey } from './survey.js';

/** The homes as rows in order of price, so that a price range is a run of rows. */
export interface Table {
  listings: readonly Listing[];
  /** For each row: its place in `listings`, and its price (`Infinity` for none). */
  places: Uint32Array;
  prices: Float64Array;
  /** The first row of each price band, and then the first without a price. */
  bandStarts: number[];
  ownFields: Field[];
  /** The fields that every search counts. Any other is indexed when a filter first needs it. */
  columns: Map<Field, Column>;
  extents: Extent[];
}

export const priceField = fieldNamed('price');

const homesPerSlice = 4000;

export async function buildTable(listings: readonly Listing[], declared: Field[]): Promise<Table> {
  const { length } = listings;
  const pacer = new Pacer();
  const inSlices = async (read: (start: number, end: number) => void): Promise<void> => {
    for (let start = 0; start < length; start += homesPerSlice) {
      read(start, Math.min(length, start + homesPerSlice));
      await pacer.breathe();
    }
  };

  const survey = new Survey();
  const priceAt = new Float64Array(length);
  await inSlices((start, end) => {
    for (let place = start; place < end; place++) {
      const price = listings[place].price ?? NaN;
      priceAt[place] = Number.isNaN(price) ? Infinity : price;
      survey.add(listings[place]);
    }
  });

  const fields = survey.fields(declared);
  const counted = fields.filter((field) => field.isCounted && field !== priceField);
  const encoders = counted.map((field) => encoderOf(listings, field));
  const extents = extentsOf(fields);
  await inSlices((start, end) => {
    for (const encoder of encoders) encoder.read(start, end);
    for (const extent of extents) extent.read(listings, start, end);
  });

  let places = identityOrder(length);
  for (const order of sortInPasses(priceAt, places)) {
    places = order;
    await pacer.breathe();
  }
  const prices = new Float64Array(length);
  for (let row = 0; row < length; row++) prices[row] = priceAt[places[row]];
  const bandStarts = [...priceBands, Infinity].map((floor) => firstRow(prices, (price) => price >= floor));
  await pacer.breathe();

  const columns: Table['columns'] = new Map();
  for (const [index, field] of counted.entries()) {
    const hasValues = encoders[index].dictionary.values.length > 1;
    if (hasValues || field.isOwn || basicFacets.includes(field.name))
      columns.set(field, new Column(encoders[index], places));
    await pacer.breathe();
  }
  // Whoever waits for the table will draw its first results, which is enough for one task.
  await nextTask();
  const ownFields = fields.filter(({ isOwn }) => isOwn);
  return { listings, places, prices, bandStarts, ownFields, columns, extents };
}

/** The first row whose price passes a test that, once passed, stays passed. */
export function firstRow(prices: Float64Array, test: (price: number) => boolean): number {
  let low = 0;
  let high = prices.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(prices[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
