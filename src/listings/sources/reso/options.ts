import type { RequestOptions } from '../http/request.js';

export type NameFilter = 'region' | 'city' | 'type';

/** What a server can do beyond RESO Core. */
export interface ResoExtras {
  /** Ask for photos with `$expand=Media`. */
  expand?: boolean;
  /** Use `$select` to make the look-up of spellings lighter. */
  select?: boolean;
  /** Leave text search to `contains(tolower())`. It serves any number of homes, but accents then count. */
  contains?: boolean;
  /** Leave the order of towns to the server. It serves any number of homes, in the server's collation. */
  collation?: boolean;
}

export interface ResoSourceOptions extends RequestOptions {
  /** The service root, or its `Property` resource. */
  url: string | URL;
  /** A bearer token. A function is asked before each request, so it can renew one. */
  token?: string | (() => string | Promise<string>);
  headers?: HeadersInit;
  /** An ISO 4217 code. RESO has no field for it. */
  currency?: string;
  /** The language whose collation sorts towns. The default is the runtime's. */
  locale?: string;
  /** The values of `StandardStatus` to show. `Active` by default. */
  statuses?: string[];
  /** The values of `PropertyType` that are rentals. Residential and commercial leases by default. */
  rentalTypes?: string[];
  /** An OData condition of your own that every home must meet. It is sent as written. */
  filter?: string;
  /** `false` for a server that has no display flags to filter on. Flags in its records are still honoured. */
  filterOnFlags?: boolean;
  /** The feed's names, which are otherwise looked up in it. `exact` sends a query's names as they are written. */
  spellings?: Partial<Record<NameFilter, string[]>> | 'exact';
  extras?: ResoExtras;
  /** Count facets, by reading the whole feed. It must fit in `scanLimit`. */
  facets?: boolean;
  /** The most homes to read for what the server cannot do itself. 2,000 by default. */
  scanLimit?: number;
  /** Milliseconds for which those homes are reused. 60,000 by default. */
  maxAge?: number;
  /** The most rows to ask for in one request. 200 by default. */
  batchSize?: number;
}

const defaults = {
  statuses: ['Active'],
  rentalTypes: ['Residential Lease', 'ResidentialLease', 'Commercial Lease', 'CommercialLease'],
  filterOnFlags: true,
  extras: {} as ResoExtras,
  scanLimit: 2000,
  maxAge: 60_000,
  batchSize: 200,
};

export type Settings = ResoSourceOptions & typeof defaults;

export function withDefaults(options: ResoSourceOptions): Settings {
  const given = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(given) } as Settings;
}
