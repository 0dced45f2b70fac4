import type { FieldKind } from '../../fields/field.js';
import { fieldNamed } from '../../fields/standard.js';
import { loosen } from '../knowledge/lexicon.js';
import type { Role } from '../knowledge/roles.js';
import { AVAILABILITIES } from '../knowledge/states.js';
import { AREA_UNITS, OTHER_PERIODS, PERIODS } from '../knowledge/units.js';
import {
  ANSWERS,
  CONDITIONS,
  NO_PRICE,
  NOT_KINDS,
  OFF_MARKET,
  OFFERS,
  PRECISIONS,
} from '../knowledge/words.js';
import { median, share, type Value } from '../table.js';
import {
  bedroomsInText,
  readArea,
  readCount,
  readDegrees,
  readEnergyRating,
  readFloor,
  readPair,
  readSpaces,
  readYear,
} from '../values/measures.js';
import { detectNotation, isRoundedId } from '../values/number.js';
import { readCurrency, readPrice } from '../values/price.js';
import { isWebLink, looksLikeLink } from '../values/links.js';
import { readFlag, readNumber } from '../values/plain.js';
import type { NameMatch } from './dictionaries.js';
import { isDate } from './kinds.js';
import { spaceOut } from './name-words.js';

/** Whether a sample of a column's values suits a role. */
type Test = (values: Value[], match: NameMatch) => boolean;

const words = (value: Value): string => spaceOut(String(value)).trim();
const hasLetters = (value: Value): boolean => typeof value === 'string' && /\p{L}/u.test(value);
const isAnswer = (value: Value): boolean => ANSWERS.exact(loosen(String(value).slice(0, 20))) !== undefined;
/** An object that JSON or PHP has packed into a text. */
export const isSerialised = (value: Value): boolean =>
  /^\[?\{\s*["'][^"']+["']\s*:|^a:\d+:\{/.test(String(value));
const isOffer = (value: Value): boolean => OFFERS.exact(words(value)) !== undefined;
const isPrecision = (value: Value): boolean => PRECISIONS.exact(words(value)) !== undefined;
const isPlace = (value: Value): boolean =>
  hasLetters(value) && !isAnswer(value) && !isWebLink(value) && !readPair(value);

/** A sure name needs less from its values than a doubtful one. */
const enough =
  (test: (value: Value) => unknown): Test =>
  (values, { isSure }) =>
    share(values, test) >= (isSure ? 0.3 : 0.7);

const isCount = (value: Value): boolean => readCount(value, 'bedrooms') !== undefined;
const isBathCount = enough((value) => readCount(value, 'bathrooms') !== undefined);

const isMoney: Test = (values, match) => {
  const { decimal } = detectNotation(values);
  const prices = values.map((value) => readPrice(value, decimal));
  const amounts = prices.flatMap(({ amount }) => amount ?? []);
  if (match.isSure)
    return amounts.length > 0 || values.some((value) => NO_PRICE.find(words(value)) || Number(value) === 0);
  return amounts.length >= values.length / 2 && (match.isExact || median(amounts)! > 1);
};

const isArea: Test = (values, match) => {
  const { decimal } = detectNotation(values);
  const hasSize = (value: Value): boolean => readArea(value, decimal) !== undefined;
  return enough(hasSize)(values, match) && (match.isExact || !values.every(isAnswer));
};

const isPeriod: Test = (values) =>
  values.some((value) => PERIODS.find(words(value)) ?? OTHER_PERIODS.find(words(value)));
const isWording = (value: Value): boolean => isPlace(value) && !isSerialised(value);

/** For a field that has no test of its own. */
const TESTS_BY_KIND: Record<FieldKind, Test> = {
  flag: enough((value) => readFlag(value) !== undefined),
  choice: enough(isWording),
  list: enough(isWording),
  number: enough((value) => readNumber(value, '.') !== undefined),
  date: enough(isDate),
  text: enough((value) => !isAnswer(value)),
  link: enough(looksLikeLink),
};

const TESTS: Partial<Record<Role, Test>> = {
  id: (values, { isSure }) => isSure || new Set(values).size > values.length / 2 || values.some(isRoundedId),
  title: enough(isPlace),
  description: (values, { isSure }) =>
    share(
      values,
      (value) =>
        hasLetters(value) &&
        !(looksLikeLink(value) && !/\s/.test(String(value))) &&
        (isSure || /\s/.test(String(value))),
    ) >= 0.5,
  url: (values, { isSure }) =>
    share(values, looksLikeLink) >= 0.7 || (isSure && values.some(hasLetters) && !values.every(isAnswer)),
  images: (values, { isSure }) => share(values, looksLikeLink) >= (isSure ? 0.01 : 0.7),
  price: isMoney,
  rent: (values, match) => !values.every(isAnswer) && isMoney(values, match),
  currency: enough(readCurrency),
  rentPeriod: isPeriod,
  offer: (values, { isSure }) =>
    share(values, (value) => OFFERS.find(words(value))) >= (isSure ? 0.3 : 0.5) || values.some(isOffer),
  priceNote: (values) => values.some(hasLetters),
  status: enough(hasLetters),
  type: (values) =>
    share(values, (value) => hasLetters(value) && !isOffer(value) && !NOT_KINDS.has(String(value))) > 0.5,
  bedrooms: (values, match) => {
    // "Size" is a count of bedrooms only where its values say so.
    const needsWords = match.isExact && match.score > 70 && !match.isSure;
    return enough(
      needsWords
        ? (value) => bedroomsInText(String(value)) !== undefined || /^[tv]\d/i.test(String(value))
        : isCount,
    )(values, match);
  },
  rooms: enough(isCount),
  bathrooms: isBathCount,
  fullBaths: isBathCount,
  halfBaths: isBathCount,
  area: isArea,
  areaUnit: enough((value) => AREA_UNITS.find(words(value))),
  yearBuilt: (values, { isSure }) => {
    const years = values.flatMap((value) => readYear(value) ?? []);
    // A bare "year" of recent years only is more likely the year of a sale.
    return isSure ? years.length > 0 : years.length >= values.length / 2 && Math.min(...years) < 1995;
  },
  address: enough((value) => isPlace(value) && !isPrecision(value)),
  addressPrecision: enough(isPrecision),
  street: (values) => share(values, isPlace) >= 0.3,
  city: enough(isPlace),
  region: (values, match) =>
    (match.isSure || enough(isPlace)(values, match)) &&
    share(values, (value) => CONDITIONS.find(words(value))) < 0.3,
  postcode: enough((value) => /\d/.test(String(value)) && String(value).length <= 12),
  latitude: enough((value) => readDegrees(value) !== undefined),
  longitude: enough((value) => readDegrees(value) !== undefined),
  lowestPrice: isMoney,
  highestPrice: isMoney,
  soldPrice: isMoney,
  shownFrom: enough(isDate),
  shownUntil: enough(isDate),
  monthlyFees: (values, match) => values.some((value) => !isAnswer(value)) && isMoney(values, match),
  feePeriod: isPeriod,
  share: enough((value) => readNumber(value, '.')),
  reference: (values) => values.every((value) => String(value).length <= 64 && !isWebLink(value)),
  availability: (values) =>
    values.some((value) => AVAILABILITIES.find(words(value)) ?? OFF_MARKET.exact(words(value))),
  district: enough((value) => isWording(value) && !readArea(value, '.')),
  energyRating: (values, match) =>
    enough((value) => readEnergyRating(value) && (match.isExact || hasLetters(value)))(values, match),
  // "Garage: 2" says that there is one, but an unknown name may count anything.
  amenity: (values, { isExact }) =>
    share(values, (value) => readFlag(value) !== undefined || (isExact && Number(value) >= 0)) >=
    (isExact ? 0.5 : 1),
  // A bare "lot" of small numbers is the lot's number.
  lotArea: (values, match) =>
    isArea(values, match) &&
    (match.isSure || share(values, (value) => /^\d{1,2}$/.test(String(value))) < 0.5),
  // "Ownership" may as well name the owner.
  tenure: (values, { isSure }) =>
    share(
      values,
      (value) =>
        isWording(value) && (isSure || /hold|condo|co.?op|fee simple|strata|share/i.test(String(value))),
    ) >= 0.5,
  lotAreaUnit: enough((value) => AREA_UNITS.find(words(value))),
  floor: enough((value) => readFloor(value) !== undefined),
  parking: enough((value) => readSpaces(value) !== undefined),
  'listedBy.office': (values) =>
    share(values, (value) => isWording(value) && !/\S@\S|\d{3}.?\d{4}/.test(String(value))) >= 0.9,
  position: enough((value) => typeof value === 'number' || readPair(value)),
};

const FLAG = /^(?:show|hide|is)[A-Z]/;

export function isFlag(role: Role): boolean {
  return FLAG.test(role);
}

export function valuesSuit(match: NameMatch, values: Value[]): boolean {
  if (values.length === 0) return false;
  // One "hidden" among "full" and "street" is enough.
  if (match.role === 'showAddress' && !match.isExact && values.includes('hidden')) return true;
  if (isFlag(match.role)) return share(values, isAnswer) >= 0.5;
  const kind = fieldNamed(match.role)?.kind;
  return (TESTS[match.role] ?? (kind && TESTS_BY_KIND[kind]))?.(values, match) ?? true;
}
