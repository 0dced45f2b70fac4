// Random listings and queries from small pools, so that ties, hits and missing values are all common.
import fc from 'fast-check';

const maybe = (arbitrary, freq = 4) => fc.option(arbitrary, { nil: undefined, freq });
const rarely = (arbitrary) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, { arbitrary, weight: 1 });
const withoutGaps = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

const region = fc.constantFrom('North', 'NORTH', 'South', 'Côte', '東京');
const city = fc.constantFrom('Ávila', 'avila', 'Zamora', 'Écija', "O'Fallon", 'back\\slash', '100%', 'Łódź');
const type = fc.constantFrom('House', 'Flat', '__proto__');
const offer = fc.constantFrom('sale', 'rent');
const price = fc.oneof(
  fc.constantFrom(0.5, 100_000, 112_000, 250_000.5, 9e14),
  fc.integer({ min: 1, max: 400_000 }),
);
const rooms = fc.constantFrom(0, 1, 2, 2.5, 3, 5);
const area = fc.constantFrom(40, 75.5, 120);
const year = fc.constantFrom(1900, 1985, 2020);
const latitude = fc.constantFrom(-40, 0, 10, 55);
const longitude = fc.constantFrom(-179, -20, 0, 30, 179);

const home = fc.record({
  region: maybe(region),
  city: maybe(city),
  type: maybe(type),
  offer: maybe(offer),
  price: maybe(price),
  bedrooms: maybe(rooms),
  bathrooms: maybe(rooms),
  area: maybe(area),
  yearBuilt: maybe(year),
  latitude: maybe(latitude),
  longitude: maybe(longitude),
  address: maybe(fc.constantFrom('1 Mill Lane', '22 Rue de l’Été')),
  description: maybe(fc.constantFrom('Near the mill', 'Große Terrasse')),
});

export const listings = fc
  .array(home, { maxLength: 120, size: 'max' })
  .map((homes) => homes.map((fields, index) => ({ id: `h${index}`, images: [], ...withoutGaps(fields) })));

const sortKey = fc
  .tuple(
    fc.constantFrom('', '-'),
    fc.constantFrom('price', 'bedrooms', 'bathrooms', 'area', 'yearBuilt', 'city'),
  )
  .map((pieces) => pieces.join(''));

export const query = fc
  .record({
    text: rarely(fc.constantFrom('mill', 'ETE rue', 'grosse', 'lodz', "o'f", '%', 'lane, avila')),
    region: rarely(fc.array(region, { minLength: 1, maxLength: 2 })),
    city: rarely(fc.array(city, { minLength: 1, maxLength: 3 })),
    type: rarely(fc.array(type, { minLength: 1, maxLength: 2 })),
    offer: rarely(offer),
    ids: rarely(
      fc.array(
        fc.nat(60).map((index) => `h${index}`),
        { maxLength: 30 },
      ),
    ),
    minPrice: maybe(price, 2),
    maxPrice: maybe(price, 2),
    minBedrooms: rarely(rooms),
    maxBedrooms: rarely(rooms),
    minBathrooms: rarely(rooms),
    minArea: rarely(area),
    maxArea: rarely(area),
    minYear: rarely(year),
    maxYear: rarely(year),
    bounds: rarely(
      fc.record({
        north: fc.constantFrom(10, 60),
        south: fc.constantFrom(-50, 0),
        east: longitude,
        west: longitude,
      }),
    ),
    sort: maybe(
      fc
        .uniqueArray(sortKey, { minLength: 1, maxLength: 3, selector: (key) => key.replace('-', '') })
        .map(String),
    ),
    page: maybe(fc.integer({ min: 1, max: 5 })),
    pageSize: maybe(fc.integer({ min: 1, max: 30 })),
  })
  .map(withoutGaps);
