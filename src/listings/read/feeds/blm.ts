// The codes of Rightmove's bulk load format, version 3.
import { isLargerThanTown } from '../knowledge/places.js';
import { STREET_WORD } from '../knowledge/streets.js';
import { decoded, type Feed, joined } from './feed.js';

const TYPES = {
  1: 'Terraced',
  2: 'End of Terrace',
  3: 'Semi-Detached',
  4: 'Detached',
  5: 'Mews',
  6: 'Cluster House',
  7: 'Ground Flat',
  8: 'Flat',
  9: 'Studio',
  10: 'Ground Maisonette',
  11: 'Maisonette',
  12: 'Bungalow',
  13: 'Terraced Bungalow',
  14: 'Semi-Detached Bungalow',
  15: 'Detached Bungalow',
  16: 'Mobile Home',
  17: 'Hotel',
  18: 'Guest House',
  19: 'Commercial Property',
  20: 'Land',
  21: 'Link Detached House',
  22: 'Town House',
  23: 'Cottage',
  24: 'Chalet',
  26: 'House',
  27: 'Villa',
  28: 'Apartment',
  29: 'Penthouse',
  30: 'Finca',
  43: 'Barn Conversion',
  44: 'Serviced Apartments',
  45: 'Parking',
  46: 'Sheltered Housing',
  47: 'Retirement Property',
  48: 'House Share',
  49: 'Flat Share',
  50: 'Park Home',
  51: 'Garages',
  52: 'Farm House',
  53: 'Equestrian',
  56: 'Duplex',
  59: 'Triplex',
  68: 'Barn',
  95: 'Village House',
  107: 'Farm Land',
  110: 'Plot',
  113: 'Country House',
  118: 'Lodge',
  120: 'Manor House',
  128: 'Semi-Detached Villa',
  131: 'Detached Villa',
  141: 'House Boat',
  143: 'Block of Apartments',
  253: 'Commercial Property',
};
const STATUSES = {
  0: 'Available',
  1: 'Sold STC',
  2: 'Sold STCM',
  3: 'Under Offer',
  4: 'Reserved',
  5: 'Let Agreed',
  6: 'Sold',
  7: 'Let',
};
const QUALIFIERS = {
  1: 'POA',
  2: 'Guide price',
  4: 'Offers in excess of',
  5: 'OIRO',
  7: 'From',
  9: 'Shared ownership',
  10: 'Offers over',
  11: 'Part buy, part rent',
  12: 'Shared equity',
};
const TENURES = { 1: 'Freehold', 2: 'Leasehold', 3: 'Feudal', 4: 'Commonhold', 5: 'Share of Freehold' };
const FREQUENCIES = { 0: 'weekly', 1: 'monthly', 2: 'quarterly', 3: 'yearly', 5: 'weekly' };

const numbered = (stem: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${stem}_${String(index).padStart(2, '0')}`);

export const blm: Feed = {
  paths: {
    id: ['AGENT_REF'],
    description: ['DESCRIPTION', 'SUMMARY'],
    // ADDRESS_1 holds the house's name or number, which is not for display.
    address: ['DISPLAY_ADDRESS', 'ADDRESS_2'],
    // Numbers 60 and 61 are the energy certificate's graphs.
    images: numbered('MEDIA_IMAGE', 60),
    // Other names with "rent" in them hold codes.
    rent: [],
    monthlyFees: ['ANNUAL_SERVICE_CHARGE'],
  },
  derived: {
    type: decoded('PROP_SUB_ID', TYPES),
    status: decoded('STATUS_ID', STATUSES),
    priceNote: decoded('PRICE_QUALIFIER', QUALIFIERS),
    tenure: decoded('TENURE_TYPE_ID', TENURES),
    offer: decoded('TRANS_TYPE_ID', { 1: 'sale', 2: 'rent' }),
    rentPeriod: (text, around) =>
      text('TRANS_TYPE_ID') === '1' ? undefined : decoded('LET_RENT_FREQUENCY', FREQUENCIES)(text, around),
    // Some writers leave TOWN out, and run the address on from the street to the county.
    city: (text) =>
      text('TOWN') ??
      text('OS_TOWN_CITY') ??
      ['ADDRESS_4', 'ADDRESS_3', 'ADDRESS_2']
        .map(text)
        .find((line) => line && !isLargerThanTown(line) && !STREET_WORD.test(line)),
    postcode: (text) => joined(text('POSTCODE1'), text('POSTCODE2')),
  },
  rentPeriod: 'month',
  currency: 'GBP',
};

/** Homes abroad may be priced in their own country's currency. */
export const overseasBlm: Feed = { ...blm, currency: undefined };
