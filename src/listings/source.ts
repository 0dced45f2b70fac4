import type { Listing, Offer } from './listing.js';

/** A box on the map. `west` above `east` means that it crosses the 180th meridian. */
export interface Bounds {
  north: number;
  south: number;
  east: number;
  west: number;
}

/** What to look for. Bounds are inclusive, and a home that lacks a bounded value does not match. */
export interface Query {
  /** Every word must occur in the address, town, postcode, title or description. */
  text?: string;
  /** Any of these. Like `text`, `city` and `type`, it ignores case and accents. An empty list is no filter. */
  region?: string[];
  city?: string[];
  type?: string[];
  offer?: Offer;
  /** Only these homes. An empty list matches none. */
  ids?: string[];
  minPrice?: number;
  maxPrice?: number;
  minBedrooms?: number;
  maxBedrooms?: number;
  minBathrooms?: number;
  minArea?: number;
  maxArea?: number;
  minYear?: number;
  maxYear?: number;
  bounds?: Bounds;
  /** Keys in order of rank, `-` for descending: `price` (the default), `-bedrooms,price`. */
  sort?: string;
  /** From 1. A page past the end gives the last page. */
  page?: number;
  pageSize?: number;
}

export interface FacetCount<Value = string> {
  value: Value;
  count: number;
}

export interface ValueRange {
  min: number;
  max: number;
}

/**
 * How many homes each choice would give. A facet is counted without its own filter (`region` without
 * `city` too, since a town lies in a region). Values that no home has are left out; the order is free.
 */
export interface Facets {
  region?: FacetCount[];
  city?: FacetCount[];
  type?: FacetCount[];
  offer?: FacetCount<Offer>[];
  bedrooms?: FacetCount<number>[];
  bathrooms?: FacetCount<number>[];
  /** Homes per price band; the value is the band's lowest price. */
  price?: FacetCount<number>[];
  /** The extent of each value over all homes of the query's `offer`, whatever the other filters. */
  ranges?: Partial<Record<'price' | 'area' | 'yearBuilt' | 'latitude' | 'longitude', ValueRange>>;
}

export interface SearchResult {
  total: number;
  page: number;
  items: Listing[];
  facets?: Facets;
  /** How many of the matches can be paged to, when a server allows fewer than `total`. */
  reachable?: number;
}

/** As much of a home as a map needs. */
export interface Pin extends Pick<Listing, 'id' | 'price' | 'currency' | 'address'> {
  latitude: number;
  longitude: number;
}

export interface PinResult {
  /** Matches that have a position. More than `pins.length` when the source capped its answer. */
  total: number;
  /** Matches without a position, or at 0,0. */
  unplaced: number;
  pins: Pin[];
}

export interface SearchOptions {
  signal?: AbortSignal;
}

export interface LocateOptions extends SearchOptions {
  /** The most pins wanted. */
  limit?: number;
}

export interface ListingSource {
  search(query: Query, options?: SearchOptions): Promise<SearchResult>;
  /** The positions of the matches on all pages, in the query's order. A map needs it. */
  locate?(query: Query, options?: LocateOptions): Promise<PinResult>;
}
