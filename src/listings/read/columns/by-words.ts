// Columns whose values all come from one small set of words, which tell what they are whatever their name.
import { fold } from '../../fold.js';
import type { Role } from '../knowledge/roles.js';
import { AVAILABILITIES } from '../knowledge/states.js';
import { AREA_UNITS, CURRENCIES, PERIODS } from '../knowledge/units.js';
import { HOME_KINDS, OFFERS } from '../knowledge/words.js';
import {
  type Cell,
  isWritten,
  type Row,
  sampleColumn,
  share,
  type Table,
  type Value,
  valueOf,
} from '../table.js';
import { isMeasuredArea, readArea } from '../values/measures.js';
import { stateWords } from '../values/states.js';
import { addColumns, type Choice, isOpen, reportAssumed } from './choice.js';
import { deriveColumn } from './derive.js';
import { hasSections } from './headings.js';
import { areaUnitInName } from './hints.js';
import { holdsLists } from './kinds.js';
import { matchName } from './match-name.js';
import { ATTACHMENTS } from './misnamed.js';
import { spaceOut } from './name-words.js';
import { OF_REVIEW } from './visibility.js';

const MOST = 0.7;
/** What else has a period or a currency. */
const OTHER_AMOUNT = /fee|charge|maint|deposit|tax|bill|util|expens|condom|iptu|mortgage|term|min|max|pay/i;
const OF_THE_PRICE = /^per$|rent|pri[cx]|prec|prezz|night|location|alquil|alug/i;
const STATE = /stat|estado|situa|etat|dispon|avail/i;
const MOST_STATES = 12;
const OF_ANOTHER_SALE =
  /prev|prior|last|old\b|event|source|search|anterior|chain|onward|furnit|rights|phase|\./i;
export const BADGE = /badge|label|ribbon|\btags?$|etiquet|etichet|selo/i;

/** A rented home may be for sale. */
const isOffer = (text: string): unknown => OFFERS.exact(text) && text !== 'rented';

/** "FR" and "RS" are places too. */
const isCurrency = (text: string): unknown => CURRENCIES.exact(text) && !/^[a-z]{1,2}$/.test(text);

/** What is written after an amount: "€/month". */
const isPriceSuffix = (text: string): unknown => isCurrency(PERIODS.replace(text).trim());

/** "410 m²" in `areaText` gives the unit of `area`. */
function spellsOutArea({ table, rows, mapping }: Choice, name: string): boolean {
  const [area, copy] = [mapping.area![0], table.columns.indexOf(name)];
  const both = rows.slice(0, 40).filter((row) => row[area] && row[copy]);
  const isCopy = (row: Row): boolean =>
    isMeasuredArea(`${row[copy]}`) && readArea(`${row[copy]}`, '.')!.amount === Number(row[area]);
  return share(both, isCopy) >= MOST;
}

const isGone = (state?: string): boolean => state === 'sold' || state === 'let' || state === 'under-offer';

const TESTS: [Role, (texts: string[], name: string, choice: Choice) => unknown][] = [
  [
    'offer',
    (texts, name) =>
      texts.some(isOffer) &&
      (BADGE.test(name) || share(texts, (text) => isOffer(text) || AVAILABILITIES.exact(text)) >= MOST) &&
      !OTHER_AMOUNT.test(name),
  ],
  ['type', (texts) => share(texts, (text) => text.length < 25 && HOME_KINDS.test(text)) >= MOST],
  ['currency', (texts, name) => texts.every(isPriceSuffix) && !OTHER_AMOUNT.test(name)],
  [
    'rentPeriod',
    (texts, name) =>
      texts.every(
        (text) => PERIODS.exact(text) && (OF_THE_PRICE.test(name) || /^(?:\/|per |pcm|pw)/.test(text)),
      ) && !OTHER_AMOUNT.test(name),
  ],
  [
    'areaUnit',
    (texts, name, choice) =>
      choice.mapping.area?.length &&
      (texts.every((text) => AREA_UNITS.exact(text)) || spellsOutArea(choice, name)) &&
      !/lot|land|plot|terr|price|rate/i.test(name) &&
      !areaUnitInName(choice.table.columns[choice.mapping.area[0]]),
  ],
];

/** Other words for a home that is gone may as well be about its gate or its parking. */
const isPlainlySold = (text: string): boolean =>
  /^sold (?:stc|over|above|cond)/.test(text) ||
  (AVAILABILITIES.exact(text) === 'sold' && !/^(?:closed|exchanged)$/.test(text));

/** Whether a column holds a few labels, of which one is "Sold", or "Under offer" beside "For sale". */
function labelsSoldHomes(table: Table, column: number): boolean {
  const name = table.columns[column];
  const isOfAnother = OF_ANOTHER_SALE.test(name) || matchName(name).some(({ role }) => role === 'amenity');
  const labels = [...new Set(sampleColumn(table.rows, column))];
  if (labels.length > MOST_STATES || (isOfAnother && !BADGE.test(name)) || holdsLists(table, column))
    return false;
  const texts = labels.map(stateWords);
  const states = texts.map((text) => AVAILABILITIES.exact(text));
  const isUnderOffer = texts.some((text) => /^(?:under (?:offer|contract)|(?:sale|let) agreed)$/.test(text));
  return texts.some(isPlainlySold) || (isUnderOffer && states.includes('available'));
}

/** A column of "On Market", "Sold STC" and "Exchanged" is the availability, and so is one that may say "Sold". */
async function settleAvailability(choice: Choice, free: number[]): Promise<void> {
  const { table, rows, mapping, given, reading } = choice;
  if ('availability' in given) return;
  const goneIn = (cell: Cell): Value | undefined =>
    typeof cell === 'object' ? cell.find((badge) => isMark(spaceOut(`${badge}`))) : undefined;
  const badges = free.find(
    (each) => BADGE.test(table.columns[each]) && rows.some((row) => goneIn(row[each])),
  );
  if (badges !== undefined) {
    const state = (row: Row): Cell => goneIn(row[badges]) ?? valueOf(row[badges]);
    return addColumns(mapping, 'availability', await deriveColumn(table, [badges], state, reading));
  }
  const column = free.find((each) => {
    const name = table.columns[each];
    if (OF_REVIEW.test(name)) return false;
    // A badge may have a date after it: "Sold Oct 20, 2025".
    const states = sampleColumn(rows, each).map((value) =>
      AVAILABILITIES.exact(stateWords(`${value}`.replace(/ (?:on )?(?:\w{3,9} )?\d.*/, ''))),
    );
    if (BADGE.test(name)) return states.some(isGone);
    // Parking may be "reserved" or "available" too, but it is not sold.
    const isOfHomes = states.includes('available') && states.includes('sold');
    return (
      share(states, Boolean) >= MOST &&
      (isOfHomes || (STATE.test(name) && !mapping.status && !mapping.availability))
    );
  });
  if (column !== undefined) return addColumns(mapping, 'availability', column);
  if (mapping.availability) return;
  const labelled = [...free, ...(mapping.offer ?? []), ...(mapping.visibility ?? [])].find(
    (each) => isWritten(table, each) && !mapping.status?.includes(each) && labelsSoldHomes(table, each),
  );
  if (labelled === undefined) return;
  mapping.availability = [labelled];
  reportAssumed(choice, 'availability', labelled, 'was taken to say which homes are sold');
}

const isMark = (part: string): boolean => part.length < 25 && isGone(AVAILABILITIES.exact(fold(part)));

/** At either end: "SOLD - Mill House", "Mill House (under offer)". */
function markInTitle(title: string): string | undefined {
  const parts = title.split(/ [-–|] |[:!*()[\]]/).filter((part) => part.trim());
  return parts.length > 1 ? [parts[0], parts.at(-1)!].find(isMark) : undefined;
}

/** In place of the amount, or beside it. */
function markInPrice(price: string): string | undefined {
  return price.match(/\p{L}[\p{L} ]{2,}/gu)?.find(isMark);
}

/** "To let 650 €". */
function offerInPrice(price: string): string | undefined {
  const words = /\d/.test(price) ? price.match(/\p{L}[\p{L} ]{2,}/gu) : undefined;
  return words?.length === 1 && isOffer(fold(words[0]).trim()) ? words[0] : undefined;
}

/** Agents mark a home as gone, or as a rental, in its title or its price. */
async function settleMarks(
  { table, rows, mapping, given, reading }: Choice,
  role: 'availability' | 'offer',
  [source = -1]: number[] = [],
  markIn: (text: string) => string | undefined,
): Promise<void> {
  const markOf = (row: Row): string | undefined => markIn(String(row[source] ?? ''));
  if (!(role in given) && rows.some(markOf))
    addColumns(mapping, role, await deriveColumn(table, [source], markOf, reading));
}

/** `free` are the columns that may be shown and have no role. */
export async function mapByWords(choice: Choice, free: number[]): Promise<void> {
  const { table, rows, mapping } = choice;
  for (const column of free.filter((each) => !ATTACHMENTS.test(table.columns[each]))) {
    const values = sampleColumn(rows, column, 40);
    if (values.length === 0 || values.some((value) => typeof value === 'number' || value.length > 60))
      continue;
    const texts = values.map(stateWords);
    const [role] =
      TESTS.find(([each, test]) => isOpen(choice, each) && test(texts, table.columns[column], choice)) ?? [];
    if (role) mapping[role] = [column];
  }
  const isPeriod = (value: Value): unknown => PERIODS.exact(spaceOut(`${value}`).trim());
  const label = mapping.priceNote?.find((column) => sampleColumn(rows, column).some(isPeriod));
  if (label !== undefined && isOpen(choice, 'rentPeriod')) mapping.rentPeriod = [label];
  await settleAvailability(choice, free);
  await settleMarks(choice, 'availability', mapping.title, markInTitle);
  await settleMarks(choice, 'availability', mapping.price, markInPrice);
  if (isOpen(choice, 'offer')) await settleMarks(choice, 'offer', mapping.price, offerInPrice);
  if (hasSections(choice)) await (await import('./sections.js')).settleSections(choice);
}
