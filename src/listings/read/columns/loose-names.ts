// Columns whose names are cut short, run together or misspelt, but whose values fit: `totl_bed`, `house_numb`.
import { fold } from '../../fold.js';
import type { Role } from '../knowledge/roles.js';
import { NUMBER_LAST_STREET, STREET_ADDRESS } from '../knowledge/streets.js';
import { HOME_KINDS } from '../knowledge/words.js';
import { sampleColumn, share } from '../table.js';
import type { ListingField } from '../types.js';
import { isAmountOfMoney } from './by-values.js';
import { type Choice, isOpen, reportAssumed } from './choice.js';
import { isDecoy } from './match-name.js';
import { ATTACHMENTS } from './misnamed.js';
import { spaceOut } from './name-words.js';

interface Likeness {
  role: Role;
  /** The field that the role is a part of, if it is not one itself. */
  field?: ListingField;
  noun: string;
  /** For the words of a name. */
  stem: RegExp;
  value: Pick<RegExp, 'test'>;
  /** The share of values that must fit. */
  least?: number;
  /** A role that makes this one needless. */
  unless?: Role;
}

const COUNT = /^1?\d(?:\.[05]0?)?$/;
const OF_MONEY = /\p{Sc}|pri[cx]|pre[ciz]|cost|rate|rent/iu;
const PLACE = /^\p{Lu}[^:!?@]{2,80}$/u;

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
    stem: /\b(?:n|nb|num|tot|total)?(?:bed|bdr|dorm|habs?\b|habitac|quarto|qtos?\b|recam|schlaf|chambre|slaap|sypial)/,
    value: COUNT,
  },
  {
    role: 'fullBaths',
    field: 'bathrooms',
    noun: 'full baths',
    stem: /\bf(?:ull?)? ?ba?th/,
    value: COUNT,
    unless: 'bathrooms',
  },
  {
    role: 'halfBaths',
    field: 'bathrooms',
    noun: 'half baths',
    stem: /\bh(?:a?lf)? ?ba?th/,
    value: COUNT,
    unless: 'bathrooms',
  },
  {
    role: 'bathrooms',
    noun: 'bathrooms',
    stem: /\b(?:n|nb|num|tot|total)?(?:ba?th|bann?[ih]?os?\b|banh|bagn|lazien)/,
    value: COUNT,
    unless: 'fullBaths',
  },
  {
    role: 'area',
    noun: 'area',
    stem: /\b(?:sq|surf|superf|taman|metr(?:os|es|ag|az|at))|(?:sqft|sqm|m2)\b/,
    value: /^[1-9](?:\d{1,4}|\d?,\d{3})(?:[.,]\d\d?)?$/,
  },
  {
    role: 'street',
    field: 'address',
    noun: 'street',
    stem: /\bstr(?:ee)?t? ?na?m/,
    value: /\p{L}{3}/u,
    unless: 'address',
  },
  {
    role: 'streetNumber',
    field: 'address',
    noun: 'house number',
    stem: /\b(?:street|str?|house|door) ?(?:n[our]|nbr|#)/,
    value: /^\d{1,5}\w?$/,
    unless: 'address',
  },
  {
    role: 'address',
    noun: 'address',
    stem: /\b(?:ad+r|loca|lugar|ubica|place|site|property|end|dir|ind)/,
    value: { test: (text) => [STREET_ADDRESS, NUMBER_LAST_STREET].some((street) => street.test(fold(text))) },
    unless: 'street',
  },
  {
    role: 'title',
    noun: 'title',
    stem: /^(?:property|listing|home|house|project|imovel|inmueble|propiedad|bien|annonce|anuncio|objekt|immobile)$/,
    value: /^(?!https?:).{0,60}\p{L}{3} .{2,80}$/u,
  },
  {
    role: 'title',
    noun: 'title',
    stem: /^(?!.*(?:desc|typ|tip|categ|alt|seo|meta|key|tag|search))/,
    value: { test: namesKindOfHome },
    least: 0.5,
  },
  { role: 'city', noun: 'town', stem: /addr|line/, value: /^[^\d,]+, [A-Z]{2}(?: \d{5})?$/ },
  {
    role: 'city',
    noun: 'town',
    stem: /\b(?:city|town|locali[tdzs]|locat|ubica|ciudad|ville|munici|comuna|suburb|zone)\w*(?: (?:name|nombre|texto?|label|display|full|raw|detail))?$/,
    value: PLACE,
  },
];

export function settleLooseNames(choice: Choice, free: number[]): void {
  const { table, rows, mapping, candidates } = choice;
  const left = new Set(free.filter((column) => !ATTACHMENTS.test(table.columns[column])));
  for (const {
    role,
    field = role as ListingField,
    noun,
    stem,
    value,
    unless = role,
    least = 0.7,
  } of LIKENESSES) {
    if (!isOpen(choice, role) || !isOpen(choice, unless)) continue;
    const column = [...left].find((each) => {
      const name = table.columns[each];
      const values = sampleColumn(rows, each, 40).map(String);
      // A column of noughts and ones says yes or no.
      const isFlag =
        role !== 'halfBaths' && values.every((text) => /^(?:[01]|yes|true|false)$/.test(fold(text)));
      return (
        stem.test(spaceOut(name).replace(/\(.*/, '').trim()) &&
        !isDecoy(name, role) &&
        !OF_MONEY.test(name) &&
        !isFlag &&
        share(values, (text) => value.test(text)) >= least
      );
    });
    if (column === undefined) continue;
    left.delete(column);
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
