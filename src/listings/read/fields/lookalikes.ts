// Columns that nothing took, though they look like what the homes lack.
import { fold } from '../../fold.js';
import type { Listing } from '../../listing.js';
import { isDecoy, isForeign, matchName } from '../columns/match-name.js';
import { ATTACHMENTS, NOTES } from '../columns/misnamed.js';
import { spaceOut } from '../columns/name-words.js';
import { mayHoldPhotos } from '../columns/photos.js';
import type { Role } from '../knowledge/roles.js';
import { AVAILABILITIES } from '../knowledge/states.js';
import { STREET_ADDRESS } from '../knowledge/streets.js';
import { HOME_KINDS, OFFERS } from '../knowledge/words.js';
import { type Row, sampleColumn, share, valuesOf } from '../table.js';
import type { ColumnKind } from '../types.js';
import { isImageLink } from '../values/links.js';
import { isAmountOfMoney, readPrice } from '../values/price.js';
import type { Cells } from './cells.js';

interface Unread extends ColumnKind {
  /** The words of its name. */
  name: string;
  values: string[];
}

/** So few homes without a price may simply have none. */
const FEWEST_UNPRICED = 3;

const STREET_AND_TOWN = /\w (?:St|Street|Rd|Road|Ave|Avenue|Lane|Way|Drive|Close), \p{Lu}/u;

const mostly = ({ values }: Unread, test: RegExp | ((text: string) => unknown)): boolean =>
  share(values, (text) => (test instanceof RegExp ? test.test(text) : test(text))) >= 0.5;
const someSay = ({ values }: Unread, test: (words: string) => unknown): boolean =>
  new Set(values).size <= 12 && values.some((text) => test(spaceOut(text).trim()));
const isNamed = ({ column }: Unread, ...roles: Role[]): boolean =>
  matchName(column).some(({ role }) => roles.includes(role));
/** Its name leaves no doubt, and its values tell homes apart, though they were not understood. */
const isSurely = ({ column, values }: Unread, ...roles: Role[]): boolean =>
  new Set(values).size > 1 && matchName(column).some(({ role, isSure }) => isSure && roles.includes(role));
const isCoded = (each: Unread): boolean =>
  each.kind === 'number' || each.kind === 'flag' || mostly(each, /^.{1,3}$/);
const isCount = (role: Role) => (each: Unread) => each.kind !== 'flag' && isSurely(each, role);

function holdsPrices(each: Unread): boolean {
  return mostly(each, (text) => {
    const { amount = 0 } = readPrice(text, '.');
    if (isNamed(each, 'price', 'rent', 'soldPrice', 'highestPrice')) return amount > 0;
    const isLarge =
      amount >= 10_000 && amount % 50 === 0 && !isNamed(each, 'id', 'postcode', 'lotArea', 'area');
    return isAmountOfMoney(text) || isLarge;
  });
}

const LOOKS: [field: keyof Listing & Role, noun: string, test: (each: Unread) => unknown][] = [
  [
    'images',
    'the photos',
    (each) =>
      mayHoldPhotos(each.column) &&
      (mostly(each, isImageLink) || (!isCoded(each) && each.kind !== 'date' && isNamed(each, 'images'))),
  ],
  [
    'address',
    'the address',
    (each) =>
      mostly(
        each,
        (text) =>
          text.length < 120 &&
          (STREET_ADDRESS.test(fold(text)) ||
            STREET_AND_TOWN.test(text) ||
            /\b[A-Z]{1,2}\d{1,2} \d[A-Z]{2}$/.test(text)),
      ),
  ],
  // Texts of an unknown name may be private, so they are never taken by their values.
  [
    'description',
    'the description',
    (each) => !NOTES.test(each.column) && mostly(each, /^\p{L}(?:\S+ ){20}/u),
  ],
  ['bedrooms', 'the bedrooms', isCount('bedrooms')],
  ['bathrooms', 'the bathrooms', isCount('bathrooms')],
  [
    'area',
    'the area',
    (each) =>
      isCount('area')(each) ||
      (/\b(?:sq|m2|size|area|surf|superf)|(?:space|flache)$/.test(each.name) &&
        mostly(each, /^[1-9][\d,.]{1,7}(?: ?[msf].{0,5})?$/)),
  ],
  [
    'latitude',
    'the position',
    (each) =>
      (/\b(?:lat|geo|coord|gps|map|[xy]$)/.test(each.name) && mostly(each, /^-?\d{1,3}[.,]\d{4}/)) ||
      mostly(each, /-?\b\d\d?\.\d{4,}[,;| ]+-?\d{1,3}\.\d{4}/),
  ],
  [
    'type',
    'the type',
    (each) =>
      /typ|tip[oe]|categ|kind/.test(each.name) &&
      mostly(each, (text) =>
        spaceOut(text)
          .split(' ')
          .some((word) => HOME_KINDS.test(word)),
      ),
  ],
  [
    'offer',
    'the offer',
    (each) =>
      (isCoded(each) && isSurely(each, 'offer')) ||
      /(?:sell|sale|buy).*rent|rent.*(?:sell|sale|buy)/.test(each.name) ||
      someSay(each, (words) => OFFERS.exact(words) === 'rent' && !/^(?:rented|location|lease)$/.test(words)),
  ],
  [
    'availability',
    'which homes are sold',
    (each) =>
      (isCoded(each) && isSurely(each, 'status', 'availability')) ||
      (/\bsold(?: date| on| at)?$/.test(each.name) && mostly(each, /^(?:\d.{5,}|\w{1,5})$/)) ||
      someSay(each, (words) => words !== 'closed' && AVAILABILITIES.exact(words) === 'sold'),
  ],
];

function lacks(listings: Listing[], field: keyof Listing): boolean {
  if (field === 'offer') return !listings.some(({ offer }) => offer === 'rent');
  if (field === 'availability')
    return listings.every(({ availability = 'available' }) => availability === 'available');
  const sample = listings.filter((_, at) => at % Math.ceil(listings.length / 200) === 0);
  return share(sample, (home) => (field === 'images' ? home.images[0] : home[field]) !== undefined) < 0.2;
}

/** `unpriced` are the rows that have nothing in a price column. */
export function reportLookalikes(
  listings: Listing[],
  unpriced: Row[],
  unused: Map<number, ColumnKind>,
  { table, reading }: Cells,
): void {
  const { fields = {} } = reading.options;
  const unreadIn = (rows: Row[]): Unread[] =>
    [...unused].flatMap(([index, { column, kind }]) => {
      if (isForeign(column) || table.hiddenColumns?.has(index)) return [];
      const values =
        kind === 'list' && table.records
          ? rows.slice(0, 40).flatMap((row) => valuesOf(row[index]))
          : sampleColumn(rows, index, 40);
      return {
        column,
        kind,
        name: spaceOut(column),
        values: values.map((value) => `${value}`.slice(0, 200)),
      };
    });
  const report = (field: keyof Listing, noun: string, column?: string, loss = ''): void => {
    const advice = column
      ? `"${column}" was not read, and may hold ${noun}. If so, set fields.${field}.`
      : '';
    reading.report('unread-data', (loss + advice).trim(), { ...(column && { column }), field });
  };
  const isAbout = ({ column }: Unread, field: Role): boolean =>
    !isDecoy(column.replace(/type$/i, ''), field) && (field === 'images' || !ATTACHMENTS.test(column));

  if (fields.price !== null && unpriced.length >= listings.length / 4) {
    const found = unreadIn(unpriced.slice(0, 500)).find(
      (each) =>
        (isAbout(each, 'price') || isNamed(each, 'rent', 'soldPrice', 'highestPrice')) && holdsPrices(each),
    );
    if (found || unpriced.length >= Math.max(FEWEST_UNPRICED, listings.length / 2))
      report(
        'price',
        'that',
        found?.column,
        `${unpriced.length} of ${listings.length} homes have no price. `,
      );
  }

  const unread = unreadIn(table.rows);
  for (const [field, noun, test] of LOOKS) {
    const found = field in fields ? undefined : unread.find((each) => isAbout(each, field) && test(each));
    if (found && lacks(listings, field)) report(field, noun, found.column);
  }
}
