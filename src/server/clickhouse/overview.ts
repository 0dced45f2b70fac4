// What takes a scan of the whole table, and seldom changes.
import type { Facets } from '../../listings/source.js';
import type { Connection } from './connection.js';

type Ranges = NonNullable<Facets['ranges']>;

const extents = [
  ['price', 'price', 'price >= 0'],
  ['area', 'area', 'area >= 0'],
  ['yearBuilt', 'year_built', 'year_built >= 0'],
  ['latitude', 'latitude', 'placed = 1'],
  ['longitude', 'longitude', 'placed = 1'],
] as const;

export async function readRanges(connection: Connection): Promise<Record<'sale' | 'rent' | 'any', Ranges>> {
  const terms = extents.map(
    ([, column, isKnown]) =>
      `countIf(${isKnown}), minIf(${column}, ${isKnown}), maxIf(${column}, ${isKnown})`,
  );
  const rows = await connection.select(
    `SELECT for_rent, ${terms.join(', ')} FROM ${connection.table} GROUP BY for_rent`,
  );
  const ranges = { sale: {} as Ranges, rent: {} as Ranges, any: {} as Ranges };
  for (const [forRent, ...values] of rows) {
    for (const [name] of extents) {
      const [count, min, max] = values.splice(0, 3).map(Number);
      if (!count) continue;
      ranges[forRent ? 'rent' : 'sale'][name] = { min, max };
      const other = ranges.any[name] ?? { min, max };
      ranges.any[name] = { min: Math.min(min, other.min), max: Math.max(max, other.max) };
    }
  }
  return ranges;
}

/** With these settings ClickHouse gives part of an answer as if it were the whole. */
export async function checkSettings(connection: Connection): Promise<void> {
  const rows = await connection.select(
    "SELECT name FROM system.settings WHERE (name = 'skip_unavailable_shards' AND value != '0') " +
      "OR (name LIKE '%overflow_mode%' AND value IN ('break', 'any'))",
  );
  if (rows.length)
    throw new Error(`ClickHouse could give short counts. Reset ${rows.join(' and ')} for this user.`);
}
