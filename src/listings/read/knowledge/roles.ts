import type { ListedBy, Listing } from '../../listing.js';

/** Columns of yes and no. */
export type Flag =
  | 'showListing'
  | 'hideListing'
  | 'showAddress'
  | 'hideAddress'
  | 'showPosition'
  | 'hidePosition'
  | 'showCity'
  | 'showPrice'
  | 'hidePrice'
  | 'isRental'
  | 'isStudio'
  | 'isUnderOffer'
  | 'isSold'
  | 'isLet'
  | 'isAvailable'
  | 'isAuction'
  | 'isSharedOwnership';

/** What a column can be: a listing field, a part of one, or a seller's instruction. */
export type Role =
  | Exclude<keyof Listing, 'listedBy' | 'extra'>
  | `listedBy.${keyof ListedBy}`
  | Flag
  | 'rent'
  | 'priceUnit'
  // What the advert says in place of a price that serves only for searching.
  | 'shownPrice'
  | 'lowestPrice'
  | 'highestPrice'
  | 'soldPrice'
  // The percentage of the home that the price buys.
  | 'share'
  | 'feePeriod'
  // The shortest stay, which only a let by the night has.
  | 'nights'
  | 'addressPrecision'
  | 'action'
  | 'visibility'
  // The first and last day of the advert.
  | 'shownFrom'
  | 'shownUntil'
  // The kinds of site that may show an MLS record.
  | 'allowedUses'
  // A column of yes and no that is named for a feature, such as "Pool".
  | 'amenity'
  | 'fullBaths'
  | 'halfBaths'
  | 'street'
  | 'streetNumber'
  | 'numberAfterStreet'
  | 'streetPrefix'
  | 'streetSuffix'
  | 'streetDirection'
  | 'unit'
  | 'position';

/** The columns of each role, best first. A row takes its value from the first that has one. */
export type Mapping = Partial<Record<Role, number[]>>;

/** Column names in tiers, from the surest down. Within a tier, earlier is better. */
export type Tiers = string[][];

/** The field of a listing that a role named in `fields` fills. */
export function fieldOf(role: Role): keyof Listing {
  return role.split('.')[0] as keyof Listing;
}
