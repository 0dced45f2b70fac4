import type { Listing } from '../../listings/listing.js';
import type { Wording } from '../wording.js';

/** Every fact that a home can have, as a label and this home's value. */
export function factsOf(listing: Listing, words: Wording): [label: string, value: string | undefined][] {
  const { price, currency, rentPeriod, bedrooms, bathrooms, area, areaUnit, yearBuilt } = listing;
  const rate = price && area ? price / area : undefined;
  // Cents matter in a rent for each square metre, and are noise in a sale price.
  const perArea =
    rate && words.price({ price: rate < 100 ? +rate.toFixed(2) : Math.round(rate), currency, rentPeriod });
  return [
    [
      words.text('bedrooms'),
      bedrooms === 0 ? words.text('studio') : bedrooms ? words.number(bedrooms) : undefined,
    ],
    [words.text('bathrooms'), bathrooms ? words.number(bathrooms) : undefined],
    [words.text('area'), area ? (areaUnit ? words.area(area, areaUnit) : words.number(area)) : undefined],
    [words.text('pricePerSqft'), (areaUnit === 'sqft' && perArea) || undefined],
    [words.text('pricePerM2'), (areaUnit === 'm2' && perArea) || undefined],
    [words.text('type'), listing.type],
    [words.text('year'), yearBuilt ? words.year(yearBuilt) : undefined],
    [words.text('status'), listing.status],
    [words.text('address'), listing.address],
    [words.text('city'), listing.city],
    [words.text('region'), listing.region],
    [words.text('postcode'), listing.postcode],
  ];
}
