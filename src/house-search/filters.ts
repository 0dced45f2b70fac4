// A query's filters, as a visitor thinks of them: a price range is one filter, not two.
import { queryFromParams, queryToParams } from '../listings/query-params.js';
import type { Query } from '../listings/source.js';

const filterKeys = {
  text: ['text'],
  region: ['region'],
  city: ['city'],
  price: ['minPrice', 'maxPrice'],
  bedrooms: ['minBedrooms', 'maxBedrooms'],
  bathrooms: ['minBathrooms'],
  type: ['type'],
  area: ['minArea', 'maxArea'],
  year: ['minYear', 'maxYear'],
  bounds: ['bounds'],
  ids: ['ids'],
} as const;

export type FilterName = keyof typeof filterKeys;

const filterNames = Object.keys(filterKeys) as FilterName[];

export function activeFilters(query: Query): FilterName[] {
  const meant = { ...query, text: query.text?.trim() || undefined };
  return filterNames.filter((name) => filterKeys[name].some((key) => meant[key] !== undefined));
}

/** The change to a query that removes these filters. */
export function clearing(names: FilterName[] = filterNames): Query {
  return Object.fromEntries(names.flatMap((name) => filterKeys[name].map((key) => [key, undefined])));
}

/** The change that turns round every range whose minimum is above its maximum, if there is one. */
export function swapOfInverted(query: Query): Query | undefined {
  const swaps = filterNames.flatMap((name) => {
    const [min, max] = filterKeys[name];
    return max && query[min]! > query[max]!
      ? [
          [min, query[max]],
          [max, query[min]],
        ]
      : [];
  });
  return swaps.length ? Object.fromEntries(swaps) : undefined;
}

/** A copy without empty or nonsense values. */
export function tidyQuery(query?: Query | null): Query {
  const listed = (names?: string | string[]): string[] | undefined =>
    names == null ? undefined : [names].flat();
  const { region, city, type, ids } = query ?? {};
  const params = queryToParams({
    ...query,
    region: listed(region),
    city: listed(city),
    type: listed(type),
    ids: listed(ids),
  });
  const tidy = queryFromParams(params);
  for (const key of ['region', 'city', 'type'] as const) if (!tidy[key]?.length) delete tidy[key];
  if (tidy.page === 1) delete tidy.page;
  return tidy;
}

export function isSameQuery(a: Query, b: Query): boolean {
  return `${queryToParams(a)}` === `${queryToParams(b)}`;
}

/** The query without the keys that only arrange its matches. */
export function filtersOf(query: Query): Query {
  return tidyQuery({ ...query, sort: undefined, page: undefined, pageSize: undefined });
}
