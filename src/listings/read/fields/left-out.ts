import type { Listing } from '../../listing.js';
import { spaceOut } from '../columns/name-words.js';
import { NOT_VISIBLE } from '../knowledge/states.js';
import { TOTALS } from '../knowledge/words.js';
import { isWritten, nameOf, quote, type Row, type Value, valueOf, valuesOf } from '../table.js';
import type { ProblemCode } from '../types.js';
import { memoize } from '../values/memoize.js';
import { readPrice } from '../values/price.js';
import { readOffMarket, readUnpublished, stateWords } from '../values/states.js';
import type { Cells } from './cells.js';

export type Reason = [code: ProblemCode, because: string];

const readInvisible = memoize(
  (value: Value) => readUnpublished(value) ?? NOT_VISIBLE.exact(stateWords(value)),
);
const LONGEST_LABEL = 40;

function startsWithLetter(value: Value): boolean {
  return typeof value === 'string' && value.charCodeAt(0) >= 65;
}

/** "Total", "Average price", "Summe:" or "Total: 12 homes", but not "Total renovation". */
function isTotalLabel(value: Value): boolean {
  if (typeof value !== 'string' || value.length > LONGEST_LABEL || !startsWithLetter(value)) return false;
  // References such as "A12" are the commonest first cells, and no word for a total is so short.
  if (/^\w\w?\d/.test(value)) return false;
  return isTotalWord(value.split(/[:(\d]/, 1)[0]);
}

const isTotalWord = memoize((text: string) => {
  const label = spaceOut(text).replace(/\b(?:price|value|listings|homes|rows|records)\b/, '');
  return TOTALS.exact(label.trim()) !== undefined;
});

/** The first values of a spreadsheet's row. */
function firstValues({ row, table }: Cells, most: number): Value[] {
  const values: Value[] = [];
  for (let column = 0; column < table.columns.length && values.length < most; column++) {
    const value =
      table.columns[column][0] === '(' && !isWritten(table, column) ? undefined : valueOf(row[column]);
    if (value !== undefined) values.push(value);
  }
  return values;
}

function isWord(value: Value): boolean {
  return startsWithLetter(value) && String(value).length > 3 && !/\d/.test(String(value));
}

/** An MLS may allow a record only behind a log-in (VOW), or only in the back office. */
function allowsPublicSites({ row }: Cells, columns: number[]): boolean {
  return columns.every(
    (column) => row[column] === undefined || valuesOf(row[column]).some((use) => /idx/i.test(`${use}`)),
  );
}

function writtenCells({ row, table }: Cells): Row {
  return row.filter((_, column) => isWritten(table, column));
}

/** Why a row is not to be read at all. */
export function reasonToSkip(cells: Cells): Reason | undefined {
  const { mapping, table } = cells;
  if (cells.says(mapping.showListing, 'no') || cells.says(mapping.hideListing, 'yes')) {
    const column =
      mapping.showListing?.find((each) => cells.says([each], 'no')) ??
      mapping.hideListing!.find((each) => cells.says([each], 'yes'))!;
    const name = nameOf(table, column);
    return ['not-displayed', `it is marked as not for display${name && ` in "${name}"`}`];
  }
  if (cells.find(mapping.status, readUnpublished))
    return ['not-displayed', `its status is ${quote(cells.text(mapping.status)!)}`];
  if (cells.find(mapping.visibility, readInvisible) || cells.find(mapping.availability, readUnpublished))
    return ['not-displayed', 'it is not published'];
  if (mapping.allowedUses && !allowsPublicSites(cells, mapping.allowedUses))
    return ['not-displayed', 'it is not for IDX display'];
  if (table.records) return undefined;
  const [first, second] = firstValues(cells, 2);
  if (first === undefined) return ['not-a-listing', 'it has no values'];
  if (isTotalLabel(first) && !firstValues(cells, Infinity).slice(1).some(isWord))
    return ['not-a-listing', 'it is a total'];
  // A row that spells out its missing values is a record.
  if (second !== undefined) return undefined;
  const written = writtenCells(cells);
  if (written.filter((cell) => String(cell ?? '').trim()).length > 1) return undefined;
  const width = table.columns.length - (table.derived?.size ?? 0);
  const price = cells.value(mapping.price) ?? cells.value(mapping.rent);
  const isHome = price === undefined ? width === 2 && written.length === 2 : !readPrice(price, '.').fault;
  return isHome ? undefined : ['not-a-listing', 'it is a note, with only one value'];
}

/** A row under the header, without a number in it: "€, m², years". */
function isUnitsRow(cells: Cells): boolean {
  const hasNumber = (cell: Row[number]): boolean => /(?<![a-z])\d/i.test(String(cell ?? ''));
  return !cells.table.records && cells.row === cells.table.rows[0] && !writtenCells(cells).some(hasNumber);
}

/** Why a row that was read is not a home on offer. */
export function reasonToDrop(listing: Listing, cells: Cells): Reason | undefined {
  const { mapping, table } = cells;
  if (cells.find(mapping.action, readOffMarket)) return ['off-market', 'the feed deletes it'];
  const state = cells.find(mapping.status, readOffMarket);
  if (state && (state === 'withdrawn' || listing.price === undefined || table.feed?.dropsSold)) {
    return ['off-market', `its status is ${quote(listing.status ?? state)}`];
  }
  if (
    mapping.availability?.some((column) =>
      /^(?:off.?market|withdrawn|expired)$/i.test(`${cells.row[column]}`),
    )
  )
    return ['off-market', 'it is off the market'];
  // Every listing has an id and images; an offer or currency may come from the file as a whole.
  const isBare =
    listing.price === undefined &&
    !listing.id &&
    listing.images.length === 0 &&
    Object.keys(listing).every((field) => ['id', 'images', 'offer', 'currency'].includes(field));
  if (isBare && isUnitsRow(cells)) return ['not-a-listing', 'it holds only units'];
  if (!isBare || (cells.value(mapping.price) ?? cells.value(mapping.rent)) !== undefined) return undefined;
  // A row that fills most of its columns is a home, even if none of them was understood.
  const filled = writtenCells(cells).filter((cell) => valueOf(cell) !== undefined).length;
  return filled > 2 && filled >= table.columns.length / 2
    ? undefined
    : ['not-a-listing', 'it holds nothing about a home'];
}

/** Whether the last listing is the unlabelled sum of the others. */
export function endsWithSum(listings: Listing[]): boolean {
  const last = listings.at(-1);
  if (!last?.price || listings.length < 3 || last.id || last.address || last.city || last.title) return false;
  const sum = listings.reduce((total, { price = 0 }) => total + price, -last.price);
  const fieldCount = (listing: Listing): number => Object.keys(listing).length;
  return Math.abs(sum - last.price) < 1 && fieldCount(last) < fieldCount(listings[0]);
}
