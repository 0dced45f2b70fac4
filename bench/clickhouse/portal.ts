// An invented national portal, and the searches that its visitors make. The same seed gives the same ones.
import { seeded } from '../../examples/demo/invented/random.js';
import { letters, mark } from './copies.js';

const regions = 2;
const townsPerRegion = 40;
const types = ['House', 'Apartment', 'Townhouse', 'Bungalow', 'Cottage', 'Villa', 'Cabin', 'Loft'];
const streets = 'Alder Beacon Chandler Dovecote Ferry Foxglove Juniper Kiln Lantern Larch Meadow Mill'.split(
  ' ',
);
const features = 'garden terrace garage pool cellar balcony orchard workshop fireplace veranda'.split(' ');

/** Low numbers are the likelier: a few places hold much of the market. */
const skewed = (random, count) => Math.floor(count * random.between(0, 1) ** 1.6);

/** The homes that each copy starts from. */
export function inventHomes(count) {
  const random = seeded(1);
  return Array.from({ length: count }, (_, index) => {
    const id = `L${index}${mark}`;
    const [region, town] = [skewed(random, regions), skewed(random, townsPerRegion)];
    const bedrooms = random.whole(0, 3) + random.whole(0, 3);
    const area = Math.round((35 + bedrooms * 28) * random.between(0.8, 1.5));
    const worth = area * 1500 * 2 ** random.between(-0.5, 2);
    const forRent = random.chance(0.2);
    const [latitude, longitude] = [30 + (town % 10) * 2, -120 + region * 8].map(
      (corner) => Math.round((corner + random.between(0, 2)) * 1e5) / 1e5,
    );
    return {
      id,
      images: [`https://photos.example/${index}.jpg`],
      region: `Region ${region} ${mark}`,
      city: `Town ${region}-${town} ${mark}`,
      address: `${random.whole(1, 900)} ${random.pick(streets)} Road`,
      description: `A home with a ${random.pick(features)} and a ${random.pick(features)}, close to schools and shops.`,
      type: types[skewed(random, types.length)],
      offer: forRent ? 'rent' : 'sale',
      price: random.chance(0.02)
        ? undefined
        : forRent
          ? Math.round(worth / 2500) * 10
          : Math.round(worth / 500) * 500,
      currency: 'USD',
      bedrooms,
      bathrooms: 1 + random.whole(0, bedrooms) / 2,
      area,
      areaUnit: 'm2',
      yearBuilt: random.chance(0.1) ? undefined : random.whole(1880, 2025),
      latitude,
      longitude,
    };
  });
}

/** `each` searches of every kind. */
export function inventSearches(homesPerCopy, each) {
  const random = seeded(-2);
  const copy = () => mark + random.pick(letters);
  const region = () => ({ region: [`Region ${skewed(random, regions)} ${copy()}`] });
  const narrowed = () => {
    const [minPrice, bedrooms] = [random.whole(10, 40) * 10_000, random.whole(2, 4)];
    return { minPrice, maxPrice: minPrice * 1.5, minBedrooms: bedrooms, maxBedrooms: bedrooms };
  };
  const kinds = {
    'No filter': () => ({}),
    Region: region,
    'Region, price, bedrooms': () => ({ ...region(), ...narrowed() }),
    'Town, type, price, bedrooms': () => ({
      city: [`Town ${skewed(random, regions)}-${skewed(random, townsPerRegion)} ${copy()}`],
      type: [random.pick(types)],
      ...narrowed(),
    }),
    'Price, bedrooms, everywhere': narrowed,
    'Page 400, everywhere': () => ({ page: 400, sort: random.pick(['price', '-price']) }),
    'Region, sorted by area': () => ({ ...region(), sort: '-area' }),
    'Sorted by town, everywhere': () => ({ sort: random.pick(['city', '-city']) }),
    'Map area': () => {
      const [south, west] = [random.between(30, 49), -120 + random.whole(0, regions - 1) * 8];
      return { bounds: { south, north: south + 1, west, east: west + 1 } };
    },
    '25 homes by id': () => ({
      offer: undefined,
      ids: Array.from({ length: 25 }, () => `L${random.whole(0, homesPerCopy - 1)}${copy()}`),
      pageSize: 25,
    }),
    'Text, region, price, bedrooms': () => ({ text: random.pick(features), ...region(), ...narrowed() }),
    'Text, everywhere': () => ({ text: `${random.pick(features)} ${random.pick(streets)}` }),
  };
  return Array.from({ length: each }).flatMap(() =>
    Object.entries(kinds).map(([kind, filters]) => ({ kind, query: { offer: 'sale', ...filters() } })),
  );
}
