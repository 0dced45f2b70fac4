import type { Listing } from './listing.js';

const TEXTS = ['title', 'status', 'type', 'address', 'city', 'region', 'postcode'] as const;
const AMOUNTS = ['price', 'bathrooms', 'area', 'yearBuilt'] as const;
const CHOICES = {
  offer: ['sale', 'rent'],
  rentPeriod: ['day', 'week', 'month', 'year'],
  areaUnit: ['sqft', 'm2'],
};

const ENTITIES = new Map(
  (
    'amp& lt< gt> quot" apos\' nbsp\u00a0 euro€ pound£ sup2² deg° ordmº ordfª frac12½ times× middot· bull• ' +
    'ndash– mdash— hellip… lsquo‘ rsquo’ ldquo“ rdquo” bdquo„ laquo« raquo» iexcl¡ iquest¿ szligß oeligœ ' +
    'aeligæ oslashø copy© reg® trade™'
  )
    .split(' ')
    .map((entry) => [entry.slice(0, -1), entry.slice(-1)]),
);
// The entities for accented letters are a letter and the name of its accent: `&eacute;`.
const ACCENTS = new Map(
  Object.entries({
    grave: 0x300,
    acute: 0x301,
    circ: 0x302,
    tilde: 0x303,
    uml: 0x308,
    ring: 0x30a,
    cedil: 0x327,
  }),
);

const UNSEEN = /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1\s*>|$)/gi;
const TAG = /<\/?([a-z][a-z\d:]*)(?:[\s/](?:"[^"<]*"|[^<>"])*|[\s/][^<>]*)?>/gi;
const BLOCK = /^(p|div|h\d|ul|ol|table|blockquote|section|article|hr)$/i;
const NEEDS_CLEANING = /[<&\r\n\t]| {2}/;
/** A link that the URL parser would leave as it is. Most are, and parsing is slow. */
const PLAIN_LINK = /^https?:\/\/[a-z][a-z\d.-]*\/(?!.*\/\.)(?!\.)[\w\-.~/?#=&%+,:;@!()*]*$/;
const STAND_IN_BASE = 'https://base.invalid/';

/** Replaces numeric entities and HTML's common named ones. */
export function decodeEntities(text: string): string {
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|\w{2,8});/gi, (entity, name: string) => {
    if (name[0] === '#') {
      const code = Number(`0${name.slice(1)}`);
      return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '';
    }
    const accent = ACCENTS.get(name.slice(1));
    return ENTITIES.get(name) ?? (accent ? (name[0] + String.fromCharCode(accent)).normalize() : entity);
  });
}

function spaceFor(tag: string, name: string): string {
  if (BLOCK.test(name)) return '\n\n';
  if (/^<(\/?br|li|tr)\b/i.test(tag)) return '\n';
  return /^t[dh]$/i.test(name) ? ' ' : '';
}

/** HTML or text as plain text, with a blank line between paragraphs. */
export function plainText(html: string): string {
  if (!NEEDS_CLEANING.test(html)) return html.trim();
  const withoutTags = html
    .replace(UNSEEN, '')
    .replace(/(<br\s?\/?>|<\/li>)[ \t]*\r?\n/gi, '$1')
    .replace(TAG, spaceFor);
  return decodeEntities(withoutTags)
    .replace(/\r\n?/g, '\n')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** An http or https link, or nothing. Without a base, a relative link stays relative. */
export function safeUrl(value: unknown, baseUrl?: string | URL): string | undefined {
  if (typeof value !== 'string') return undefined;
  if (PLAIN_LINK.test(value)) return value;
  const link = value.trim();
  if (!link) return undefined;
  try {
    const url = new URL(link, baseUrl || STAND_IN_BASE);
    if (url.protocol !== 'http:' && url.protocol !== 'https:') return undefined;
    return url.href.startsWith(STAND_IN_BASE) ? link : url.href;
  } catch {
    return undefined;
  }
}

function isBetween(value: unknown, min: number, max: number): value is number {
  return typeof value === 'number' && value >= min && value <= max;
}

/** A listing that is safe to show, from a value of unknown origin. Nothing, if the value has no id. */
export function sanitizeListing(value: unknown, baseUrl?: string | URL): Listing | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const given = value as Record<string, unknown>;
  const id = Number.isFinite(given.id) ? String(given.id) : given.id;
  if (typeof id !== 'string' || !id) return undefined;

  const images = Array.isArray(given.images) ? given.images : [];
  const listing: Listing = { id, images: images.flatMap((image) => safeUrl(image, baseUrl) ?? []) };
  const keep = (field: string, kept: unknown): void => {
    if (kept !== undefined && kept !== '') Object.assign(listing, { [field]: kept });
  };

  for (const field of TEXTS) if (typeof given[field] === 'string') keep(field, given[field].trim());
  for (const field of AMOUNTS) {
    if (isBetween(given[field], Number.MIN_VALUE, Number.MAX_VALUE)) keep(field, given[field]);
  }
  for (const [field, choices] of Object.entries(CHOICES)) {
    if (choices.includes(given[field] as string)) keep(field, given[field]);
  }
  if (isBetween(given.bedrooms, 0, Number.MAX_VALUE)) keep('bedrooms', given.bedrooms);
  if (typeof given.description === 'string') keep('description', plainText(given.description));
  if (typeof given.currency === 'string' && /^[a-z]{3}$/i.test(given.currency)) {
    keep('currency', given.currency.toUpperCase());
  }
  keep('url', safeUrl(given.url, baseUrl));
  if (isBetween(given.latitude, -90, 90) && isBetween(given.longitude, -180, 180)) {
    keep('latitude', given.latitude);
    keep('longitude', given.longitude);
  }
  return listing;
}
