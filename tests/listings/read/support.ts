import assert from 'node:assert/strict';
import { ListingsError } from '../../../src/listings/read/error.js';
import { readListings } from '../../../src/listings/read/read-listings.js';

export const lines = (...rows) => `${rows.join('\n')}\n`;
export const pluck = ({ listings }, field) => listings.map((listing) => listing[field]);
/** Each problem as its code, with its row if it has one. */
export const codes = ({ problems }) => problems.map(({ code, row }) => (row ? `${code}@${row}` : code));

/** Asserts these fields only. `undefined` asserts that a field is absent. */
export function assertFields(actual, expected) {
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])), expected);
}

export function assertRefused(input, code, message, options?) {
  return assert.rejects(readListings(input, options), (error) => {
    assert.ok(error instanceof ListingsError, error as Error);
    assert.equal(error.code, code);
    assert.match(error.message, message);
    return true;
  });
}

/** Reads a file with one column of these cells, beside a town and, if need be, a price. */
export function readColumn(name, cells, options?) {
  const isPrice = /price|rent|preis|cena/i.test(name);
  const rows = cells.map((cell) => `Ely\t${cell}${isPrice ? '' : '\t250000'}`);
  return readListings(lines(`city\t${name}${isPrice ? '' : '\tprice'}`, ...rows), options);
}

/** The first home of a JSON file that holds this record three times. */
export const firstOf = async (home) => (await readListings(JSON.stringify([home, home, home]))).listings[0];
