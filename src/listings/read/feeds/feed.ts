import type { AreaUnit, RentPeriod } from '../../listing.js';
import type { Role } from '../knowledge/roles.js';

/** The value of the record at a path, if it has one. */
export type TextAt = (path: string) => string | undefined;

/** Works out the value of a role. `parent` is the object that holds the record. */
export type Derivation = (
  text: TextAt,
  around: { record?: object; parent?: object },
) => string | string[] | undefined;

/** Paths by role, of which the first with a value counts. None: the feed has no such column. */
type Paths = Partial<Record<Role, string[]>>;

/** What a feed's column names do not say for themselves. Roles that it leaves out are matched by name. */
export interface Feed {
  /** Like the core names, these never change: made-up ids are worked out from them. */
  corePaths?: Paths;
  paths?: Paths;
  /** These come before the role's `paths`. */
  derived?: Partial<Record<Role, Derivation>>;
  /** The name to match a column by. */
  rename?: (name: string) => string;
  areaUnit?: AreaUnit;
  rentPeriod?: RentPeriod;
  currency?: string;
  /** Its specification gives numbers a decimal point, and no separator for thousands. */
  hasDecimalPoint?: boolean;
  /** A sold home is an order to take it down, even when it comes with all its details. */
  dropsSold?: boolean;
  /** Its records are homes even when none has a price. */
  needsNoPrice?: boolean;
  /** Why a file of it has no prices, where naming a column cannot help. */
  whyNoPrice?: string;
}

export function isYes(text?: string): boolean {
  return /^(?:yes|y|true|ja|да|[1-9]\d*)$/i.test(text ?? '');
}

/** The labels of those paths that say yes, or count at least one. */
export function ticked(text: TextAt, labelsByPath: Record<string, string>, prefix = ''): string[] {
  return Object.entries(labelsByPath).flatMap(([path, label]) => (isYes(text(prefix + path)) ? label : []));
}

/** What a code at a path stands for. */
export function decoded(path: string, meanings: Record<string, string>): Derivation {
  return (text) => {
    const code = text(path) ?? '';
    return Object.hasOwn(meanings, code) ? meanings[code] : undefined;
  };
}

/** The text under these keys of a parsed object, taking the first of any list on the way. */
export function textUnder(node: unknown, ...keys: string[]): string | undefined {
  const first = (value: unknown): unknown => (Array.isArray(value) ? value[0] : value);
  const value = keys.reduce(
    (at, key) => first((at as Record<string, unknown> | undefined)?.[key]),
    first(node),
  );
  const text = typeof value === 'object' ? (value as Record<string, unknown> | null)?.['#text'] : value;
  return text == null ? undefined : String(text);
}

export function joined(...parts: (string | undefined)[]): string | undefined {
  return parts.filter(Boolean).join(' ') || undefined;
}
