// What each filter of a query means in SQL.
import { searchWords } from '../../listings/query.js';
import type { Bounds, Query } from '../../listings/source.js';
import { bandOf, idKey, nameKey } from './columns.js';
import { all, number, oneOf, text } from './sql.js';

/** An unknown value is below 0, so it is within no bounds. */
function within(column: string, min?: number, max?: number): string | false {
  return (
    (min != null || max != null) &&
    all([`${column} >= ${number(Math.max(min ?? 0, 0))}`, max != null && `${column} <= ${number(max)}`])
  );
}

function named(column: string, names?: string[]): string | false {
  return !!names?.length && oneOf(column, names.filter(Boolean).map(nameKey));
}

function inBounds({ north, south, east, west }: Bounds): string {
  const longitudes = [`longitude >= ${number(west)}`, `longitude <= ${number(east)}`];
  return all([
    'placed = 1',
    `latitude >= ${number(south)}`,
    `latitude <= ${number(north)}`,
    `(${longitudes.join(west <= east ? ' AND ' : ' OR ')})`,
  ]);
}

export function priceCondition({ minPrice, maxPrice }: Query): string {
  return all([within('price', minPrice, maxPrice)]);
}

/**
 * `PREWHERE` and `WHERE` for a query and some further conditions. Numbers are tested first, so that text is read
 * only where they match.
 */
export function whereOf(query: Query, ...further: (string | undefined)[]): string {
  const { offer, ids, bounds, minPrice, maxPrice } = query;
  const onNumbers = all([
    named('region_key', query.region),
    named('city_key', query.city),
    named('type_key', query.type),
    offer && `for_rent = ${+(offer === 'rent')}`,
    // The band adds nothing to the price, but it is in the table's key.
    minPrice != null && `price_band >= ${bandOf(minPrice)}`,
    maxPrice != null && `price_band <= ${bandOf(maxPrice)}`,
    within('price', minPrice, maxPrice),
    within('bedrooms', query.minBedrooms, query.maxBedrooms),
    within('bathrooms', query.minBathrooms),
    within('area', query.minArea, query.maxArea),
    within('year_built', query.minYear, query.maxYear),
    bounds && inBounds(bounds),
    ids && oneOf('id_key', ids.map(idKey)),
    ...further,
  ]);
  const onText = all([
    ids && oneOf('id', ids.map(text)),
    ...searchWords(query.text).map((word) => `position(search_text, ${text(word)}) > 0`),
  ]);
  const isSplit = onNumbers !== '1' && onText !== '1' && ids?.length !== 0;
  return isSplit ? `PREWHERE ${onNumbers} WHERE ${onText}` : `WHERE ${onNumbers} AND ${onText}`;
}
