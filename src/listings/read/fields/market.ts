// Where a home stands on the market, what it costs to keep, and who offers it.
import type { Listing, RentPeriod } from '../../listing.js';
import { priceTermsInName } from '../columns/hints.js';
import { matchName } from '../columns/match-name.js';
import { spaceOut } from '../columns/name-words.js';
import { AVAILABILITIES } from '../knowledge/states.js';
import { OTHER_PERIODS, PERIODS } from '../knowledge/units.js';
import { nameOf, type Value } from '../table.js';
import { memoize } from '../values/memoize.js';
import { readPrice, scaled } from '../values/price.js';
import { readFlag } from '../values/plain.js';
import type { Cells, Filler } from './cells.js';
import { asCode } from './currency.js';

/** "For sale - under offer" is under offer, and a home that is "available" and "sold" is sold. */
const BY_WEIGHT = ['unknown', 'under-offer', 'sold', 'let', 'available'] as const;

export const readAvailability = memoize((value: Value) => {
  const found = AVAILABILITIES.findAll(spaceOut(String(value)));
  return BY_WEIGHT.find((meaning) => found.includes(meaning));
});

export function availabilityFiller(cells: Cells): Filler | undefined {
  const { availability, status, isUnderOffer, isSold, isLet, isAvailable } = cells.mapping;
  const { fields } = cells.reading.options;
  const columns = [...(availability ?? []), ...(fields?.availability === undefined ? (status ?? []) : [])];
  if (columns.length === 0 && !(isUnderOffer ?? isSold ?? isLet ?? isAvailable)) return undefined;
  const each = columns.map((column) => [column]);
  return (listing) => {
    const found = each.map((column) => cells.find(column, readAvailability));
    // A home for sale may be let to a tenant.
    if (cells.says(isSold, 'yes') || (listing.offer === 'rent' && cells.says(isLet, 'yes')))
      found.push('sold');
    const isGone = found.includes('sold') || found.includes('let');
    if (!isGone && cells.says(isUnderOffer, 'yes')) found.push('under-offer');
    if (cells.says(isAvailable, 'yes')) found.push('available');
    else if (!isGone && cells.says(isAvailable, 'no') && !found.includes('under-offer')) {
      found.push('sold');
      const column = nameOf(cells.table, isAvailable![0]);
      const message = `Homes with a no in "${column}" were taken as sold or let. Set fields.availability to choose.`;
      cells.reading.reportOnce('assumed-value', message, { column, field: 'availability' });
    }
    const meaning = found.length > 1 ? BY_WEIGHT.find((one) => found.includes(one)) : found[0];
    // An MLS calls both a sale and a let "Closed".
    if (meaning && meaning !== 'unknown')
      listing.availability = meaning === 'sold' && listing.offer === 'rent' ? 'let' : meaning;
  };
}

const TIMES_A_YEAR: Record<RentPeriod, number> = { day: 365, week: 52, month: 12, year: 1 };

const readTimesAYear = memoize((value: Value): number | undefined => {
  const text = spaceOut(String(value));
  if (/quarter|trimestr|quartal|\bpq\b/.test(text)) return 4;
  if (/semi ?annual|half ?year|semestr/.test(text)) return 2;
  // A fee that is paid once, or at odd intervals, has no monthly amount.
  if (OTHER_PERIODS.find(text) || /one ?time/.test(text)) return 0;
  return TIMES_A_YEAR[PERIODS.find(text)!];
});

/** Fees are shown in the currency of the price. In Argentina and Chile they are in pesos, even where that is not. */
function isInOtherCurrency(stated: string | undefined, { currency }: Listing, name: string): boolean {
  if (asCode(stated)) return currency !== undefined && stated !== currency;
  return currency === 'CLF' || (currency === 'USD' && /expensas/i.test(name));
}

/** Fees by the quarter or the year become fees by the month. */
export async function feesFiller(cells: Cells): Promise<Filler | undefined> {
  const { mapping, table, reading } = cells;
  if (!mapping.monthlyFees) return undefined;
  const decimals = await cells.decimalMarks('monthlyFees', ['monthlyFees']);
  const name = nameOf(table, mapping.monthlyFees[0]);
  const isDoubtful = matchName(name).find(({ role }) => role === 'monthlyFees')?.isSure === false;
  const usual = readTimesAYear(name) ?? (isDoubtful && !reading.options.fields?.monthlyFees ? undefined : 12);
  const { scale, currency } = priceTermsInName(name);

  return (listing: Listing) => {
    const value = cells.value(mapping.monthlyFees);
    if (value === undefined) return;
    const fee = readPrice(value, decimals[cells.column]);
    if (fee.fault && readFlag(value) === undefined)
      return cells.complainBriefly('monthlyFees', value, 'is not an amount');
    if (fee.amount === undefined) {
      if (/^\D*0[0.,]*\D*$/.test(String(value))) listing.monthlyFees = 0;
      return;
    }
    if (isInOtherCurrency(fee.currency ?? currency, listing, name)) {
      const message = `Some fees in "${name}" were not read, since they are not in the currency of the home's price.`;
      return reading.reportOnce('unread-data', message, { column: name, field: 'monthlyFees' });
    }
    const inCell = typeof value === 'string' && /\p{L}/u.test(value) ? readTimesAYear(value) : undefined;
    const times = inCell ?? cells.find(mapping.feePeriod, readTimesAYear) ?? usual;
    if (times)
      listing.monthlyFees = Math.round((scaled(fee.amount, fee.scale ? 1 : scale) * times * 100) / 12) / 100;
    else if (times === undefined) {
      const message = `"${name}" does not say for what period its fees are. If for a month, set fields.monthlyFees.`;
      reading.reportOnce('unread-data', message, { column: name, field: 'monthlyFees' });
    }
  };
}

export function listedByFiller(cells: Cells): Filler | undefined {
  const parts = (['office', 'name', 'phone', 'email'] as const)
    .map((part) => ({ part, columns: cells.mapping[`listedBy.${part}`] }))
    .filter(({ columns }) => columns);
  if (parts.length === 0) return undefined;
  return (listing) => {
    for (const { part, columns } of parts) {
      const text = cells.text(columns);
      if (text) listing.listedBy = { ...listing.listedBy, [part]: text };
    }
  };
}
