import type { Listing } from '../../listing.js';
import { readRecords } from '../../read/read-records.js';
import type { Settings } from './options.js';

export type ResoRecord = Record<string, unknown>;

// The reader sees only these. So nothing private can come out, and it cannot fill in a value from a field that
// the server does not filter or sort on.
const publicFields = (
  'ListingKey ListPrice BedroomsTotal BathroomsTotalInteger LivingArea LivingAreaUnits YearBuilt City ' +
  'StateOrProvince PostalCode UnparsedAddress StreetNumber StreetDirPrefix StreetName StreetSuffix UnitNumber ' +
  'PropertyType PublicRemarks Latitude Longitude ListingURL Media ' +
  'InternetEntireListingDisplayYN InternetAddressDisplayYN'
).split(' ');

const amounts = {
  price: 'ListPrice',
  bedrooms: 'BedroomsTotal',
  bathrooms: 'BathroomsTotalInteger',
  area: 'LivingArea',
  yearBuilt: 'YearBuilt',
} as const;
const names = {
  city: 'City',
  region: 'StateOrProvince',
  type: 'PropertyType',
  status: 'StandardStatus',
} as const;

/** Puts back the values that the server filters and sorts on, where the reader has made its own sense of them. */
function align(listing: Listing, record: ResoRecord, { rentalTypes }: Settings): Listing {
  for (const field of Object.keys(amounts) as (keyof typeof amounts)[]) {
    // A decimal may come as a string.
    const value = parseFloat(`${record[amounts[field]]}`);
    if (value > 0 || (value === 0 && field === 'bedrooms')) listing[field] = value;
    else delete listing[field];
  }
  for (const field of Object.keys(names) as (keyof typeof names)[]) {
    const value = record[names[field]];
    if (typeof value === 'string' && value.trim()) listing[field] = value.trim();
    else delete listing[field];
  }
  listing.id = `${record.ListingKey}`;
  listing.offer = rentalTypes.includes(record.PropertyType as string) ? 'rent' : 'sale';
  return listing;
}

/** The records that may be shown, as listings, in the same order. */
export async function toListings(records: ResoRecord[], settings: Settings): Promise<Listing[]> {
  // The reader may rewrite an id, so it gets one that says which record it was.
  const picked = records.map((record, index) => ({
    ...Object.fromEntries(publicFields.map((field) => [field, record[field]])),
    ListingKey: `r${index}`,
    ListPrice: record.ListPrice ?? '',
  }));
  const { listings } = await readRecords(picked, { currency: settings.currency, locale: 'en-US' });
  return listings.map((listing) => align(listing, records[+listing.id.slice(1)], settings));
}
