// Columns whose values, or whose place in a record, show that they are not what their name suggests.
import { fold } from '../../fold.js';
import type { Role } from '../knowledge/roles.js';
import { AVAILABILITIES } from '../knowledge/states.js';
import { NO_PRICE, OFFER_PHRASES, OFFERS } from '../knowledge/words.js';
import { fillOf, median, type Row, sampleColumn, share, type Value } from '../table.js';
import { isHeadline } from '../values/headline.js';
import { isImageLink } from '../values/links.js';
import { isMeasuredArea, readArea } from '../values/measures.js';
import { readOffMarket, readUnpublished } from '../values/states.js';
import type { Candidate, Surroundings } from './choice.js';
import { isSerialised } from './evidence.js';
import { spaceOut } from './name-words.js';
import { isForTheOffice } from './office-columns.js';
import { priceAt } from './rival-prices.js';

type Test = (values: Value[], candidate: Candidate, name: string, around: Surroundings) => unknown;

const ADVERT_RANK =
  /^(?:premium|top|standard|basic|featured|gold|silver|free|listing|regular|aggregateoffer|simple$|variable$|propertylisting|for.(?:sale|rent).by)/;
const SHAPE = /^(?:point|(?:multi)?polygon)$/;
const OF_A_PLACE = /(?:^|\.)location\.(?:.*\.|location_?)?@?type$/i;
/** The "title" of land is its deed, of which there are few kinds. */
const DEED =
  /^(?:c of o|freehold|leasehold|strata|torrens|gazette|excision|tct|cct|\S+ (?:consent|survey|deed)|deeds? of \S+)$/;
const CONDITION =
  /^(?:very |muy )?(?:good|excel+ente?|buen[oa]?|buon[oa]|bom|ottim[oa]|perfe[ct]+o|usad[oa]|abitabile)\b|renov|reform|ristrutt|estrenar/;
const ALL_ROOMS = /(\d)[ -]?(?:zimmer|zi\b|pieces|locali|pok|ambientes|kamer|комн|к\.)/;
/** A "location" may be told in sentences. */
const DIRECTIONS = /(?:[^\s,]+ ){11}/;
const PATH = /^\/.+\//;
const PUBLICATION = /^(?:(?:un)?published|draft)$/;
const SPANISH = /precio|habitaci|dormitorios|ba[nñ]os|provincia|departamento|ciudad/i;
/** An object of these has a title, a type and a position of its own. */
export const ATTACHMENTS =
  /(?:^|\.)(?:photos?|images?|pictures?|fotos?|gallery|videos?|documents?|attachments?|floor_?plans?|brochures?|reviews?|files|\w*anhang)\./i;
/** What a column of remarks for the office may be called. */
export const NOTES =
  /note|comm?ent|remark|memo|instruction|feedback|access|viewing|alarm|key.?(?:safe|code|box)|notiz|bemerk|observa|^obs\b/i;
const MEDIA: Role[] = ['images', 'floorPlans', 'tours'];
const ROLES_OF_ANY_OBJECT: Role[] = ['title', 'description', 'listedAt', 'updatedAt', 'district'];

const mostly = (values: Value[], pattern: RegExp): boolean =>
  share(values, (value) => pattern.test(fold(String(value)))) > 0.5;
const repeats = (values: Value[]): boolean => values.length > 2 && new Set(values).size <= values.length / 2;
const takesHomeDown = (value: Value): unknown => readUnpublished(value) ?? readOffMarket(value);
/** `parking.available` is not about the home. */
const isOfPart: Test = (_, __, name) => name.includes('.');
/** `price.hidden` hides the price alone. */
const isPriceSwitch: Test = (_, { column }, __, { candidates }) =>
  candidates.some((other) => other.column === column && /^(?:show|hide)Price$/.test(other.role));
const isPair: Test = (_, { isExact }, name) => !isExact && /lat.?l[no]/i.test(name);

const isWithheldPlace: Test = (values, { isSure }) =>
  !isSure && share(values, (value) => / /.test(`${value}`) && NO_PRICE.find(spaceOut(`${value}`))) > 0.7;

/** A "distrito" is a region in Portugal, and a part of a town where Spanish is spoken. */
function isPortugueseRegion(name: string, { table }: Surroundings): boolean {
  return /distrito/i.test(name) && !table.columns.some((other) => SPANISH.test(other));
}

/** There are half rooms, but no half bedrooms. A title may also give the same count as "3 Zimmer" or "3 pièces". */
function countsAllRooms(values: Value[], column: number, { rows, candidates }: Surroundings): boolean {
  const title = candidates.find(({ role }) => role === 'title')?.column ?? -1;
  const isInTitle = (row: Row): boolean => ALL_ROOMS.exec(fold(`${row[title]}`))?.[1] === `${row[column]}`;
  return values.some((value) => /\d[.,]5/.test(`${value}`)) || share(rows.slice(0, 50), isInTitle) >= 0.3;
}

const TESTS: Partial<Record<Role, Test>> = {
  // A "type" may be about the advert: its rank, or who placed it.
  type: (values, { column }, name, { candidates }) =>
    mostly(values, ADVERT_RANK) ||
    mostly(values, SHAPE) ||
    OF_A_PLACE.test(name) ||
    // "T2" or "3 qts" is a layout, "A" is a code, and another column has the kind of home.
    (mostly(values, /^(?:t\d|\d ?\w{1,7}|[a-z])$/) &&
      candidates.some((other) => other.role === 'type' && other.isExact && other.column !== column)),
  title: (values, { isExact, isSure }) =>
    mostly(values, DEED) ||
    (!isSure && share(values, isImageLink) > 0.5) ||
    (!isExact && (repeats(values) || !mostly(values, / /))),
  description: (values, _, name) => /^seo\./i.test(name) && repeats(values),
  // "CP" may count car parks.
  postcode: (values, _, name) => /^cp$/i.test(name) && mostly(values, /^\d$/),
  // The one "website" of all homes is the agency's, and the link of a side object may be a document's.
  url: (values, { isSure }, name) =>
    (name.includes('.') && mostly(values, /\.pdf$/)) ||
    (!isSure &&
      ((values.length > 4 && new Set(values).size === 1) || mostly(values, /^https?:\/\/[^/]+\/?$/))),
  // A folder is no photo, and nor is a picture of the floor plan.
  images: (values, _, name) =>
    mostly(values, /^[^:]+\/$/) || /(?:^|\.)(?:plan[oi]?s?|plantas?|grundriss)\./i.test(name),
  // In an address, a "referencia" is a landmark.
  reference: (values) => mostly(values, /^\D+ \D+ \D+$/),
  status: (values, { column }, _, { rows }) =>
    mostly(values, CONDITION) && !sampleColumn(rows, column, 500).some(takesHomeDown),
  bedrooms: (values, { isExact, score, column }, _, around) =>
    isExact && score < 65 && countsAllRooms(values, column, around),
  // "3/2" under "BD/BA" is no three baths and two half ones.
  // "KM" is a distance, except beside Indonesia's "KT".
  bathrooms: (_, { isExact }, name, { table, candidates }) =>
    (/\bkm\b|_km/i.test(name) && !table.columns.some((other) => /^kt$/i.test(other))) ||
    /^(?:beds?|b[dr]|방) ?\//i.test(name) ||
    (!isExact && candidates.some(({ role }) => role === 'fullBaths')),
  area: (values, { isExact }, name) =>
    // "A.C." may be air conditioning or acres.
    (/^a\W?c\b/i.test(name) && !values.some(isMeasuredArea)) ||
    (!isExact &&
      /size/i.test(name) &&
      median(values.map((value) => readArea(value, '.')?.amount ?? 0))! < 15),
  isAvailable: isOfPart,
  shownFrom: isOfPart,
  // What "expires" may be a lease or a certificate in a sheet, and the agent's contract in an MLS.
  shownUntil: (_, __, name, { table }) =>
    name.includes('.') ||
    (/^(?!listing|ad).*expir/i.test(name) &&
      (!table.records || table.columns.some((other) => /mls|^ListPrice/i.test(other)))),
  isUnderOffer: (_, __, name) => /price\./i.test(name),
  showListing: isPriceSwitch,
  hideListing: isPriceSwitch,
  position: (values, { isSure }, name, { table }) =>
    (!isSure && values.every(Number.isInteger)) ||
    // A corner of the plot serves only for want of a point.
    (/poly/i.test(name) && table.columns.some((other) => /point.*coordinates/i.test(other))),
  // A price of 1 only fills its place. Beside a rent, a "total" a little above it is the rent with its fees.
  price: (values, { column, isSure }, name, { rows, candidates }) => {
    if (!isSure && values.every((value) => Number(value) === 1)) return true;
    const rent = candidates.find(({ role }) => role === 'rent')?.column ?? -1;
    const isNearRent = (row: Row): boolean => priceAt(row, column).amount! < priceAt(row, rent).amount! * 3;
    return /total/i.test(name) && share(rows.slice(0, 20), isNearRent) > 0.7;
  },
  // "Rental period" is a number too.
  rent: (_, { isExact }, name) => !isExact && /rental/i.test(name) && !/price|amount|value|cost/i.test(name),
  // A "condominio" may be the building's name.
  monthlyFees: (values) =>
    new Set(values).size > 2 && mostly(values, /^\p{L}{3}\D*$/u) && !mostly(values, /inclu/),
  // A "planta" may be a layout, and a "floor" an area.
  floor: (values) => mostly(values, /^\d ?s?l?d?k$/) || share(values, isMeasuredArea) > 0.5,
  // A builder numbers its plots.
  lotArea: (values, _, name) =>
    /^(?:p?lot|lote)$/i.test(name) &&
    values.length > 2 &&
    mostly(values, /^\d+$/) &&
    share(values, (value) => values.some((other) => Math.abs(Number(other) - Number(value)) === 1)) > 0.5,
  latitude: isPair,
  longitude: isPair,
  city: (values, candidate, name, around) =>
    mostly(values, /^[a-zа-я]$|^[a-z]{1,2}\d\w?$/) ||
    mostly(values, DIRECTIONS) ||
    isWithheldPlace(values, candidate, name, around),
  district: (values, candidate, name, around) =>
    isPortugueseRegion(name, around) ||
    mostly(values, DIRECTIONS) ||
    mostly(values, PATH) ||
    isWithheldPlace(values, candidate, name, around),
  region: (values, _, name, around) =>
    mostly(values, CONDITION) ||
    mostly(values, PUBLICATION) ||
    values.some((value) => AVAILABILITIES.exact(fold(`${value}`)) ?? OFFER_PHRASES.find(fold(`${value}`))) ||
    share(values, (value) => OFFERS.exact(fold(`${value}`))) > 0.5 ||
    (/distrito/i.test(name) && !isPortugueseRegion(name, around)),
  // "2 bedroom flat for sale" names no place, as it would with "in" or a comma.
  address: (values, { isExact }, name) =>
    (!isExact && repeats(values) && !mostly(values, /[ \d]/)) ||
    // "Direction" is how many translate "dirección", but also the way that a home faces.
    (/direction/i.test(name) && share(values, (value) => /\p{L}{3}.* \d/u.test(`${value}`)) < 0.3) ||
    share(values, (value) => isHeadline(value) && !/,| (?:in|at|on|en|em) /.test(`${value}`)) > 0.7,
};

/** `name` is without the path of the home itself. */
export function isMisnamed(candidate: Candidate, name: string, around: Surroundings): boolean {
  const { role, column, isSure } = candidate;
  const { table, rows } = around;
  if (ATTACHMENTS.test(name) && !MEDIA.includes(role)) return true;
  const values = sampleColumn(rows, column, 20);
  if (role !== 'images' && values.every(isSerialised)) return true;
  if (TESTS[role]?.(values, candidate, name, around) || isForTheOffice(candidate, name, values, around))
    return true;
  const isInSideObject =
    Boolean(table.records) && /\.(?![a-z]{2}$)/.test(table.columns[column]) && fillOf(rows, column) < 1 / 3;
  return !isSure && isInSideObject && ROLES_OF_ANY_OBJECT.includes(role);
}
