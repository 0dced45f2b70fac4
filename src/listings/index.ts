export type { AreaUnit, Listing, Offer, RentPeriod } from './listing.js';
export { ListingsError, type ListingsErrorCode } from './read/error.js';
export { readListings } from './read/read-listings.js';
export type * from './read/types.js';
export type * from './source.js';
export { httpSource, type HttpSourceOptions } from './sources/http/http-source.js';
export { memorySource, type MemorySourceOptions } from './sources/memory/memory-source.js';
