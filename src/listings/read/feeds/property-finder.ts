// The codes of Property Finder's feed.
import { decoded, type Feed } from './feed.js';

const TYPES = {
  AP: 'Apartment',
  BW: 'Bungalow',
  DX: 'Duplex',
  HA: 'Hotel apartment',
  LP: 'Land',
  OF: 'Office',
  PH: 'Penthouse',
  RE: 'Retail',
  SH: 'Shop',
  TH: 'Townhouse',
  VH: 'Villa',
  WH: 'Warehouse',
};
const PERIODS = ['yearly', 'monthly', 'weekly', 'daily'];

export const propertyFinder: Feed = {
  paths: {
    type: ['property_type'],
    price: ['price', ...PERIODS.map((period) => `price.${period}`)],
    rent: [],
    district: ['community'],
    rentPeriod: ['rental_period'],
    // Its amenities are codes.
    features: [],
  },
  derived: {
    type: decoded('property_type', TYPES),
    // Its longitude comes first.
    position: (text) => text('geopoints')?.split(',').toReversed().join(),
    offer: decoded('offering_type', { RS: 'sale', CS: 'sale', RR: 'rent', CR: 'rent' }),
    rentPeriod: (text, around) =>
      PERIODS.find((period) => text(`price.${period}`)) ??
      decoded('rental_period', { Y: 'year', M: 'month', W: 'week', D: 'day' })(text, around),
  },
  areaUnit: 'sqft',
};
