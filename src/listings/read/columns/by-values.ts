// What a column's values show it to be, where its name did not.
import type { Role } from '../knowledge/roles.js';
import { fillOf, isWritten, type Row, sampleColumn, share, type Value, valueOf } from '../table.js';
import { isHeadline } from '../values/headline.js';
import { isMeasuredArea } from '../values/measures.js';
import { likelyDecimal } from '../values/number.js';
import { isAmountOfMoney, readPrice } from '../values/price.js';
import { mayHidePostcode, mayHideTown, settleAddress } from './address.js';
import { mapByWords } from './by-words.js';
import { type Choice, isOpen, priceColumn, reportAssumed, takenColumns } from './choice.js';
import { lacksAreaUnit } from './hints.js';
import { isDecoy, isForeign } from './match-name.js';
import { NOTES } from './misnamed.js';
import { mayHideRentals } from './offer-clues.js';
import { settleNestedLinks, settlePhotos } from './photos.js';
import { settlePosition } from './position.js';
import { respell, respellTexts } from './respell.js';
import { settlePrices, settleUnreadablePrice } from './rival-prices.js';
import { settleVisibility } from './visibility.js';

const MOST = 0.7;
/** "No area" and its like say nothing against a column. */
const isStated = (value: Value): boolean => !/^(?:no|not) \w+$/i.test(String(value));

/** `deal.price.sale.sum`, but not `price.history.sum`. */
function isInsidePrice(name: string): boolean {
  return /(?:^|\.)pric(?:es?|ing)\./i.test(name) && !isDecoy(name, 'price');
}

/** The columns without a role that may be shown, the fullest first. */
function freeColumns({ table, rows, mapping }: Choice): { column: number; fill: number }[] {
  const taken = takenColumns(mapping);
  const isFree = (column: number): boolean =>
    !taken.has(column) && isWritten(table, column) && !table.hiddenColumns?.has(column);
  return [...table.columns.keys()]
    .filter(isFree)
    .map((column) => ({ column, fill: fillOf(rows, column) }))
    .filter(
      ({ column, fill }) =>
        fill > 0 && !isForeign(table.columns[column]) && !NOTES.test(table.columns[column]),
    )
    .sort((a, b) => b.fill - a.fill);
}

/** Whether a main field has no column. A file that has them all need not load what looks further. */
function hasGaps(choice: Choice): boolean {
  const lacks = (...roles: Role[]): boolean => roles.every((role) => isOpen(choice, role));
  return (
    lacks('price', 'rent') ||
    lacks('bedrooms') ||
    lacks('bathrooms', 'fullBaths') ||
    lacks('area') ||
    lacks('city') ||
    lacks('address', 'street', 'title')
  );
}

/** Whether homes that lack a type, a count or an area have texts that may state it. */
function mayTextsTell(choice: Choice): boolean {
  const { table, rows, mapping } = choice;
  const { title = [], features = [], description = [], url = [] } = mapping;
  const texts = [...title, ...features];
  if (isOpen(choice, 'type') && (texts.length + description.length + url.length > 0 || table.records))
    return true;
  if (hasGaps(choice)) return texts.length + description.length > 0;
  const hasBlank = (row: Row): boolean =>
    [mapping.bedrooms, mapping.bathrooms, mapping.area].some(
      (own) => own && valueOf(row[own[0]]) === undefined,
    );
  return share(rows, (row) => hasBlank(row) && texts.some((at) => /\d|studio/i.test(`${row[at]}`))) >= 0.05;
}

/** Whether a file has only sale prices or only rents, and many homes without one. */
function mayLackOtherOffer({ rows, mapping: { price, rent } }: Choice): boolean {
  const [column] = price ?? rent ?? [];
  if (column === undefined || (price && rent)) return false;
  return share(rows, (row) => /[1-9]/.test(`${row[column]}`)) < 0.85;
}

/** Whether prices may be written in a local way. */
function hasOddPrices({ rows, mapping }: Choice): boolean {
  return sampleColumn(rows, priceColumn(mapping) ?? -1, 20).some((value) => {
    const { fault, doubt } = readPrice(value, likelyDecimal(value));
    return fault ?? doubt ?? /['’₾₲֏¬억]|[A-Z]\$|tỷ ?\d|MDP/.test(`${value}`);
  });
}

/** Whether bare areas or prices may have their unit only in the homes' texts. */
function mayTellUnits(choice: Choice): boolean {
  const { rows, mapping } = choice;
  const isBare = (value: Value): boolean => !readPrice(value, '.').currency;
  return (
    lacksAreaUnit(choice) ||
    (Boolean(mapping.title ?? mapping.description) &&
      isOpen(choice, 'currency') &&
      sampleColumn(rows, priceColumn(mapping) ?? -1, 20).every(isBare))
  );
}

export async function mapByValues(choice: Choice): Promise<void> {
  const { table, rows, mapping, given } = choice;
  settlePhotos(choice);
  settleNestedLinks(choice);
  await settlePrices(choice);
  const unclaimed = freeColumns(choice);
  const free = unclaimed
    .filter(({ fill }) => fill >= 0.3)
    .map(({ column }) => ({ column, values: sampleColumn(rows, column, 40) }));
  const claim = (
    role: Role,
    test: (value: Value) => boolean,
    isFit = (name: string) => !isDecoy(name, role),
  ): number | undefined => {
    const current = mapping[role]?.[0];
    if (role in given || (current !== undefined && fillOf(rows, current) >= 0.15)) return undefined;
    const at = free.findIndex(
      ({ column, values }) => share(values.filter(isStated), test) >= MOST && isFit(table.columns[column]),
    );
    if (at < 0) return undefined;
    mapping[role] = [free.splice(at, 1)[0].column];
    return mapping[role][0];
  };

  claim('title', isHeadline, () => true);
  claim('area', isMeasuredArea);
  const price =
    priceColumn(mapping) !== undefined
      ? undefined
      : (claim('price', isAmountOfMoney) ?? claim('price', (value) => Number(value) >= 100, isInsidePrice));
  if (price !== undefined) reportAssumed(choice, 'price', price, 'was taken for the price, by its values');
  // A period, a badge or a list of facts may be filled in for only a few homes.
  const stillFree = (): number[] => {
    const taken = takenColumns(mapping);
    return unclaimed.map(({ column }) => column).filter((column) => !taken.has(column));
  };
  if (hasGaps(choice)) await (await import('./gaps.js')).fillGaps(choice, stillFree());
  if (mayLackOtherOffer(choice)) (await import('./other-offer.js')).settleOtherOffer(choice, stillFree());
  settleUnreadablePrice(choice);
  await settleVisibility(choice);
  await mapByWords(choice, stillFree());
  if (mayTextsTell(choice)) await (await import('./from-texts.js')).settleFromTexts(choice);
  if (mayHideRentals(choice)) await (await import('./rentals.js')).settleRentals(choice);
  await respell(choice);
  if (hasOddPrices(choice)) await (await import('./rare-prices.js')).settleRarePrices(choice);
  if (mayTellUnits(choice)) await (await import('./told-in-texts.js')).settleToldUnits(choice);
  await settlePosition(choice);
  await settleAddress(choice);
  if (mayHideTown(choice)) await (await import('./town.js')).settleTown(choice);
  if (mayHidePostcode(choice)) await (await import('./town.js')).settlePostcode(choice, mapping.address![0]);
  await respellTexts(choice);
}
