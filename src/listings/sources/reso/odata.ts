// OData conditions. Every group is in brackets and `not` is never used, since servers differ on precedence.

/** OData text, or a condition that is settled without asking. */
export type Condition = string | boolean;

function group(parts: Condition[], operator: string, neutral: boolean): Condition {
  if (parts.includes(!neutral)) return !neutral;
  const texts = [...new Set(parts)].filter((part) => part !== neutral);
  return texts.length > 1 ? `(${texts.join(` ${operator} `)})` : (texts[0] ?? neutral);
}

export const all = (...parts: Condition[]): Condition => group(parts, 'and', true);
export const any = (...parts: Condition[]): Condition => group(parts, 'or', false);

/** Half of a surrogate pair cannot go in a URL, so it is replaced. */
export function quote(text: string): string {
  return `'${text.replace(/\p{Cs}/gu, '\ufffd').replaceAll("'", "''")}'`;
}

export function oneOf(field: string, values: string[]): Condition {
  return any(...values.map((value) => `${field} eq ${quote(value)}`));
}

/** No field holds so much, and a server may not parse a number that is far larger. */
const beyondAnyField = 1e15;
const decimal = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 17 });

/** With no exponent, which an `Edm.Decimal` may not have. */
export function compare(field: string, operator: 'ge' | 'le', value: number): Condition {
  if (Math.abs(value) < beyondAnyField) return `${field} ${operator} ${decimal.format(+value + 0)}`;
  return operator === 'ge' ? value < 0 : value > 0;
}
