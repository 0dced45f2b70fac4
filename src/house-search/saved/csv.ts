import type { Listing } from '../../listings/listing.js';

export interface SavedRow {
  listing: Listing;
  savedAt: string;
  savedPrice?: number;
  /** Absent when it could not be checked. */
  listed?: boolean;
}

const fields = [
  'id',
  'title',
  'address',
  'city',
  'region',
  'postcode',
  'price',
  'currency',
  'offer',
  'rentPeriod',
  'type',
  'bedrooms',
  'bathrooms',
  'area',
  'areaUnit',
  'yearBuilt',
  'url',
] as const;

/**
 * A spreadsheet runs text that starts with one of these signs as a formula, unless an apostrophe comes first.
 * Where the list separator is a semicolon, it starts a cell after any semicolon or line break, quoted or not.
 */
const formulaStart = /(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function cell(value: unknown): string {
  if (typeof value !== 'string') return `${value ?? ''}`;
  return `"${value.replace(formulaStart, "$1'").replaceAll('"', '""')}"`;
}

/** With a byte-order mark, without which Excel misreads UTF-8. */
export function toCsv(rows: SavedRow[]): string {
  const lines = rows.map(({ listing, savedAt, savedPrice, listed }) =>
    [...fields.map((field) => listing[field]), savedAt, savedPrice, listed].map(cell),
  );
  const header = [...fields, 'savedAt', 'savedPrice', 'listed'];
  return `\ufeff${[header, ...lines].map((line) => `${line.join()}\r\n`).join('')}`;
}
