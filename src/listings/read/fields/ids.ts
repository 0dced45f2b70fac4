import type { Listing } from '../../listing.js';
import { wordSet, wordsOf } from '../columns/match-name.js';
import { VOLATILE } from '../knowledge/names.js';
import type { Row } from '../table.js';
import type { Cells } from './cells.js';

const volatile = wordSet(VOLATILE);
/** What a spreadsheet leaves of a long number: `1,55552E+12`. */
const ROUNDED = /^\d[.,]\d+E\+\d+$/i;
const PRICE_IN_TEXT = /\p{Sc} ?\d[\d.,]{0,15}|\d[\d., ]{0,15}\p{Sc}/gu;

/** Two 32-bit multiplicative hashes of a run of values, given as ten letters and digits. */
class Digest {
  private a = 0x811c9dc5 | 0;
  private b = 0x1b873593;

  addText(text = ''): this {
    let { a, b } = this;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      a = Math.imul(a ^ code, 0x01000193);
      b = Math.imul(b ^ code, 0x5bd1e995) ^ (b >>> 15);
    }
    this.a = a;
    this.b = b;
    return this.addNumber(text.length);
  }

  addNumber(value = -1): this {
    const code = Math.round(value * 1e6) | 0;
    this.a = Math.imul(this.a ^ code, 0x01000193) ^ (this.a >>> 13);
    this.b = Math.imul(this.b ^ code, 0x5bd1e995) ^ (this.b >>> 15);
    return this;
  }

  toString(): string {
    const half = (hash: number): string =>
      ((Math.imul(hash ^ (hash >>> 16), 0x85ebca6b) >>> 7) | (1 << 25)).toString(32).slice(1);
    return half(this.a) + half(this.b);
  }
}

/** A digest of what makes a home the home it is. Texts are left out, since they often quote the price. */
function identity(listing: Listing): string {
  const digest = new Digest()
    .addText(listing.address)
    .addText(listing.city)
    .addText(listing.postcode)
    .addText(listing.type)
    .addNumber(listing.bedrooms)
    .addNumber(listing.bathrooms)
    .addNumber(listing.area)
    .addNumber(listing.yearBuilt)
    .addNumber(listing.latitude)
    .addNumber(listing.longitude);
  return digest.toString();
}

/** The columns that may tell twins apart, by name so that their order does not count. */
function steadyColumns({ table, mapping }: Cells): number[] {
  const prices = [...(mapping.price ?? []), ...(mapping.rent ?? [])];
  const isSteady = (name: string, column: number): boolean =>
    !prices.includes(column) && !/^[(#]/.test(name) && !wordsOf(name).some((word) => volatile.has(word));
  const { columns } = table;
  return [...columns.keys()]
    .filter((column) => isSteady(columns[column], column))
    .sort((a, b) => (columns[a] < columns[b] ? -1 : 1));
}

/** Gives each listing whose id another shares a longer one, and returns those listings' indexes. */
async function lengthenShared(
  indexes: number[],
  listings: Listing[],
  cells: Cells,
  suffix: (index: number) => string,
): Promise<number[]> {
  const firsts = new Map<string, number>();
  const shared: number[] = [];
  await cells.reading.each(indexes, (index) => {
    const { id } = listings[index];
    const first = firsts.get(id);
    if (first === undefined) return void firsts.set(id, index);
    if (first >= 0) shared.push(first);
    shared.push(index);
    firsts.set(id, -1);
  });
  await cells.reading.each(shared, (index) => (listings[index].id += `-${suffix(index)}`));
  return shared;
}

/** Numbers the homes that nothing but their price tells apart, cheapest first. */
async function numberTwins(indexes: number[], listings: Listing[], cells: Cells): Promise<void> {
  const groups = new Map<string, Listing[]>();
  await cells.reading.each(indexes, (index) => {
    const listing = listings[index];
    if (!groups.get(listing.id)?.push(listing)) groups.set(listing.id, [listing]);
  });
  for (const twins of groups.values()) {
    if (twins.length === 1) continue;
    twins.sort((a, b) => (a.price ?? 0) - (b.price ?? 0));
    await cells.reading.each(twins, (twin, rank) => (twin.id += rank ? `-${rank + 1}` : ''));
  }
}

/**
 * Makes every id unique, by rules that do not depend on the order of rows or on prices.
 * `sources` holds the table index of each listing.
 */
export async function settleIds(listings: Listing[], sources: number[], cells: Cells): Promise<void> {
  const { table, mapping, reading } = cells;
  const column = table.columns[mapping.id?.[0] ?? -1];
  const indexes: number[] = [];
  const generated = new Set<number>();
  await reading.each(listings, (listing, index) => {
    indexes.push(index);
    if (listing.id && !(listing.id.includes('+') && ROUNDED.test(listing.id))) return;
    if (column) generated.add(index);
    listing.id = identity(listing);
  });

  const steady = steadyColumns(cells);
  const digestOf = (row: Row): string =>
    steady
      .reduce(
        (digest, at) =>
          digest.addText(
            String(row[at] ?? '')
              .trim()
              .replace(PRICE_IN_TEXT, ''),
          ),
        new Digest(),
      )
      .toString();
  const shared = await lengthenShared(indexes, listings, cells, (index) =>
    digestOf(table.rows[sources[index]]),
  );
  await numberTwins(shared, listings, cells);

  const report = (code: 'missing-id' | 'duplicate-id', affected: number[], what: string): void => {
    if (!column || affected.length === 0) return;
    const row = table.rowNumbers[sources[affected[0]]];
    const message = `the id in "${column}" ${what} (${affected.length} in all). Each home was kept, with an id of its own.`;
    reading.report(code, message, { row, column, field: 'id' });
  };
  report('missing-id', [...generated], 'is missing, or was rounded by a spreadsheet');
  report(
    'duplicate-id',
    shared.filter((index) => !generated.has(index)),
    'is shared with another row',
  );
}
