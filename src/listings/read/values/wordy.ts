// Counts and areas that come with more words than their readers allow.
import type { Role } from '../knowledge/roles.js';
import type { Value } from '../table.js';

/** A page's label is often saved along with its number: "Number of bedrooms 3". */
const LABEL =
  /^(?!.*(?:studio|up to|under|less|more|mais|mas de))(?:\p{L}+\s+){2,6}(?=\d[\d.,-]*\s*(?:m[²2]|sq.{0,8})?$)/iu;
/** "50 + 75 terrace" is 50 indoors. */
const OUTDOORS = /(?<=^[\d.,]+) ?(?:\+|plus) ?(?:[\d.,]+ ?)?(?!sq|mq|qm|mt|ft|met)\p{L}{4}.*/iu;
const LIST_OF_ONE = /^\['?([\d.]+)'?\]$/;
const AREA_SPELLINGS: [RegExp, string][] = [
  [OUTDOORS, ''],
  [/^(?:aprox|desde|a partir de|circa|od|от)\.? (?=\d)/i, ''],
  [/^(m[²2q])\.? ?(\d[\d.,]*)$/i, '$2 $1'],
  [/(?<=\d ?)(?:mÂ²|m&sup2;|mp\b|kvm|sq\.? ?mtrs|ตร\.?ม)\.?/i, 'm²'],
  // An American MLS adds the letter of its source.
  [/(?<=^[\d,]+)\/[A-Z]$/, ''],
  [/(?<=\d ?)s\.f\.?$/i, 'sqft'],
  // Whole, living and kitchen, as Russians give them.
  [/^([\d.,]+) ?\/ ?[\d.,]+ ?\/ ?[\d.,]+/, '$1'],
];
const COUNT_SPELLINGS: [RegExp, string][] = [
  [/^STU?D?$/, 'Studio'],
  [/^(?:br|bhk|s ?\+|\p{Extended_Pictographic}\ufe0f?) ?(?=\d)/iu, ''],
  // A building has homes of several sizes, and the smallest goes with its price.
  [
    /^(\d(?:\.5)?)(?: ?(?:[&/]|,(?!5\b)|and|y|e|ou?) ?\d(?:\.5)?)+(?= ?(?:bhk|bed|br|dorm|quarto|hab))/i,
    '$1',
  ],
];

/** The years before Japan's eras. */
const ERAS: Record<string, number> = { 昭和: 1925, 平成: 1988, 令和: 2018 };

export const WORDY_ROLES: Role[] = ['bedrooms', 'bathrooms', 'rooms', 'area', 'yearBuilt'];

/** `isNamed`: the column's name leaves no doubt, so words before a number are no address or title. */
export function withoutExtraWords(value: Value, role: Role, isNamed: boolean): Value {
  if (typeof value !== 'string' || value.length > 80 || !WORDY_ROLES.includes(role)) return value;
  if (role === 'yearBuilt')
    return value.replace(/^(昭和|平成|令和)(\d+|元)/, (_, era, year) => `${ERAS[era] + (Number(year) || 1)}`);
  const text = (isNamed ? value.replace(LABEL, '') : value).replace(LIST_OF_ONE, '$1');
  return (role === 'area' ? AREA_SPELLINGS : COUNT_SPELLINGS).reduce(
    (result, [pattern, plain]) => result.replace(pattern, plain),
    text,
  );
}
