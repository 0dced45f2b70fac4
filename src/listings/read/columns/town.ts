// The town, where it is only a part of an address or of a location.
import { fold } from '../../fold.js';
import { COUNTRIES, isAnyCountry, isLargerThanTown } from '../knowledge/places.js';
import { STREET_ADDRESS } from '../knowledge/streets.js';
import { HOME_KINDS } from '../knowledge/words.js';
import { type Cell, nameOf, type Row, sampleColumn, share, valueOf, valuesOf } from '../table.js';
import {
  type End,
  isStreet,
  partsOf,
  POSTCODE,
  POSTCODE_IN_ADDRESS,
  regionIn,
  splitAddress,
  STREET_FIRST,
  STREET_WITHIN,
  townAt,
} from './address-parts.js';
import { pathOfPlaces } from './address.js';
import { type Choice, isOpen, replaceColumn, reportAssumed } from './choice.js';
import { deriveColumn } from './derive.js';
import { matchName } from './match-name.js';

/** "Roca 582". A district's number is shorter, and a postcode longer. */
const NAME_AND_NUMBER = /^[^\d,]+ (?:\d{3}|al \d+)$/;
const PART_OF_NAME =
  / (?:city|town|county|beach|park|estates?|heights|hills?|village|valley|bay|nagar|gardens?|residences?|towers?|north|south|east|west|side|island|(?:on|upon|am|der|sur|de|del|la) \S+)$/i;
const OF_THE_HOME = /furnish|sale|rent|view|bed|new$|ready|vacant|detached|hold$/i;

/** Takes the postcode from an address or a location. */
export async function settlePostcode(choice: Choice, source: number): Promise<void> {
  const { table, rows, mapping, reading } = choice;
  // It would be a part of what a seller hides.
  if (mapping.showAddress ?? mapping.hideAddress ?? mapping.addressPrecision) return;
  const postcodeOf = (row: Row): string | undefined =>
    POSTCODE_IN_ADDRESS.exec(String(valueOf(row[source])).slice(0, 300))?.[0];
  if (isOpen(choice, 'postcode') && share(rows, postcodeOf) >= 0.3)
    mapping.postcode = [await deriveColumn(table, [source], postcodeOf, reading)];
}

/**
 * The ends of addresses that are no towns: those that the region's column repeats, and those that follow a commoner
 * part. Among many "Centro, Franca", the town of "Franca, São Paulo" is Franca too.
 */
function findRegions({ rows, mapping }: Choice, source: number): Set<string> {
  const addresses = rows.map((row) => partsOf(String(valueOf(row[source]) ?? '')));
  const endings = new Map<string | undefined, number>();
  for (const parts of addresses) endings.set(parts.at(-1), (endings.get(parts.at(-1)) ?? 0) + 1);
  const isRegion = (parts: string[], at: number): boolean =>
    parts.length > 1 &&
    // The city of that name has "DC" after it.
    (`${rows[at][source]}`.endsWith(', Washington') ||
      endings.get(parts.at(-2))! > endings.get(parts.at(-1))! ||
      (parts.at(-1) === valueOf(rows[at][mapping.region?.[0] ?? -1]) && !isStreet(parts.at(-2)!)));
  return new Set(addresses.filter(isRegion).map((parts) => parts.at(-1)!));
}

/** Titles end in all kinds of words, so theirs must be a few proper names. */
function endsInTowns(ends: string[]): boolean {
  const isName = (end: string): boolean =>
    /^\p{Lu}\S+(?: \S+){0,2}$/u.test(end) && !OF_THE_HOME.test(end) && matchName(end).length === 0;
  return new Set(ends).size <= ends.length / 3 && share(ends, isName) > 0.9;
}

/** A country is no town. Another column may name it, or a list of ever smaller places may end with it. */
async function passOverCountry(choice: Choice): Promise<void> {
  const { table, rows, mapping, candidates, reading } = choice;
  const holdsCountries = (column: number): boolean =>
    share(sampleColumn(rows, column), (text) => COUNTRIES.exact(fold(`${text}`)) ?? isAnyCountry(`${text}`)) >
    0.7;
  const towns = candidates.filter(({ role }) => role === 'city');
  const vague = towns.find(({ column, isSure }) => column === mapping.city?.[0] && !isSure);
  if (!vague || !holdsCountries(vague.column)) return;
  const source = vague.column;
  const other = towns.find(({ column }) => !holdsCountries(column));
  const smallest = (row: Row): Cell => valuesOf(row[source]).slice(1).at(-1);
  if (mapping.district?.[0] === source) delete mapping.district;
  if (other) mapping.city = [other.column];
  else if (!rows.some(smallest)) delete mapping.city;
  else {
    mapping.city = [await deriveColumn(table, [source], smallest, reading)];
    reportAssumed(choice, 'city', source, 'lists places, and the last was taken for the town');
  }
}

/** A path that starts with a country goes on to the region, the town and the district. */
async function takeFromPath(choice: Choice): Promise<boolean> {
  const { table, rows, mapping, candidates, reading } = choice;
  const source = pathOfPlaces(choice);
  if (source < 0) return false;
  const step = (at: number) => (row: Row) => valueOf(row[source])?.toString().split(' | ')[at];
  const hasTown = candidates.some(({ role, isSure }) => role === 'city' && isSure);
  if (hasTown || share(rows, (row) => isAnyCountry(step(0)(row) ?? '')) < 0.7) return false;
  mapping.city = [await deriveColumn(table, [source], step(2), reading)];
  if (isOpen(choice, 'region')) mapping.region = [await deriveColumn(table, [source], step(1), reading)];
  if (isOpen(choice, 'district')) mapping.district = [await deriveColumn(table, [source], step(3), reading)];
  reportAssumed(choice, 'city', source, 'lists places, and the third was taken for the town');
  return true;
}

/** What a sample of a column shows of the towns in it. */
interface Survey {
  source: number;
  values: string[];
  end: End;
  towns: string[];
  townIn: (text: string) => string | undefined;
}

/** Russian addresses run from the largest place to the smallest, and so do lists whose first part varies least. */
function endOfTown(values: string[]): End {
  const startsWithStreet = (text: string): boolean => /^[^,]*(?:ул|просп|пер|пр-т)\.[^,]*,[^\d]+$/.test(text);
  if (share(values, (text) => /[а-я]/.test(text) && !startsWithStreet(text)) > 0.5) return 'first';
  const lists = values.map(partsOf).filter((parts) => parts.length > 1 && !HOME_KINDS.test(fold(parts[0])));
  const variety = (at: number): number => new Set(lists.map((parts) => parts.at(at))).size;
  return lists.length > values.length / 2 && variety(0) * 3 <= variety(-1) ? 'first' : 'last';
}

function survey(choice: Choice, source: number): Survey {
  const values = sampleColumn(choice.rows, source).map(String);
  const end = endOfTown(values);
  const regions = findRegions(choice, source);
  const townIn = (text: string): string | undefined => townAt(end, text, regions);
  return { source, values, end, townIn, towns: values.flatMap((text) => townIn(text) ?? []) };
}

/** The share of a column's values that have more than this many parts. */
function shareLongerThan({ values }: Survey, parts: number): number {
  return share(values, (text) => partsOf(text).length > parts);
}

/** What follows a street may be a district, unless a postcode, a country or a third part shows a whole address. */
function isPostal(text: string, end: End): boolean {
  const parts = splitAddress(text);
  if (end === 'first' && parts.length > 1 && COUNTRIES.exact(fold(parts[0]))) return true;
  if (end === 'first') parts.reverse();
  return (
    parts.length > 1 &&
    (POSTCODE.test(parts[0]) || (isStreet(parts[0]) && (parts.length > 2 || POSTCODE.test(parts[1]))))
  );
}

/** Whether a column holds towns at one end, holds only streets, or is to be left as it is. */
function judge(choice: Choice, found: Survey): 'towns' | 'streets' | undefined {
  const { table, mapping, candidates } = choice;
  const { source, values, end, towns, townIn } = found;
  const named = candidates.find(({ role, column }) => role === 'city' && column === source);
  const beginsWithStreet = share(values, (text) => STREET_FIRST.test(text)) >= 0.5;
  const addsOnlyCodes =
    share(values, (text) => /\d|[A-Z]{2}$/.test(text) && partsOf(text).length === 1 && townIn(text)) >= 0.5;
  // A column that is called the town holds one, unless it adds a state or a postcode, or is an address.
  const isNamedTown = named?.isSure || (named && /munici/i.test(table.columns[source]));
  if (isNamedTown && !beginsWithStreet && !addsOnlyCodes && shareLongerThan(found, 2) < 0.5) return undefined;

  const isLocation = source === mapping.city?.[0] && named && (named.nameScore > 65 || addsOnlyCodes);
  if (isLocation) {
    // Among house numbers of three digits, one of four is no postcode.
    const hasHouseNumbers = values.some((text) => NAME_AND_NUMBER.test(text));
    const isNumbered = (text: string): boolean => hasHouseNumbers && /^[^\d,]+ (?:al )?\d{1,4}$/.test(text);
    const holdsStreets =
      beginsWithStreet ||
      share(
        values,
        (text) => STREET_WITHIN.test(text) || isNumbered(text) || STREET_ADDRESS.test(fold(text)),
      ) >= 0.4;
    if (holdsStreets && shareLongerThan(found, 1) < 0.4 && isOpen(choice, 'address')) return 'streets';
    return towns.length >= values.length * 0.4 || share(values, regionIn) >= 0.15 ? 'towns' : undefined;
  }
  const distinct = new Set(towns).size;
  const repeats = distinct <= towns.length * 0.7 && distinct < new Set(values).size;
  const areAddresses = share(values, (text) => isPostal(text, end)) >= 0.5;
  return towns.length >= values.length * 0.7 && (repeats || areAddresses) ? 'towns' : undefined;
}

async function takeTowns(choice: Choice, found: Survey, isTitle: boolean): Promise<void> {
  const { table, rows, mapping, reading } = choice;
  const { source, end, towns, townIn } = found;
  const isWhole = source === mapping.city?.[0];
  const known = new Set(towns);
  const repeated = new Set<string | undefined>(towns.filter((town, at) => towns.indexOf(town) < at));
  const textOf = (row: Row): string => String(valueOf(row[source]) ?? '');
  const townOf = (row: Row): string | undefined => {
    const text = textOf(row);
    const town = townIn(text);
    if (isTitle) return repeated.has(town) ? town : undefined;
    return town ?? ((isWhole && !/[\d,]/.test(text)) || known.has(text) ? text : undefined);
  };
  mapping.city = [await deriveColumn(table, [source], townOf, reading)];
  const regionOf = (row: Row): string | undefined => regionIn(textOf(row));
  if ((isOpen(choice, 'region') || mapping.region?.[0] === source) && share(rows, regionOf) >= 0.3)
    mapping.region = [await deriveColumn(table, [source], regionOf, reading)];
  await settlePostcode(choice, source);
  if (isWhole && shareLongerThan(found, 1) >= 0.3 && isOpen(choice, 'address') && !mapping.street)
    mapping.address = [source];
  const column = nameOf(table, source);
  const message = `The town was taken from the ${end} part of "${column}". Set fields.city to choose.`;
  reading.report('assumed-column', message, { column, field: 'city' });
}

/** A column of towns may hold a whole address here and there. */
async function trimStrayAddresses({ table, rows, mapping, reading }: Choice): Promise<void> {
  const [source = -1] = mapping.city ?? [];
  const known = new Set(sampleColumn(rows, source, 500));
  const townIn = (row: Row): string | undefined => {
    const text = `${valueOf(row[source])}`;
    if (!/\d/.test(text) || !text.includes(',')) return undefined;
    return partsOf(text).findLast((part) => known.has(part)) ?? townAt('last', text, new Set());
  };
  if (!rows.some(townIn)) return;
  const column = await deriveColumn(table, [source], (row) => townIn(row) ?? row[source], reading);
  replaceColumn(mapping, ['city', 'district'], source, column);
}

/** A location without commas may still end in its town: "Ikate Lekki Lagos". Towns of two words would be cut, so the words before the last must vary. */
async function takeLastWords(choice: Choice): Promise<boolean> {
  const { table, rows, mapping, candidates, reading } = choice;
  const named = candidates.find(({ role, column }) => role === 'city' && column === mapping.city?.[0]);
  if (!named || named.isSure || !isOpen(choice, 'address') || mapping.street) return false;
  const source = named.column;
  const places = [...new Set(sampleColumn(rows, source).map(String))];
  const wordsIn = (text: string): string[] => text.trim().split(/[\s,]+/);
  const endings = (length: number): number =>
    new Set(places.map((text) => wordsIn(text).slice(-length).join())).size;
  const endsInTown = (text: string): boolean =>
    /\s\p{Lu}\p{Ll}+$/u.test(text) &&
    !isStreet(text.replace(/\d/g, '')) &&
    !PART_OF_NAME.test(text) &&
    !isLargerThanTown(wordsIn(text).at(-1)!);
  const isRunTogether =
    share(places, (text) => wordsIn(text).length > 2 && !text.includes(',') && endsInTown(text)) >= 0.5;
  if (!isRunTogether || endings(1) > places.length / 4 || endings(2) < endings(1) * 2) return false;
  const townOf = (row: Row): Cell => valueOf(row[source]) && wordsIn(`${row[source]}`).at(-1);
  mapping.address = [source];
  mapping.city = [await deriveColumn(table, [source], townOf, reading)];
  if (mapping.district?.[0] === source) delete mapping.district;
  reportAssumed(choice, 'city', source, 'gave its last word for the town');
  return true;
}

/** Takes the town from the end of a location, of an address whose end repeats or follows a street, or of a title. */
export async function settleTown(choice: Choice): Promise<void> {
  const { mapping } = choice;
  if (await takeFromPath(choice)) return;
  await passOverCountry(choice);
  if (await takeLastWords(choice)) return;
  const [city] = mapping.city ?? [];
  const address = !mapping.city || mapping.district?.includes(city) ? mapping.address?.[0] : undefined;
  const title = mapping.city ? undefined : mapping.title?.[0];
  const region = mapping.city ? undefined : mapping.region?.[0];
  for (const source of [city, address, region, title].filter((column) => column !== undefined)) {
    const found = survey(choice, source);
    const verdict = judge(choice, found);
    if (verdict === 'streets') {
      [mapping.address, mapping.city] = [
        [source],
        mapping.district?.filter((column) => column !== source) ?? [],
      ];
      return;
    }
    const isTitle = source === title && source !== address;
    if (verdict && (!isTitle || endsInTowns(found.towns))) return takeTowns(choice, found, isTitle);
  }
  await trimStrayAddresses(choice);
}
