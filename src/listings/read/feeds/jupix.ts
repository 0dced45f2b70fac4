// The codes of the Jupix feed, which British agencies' sites read.
import { decoded, type Derivation, type Feed } from './feed.js';

const SALE_STATES = { 1: 'Hold', 2: 'For sale', 3: 'Under offer', 4: 'Sold STC', 5: 'Sold', 7: 'Withdrawn' };
const LET_STATES = { 1: 'Hold', 2: 'To let', 3: 'Reserved', 4: 'Let agreed', 5: 'Let', 6: 'Withdrawn' };
const COMMERCIAL_STATES = {
  1: 'Hold',
  2: 'For sale',
  3: 'To let',
  4: 'Available',
  5: 'Under offer',
  6: 'Sold STC',
  7: 'Exchanged',
  8: 'Sold',
  9: 'Let agreed',
  10: 'Let',
  11: 'Withdrawn',
};
const STATES = new Map([
  ['Sales', SALE_STATES],
  ['Lettings', LET_STATES],
  ['Commercial', COMMERCIAL_STATES],
] as [string | undefined, Record<string, string>][]);
const TYPES = { 1: 'House', 2: 'Flat', 3: 'Bungalow' };
const QUALIFIERS = {
  3: 'From',
  4: 'Guide price',
  5: 'Offers in the region of',
  6: 'Offers over',
  7: 'Auction',
  9: 'Shared ownership',
  10: 'Offers in excess of',
  12: 'Starting bid',
};
const TENURES = { 1: 'Freehold', 2: 'Leasehold', 3: 'Commonhold', 4: 'Share of Freehold' };

/** Commercial premises have a range. One that starts at 0 stands for its upper end alone. */
function loneEnd(name: string): Derivation {
  return (text) => (Number(text(`${name}From`)) ? undefined : text(`${name}To`));
}

export const jupix: Feed = {
  paths: {
    reference: ['referenceNumber'],
    description: ['fullDescription', 'mainSummary'],
    // The house's name and number are not for display.
    address: ['displayAddress'],
    street: [],
    streetNumber: [],
    city: ['address3'],
    region: ['address4'],
    title: [],
    price: ['price'],
    rent: ['rent'],
    area: ['floorArea', 'floorAreaFrom'],
    hidePrice: ['forSalePOA', 'toLetPOA'],
    updatedAt: ['dateLastModified'],
    availability: [],
  },
  derived: {
    status: (text, around) =>
      decoded('availability', STATES.get(text('department')) ?? { 1: 'Hold' })(text, around),
    type: (text, around) => text('displayPropertyType') ?? decoded('propertyType', TYPES)(text, around),
    price: loneEnd('price'),
    rent: loneEnd('rent'),
    area: loneEnd('floorArea'),
    priceNote: decoded('priceQualifier', QUALIFIERS),
    tenure: decoded('propertyTenure', TENURES),
    rentPeriod: decoded('rentFrequency', { 1: 'month', 2: 'week', 3: 'year', pa: 'year' }),
  },
  currency: 'GBP',
};
