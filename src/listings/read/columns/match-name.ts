import type { Lexicon } from '../knowledge/lexicon.js';
import { COUNTERS, FILLERS, HOLDERS } from '../knowledge/name-parts.js';
import type { Role } from '../knowledge/roles.js';
import type { Vocabulary } from '../knowledge/scripts/vocabulary.js';
import { CURRENCIES, PERIODS, SCALES } from '../knowledge/units.js';
import { LANGUAGES, OFFERS } from '../knowledge/words.js';
import { core, type Dictionary, foreign, full, type NameMatch, widenDictionary } from './dictionaries.js';
import { keyOf, LONGEST_NAME, spaceOut, split, withoutEchoes, wordSet, wordsOf } from './name-words.js';

const KEYWORD_SCORE = 68;
/** Roles whose names may be counted or numbered: "No. of beds", "Photo 2". */
// prettier-ignore
const NUMBERED: Role[] = [
  'bedrooms', 'bathrooms', 'rooms', 'fullBaths', 'halfBaths', 'parking', 'images', 'floorPlans', 'tours',
  'features',
];
/** Roles whose own names hold a word that would otherwise mark a column as not the home's. */
const NAMED_AS_FOREIGN: Role[] = ['parking', 'amenity', 'monthlyFees', 'feePeriod', 'listedBy.office'];
const PATH = /^[\p{L}\d_@#:-]+(?:[./][\p{L}\d_@#:-]+)+$/u;
const GLUED_FILLER =
  /^(?:property|listing|house|home|objekt|(?:number|num|no)of)|(?:usd|eur|gbp|sqft|m2|name)$/;
const GLUED_PRICE = /^(.{2,}?)(price|preis|prijs)$/;
/** Every nested thing may have these of its own. */
const COMMON: Role[] = ['id', 'title', 'url', 'description', 'showListing', 'hideListing'];
const NAMED_THINGS: Role[] = ['city', 'region', 'district', 'type', 'status', 'tenure', 'features'];
// prettier-ignore
const AMOUNTS: Role[] = [
  'price', 'rent', 'lowestPrice', 'highestPrice', 'soldPrice', 'monthlyFees', 'area', 'lotArea', 'yearBuilt',
];
const GROUPS = [
  'specs',
  'details',
  'attributes',
  'fields',
  'field',
  'features',
  'info',
  'data',
  'acf',
  'wpcf',
];
// prettier-ignore
const PLACES: Role[] = [
  'address', 'street', 'streetNumber', 'streetPrefix', 'streetSuffix', 'streetDirection', 'unit', 'city',
  'district', 'region', 'postcode',
];
const AMOUNT_WORD = /^(?:price|precio|preco|prix|prezzo|prijs|valor|montant|monto|importe|cena|harga|pret)$/;
const COMMON_NAME = /^(?:id|name|type|url|visible|hidden|ishidden|published|ispublished)$/;

/** "Unit price" is no price unit. */
const ORDERED: Role[] = ['priceUnit', 'priceNote'];
// prettier-ignore
const TRANSLATED: Role[] = [
  'title', 'description', 'type', 'features', 'address', 'city', 'district', 'region', 'url',
];
const LANGUAGE_SUFFIX = /^(.{3,}?)(?:[ _(-]+([a-z]{2}|[A-Z]{2})\)?|(?<=[a-z])([A-Z][a-zA-Z]))$/;
const LANGUAGE_CODE =
  /^(?:ar|bg|ca|cs|de|el|en|es|fr|he|hr|hu|it|ja|ka|ko|nl|pl|pt|ro|ru|sv|th|tr|uk|vi|zh)$/;

const fillers = wordSet(FILLERS);
const counters = wordSet(COUNTERS);
const holders = wordSet(HOLDERS);
const hints: Lexicon<string>[] = [CURRENCIES, SCALES];

export function isDecoy(name: string, role: Role): boolean {
  return wordsOf(name).some((word) => full.decoys.get(role)?.has(word));
}

export function isForeign(name: string): boolean {
  return wordsOf(name).some((word) => foreign.has(word));
}

function lower(matches: NameMatch[], by: number): NameMatch[] {
  return matches.map((match) => ({ ...match, score: match.score - by }));
}

/** Keys often run from the general to the particular: `area.usable`, `baths_partial`. */
function lookUpReversed(words: string[], { known }: Dictionary): NameMatch[] {
  if (known === core.known || words.length < 2) return [];
  const matches = known.get(keyOf(words.toReversed())) ?? known.get(keyOf([...words.slice(1), words[0]]));
  return lower(matches?.filter(({ role }) => !ORDERED.includes(role)) ?? [], 3);
}

/** "AddressStreetName" is the street name of an address, and `cep_endereco` its postcode. */
function lookUpAddressPart(words: string[]): NameMatch[] {
  const isAddress = (word: string): boolean => full.keywords.get('address')!.has(word);
  const [first, last] = [words[0], words.at(-1)!];
  const part =
    isAddress(first) || first === 'location' ? words.slice(1) : isAddress(last) ? words.slice(0, -1) : [];
  return full.known.get(keyOf(part))?.filter(({ role }) => PLACES.includes(role)) ?? [];
}

/** A word for an amount beside one for an offer, in either order: `VenteMontant`, `preco_arrendamento`. */
function lookUpOfferedPrice(words: string[]): NameMatch[] {
  const others = words.filter((word) => !AMOUNT_WORD.test(word));
  const offer = words.length === 2 && others.length === 1 && OFFERS.exact(others[0]);
  return offer ? lower(full.known.get(keyOf([offer, 'price'])) ?? [], 4) : [];
}

/** Looks a name up as it is, and then with less and less of what surrounds its heart. */
function lookUp(name: string, dictionary: Dictionary): NameMatch[] {
  const { known } = dictionary;
  const whole = wordsOf(name);
  const direct = known.get(keyOf(whole));
  if (direct) return direct;

  const spaced = wordsOf(name.replace(/[(（][^()（）]*[)）]|\[[^[\]]*\]/g, ' ')).join(' ');
  const unhinted = split(hints.reduce((text, lexicon) => lexicon.replace(text), PERIODS.replace(spaced)));
  const meaningful = (words: string[]): string[] => words.filter((word) => !fillers.has(word));
  const heart = meaningful(unhinted);
  const unitless = heart.filter((word) => word !== 'sqft' && word !== 'm2');
  for (const words of [meaningful(whole), split(spaced), unhinted, heart, unitless]) {
    // A currency, a period or a unit is only part of the name of an amount: "Floor (m²)" is not the floor.
    const isStripped = known !== core.known && words.length < meaningful(split(spaced)).length;
    const matches = known.get(keyOf(words))?.filter(({ role }) => !isStripped || AMOUNTS.includes(role));
    if (matches?.length) return lower(matches, 0.5);
  }
  const places = known === core.known ? [] : lookUpAddressPart(meaningful(whole));
  if (places.length) return lower(places, 1);
  const prices = known === core.known ? [] : lookUpOfferedPrice(heart);
  if (prices.length) return prices;
  // "Size value" is a size, and not what a home is worth.
  const isHeld = known !== core.known && whole.join(' ').endsWith('size value');
  const held = isHeld
    ? known.get(keyOf(whole.slice(0, -1)))?.filter(({ role }) => role === 'area')
    : undefined;
  if (held?.length) return lower(held, 1);
  const number = known === core.known ? /^\d$/ : /^\d{1,2}$/;
  const counted = known.get(
    keyOf(meaningful(whole).filter((word) => !counters.has(word) && !number.test(word))),
  );
  const matches = counted?.filter(({ role }) => NUMBERED.includes(role));
  const found = matches?.length ? matches : known.get(keyOf(heart).replace(GLUED_FILLER, ''));
  if (found) return lower(found, 1);
  // A table that was flattened from records keeps the names of their groups: `specs_rooms`.
  const [group, ...rest] = meaningful(whole);
  const isGrouped = known !== core.known && rest.length > 0 && GROUPS.includes(group);
  return isGrouped
    ? lower(lookUp(rest.join(' '), dictionary), 2)
    : lookUpReversed(meaningful(whole), dictionary);
}

/** The steps of a path, without list indexes. A name that is no path is its own only step. */
function stepsOf(name: string): string[] {
  if (PATH.test(name)) return name.split(/[./]/).filter((step) => !/^\d+$/.test(step));
  // The last step of a path may be a label with spaces in it.
  return /^[\w.@]{5,}\.\p{L}/u.test(name) ? name.split('.') : [name];
}

function matchPath(steps: string[], language: string, dictionary: Dictionary): NameMatch[] {
  const { known, containers } = dictionary;
  const last = steps.at(-1) ?? '';
  const parents = steps.slice(0, -1);
  if (parents.length === 0) return lookUp(last, dictionary);

  const lastKey = split(spaceOut(last)).join('');
  const rank = [language, ...LANGUAGES].indexOf(lastKey);
  if (rank >= 0 || holders.has(lastKey)) {
    const held = matchPath(parents, language, dictionary);
    const isName = lastKey === 'name' || lastKey === 'label';
    const fitting = held.filter(({ role }) => !isName || NAMED_THINGS.includes(role));
    const own = lookUp(last, dictionary).filter(
      ({ role }) => role !== 'url' || !held.some((match) => match.role === 'images'),
    );
    if (fitting.length > 0 || rank >= 0) {
      const isPlain = parents.every((step) => wordsOf(step).every((word) => containers.has(word)));
      return [...lower(fitting, rank >= 0 ? rank / 100 : 0.2), ...(isPlain && !isName ? lower(own, 2) : [])];
    }
  }

  const placed = (matches: NameMatch[], around: string[]): NameMatch[] => {
    const strange = around.filter((step) => !wordsOf(step).every((word) => containers.has(word))).length;
    const isOwn =
      strange === 0 ||
      /^(?:mls|listing|public|internet)/.test(lastKey) ||
      (around.length === 1 && !COMMON_NAME.test(lastKey));
    const fitting = matches.filter(({ role }) => isOwn || !COMMON.includes(role));
    return lower(fitting, around.length + strange * 4).map((match) => ({
      ...match,
      isSure: match.isSure && !(strange && match.role === 'price'),
    }));
  };
  const pairWords = wordsOf(`${parents.at(-1)} ${last}`);
  const pair = known.get(keyOf(pairWords)) ?? lookUpReversed(pairWords, dictionary);
  return [...placed(pair, parents.slice(0, -1)), ...placed(lookUp(last, dictionary), parents)];
}

/** The matches of a name that holds a foreign word. */
function matchDespiteForeign(path: string[], dictionary: Dictionary): NameMatch[] {
  const steps = /^(?:value|amount)$/.test(path.at(-1)!) && path.length > 1 ? path.slice(0, -1) : path;
  const endings = [1, 2].filter((length) => !steps.slice(0, -length).some(isForeign));
  return (
    endings
      .flatMap((length) => lower(lookUp(steps.slice(-length).join(' '), dictionary), steps.length - 1))
      // "Internal area (m²)" is no secret.
      .filter(({ role }) => NAMED_AS_FOREIGN.includes(role) || (role === 'area' && path.length === 1))
  );
}

function findMatches(name: string, language: string, dictionary: Dictionary): NameMatch[] {
  const { known, keywords, decoys, containers } = dictionary;
  const steps = stepsOf(name);
  const direct = known.get(keyOf(wordsOf(name)));
  if (direct && (steps.length === 1 || direct[0].role === 'position')) return direct;

  // A link in a header is a note about the column.
  const words = wordsOf(PERIODS.replace(spaceOut(name.replace(/\(see [^()]*\)|https?:\S+/gi, ''))));
  if (words.some((word) => foreign.has(word))) return matchDespiteForeign(steps, dictionary);
  const exact = [...(direct ?? []), ...matchPath(steps, language, dictionary)];
  if (exact.length === 0 && steps.length > 1) exact.push(...lookUp(name, dictionary));
  const isRate = /\p{Sc}\s*\//u.test(name);
  const hasDecoy = (role: Role, among: string[]): boolean =>
    (isRate && role === 'area') || among.some((word) => decoys.get(role)?.has(word));

  // The words of a known name are no decoys: only those around it are.
  const lastWords = wordsOf(steps.at(-1) ?? '');
  const isLastKnown = known.has(keyOf(lastWords));
  const fitting = exact.filter(({ role }) => {
    const isOwn = isLastKnown && known.get(keyOf(lastWords))!.some((match) => match.role === role);
    // "Type" among a home's features is that of a feature, but "property type" is the home's.
    if (dictionary !== core && role === 'type' && lastWords[0] === 'property')
      return isOwn || !hasDecoy(role, lastWords);
    return !hasDecoy(role, isOwn ? steps.slice(0, -1).flatMap(wordsOf) : words);
  });
  const isNear =
    steps.length <= 2 ||
    (dictionary !== core &&
      steps.slice(0, -1).every((step) => wordsOf(step).every((word) => containers.has(word))));
  if (fitting.length > 0 || !isNear) return fitting;

  const unglue = (word: string): string[] => GLUED_PRICE.exec(word)?.slice(1) ?? [word];
  const [lastParts, parts] = [lastWords.flatMap(unglue), words.flatMap(unglue)];
  const score = KEYWORD_SCORE - parts.length - 4 * steps.length;
  return (
    [...keywords]
      .filter(([role, set]) => lastParts.some((word) => set.has(word)) && !hasDecoy(role, parts))
      // "Interior features" are features, but "features type" is not.
      .filter(([role, set]) => role !== 'features' || set.has(lastParts.at(-1)!))
      .filter(() => !parts.some((word) => foreign.has(word)))
      .map(([role]) => ({ role, score, isExact: false, isSure: false }))
  );
}

const cache = new Map<string, NameMatch[]>();

function cached(key: string, find: () => NameMatch[]): NameMatch[] {
  let matches = cache.get(key);
  if (!matches) {
    if (cache.size > 4000) cache.clear();
    matches = key.length > LONGEST_NAME ? [] : find().toSorted((a, b) => b.score - a.score);
    if (matches.length > 0) cache.set(key, matches);
  }
  return matches;
}

/** The roles that a name has by the core names alone. */
export function matchCoreName(name: string, language = 'en'): NameMatch[] {
  return cached(`core ${language} ${name}`, () => findMatches(name, language, core));
}

/** `title_fr` is a title, and the reader's own language or else English is the best of its translations. */
function matchTranslation(name: string, language: string): NameMatch[] | undefined {
  const [, stem, spaced, glued] = LANGUAGE_SUFFIX.exec(name) ?? [];
  const code = (spaced ?? glued)?.toLowerCase();
  if (!LANGUAGE_CODE.test(code)) return undefined;
  const matches = findMatches(stem, language, full).filter(({ role }) => TRANSLATED.includes(role));
  return matches.length > 0 ? lower(matches, code === language ? 0.5 : code === 'en' ? 1 : 2) : undefined;
}

/** The roles that a column name or path may have, likeliest first. `language` picks among translations. */
export function matchName(name: string, language = 'en'): NameMatch[] {
  return cached(`${language} ${name}`, () => {
    // "Has pool" and "Pool (Y/N)" are both about a pool.
    const subject = name.replace(/(?<=^|\.)[Hh]as[ _]?|(?<=[a-z])[ _]?YN$|\?$/g, '');
    // Contentful keeps each value under its locale.
    const unlocalised = name.replace(/\.[a-z]{2}-[A-Z]{2}$/, '');
    const unechoed = withoutEchoes(name);
    return [
      ...(matchTranslation(name, language) ?? findMatches(unlocalised, language, full)),
      ...(unechoed === name ? [] : lower(findMatches(unechoed, language, full), 1)),
      ...(subject === name
        ? []
        : findMatches(subject, language, full).filter(({ role }) => role === 'amenity')),
    ];
  });
}

/** Whether a name leaves no doubt that its column holds prices or rents. */
export function isNamedPrice(name: string): boolean {
  return matchName(name).some(({ role, isSure }) => isSure && (role === 'price' || role === 'rent'));
}

export function learnNames(vocabulary: Vocabulary): void {
  widenDictionary(vocabulary);
  cache.clear();
}

/** The first match compiles long patterns. A page can have that done while it waits for its file. */
export function warmUp(): void {
  matchName('an unknown name');
}
