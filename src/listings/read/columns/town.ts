// The town, where it is only a part of an address or of a location.
import { fold } from '../../fold.js';
import { COUNTRIES, isAnyCountry, isLargerThanTown } from '../knowledge/places.js';
import { NUMBER_LAST_STREET, STREET_ADDRESS, STREET_WORD } from '../knowledge/streets.js';
import { type Cell, nameOf, type Row, sampleColumn, share, valueOf, valuesOf } from '../table.js';
import { type Choice, isOpen, reportAssumed } from './choice.js';
import { deriveColumn } from './derive.js';
import { matchName } from './match-name.js';

type End = 'last' | 'first';

/** Brazilians write "Curitiba - PR" and "Curitiba/PR". */
const BETWEEN_PARTS = /[,،，]| [-–|·] |\/(?= ?[A-Z]{2}$)/;
/** An American, Australian or Canadian state and its postcode, a British postcode, or a numeric one. */
const POSTCODE =
  /(?:^| )(?:[A-Z]{2,3} )?(?:\d{4,6}(?:-\d{3,4})?|[A-Z]{1,2}\d[A-Z\d]?(?: ?\d[A-Z][A-Z\d])?)$|^\d{4,6} |^\d\d-\d{3} |^(?:[A-Z]{2}|NSW|VIC|QLD|TAS|ACT)$| \(\d{2,6}\)$| \([A-Z]{2}\)$/;
const POSTCODE_IN_ADDRESS = new RegExp(
  [
    // After a state, or after a town at the very end.
    /(?<=\b[A-Z]{2,3},? )\d{4,5}(?:-\d{4})?(?=$|,)|(?<=, \D+ )\d{5,6}$|(?<=\()\d{5}(?=\)$)/,
    // British and Canadian.
    /\b(?:[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}|[A-Z]\d[A-Z] \d[A-Z]\d)\b/,
    // Before a town. A house number may stand so too, but then a street follows.
    /(?<=, )\d{5}(?= \D+$)|^\d{5}(?= [^\d ,]+$)|(?<=^|, )\d{4} (?![NS][EW])[A-Z]{2}(?= [A-Z][a-z]\D+$)/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
const STREET_WITHIN = /\S (?:street|road|rd|avenue|ave|lane|way|drive|close|terrace|mews)\b|\S st$/i;
const STREET_FIRST = /^(?:rue|avenue|boulevard|boul\.|calle|avenida|rua) /i;
const BUILDING = /^(?:apt|flat|unit|suite|floor)\b| (?:house|court|building|tower|apartments?|floor)$/i;

const OF_THE_HOME = /furnish|sale|rent|view|bed|new$|ready|vacant|detached|hold$/i;
/** "Amsterdam (Jordaan)" and "Savannah TN". */
const DISTRICT_OR_STATE = / \(\p{L}\D*\)$|(?<=\p{Ll}) (?![NS][EW])[A-Z]{2}$/u;
/** A remark in brackets is no part of a place's name, and has commas of its own. */
const REMARK = / ?\((?:\p{Ll}|[^()]*(?:,| [-–] ))[^()]*\)/gu;

/** "Address on request" stands where the street would. */
const WITHHELD = /request|aanvra|demande|anfrage|richiesta/i;

function splitAddress(address: string): string[] {
  const parts = address
    .slice(0, 300)
    .replace(/\s+/g, ' ')
    .replace(REMARK, '')
    .split(BETWEEN_PARTS)
    .map((part) => part.trim());
  return parts.length > 1 && !isStreet(parts.at(-2)!) && isAnyCountry(parts.at(-1)!)
    ? parts.with(-1, '')
    : parts;
}

/** The parts of an address, without a country, a county or a postcode. */
function partsOf(address: string): string[] {
  return splitAddress(address)
    .map((part) =>
      part
        .replace(/\.$/, '')
        .replace(/^\d{4} ?[A-Z]{2} /, '')
        .replace(POSTCODE, '')
        .replace(DISTRICT_OR_STATE, '')
        .replace(/ (?:NSW|VIC|QLD|TAS|ACT)$/, ''),
    )
    .filter((part) => part && !isLargerThanTown(part) && !WITHHELD.test(part));
}

/** The state or county after the town. */
function regionIn(address: string): string | undefined {
  return splitAddress(address)
    .slice(1)
    .map((part) => part.replace(/ \d{4,5}(?:-\d{4})?$/, ''))
    .findLast((part) => (/^[A-Z]{2}$/.test(part) || isLargerThanTown(part)) && !COUNTRIES.exact(fold(part)));
}

function isStreet(part: string): boolean {
  return (
    /\d| (?:dr|ct|cres|pl|blvd|pde)\.?$/i.test(part) ||
    STREET_WORD.test(part) ||
    NUMBER_LAST_STREET.test(fold(part))
  );
}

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
    (endings.get(parts.at(-2))! > endings.get(parts.at(-1))! ||
      (parts.at(-1) === valueOf(rows[at][mapping.region?.[0] ?? -1]) && !isStreet(parts.at(-2)!)));
  return new Set(addresses.filter(isRegion).map((parts) => parts.at(-1)!));
}

/** The part at one end, if it could be a town. */
function townAt(end: End, address: string, regions: Set<string>): string | undefined {
  const parts = partsOf(address);
  if (end === 'last' && parts.length > 1 && regions.has(parts.at(-1)!) && !isStreet(parts.at(-2)!))
    parts.pop();
  const town = parts.at(end === 'last' ? -1 : 0)?.replace(/^г\.? /, '');
  if (!town || town === address.trim() || /\d/.test(town)) return undefined;
  return STREET_WITHIN.test(town) || STREET_FIRST.test(town) || BUILDING.test(town) ? undefined : town;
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

/** Takes the town from the end of a location, or of an address whose end repeats or follows a street. */
export async function settleTown(choice: Choice): Promise<void> {
  const { table, rows, mapping, candidates, reading } = choice;
  await passOverCountry(choice);
  const isDistrict = mapping.city && mapping.district?.includes(mapping.city[0]);
  const title = mapping.city ? undefined : mapping.title?.[0];
  const sources = [mapping.city?.[0], !mapping.city || isDistrict ? mapping.address?.[0] : undefined, title];
  for (const source of sources.filter((column) => column !== undefined)) {
    const values = sampleColumn(rows, source).map(String);
    // Russian addresses run from the largest place to the smallest.
    const end = share(values, (text) => /[а-я]/.test(text)) > 0.5 ? 'first' : 'last';
    const regions = findRegions(choice, source);
    const towns = values.flatMap((text) => townAt(end, text, regions) ?? []);
    const isWhole = source === mapping.city?.[0];
    const named = candidates.find(({ role, column }) => role === 'city' && column === source);
    const partCounts = values.map((text) => partsOf(text).length);
    const beginsWithStreet = share(values, (text) => STREET_FIRST.test(text)) >= 0.5;
    // A column that is called the town holds one, unless it adds a state or a postcode, or is an address.
    const isNamedTown = named?.isSure || (named && /munici/i.test(table.columns[source]));
    const hasOnlyCodes =
      share(
        values,
        (text) => /\d|[A-Z]{2}$/.test(text) && partsOf(text).length === 1 && townAt(end, text, regions),
      ) >= 0.5;
    if (isNamedTown && !beginsWithStreet && !hasOnlyCodes && share(partCounts, (count) => count > 2) < 0.5)
      continue;
    const distinct = new Set(towns).size;
    const repeats = distinct <= towns.length * 0.7 && distinct < new Set(values).size;
    const isLocation = isWhole && named !== undefined && (named.nameScore > 65 || hasOnlyCodes);
    // What follows a street may be a district, unless a postcode or a third part shows a whole address.
    const isPostal = (text: string): boolean => {
      const parts = splitAddress(text);
      if (end === 'first') parts.reverse();
      return (
        parts.length > 1 &&
        (POSTCODE.test(parts[0]) || (isStreet(parts[0]) && (parts.length > 2 || POSTCODE.test(parts[1]))))
      );
    };
    const isMostly =
      towns.length >= values.length * (isLocation ? 0.4 : 0.7) ||
      (isLocation && share(values, regionIn) >= 0.15);
    const holdsStreets =
      beginsWithStreet ||
      share(values, (text) => STREET_WITHIN.test(text) || STREET_ADDRESS.test(fold(text))) >= 0.4;
    if (
      isLocation &&
      holdsStreets &&
      share(partCounts, (count) => count > 1) < 0.4 &&
      isOpen(choice, 'address')
    ) {
      [mapping.address, mapping.city] = [[source], []];
      return;
    }
    if (!isMostly || !(repeats || isLocation || share(values, isPostal) >= 0.5)) continue;
    const isTitle = source === title && source !== mapping.address?.[0];
    if (isTitle && !endsInTowns(towns)) continue;

    const known = new Set(towns);
    const isRepeated = (town?: string): boolean => towns.indexOf(town!) < towns.lastIndexOf(town!);
    const townOf = (row: Row): string | undefined => {
      const text = String(valueOf(row[source]) ?? '');
      const town = townAt(end, text, regions);
      if (isTitle) return isRepeated(town) ? town : undefined;
      return town ?? ((isWhole && !/[\d,]/.test(text)) || known.has(text) ? text : undefined);
    };
    mapping.city = [await deriveColumn(table, [source], townOf, reading)];
    const regionOf = (row: Row): string | undefined => regionIn(String(valueOf(row[source]) ?? ''));
    if (isOpen(choice, 'region') && share(rows, regionOf) >= 0.3)
      mapping.region = [await deriveColumn(table, [source], regionOf, reading)];
    await settlePostcode(choice, source);
    const saysMore = share(partCounts, (count) => count > 1) >= 0.3;
    if (isWhole && saysMore && isOpen(choice, 'address') && !mapping.street) mapping.address = [source];
    const column = nameOf(table, source);
    const message = `The town was taken from the ${end} part of "${column}". Set fields.city to choose.`;
    return reading.report('assumed-column', message, { column, field: 'city' });
  }
}
