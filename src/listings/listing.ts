export type Offer = 'sale' | 'rent';
export type AreaUnit = 'sqft' | 'm2';
export type RentPeriod = 'day' | 'week' | 'month' | 'year';

/** One home. A value that is not known is absent, never zero or empty. */
export interface Listing {
  /** Unique, and the same when the file is re-sorted or a price changes. */
  id: string;
  title?: string;
  /** Plain text; a blank line separates paragraphs. */
  description?: string;
  /** The listing's own page. */
  url?: string;
  images: string[];
  price?: number;
  /** An ISO 4217 code, such as `EUR`. */
  currency?: string;
  /** A home without one counts as for sale. */
  offer?: Offer;
  /** What span of time a rent pays for. */
  rentPeriod?: RentPeriod;
  status?: string;
  type?: string;
  /** 0 is a studio. */
  bedrooms?: number;
  bathrooms?: number;
  area?: number;
  areaUnit?: AreaUnit;
  yearBuilt?: number;
  address?: string;
  city?: string;
  region?: string;
  postcode?: string;
  latitude?: number;
  longitude?: number;
}
