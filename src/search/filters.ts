// A query's filters, as a visitor thinks of them: a price range is one filter, not two.
import { filterOf, withFilter } from '../listings/fields/access.js';
import type { Field } from '../listings/fields/field.js';
import { keyOf } from '../listings/fields/own.js';
import { fieldNamed, standardFields } from '../listings/fields/standard.js';
import { listKeys, queryFromParams, queryToParams } from '../listings/query-params.js';
import type { IsOwnField } from '../listings/sort.js';
import type { Query, RangeFilter } from '../listings/source.js';

/** The filters that belong to no one field. Every other is named by the `keyOf` its field. */
const placeFilters = ['street', 'near', 'bounds', 'ids'] as const;

/** The field that a filter is on. Of an own field it knows only the name, which is all that a query does. */
export function filteredField(filter: string): Field | undefined {
  const name = /^extra\.(.*)/s.exec(filter)?.[1];
  return name ? { name, kind: 'text', format: 'plain', keys: {}, isOwn: true } : fieldNamed(filter);
}

/** Sale or rent is no filter, since one of them always holds. */
export function activeFilters(query: Query): string[] {
  const fields = standardFields.filter((field) => field.name !== 'offer' && filterOf(query, field));
  return [
    ...(query.text?.trim() ? ['text'] : []),
    ...fields.map(keyOf),
    ...Object.keys(query.extra ?? {}).map((name) => keyOf({ name, isOwn: true })),
    ...placeFilters.filter((name) => query[name]),
  ];
}

export function withoutFilters(query: Query, filters = ['text', ...activeFilters(query)]): Query {
  return filters.reduce((rest, filter) => {
    const field = filteredField(filter);
    return field ? withFilter(rest, field, undefined) : { ...rest, [filter]: undefined };
  }, query);
}

/** The query with every range turned round whose minimum is above its maximum, if it has such a range. */
export function withRangesSwapped(query: Query): Query | undefined {
  let swapped: Query | undefined;
  for (const field of activeFilters(query).flatMap((filter) => filteredField(filter) ?? [])) {
    const { min, max } = filterOf(query, field) as RangeFilter;
    if (min! > max!) swapped = withFilter(swapped ?? query, field, { min: max, max: min });
  }
  return swapped;
}

/** A frozen copy without empty or nonsense values. */
export function tidyQuery(query?: Query | null, isOwnField?: IsOwnField): Query {
  const loose: Record<string, unknown> = { ...query };
  // A page's script may give one name in place of a list.
  for (const key of listKeys) if (loose[key] != null) loose[key] = [loose[key]].flat();
  const tidy = queryFromParams(queryToParams(loose), undefined, isOwnField);
  for (const key of listKeys) if (key !== 'ids' && !(tidy[key] as string[])?.length) delete tidy[key];
  if (tidy.page === 1) delete tidy.page;
  return Object.freeze(tidy);
}

export function isSameQuery(a: Query, b: Query): boolean {
  return a === b || `${queryToParams(a)}` === `${queryToParams(b)}`;
}

const filtersByQuery = new WeakMap<Query, Query>();

/** The query without the keys that only arrange its matches. Parts ask after every action, so it is remembered. */
export function filtersOf(query: Query): Query {
  if (!filtersByQuery.has(query))
    filtersByQuery.set(query, tidyQuery({ ...query, sort: undefined, page: undefined, pageSize: undefined }));
  return filtersByQuery.get(query)!;
}
