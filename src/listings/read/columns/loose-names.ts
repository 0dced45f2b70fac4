// Columns whose names are cut short, run together or misspelt, but whose values fit: `totl_bed`, `house_numb`.
import { fold } from '../../fold.js';
import type { Role } from '../knowledge/roles.js';
import { NUMBER_LAST_STREET, STREET_ADDRESS } from '../knowledge/streets.js';
import { HOME_KINDS } from '../knowledge/words.js';
import { sampleColumn, share } from '../table.js';
import type { ListingField } from '../types.js';
import { readFlag } from '../values/plain.js';
import { isAmountOfMoney } from '../values/price.js';
import { type Choice, isOpen, reportAssumed } from './choice.js';
import { isDecoy } from './match-name.js';
import { ATTACHMENTS } from './misnamed.js';
import { spaceOut, split } from './name-words.js';

interface Likeness {
  role: Role;
  /** The field that the role is a part of, if it is not one itself. */
  field?: ListingField;
  noun: string;
  /** For the heart of a name. */
  stem: RegExp;
  value: Pick<RegExp, 'test'>;
  /** The share of values that must fit. */
  least?: number;
  /** A role that makes this one needless. */
  unless?: Role;
  /** The name is that of something near to the role, which serves for want of better. */
  despiteDecoy?: boolean;
}

const COUNT = /^1?\d(?:\.[05]0?)?$/;
const OF_MONEY = /\p{Sc}|pri[cx]|pre[ciz]|cost|rate|rent/iu;
const PLAIN_WORD =
  /^(?:tot|totl|total|qty|qtd|count|cnt|nb|of|de|the|approx|listing|name|nombre|texto?|label|display|raw|details?|detal[hl]es?)$/;
/** A "zone" may be about what can be built. */
const PLACE = /^(?!Resid|Commer|Indust|Agric|Mixed|Rural$|Urban$)\p{Lu}[^:!?@]{2,80}$/u;

function namesKindOfHome(text: string): boolean {
  const words = fold(text).split(' ');
  return (
    words.length > 3 &&
    words.length < 20 &&
    !/[.!?] |\.$/.test(text) &&
    words.some((word) => HOME_KINDS.test(word))
  );
}

/** Of two that a name fits, the earlier counts. */
const LIKENESSES: Likeness[] = [
  {
    role: 'bedrooms',
    noun: 'bedrooms',
    stem: /^(?:n|nb|num|tot|total)?(?:bed(?:r\w*|s)?|bdr\w*|dorm\w*|habs?|habitac\w*|quartos?|qtos?|recam\w*|schlafz\w*|chambres?|slaapk\w*|sypial\w*)$/,
    value: COUNT,
  },
  {
    role: 'fullBaths',
    field: 'bathrooms',
    noun: 'full baths',
    stem: /^f(?:ull?)? ?ba?th\w*$/,
    value: COUNT,
    unless: 'bathrooms',
  },
  {
    role: 'halfBaths',
    field: 'bathrooms',
    noun: 'half baths',
    stem: /^h(?:a?lf)? ?ba?th\w*$/,
    value: COUNT,
    unless: 'bathrooms',
  },
  {
    role: 'bathrooms',
    noun: 'bathrooms',
    stem: /^(?:n|nb|num|tot|total)?(?:ba?th(?:r\w*|s)?|ban|bann?[ih]?os?|banh\w*|bagn[io]|lazien\w*)$/,
    value: COUNT,
    unless: 'fullBaths',
  },
  {
    role: 'area',
    noun: 'area',
    stem: /^(?:(?:fl|liv|fin|int|htd) )?(?:sq\w*|surf\w*|superf\w*|taman\w*|metr(?:os|es|ag|az|at)\w*(?: 2)?|\w{1,6}(?:sqft|sqm|m2))$/,
    value: /^[1-9](?:\d{1,4}|\d?,\d{3})(?:[.,]\d\d?)?$/,
  },
  {
    role: 'street',
    field: 'address',
    noun: 'street',
    stem: /^str(?:ee)?t? ?na?m$/,
    value: /\p{L}{3}/u,
    unless: 'address',
  },
  {
    role: 'streetNumber',
    field: 'address',
    noun: 'house number',
    stem: /^(?:street|str?|house|door) ?(?:n[our]\w*|nbr|#)$/,
    value: /^\d{1,5}\w?$/,
    unless: 'address',
  },
  {
    role: 'address',
    noun: 'address',
    stem: /^(?:(?:street|property) )?(?:ad+r\w*|loca\w*|lugar|ubica\w*|place|site|property|end|dir|ind)$/,
    value: { test: (text) => [STREET_ADDRESS, NUMBER_LAST_STREET].some((street) => street.test(fold(text))) },
    unless: 'street',
  },
  {
    role: 'address',
    noun: 'address',
    stem: /^(?:dir|direc|domic\w*|end|ender|ind|adr)$/,
    value: /^\p{L}[^\d]{2,40} \d{1,5}\b/u,
    unless: 'street',
  },
  {
    role: 'title',
    noun: 'title',
    stem: /^(?:property|listing|home|house|imovel|inmueble|propiedad|bien|annonce|anuncio|objekt|immobile)$/,
    value: /^(?!https?:).{0,60}\p{L}{3} .{2,80}$/u,
  },
  {
    role: 'title',
    noun: 'title',
    stem: /^(?!.*(?:desc|typ|tip|categ|alt|seo|meta|key|tag|search))/,
    value: { test: namesKindOfHome },
    least: 0.5,
  },
  {
    role: 'title',
    noun: 'title',
    stem: /^(?:project|building|development|society|condo|residence|proyecto|empreendimento|edificio)$/,
    value: /^(?!https?:).*\p{L}{3} \S/u,
    unless: 'address',
    despiteDecoy: true,
  },
  { role: 'city', noun: 'town', stem: /addr|line/, value: /^[^\d,]+, [A-Z]{2}(?: \d{5})?$/ },
  {
    role: 'city',
    noun: 'town',
    stem: /^(?:city|town|locali[tdzs]|locat|ubica|ciudad|ville|munici|comuna|suburb|zone)\w*$/,
    value: PLACE,
  },
];

/** The words that most of a table's names have, such as the "post" of `price_post` and `beds_post`. */
function sharedWords(columns: string[]): string[] {
  const names = columns.slice(0, 50).map((name) => split(spaceOut(name)));
  const isShared = (word: string): boolean => share(names, (words) => words.includes(word)) > 0.5;
  return names.length > 3 ? [...new Set(names.flat())].filter(isShared) : [];
}

/** The words of a name, without those that say nothing of its column. */
function heartOf(name: string, shared: string[]): string {
  const words = split(spaceOut(name.replace(/^.*\.(?=\w)|\(.*/g, '')));
  const telling = words.filter((word) => !PLAIN_WORD.test(word) && !shared.includes(word));
  return (telling.length > 0 ? telling : words).join(' ');
}

export function settleLooseNames(choice: Choice, free: number[]): void {
  const { table, rows, mapping, candidates } = choice;
  const isOfHome = (name: string): boolean => !ATTACHMENTS.test(name) && !OF_MONEY.test(name);
  const shared = sharedWords(table.columns);
  const hearts = new Map(
    free
      .filter((column) => isOfHome(table.columns[column]))
      .map((column) => [column, heartOf(table.columns[column], shared)]),
  );
  for (const {
    role,
    field = role as ListingField,
    noun,
    stem,
    value,
    unless = role,
    least = 0.7,
    despiteDecoy,
  } of LIKENESSES) {
    if (!isOpen(choice, role) || !isOpen(choice, unless)) continue;
    const fits = ([column, heart]: [number, string]): boolean => {
      if (!stem.test(heart) || (!despiteDecoy && isDecoy(table.columns[column], role))) return false;
      const values = sampleColumn(rows, column, 40).map(String);
      // A column of noughts and ones says yes or no.
      const isFlag = role !== 'halfBaths' && values.every((text) => readFlag(text) !== undefined);
      return !isFlag && share(values, (text) => value.test(text)) >= least;
    };
    const [column] = [...hearts].find(fits) ?? [];
    if (column === undefined) continue;
    hearts.delete(column);
    mapping[role] = [column];
    candidates.push({ role, column, score: 70, nameScore: 70, isExact: false, isSure: false });
    reportAssumed(choice, field, column, `was taken for the ${noun}, by its name and values`);
  }
}

/** A price's label is the price, where it shows an amount and nothing else does. */
export function settlePriceLabel(choice: Choice): void {
  const { rows, mapping } = choice;
  const column = mapping.priceNote?.find((each) => share(sampleColumn(rows, each), isAmountOfMoney) >= 0.5);
  if (column !== undefined && isOpen(choice, 'price')) mapping.price = [column];
}
