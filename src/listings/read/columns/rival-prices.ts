// What a file's other price columns add to the one that was chosen by its name.
import { fillOf, isWritten, type Row, sampleColumn, share, valueOf } from '../table.js';
import { likelyDecimal } from '../values/number.js';
import { readFlag } from '../values/plain.js';
import { type Price, readPrice } from '../values/price.js';
import { addColumns, type Choice, isOpen, priceColumn, takenColumns } from './choice.js';
import { deriveColumn } from './derive.js';
import { priceTermsInName } from './hints.js';
import { isNamedPrice } from './match-name.js';

const SAMPLE = 100;

/** Only the digits count, so either decimal mark may serve. */
export function priceAt(row: Row, column: number): Price {
  const value = valueOf(row[column]) ?? 0;
  return readPrice(value, likelyDecimal(value));
}

/** Whether one column's amounts are so many times another's, wherever both have one. */
function isMultiple(rows: Row[], column: number, other: number, factor: number, leeway: number): boolean {
  const ratios = rows
    .slice(0, SAMPLE)
    .map((row) => priceAt(row, column).amount! / priceAt(row, other).amount! / factor)
    .filter(Number.isFinite);
  return share(ratios, (ratio) => Math.abs(ratio - 1) < leeway) > 0.7;
}

/** A price in cents gives way to its twin, and a column that agrees with the price, or is filled only where it is not, stands in for it. */
function settleRivals({ table, rows, mapping, given, candidates }: Choice): void {
  if (!mapping.price || 'price' in given) return;
  const taken = takenColumns(mapping);
  const rivals = candidates.filter(({ role, column }) => role === 'price' && !taken.has(column));
  const pricedIn = (column: number): number => share(rows, (row) => priceAt(row, column).amount);
  const [rentalFlag] = mapping.isRental ?? [];
  const isOfRentals = (column: number): boolean => {
    if (rentalFlag === undefined) return false;
    const priced = rows.filter((row) => priceAt(row, column).amount);
    return share(priced, (row) => readFlag(valueOf(row[rentalFlag]) ?? '')) === 1;
  };
  for (const { column, isSure } of rivals) {
    const [best] = mapping.price as number[];
    const { period, scale, currency } = priceTermsInName(table.columns[column]);
    const isUnscaled = !scale && !period && (priceTermsInName(table.columns[best]).scale ?? 0) < 1;
    if (isUnscaled && isMultiple(rows, best, column, 100, 0.001)) mapping.price = [column];
    else if (isUnscaled && isMultiple(rows, best, column, 1, 0.001) && pricedIn(column) > pricedIn(best))
      mapping.price.push(column);
    else if (currency && !period && (priceTermsInName(table.columns[best]).currency ?? currency) !== currency)
      mapping.price.push(column);
    else if (!mapping.rent && !('rent' in given) && isSure && isOfRentals(column) && !isOfRentals(best))
      mapping.rent = [column];
    // A shop's sale price is filled only for what is reduced.
    else if (/regular/i.test(table.columns[column])) mapping.price.push(column);
    else if (!isSure || rows.some((row) => priceAt(row, column).amount && priceAt(row, best).amount))
      continue;
    else if (!period) mapping.price.push(column);
    else if (!('rent' in given)) addColumns(mapping, 'rent', column);
  }
}

/** A development's own lowest price goes before that of the first of its homes. */
function preferLowest({ rows, mapping, given }: Choice): void {
  const [[price = -1] = [], [lowest = -1] = []] = [mapping.price, mapping.lowestPrice];
  const isListed = share(rows, (row) => typeof row[price] === 'object') > 0.5;
  if (isListed && fillOf(rows, lowest) > 0.7 && !('price' in given)) delete mapping.price;
}

/** A bare number may count in lakh or in thousands, while its label shows the whole amount: 1.2 and "₹1.2 Cr". */
function preferWholeAmount({ rows, mapping, given, candidates }: Choice): void {
  const [best] = mapping.price ?? [];
  const isWhole = (column: number) => (row: Row) => {
    const { amount, currency } = priceAt(row, column);
    return currency && /^1000+$/.test(`${Math.round(amount! / Number(row[best]))}`);
  };
  const label = candidates.find(
    ({ role, column }) =>
      /^price(?:Note)?$/.test(role) && share(rows.slice(0, SAMPLE), isWhole(column)) > 0.7,
  );
  if (label && !('price' in given)) mapping.price = [label.column];
}

/** Beside a bare number, the same price as it is shown tells its currency and its period: "£950 pcm". */
async function settleShownTerms(choice: Choice): Promise<void> {
  const { table, rows, mapping, candidates, reading } = choice;
  const [best] = mapping.price ?? mapping.rent ?? mapping.lowestPrice ?? [];
  if (best === undefined || rows.some((row) => priceAt(row, best).currency)) return;
  const shown = candidates.find(
    ({ role, column }) =>
      ['price', 'rent', 'priceNote'].includes(role) &&
      column !== best &&
      sampleColumn(rows, column, 20).some((value) => /[\p{L}\p{Sc}]/u.test(`${value}`)) &&
      isMultiple(rows, best, column, 1, 0.05),
  )?.column;
  if (shown === undefined) return;
  for (const [role, term] of [
    ['currency', 'currency'],
    ['rentPeriod', 'period'],
  ] as const) {
    const read = (row: Row): string | undefined => priceAt(row, shown)[term];
    if (isOpen(choice, role) && rows.some(read))
      mapping[role] = [await deriveColumn(table, [shown], read, reading)];
  }
}

/** The same amounts under a name such as "Nightly rate" tell their period. */
async function settleNamedPeriod(choice: Choice): Promise<void> {
  const { table, rows, mapping, reading } = choice;
  const [price] = mapping.price ?? [];
  if (price === undefined || mapping.rent || !isOpen(choice, 'rentPeriod')) return;
  const periodOf = (column: number): string | undefined => priceTermsInName(table.columns[column]).period;
  const twin = table.columns.findIndex(
    (name, column) =>
      column !== price &&
      /rate|price|rent/i.test(name) &&
      periodOf(column) &&
      isMultiple(rows, price, column, 1, 0.001),
  );
  const read = (row: Row): string | undefined => (priceAt(row, twin).amount ? periodOf(twin) : undefined);
  if (twin >= 0) mapping.rentPeriod = [await deriveColumn(table, [twin], read, reading)];
}

/** A column that is surely called the price is that, though none of its values can be read as they stand. */
export function settleUnreadablePrice(choice: Choice): void {
  const { table, mapping } = choice;
  if (priceColumn(mapping) !== undefined || mapping.shownPrice?.length || !isOpen(choice, 'price')) return;
  const named = table.columns.findIndex((name, column) => isWritten(table, column) && isNamedPrice(name));
  if (named >= 0 && !table.hiddenColumns?.has(named)) mapping.price = [named];
}

export async function settlePrices(choice: Choice): Promise<void> {
  preferLowest(choice);
  settleRivals(choice);
  preferWholeAmount(choice);
  await settleShownTerms(choice);
  await settleNamedPeriod(choice);
}
