// Counts and areas that come with more words than their readers allow.
import type { Role } from '../knowledge/roles.js';
import type { Value } from '../table.js';

/** A page's label is often saved along with its number: "Number of bedrooms 3". */
const LABEL =
  /^(?!.*(?:studio|up to|under|less|more|mais|mas de))(?:\p{L}+\s+){2,6}(?=\d[\d.,-]*\s*(?:m[²2]|sq.{0,8})?$)/iu;
/** "50 + 75 terrace" is 50 indoors. */
const OUTDOORS = /(?<=^[\d.,]+) ?(?:\+|plus) ?(?:[\d.,]+ ?)?(?!sq|mq|qm|mt|ft|met)\p{L}{4}.*/iu;
const LIST_OF_ONE = /^\['?([\d.]+)'?\]$/;

export const WORDY_ROLES: Role[] = ['bedrooms', 'bathrooms', 'rooms', 'area'];

/** `isNamed`: the column's name leaves no doubt, so words before a number are no address or title. */
export function withoutExtraWords(value: Value, role: Role, isNamed: boolean): Value {
  if (typeof value !== 'string' || value.length > 80 || !WORDY_ROLES.includes(role)) return value;
  const text = (isNamed ? value.replace(LABEL, '') : value).replace(LIST_OF_ONE, '$1');
  return role === 'area' ? text.replace(OUTDOORS, '') : text;
}
