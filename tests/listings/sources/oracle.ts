// The plainest possible search, to hold the fast one against.
import { fold } from '../../../src/listings/fold.js';
import { priceBands } from '../../../src/listings/price-bands.js';

const collator = new Intl.Collator('en', { sensitivity: 'accent' });
const within = (value, min, max) =>
  (min === undefined || value >= min) && (max === undefined || value <= max);
const among = (value, wanted) => !wanted?.length || (!!value && wanted.map(fold).includes(fold(value)));

export const isPlaced = (home) =>
  home.latitude !== undefined && home.longitude !== undefined && !!(home.latitude || home.longitude);

function inBounds(home, { north, south, east, west }) {
  const eastOfWest = (longitude) => (longitude - west + 360) % 360;
  return (
    isPlaced(home) && within(home.latitude, south, north) && eastOfWest(home.longitude) <= eastOfWest(east)
  );
}

function matches(home, query) {
  const texts = [home.address, home.city, home.postcode, home.title, home.description].map((text) =>
    fold(text ?? ''),
  );
  return (
    fold(query.text ?? '')
      .split(/[ ,]/)
      .every((word) => texts.some((text) => text.includes(word))) &&
    among(home.region, query.region) &&
    among(home.city, query.city) &&
    among(home.type, query.type) &&
    (!query.offer || (home.offer ?? 'sale') === query.offer) &&
    (!query.ids || query.ids.includes(home.id)) &&
    within(home.price, query.minPrice, query.maxPrice) &&
    within(home.bedrooms, query.minBedrooms, query.maxBedrooms) &&
    within(home.bathrooms, query.minBathrooms, undefined) &&
    within(home.area, query.minArea, query.maxArea) &&
    within(home.yearBuilt, query.minYear, query.maxYear) &&
    (!query.bounds || inBounds(home, query.bounds))
  );
}

function compare(a, b, key) {
  const field = key.replace('-', '');
  if (a[field] === undefined || b[field] === undefined)
    return +(a[field] === undefined) - +(b[field] === undefined);
  const ascending = field === 'city' ? collator.compare(a.city, b.city) : a[field] - b[field];
  return key.startsWith('-') ? -ascending : ascending;
}

export function allMatches(listings, query) {
  const keys = (query.sort ?? 'price').split(',');
  return listings
    .filter((home) => matches(home, query))
    .sort((a, b) => keys.reduce((order, key) => order || compare(a, b, key), 0));
}

const facets = {
  region: [(home) => home.region, 'region', 'city'],
  city: [(home) => home.city, 'city'],
  type: [(home) => home.type, 'type'],
  offer: [(home) => home.offer ?? 'sale', 'offer'],
  bedrooms: [(home) => home.bedrooms, 'minBedrooms', 'maxBedrooms'],
  bathrooms: [(home) => home.bathrooms, 'minBathrooms'],
  price: [(home) => priceBands.findLast((floor) => floor <= home.price), 'minPrice', 'maxPrice'],
};

/** A result in a form that can be compared: ids, and facets as maps from folded values to counts. */
export function comparable({ total, page, items, facets: { ranges, ...counts } }) {
  const asMap = (list) => new Map(list.map(({ value, count }) => [fold(`${value}`), count]));
  const maps = Object.entries(counts).map(([name, list]) => [name, asMap(list)]);
  return { total, page, ids: items.map(({ id }) => id), ranges, ...Object.fromEntries(maps) };
}

export function expectedResult(listings, query) {
  const found = allMatches(listings, query);
  const pageSize = query.pageSize ?? 24;
  const page = Math.max(1, Math.min(query.page ?? 1, Math.ceil(found.length / pageSize)));
  const ids = found.slice((page - 1) * pageSize, page * pageSize).map(({ id }) => id);
  const expected = { total: found.length, page, ids, ranges: {} };

  for (const [name, [valueOf, ...ownFilters]] of Object.entries(facets)) {
    const wider = { ...query, ...Object.fromEntries(ownFilters.map((filter) => [filter, undefined])) };
    expected[name] = new Map();
    for (const value of allMatches(listings, wider).map(valueOf)) {
      if (value !== undefined)
        expected[name].set(fold(`${value}`), (expected[name].get(fold(`${value}`)) ?? 0) + 1);
    }
  }
  const offered = allMatches(listings, { offer: query.offer });
  for (const field of ['price', 'area', 'yearBuilt', 'latitude', 'longitude']) {
    const homes = field.endsWith('itude') ? offered.filter(isPlaced) : offered;
    const values = homes.map((home) => home[field]).filter((value) => value !== undefined);
    if (values.length) expected.ranges[field] = { min: Math.min(...values), max: Math.max(...values) };
  }
  return expected;
}
