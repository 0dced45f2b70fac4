// The total and all facets from two scans. Each groups the homes by a few values, without the filters on those
// values, and the filters are then applied here, once a group.
import { priceBands } from '../../listings/price-bands.js';
import { isWithin } from '../../listings/query.js';
import type { Offer } from '../../listings/listing.js';
import type { FacetCount, Query } from '../../listings/source.js';
import { nameKey, unknown } from './columns.js';
import { priceCondition, whereOf } from './conditions.js';
import type { Connection } from './connection.js';

export class Tally<Key> extends Map<Key, number> {
  add(key: Key, count: number): void {
    this.set(key, (this.get(key) ?? 0) + count);
  }

  get total(): number {
    return [...this.values()].reduce((sum, count) => sum + count, 0);
  }

  toFacet(): FacetCount<Key>[] {
    return Array.from(this, ([value, count]) => ({ value, count }));
  }
}

/** Names are still their keys, in decimal. */
export interface PlaceCounts {
  region: Tally<string>;
  city: Tally<string>;
}

export interface KindCounts {
  type: Tally<string>;
  offer: Tally<Offer>;
  bedrooms: Tally<number>;
  bathrooms: Tally<number>;
  price: Tally<number>;
  /** The homes that pass every filter, by `price_band`. */
  matches: Tally<number>;
}

const noName = '0';

function keyTest(names: string[] = []): (key: string) => boolean {
  const keys = new Set(names.filter(Boolean).map((name) => `${nameKey(name)}`));
  return (key) => !names.length || keys.has(key);
}

export async function countPlaces(
  connection: Connection,
  query: Query,
  signal?: AbortSignal,
): Promise<PlaceCounts> {
  const where = whereOf({ ...query, region: undefined, city: undefined });
  const rows = await connection.select(
    `SELECT toString(region_key), toString(city_key), count() FROM ${connection.table} ${where} ` +
      'GROUP BY region_key, city_key',
    signal,
  );
  const counts: PlaceCounts = { region: new Tally(), city: new Tally() };
  const isWanted = keyTest(query.region);
  for (const [region, city, count] of rows as string[][]) {
    if (region !== noName) counts.region.add(region, +count);
    if (city !== noName && isWanted(region)) counts.city.add(city, +count);
  }
  return counts;
}

export async function countKinds(
  connection: Connection,
  query: Query,
  signal?: AbortSignal,
): Promise<KindCounts> {
  const { type, offer, minPrice, maxPrice, minBedrooms, maxBedrooms, minBathrooms, ...others } = query;
  const priced = priceCondition({ minPrice, maxPrice });
  const rows = await connection.select(
    `SELECT toString(type_key), for_rent, bedrooms, bathrooms, price_band, count(), countIf(${priced}) ` +
      `FROM ${connection.table} ${whereOf(others)} GROUP BY type_key, for_rent, bedrooms, bathrooms, price_band`,
    signal,
  );

  const counts: KindCounts = {
    type: new Tally(),
    offer: new Tally(),
    bedrooms: new Tally(),
    bathrooms: new Tally(),
    price: new Tally(),
    matches: new Tally(),
  };
  const isWantedType = keyTest(type);
  const known = (value: number): number | undefined => (value === unknown ? undefined : value);
  for (const [typeKey, ...numbers] of rows) {
    const [forRent, bedrooms, bathrooms, band, atAnyPrice, count] = numbers.map(Number);
    const offered = forRent ? 'rent' : 'sale';
    const failures = [
      !isWantedType(`${typeKey}`) && 'type',
      offer && offer !== offered && 'offer',
      !isWithin(known(bedrooms), minBedrooms, maxBedrooms) && 'bedrooms',
      !isWithin(known(bathrooms), minBathrooms) && 'bathrooms',
    ].filter(Boolean);
    const countsFor = (facet: string): boolean => count > 0 && failures.every((failed) => failed === facet);

    if (countsFor('type') && typeKey !== noName) counts.type.add(`${typeKey}`, count);
    if (countsFor('offer')) counts.offer.add(offered, count);
    if (countsFor('bedrooms') && bedrooms !== unknown) counts.bedrooms.add(bedrooms, count);
    if (countsFor('bathrooms') && bathrooms !== unknown) counts.bathrooms.add(bathrooms, count);
    if (failures.length) continue;
    if (band !== unknown) counts.price.add(priceBands[band], atAnyPrice);
    counts.matches.add(band, count);
  }
  return counts;
}

/** The matches that have a position, by `price_band`, and how many have none. */
export async function countPlaced(
  connection: Connection,
  query: Query,
  signal?: AbortSignal,
): Promise<{ matches: Tally<number>; unplaced: number }> {
  const rows = await connection.select(
    `SELECT placed, price_band, count() FROM ${connection.table} ${whereOf(query)} GROUP BY placed, price_band`,
    signal,
  );
  const counts = { matches: new Tally<number>(), unplaced: 0 };
  for (const [placed, band, count] of rows) {
    if (placed) counts.matches.add(+band, +count);
    else counts.unplaced += +count;
  }
  return counts;
}
