// How each feed is told. What it means is loaded only for a file that is one.
import type { Feed } from './feed.js';

export interface KnownFeed {
  /** The path of its records in XML, in lower case. */
  records?: RegExp;
  /** Columns that tell the feed, if it has all of them. */
  marks?: string[];
  /** Whether its records hold a list of named facts. */
  listsFacts?: boolean;
  load: () => Promise<Feed>;
}

const european = (): Promise<typeof import('./european.js')> => import('./european.js');
const american = (): Promise<typeof import('./american.js')> => import('./american.js');
const brazilian = (): Promise<typeof import('./brazilian.js')> => import('./brazilian.js');
const russian = (): Promise<typeof import('./russian.js')> => import('./russian.js');

export const FEEDS: KnownFeed[] = [
  { marks: ['price_freq', 'town'], load: async () => (await european()).kyero },
  {
    records: /^plik\.lista_ofert\.dzial\.oferta$/,
    listsFacts: true,
    load: async () => (await import('./polish.js')).ofertyNet,
  },
  {
    marks: ['cod_ofer', 'keyacci', 'precioinmo'],
    load: async () => (await import('./inmovilla.js')).inmovilla,
  },
  { records: /^trovit\.ad$/, load: async () => (await european()).trovit },
  { records: /^(openimmo\.)?anbieter\.immobilie$/, load: async () => (await european()).openImmo },
  {
    records:
      /^propertylist\.(residential|rental|holidayrental|land|rural|commercial|commercialland|business)$/,
    // A single listing may come without the list around it.
    marks: ['uniqueID', 'agentID', '@modTime'],
    load: async () => (await import('./reaxml.js')).reaxml,
  },
  { marks: ['ListingDetails.Price'], load: async () => (await american()).zillow },
  { records: /^hotpadsitems\.listing$/, load: async () => (await american()).zillowRentals },
  { marks: ['ListPrice', 'ListingKey'], load: async () => (await american()).reso },
  { marks: ['listPrice', 'mlsId', 'property.type'], load: async () => (await american()).simplyRets },
  { records: /^carga\.imoveis\.imovel$/, load: async () => (await brazilian()).zap },
  { records: /^listingdatafeed\.listings\.listing$/, load: async () => (await brazilian()).vrSync },
  { records: /^realty-feed\.offer$/, load: async () => (await russian()).yandex },
  { marks: ['Id', 'Category', 'OperationType'], load: async () => (await russian()).avito },
  { marks: ['ExternalId', 'BargainTerms.Price'], load: async () => (await russian()).cian },
  {
    marks: ['propertyID', 'department', 'displayAddress'],
    load: async () => (await import('./jupix.js')).jupix,
  },
  {
    marks: ['reference_number', 'offering_type', 'community'],
    load: async () => (await import('./property-finder.js')).propertyFinder,
  },
];
