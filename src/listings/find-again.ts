// Finds a saved home whose id has changed. A made-up id is a digest of the home's facts, so a correction changes it.
import { fold } from './fold.js';
import type { Listing } from './listing.js';
import { redecodings } from './redecode.js';

/** Ten digits alone are more likely a portal's own number. */
const MADE_UP_ID = /^(?!\d+$)[0-9a-hjkmnp-tv-z]{10}$/;
/** An id that several homes had, with the digest that told them apart, and a number if only their prices did. */
const SHARED_ID = /.-[0-9a-hjkmnp-tv-z]{10}(?:-\d+)?$/;
const FACTS = ['price', 'bedrooms', 'bathrooms', 'area', 'yearBuilt', 'type', 'postcode'] as const;
const ABBREVIATION = /^(?:st|str|rd|ave?|dr|ln|ct|pl|cl|blvd)$/;
/** About ten metres. */
const SAME_SPOT_DEGREES = 0.0001;
/** Homes of these types often share an address. */
const FLAT = /flat|apart|condo|studio|unit|maisonette|wohnung|piso|appart|mieszkanie|daire|квартир/i;

/** Whether two homes agree on something. Nothing, if either does not say. */
type Verdict = boolean | undefined;

function wordsOf(...texts: (string | undefined)[]): string[] {
  return fold(texts.join(' ')).match(/[\p{L}\d]+/gu) ?? [];
}

function compare(stored?: string | number, candidate?: string | number): Verdict {
  if (stored === undefined || candidate === undefined) return undefined;
  return stored === candidate || (typeof stored === 'string' && fold(stored) === fold(String(candidate)));
}

/** In any order, and one may be the fuller: a better reading finds the unit, or moves the house number. */
function compareWords(some: string[], others: string[]): Verdict {
  if (some.length === 0 || others.length === 0) return undefined;
  return some.every((word) => others.includes(word)) || others.every((word) => some.includes(word));
}

function compareAddresses(stored: Listing, candidate: Listing): Verdict {
  return compareWords(wordsOf(stored.address), wordsOf(candidate.address));
}

/** "12 Oak St" and "12 Oak Stret" for "12 Oak Street": one word is a usual abbreviation, or has lost one letter. */
function isRespelt(stored: Listing, candidate: Listing): boolean {
  const [some, others] = [wordsOf(stored.address), wordsOf(candidate.address)];
  const [pair, another] = some.flatMap((word, at) => (word === others[at] ? [] : [[word, others[at]]]));
  if (some.length !== others.length || another || /\d/.test(`${pair}`)) return false;
  const [short, long] = pair.toSorted((a, b) => a.length - b.length);
  if (ABBREVIATION.test(short)) return new RegExp(`^${[...short].join('.*')}`).test(long);
  return (
    long.length > 4 && [...long].some((_, at) => at > 0 && long.slice(0, at) + long.slice(at + 1) === short)
  );
}

function isNearlySameSize({ area }: Listing, candidate: Listing): boolean {
  return Math.abs(area! / candidate.area! - 1) < 0.15;
}

/** What was stored as the town may be read as the district or the address now. */
function compareTowns(stored: Listing, { city, district, address }: Listing): Verdict {
  if (!stored.city || !city) return undefined;
  const known = wordsOf(city, district, address);
  return wordsOf(stored.city).every((word) => known.includes(word));
}

function comparePositions(stored: Listing, candidate: Listing): Verdict {
  const gaps = [stored.latitude! - candidate.latitude!, stored.longitude! - candidate.longitude!];
  return gaps.some(Number.isNaN) ? undefined : gaps.every((gap) => Math.abs(gap) < SAME_SPOT_DEGREES);
}

/** The one home that passes a test. A page or a photo that several homes have says nothing about any of them. */
function only(homes: readonly Listing[], test: (home: Listing) => unknown): Listing | undefined {
  const passing = homes.filter(test);
  return passing.length === 1 ? passing[0] : undefined;
}

function changedFacts(stored: Listing, candidate: Listing): (typeof FACTS)[number][] {
  return FACTS.filter((fact) => compare(stored[fact], candidate[fact]) === false);
}

/** The more surely a candidate is in the same place, the more of its facts may have changed. */
function isSameHome(stored: Listing, candidate: Listing): boolean {
  const address = compareAddresses(stored, candidate);
  const isPriceSame = compare(stored.price, candidate.price) === true;
  if ((address === false && !isPriceSame) || compareTowns(stored, candidate) === false) return false;
  const position = comparePositions(stored, candidate);
  const isElsewhere = position === false || compare(stored.url, candidate.url) === false;
  const changed = changedFacts(stored, candidate);
  if (address === false) return !isElsewhere && changed.length === 0 && isRespelt(stored, candidate);
  const isHouse = !FLAT.test(`${stored.type} ${stored.title}`) && !changed.includes('bedrooms');
  // Its twins have the same facts, so any change may mean that it is one of them.
  const allowed = SHARED_ID.test(stored.id) ? 0 : 1;

  if (address && /\d/.test(stored.address!) && /\d/.test(candidate.address!)) {
    return changed.length <= allowed + Number(allowed && isHouse && changed.includes('price'));
  }
  if (isElsewhere) return false;
  const agreeing = FACTS.filter((fact) => compare(stored[fact], candidate[fact])).length;
  const isRemeasured =
    isHouse && isPriceSame && `${changed}` === 'area' && isNearlySameSize(stored, candidate);
  const isPlaced = position || address || compare(stored.title, candidate.title);
  if (
    isPlaced &&
    agreeing >= (isRemeasured ? 2 : 3) &&
    changed.length <= allowed &&
    !changed.includes('price')
  )
    return true;
  // With no place to go by, the price and two more facts must all agree.
  return changed.length === 0 && isPriceSame && (isPlaced || agreeing + Number(Boolean(stored.city)) >= 3);
}

/** A wrong home is worse than none, so one that had an id from its file is found only by that id or by its page. */
function findAsWritten(stored: Listing, candidates: readonly Listing[]): Listing | undefined {
  const sameId = candidates.find(({ id }) => id === stored.id);
  if (sameId) return sameId;
  const possible = candidates.filter(({ offer }) => compare(stored.offer, offer) !== false);
  const isClose = (home?: Listing): home is Listing =>
    home !== undefined && compareAddresses(stored, home) !== false && changedFacts(stored, home).length <= 2;

  const byReference = only(possible, ({ reference }) => reference === stored.id);
  if (byReference) return byReference;
  // An agency's home page is not the page of a home.
  const hasPage = stored.url !== undefined && !/^https?:\/\/[^/]+\/?$/.test(stored.url);
  const byPage = hasPage ? only(possible, ({ url }) => url === stored.url) : undefined;
  if (isClose(byPage)) return byPage;
  if (!MADE_UP_ID.test(stored.id) && !SHARED_ID.test(stored.id)) return undefined;

  const [photo] = stored.images ?? [];
  const byPhoto =
    photo && !SHARED_ID.test(stored.id) ? only(possible, ({ images }) => images.includes(photo)) : undefined;
  if (isClose(byPhoto) && compareTowns(stored, byPhoto) !== false) return byPhoto;
  const alike = possible.filter((candidate) => isSameHome(stored, candidate));
  return alike.length === 1 ? alike[0] : only(alike, (home) => changedFacts(stored, home).length === 0);
}

/** The home that a stored copy is of, if exactly one of the candidates can be it. */
export function findAgain(stored: Listing, candidates: readonly Listing[]): Listing | undefined {
  const found = findAsWritten(stored, candidates);
  if (found || !MADE_UP_ID.test(stored.id)) return found;
  const copies = redecodings(stored);
  if (copies.length === 0) return undefined;
  // Garbled text left the numbers as they were, and each try looks at every home that it is given.
  const alike = candidates.filter(
    ({ price, area, offer }) =>
      (price === stored.price || compare(stored.area, area)) && compare(stored.offer, offer) !== false,
  );
  return copies.map((copy) => only(alike, (home) => isSameHome(copy, home))).find(Boolean);
}
