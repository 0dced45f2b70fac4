// What a theme's keys and terms mean, going by their words and values rather than by knowing the theme.
import { isForeign, matchName } from '../columns/match-name.js';
import { spaceOut } from '../columns/name-words.js';
import { AVAILABILITIES } from '../knowledge/states.js';
import { OFFERS } from '../knowledge/words.js';
import type { Post } from './wordpress-posts.js';

const PREFIXES = [/^_?([a-z\d]+[_-])/i, /^_?([a-z\d]+[_-][a-z]+[_-])/i];
/** A floor plan has a price and bedrooms of its own. */
const OF_A_PART = /plan|floor|unit|seo|second|old|min|max/i;
/** "Reserved" among these is about the parking. */
const OTHER_TERMS = /feature|amenit|facilit|author|park/i;
const DEGREES = /-?\d{1,3}\.\d{3,}/.source;
/** Map plugins put a zoom after it. */
const PAIR = new RegExp(`^\\(?(${DEGREES}) ?[,;|] ?(${DEGREES})\\)?(?:[,;|] ?\\d{1,2})?$`);
const SERIALISED = ['lat(?:itude)?', '(?:lng|lon|long|longitude)'].map(
  (key) => new RegExp(`"${key}";(?:d:|s:\\d+:")(${DEGREES})`),
);

function countFields(keys: string[]): number {
  const matches = keys.flatMap((key) => matchName(key).slice(0, 1));
  return new Set(matches.filter(({ isExact }) => isExact).map(({ role }) => role)).size;
}

/** What the theme puts before its keys: the start without which most of them are known names. */
export function themePrefix(keys: string[]): string {
  const rests = new Map<string, string[]>();
  for (const key of keys) {
    for (const [start, prefix] of PREFIXES.flatMap((pattern) =>
      pattern.test(key) ? [pattern.exec(key)!] : [],
    )) {
      const rest = key.slice(start.length);
      if (!rests.get(prefix)?.push(rest)) rests.set(prefix, [rest]);
    }
  }
  let [best, most] = ['', 1];
  for (const [prefix, names] of rests) {
    if (isForeign(prefix) || OF_A_PART.test(prefix) || matchName(prefix).length > 0) continue;
    const gained = countFields(names) - countFields(names.map((name) => prefix + name));
    if (gained > most) [best, most] = [prefix, gained];
  }
  return best;
}

/** PHP may have serialised them under a key each, or as one text. */
function pairIn(value: string): (string | undefined)[] | undefined {
  if (!value.startsWith('a:')) return PAIR.exec(value)?.slice(1);
  const keyed = SERIALISED.map((pattern) => pattern.exec(value)?.[1]);
  if (keyed.every(Boolean)) return keyed;
  const texts = value.split('"');
  return texts.map((text) => PAIR.exec(text)?.slice(1)).find(Boolean);
}

/** A latitude and a longitude in one custom field, whatever its key. */
export function positionIn({ meta }: Post): string | undefined {
  for (const [key, [value]] of meta) {
    if (typeof value !== 'string') continue;
    const pair = pairIn(value);
    if (!pair?.every(Boolean) || isForeign(key) || /cent(?:er|re)|default|street.?view/i.test(key)) continue;
    return (/(?:lng|lon|long).?lat/i.test(key) ? pair.reverse() : pair).join(',');
  }
  return undefined;
}

/** The offer and the state among a post's terms, where "Sold" may come after "Featured" in any taxonomy. */
export function marketTerms({ terms }: Post): { offer?: string; availability?: string } {
  const names = [...terms].flatMap(([taxonomy, each]) =>
    OTHER_TERMS.test(taxonomy) ? [] : each.map(String),
  );
  const words = (name: string): string => spaceOut(name).trim();
  const stateOf = (name: string): string => AVAILABILITIES.exact(words(name)) ?? '';
  // A rented home may be for sale.
  const offers = names.filter((name) => OFFERS.exact(words(name)) && stateOf(name) !== 'let');
  const gone = names.filter((name) => ['sold', 'let', 'under-offer'].includes(stateOf(name)));
  const isLet = gone.some((name) => stateOf(name) === 'let');
  return {
    offer: offers.join(', ') || (isLet ? 'rent' : undefined),
    availability:
      gone
        .filter(
          (name) => stateOf(name) !== 'let' || !offers.some((offer) => OFFERS.exact(words(offer)) === 'sale'),
        )
        .join(', ') || undefined,
  };
}
