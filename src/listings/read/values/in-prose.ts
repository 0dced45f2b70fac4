// Facts in the midst of a title or a description.
import { fold } from '../../fold.js';
import { BATHROOM_WORDS } from '../knowledge/words.js';
import { type Area, bedroomsInText, readArea } from './measures.js';
import { likelyDecimal } from './number.js';
import { readPrice } from './price.js';

/** "Villa 5 250 m²" could be read in two ways, and is read in neither. */
const SIZE =
  /(?<![\d.,/x-]|(?:^| )\d\d? (?=\d{3}\b))\d(?:[\d.,]|[\u00a0\u202f](?=\d{3}))*\s?(?:m[²2]|mq|qm|mts?[²2]|metros cuadrados|square (?:feet|foot|met[re]+s)|sq\.? ?(?:ft|m|feet)|sqm|м[²2]|кв\.? ?м|㎡)(?![a-z])/gi;
const STREET_ENDS = 'lane|road|rd|street|st|grove|close|drive|way|avenue|ave|gardens|court';
const BATHS = new RegExp(
  `(?:(?<![\\w.,])|(?<=\\dbed))(\\d(?:\\.5)?)[ -]?(?:${BATHROOM_WORDS})(?![a-z]| (?:${STREET_ENDS})\\b)`,
);
const AMOUNT = /\d+(?:[.,]\d+| \d{3}\b)*(?: ?(?:[kKM]|[Mm]illion|Cr|[Ll]akhs?)\b)?/.source;
const MONEY = new RegExp(
  `(?:(?:\\b[A-Za-z]{1,2})?\\p{Sc}|\\b[A-Z]{3}) ?${AMOUNT}(?: ?(?:pcm|pw|(?:/|per) ?\\p{L}+[²2]?))?|(?<![\\w.,])${AMOUNT} ?(?:\\p{Sc}|[A-Z]{3}\\b|zł|euros?)(?: ?/ ?\\p{L}+[²2]?)?`,
  'gu',
);
/** The list is model-written. */
// prettier-ignore
const KINDS = [
  '(?:(?:semi|link)[ -]detached|detached|(?:(?:end|mid)(?: of)?[ -])?terraced?|town|farm|mews) ?(?:house|bungalow)',
  'single[ -]family(?: home| house)?', 'town ?home',
  '(?:(?:ein|zwei|mehr)familien|reihen(?:mittel|end)?|doppel|ferien|land|stadt|wohn)haus', 'doppelhaushälfte',
  '(?:eigentums|etagen|dachgeschoss|erdgeschoss|terrassen|garten|ferien|neubau|altbau)wohnung', 'house',
  'flat', 'apartment', 'penthouse', 'maisonn?ette', 'bungalow', 'cottage', 'villa', 'duplex',
  'condo(?:minium)?', 'studio', 'chalet', 'loft', 'land', 'plot', 'office', 'shop', 'warehouse', 'kothi',
  'casa', 'piso', 'ático', 'departamento', 'apartamento', 'terreno', 'lote', 'finca', 'oficina', 'local',
  'sobrado', 'cobertura', 'loja', 'sala comercial', 'galpão', 'kitnet', 'sítio', 'fazenda', 'bodega',
  'monoambiente', 'vilă', 'escritório', 'armazém', 'chácara', 'moradia', 'maison', 'appartement', 'terrain',
  'immeuble', 'wohnung', 'haus', 'grundstück', 'appartamento', 'attico', 'mieszkanie', 'dom', 'działka',
  'apartament', 'teren', 'daire', 'arsa', 'rumah', 'квартира', 'дом',
];
const KIND = new RegExp(
  `(?<!\\p{L}|(?<!zimmer|raum|zi\\.?)-)(?:${KINDS.join('|')})(?=s?(?!\\p{L}| (?:${STREET_ENDS})\\b))`,
  'iu',
);
/** After these, a word names a place: "in Villa Borghese". */
const BEFORE_PLACE = / (?:in|at|on|to|with|near|en|em|à|w) |,/i;

export function sizesIn(text: string): Area[] {
  return text.match(SIZE)?.flatMap((size) => readArea(size, likelyDecimal(size)) ?? []) ?? [];
}

export function withoutSizes(text: string, mark: string): string {
  return text.replace(SIZE, mark);
}

export function bathsIn(text: string): number | undefined {
  const folded = fold(text);
  const isStreet =
    /\d bath (?!home|house|condo|apart|flat|in |with )[a-z]/.test(folded) &&
    bedroomsInText(folded) === undefined;
  return (!isStreet && Number(BATHS.exec(folded)?.[1])) || undefined;
}

/** Amounts with a currency, as they are written. */
export function pricesIn(text: string): string[] {
  return text.match(MONEY)?.filter((price) => readPrice(price, likelyDecimal(price)).currency) ?? [];
}

/** The kind of home that a title names first, with a capital. */
export function kindIn(title: string): string | undefined {
  // What comes before the bedrooms may be a name: "Victoria House, 2 bedroom flat".
  const afterCount = /[,:–-] \d[ -]?bed\w* (.*)/i.exec(title)?.[1] ?? '';
  const [kind] = [afterCount, title].flatMap((text) => KIND.exec(text.split(BEFORE_PLACE, 1)[0])?.[0] ?? []);
  return kind && kind[0].toUpperCase() + kind.slice(1).toLowerCase();
}

/** The kind of home in the address of its page: `/apartment-for-rent-1`, `/alquilar/piso-centro`. */
export function kindInLink(link: string): string | undefined {
  const path = link.replace(/^https?:\/\/[^/]*|[?#].*/g, '');
  // A street's name may have a kind in it, and any homes may be called houses.
  return path
    .split('/')
    .filter((step) => !/^houses-|^\d{1,4}\w?-(?!bed|bhk|br\b|dorm|quart|zimmer|piece|pok|hab)/.test(step))
    .map((step) => kindIn(step.replace(/[_-]/g, ' ')))
    .find(Boolean);
}

/** Whether a folded type or title is that of land with no home on it. */
export function isLand(text: string): boolean {
  return /^(?:\S+ )?(?:land|p?lot|lote|terr?en[oi]?|terrain|parcela|grundstuck|dzialka|arsa|tanah)s?\b/.test(
    text,
  );
}
