// The parts of one written address.
import { fold } from '../../fold.js';
import { COUNTRIES, isAnyCountry, isLargerThanTown } from '../knowledge/places.js';
import { NUMBER_LAST_STREET, STREET_WORD } from '../knowledge/streets.js';

export type End = 'last' | 'first';

/** Brazilians write "Curitiba - PR" and "Curitiba/PR". */
const BETWEEN_PARTS = /[,،，\n|]| [-–·/>›] |\/(?= ?[A-Z]{2}$)/;
/** An American, Australian or Canadian state and its postcode, a British postcode, or a numeric one. */
export const POSTCODE =
  /(?:^| )(?:[A-Z]{2,3} )?(?:\d{4,6}(?:-\d{3,4})?|[A-Z]{1,2}\d[A-Z\d]?(?: ?\d[A-Z][A-Z\d])?)$| [A-Z]\d[A-Z]\d[A-Z]\d$| \d\d?(?:[eèEÈ](?:me|ME|r|R)?)$|^\d{4,6} |^\d\d-\d{3} |^(?:[A-Z]{2}|NSW|VIC|QLD|TAS|ACT)$| \(\d{2,6}\)$| \([A-Z]{2}\)$/;
export const POSTCODE_IN_ADDRESS = new RegExp(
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
export const STREET_WITHIN = /\S (?:street|road|rd|avenue|ave|lane|way|drive|close|terrace|mews)\b|\S st$/i;
export const STREET_FIRST = /^(?:rue|avenue|boulevard|boul\.|calle|avenida|rua) /i;
const BUILDING = /^(?:apt|flat|unit|suite|floor)\b| (?:house|court|building|tower|apartments?|floor)$/i;

/** "Amsterdam (Jordaan)" and "Savannah TN". */
const DISTRICT_OR_STATE = / \(\p{L}\D*\)$|(?<=\p{Ll}) (?![NS][EW])[A-Z]{2}$/u;
/** A remark in brackets is no part of a place's name, and has commas of its own. */
const REMARK = / ?\((?:\p{Ll}|[^()]*(?:,| [-–] ))[^()]*\)/gu;

/** "Address on request" stands where the street would. */
const WITHHELD = /request|aanvra|demande|anfrage|richiesta/i;

const COUNT_OF_ROOMS = /^[\d.]+ (?:bed|bath)s?$/;
const CALLED_DISTRICT = /^(?:neighbou?rhood|quartier|barrio|bairro|colonia|col\.) /i;

export function splitAddress(address: string): string[] {
  const parts = address
    .slice(0, 300)
    .replace(/[^\S\n]+/g, ' ')
    .replace(REMARK, '')
    .split(BETWEEN_PARTS)
    .map((part) => part.trim());
  return parts.length > 1 && !isStreet(parts.at(-2)!) && isAnyCountry(parts.at(-1)!)
    ? parts.with(-1, '')
    : parts;
}

/** The parts of an address, without a country, a county or a postcode. */
export function partsOf(address: string): string[] {
  return splitAddress(address)
    .map((part) =>
      part
        .replace(/\.$/, '')
        .replace(/^\d{4} ?[A-Z]{2} /, '')
        .replace(POSTCODE, '')
        .replace(DISTRICT_OR_STATE, '')
        .replace(/ (?:NSW|VIC|QLD|TAS|ACT)$/, ''),
    )
    .filter(
      (part) =>
        part &&
        !isLargerThanTown(part) &&
        !WITHHELD.test(part) &&
        !COUNT_OF_ROOMS.test(part) &&
        !CALLED_DISTRICT.test(part),
    );
}

/** The state or county after the town. */
export function regionIn(address: string): string | undefined {
  return splitAddress(address)
    .slice(1)
    .map((part) => part.replace(/ \d{4,5}(?:-\d{4})?$/, ''))
    .findLast((part) => (/^[A-Z]{2}$/.test(part) || isLargerThanTown(part)) && !COUNTRIES.exact(fold(part)));
}

export function isStreet(part: string): boolean {
  return (
    /\d| (?:dr|ct|cres|pl|blvd|pde)\.?$/i.test(part) ||
    STREET_WORD.test(part) ||
    NUMBER_LAST_STREET.test(fold(part))
  );
}

/** The part at one end, if it could be a town. */
export function townAt(end: End, address: string, regions: Set<string>): string | undefined {
  const parts = partsOf(address);
  if (end === 'last' && parts.length > 1 && regions.has(parts.at(-1)!) && !isStreet(parts.at(-2)!))
    parts.pop();
  const town = parts.at(end === 'last' ? -1 : 0)?.replace(/^г\.? /, '');
  if (!town || town === address.trim() || /\d/.test(town)) return undefined;
  return STREET_WITHIN.test(town) || STREET_FIRST.test(town) || BUILDING.test(town) ? undefined : town;
}
