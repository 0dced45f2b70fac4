import { withoutEchoes } from '../columns/name-words.js';
import { isSpreadsheetError, valueOf } from '../table.js';
import { readFlag } from '../values/plain.js';
import type { Cells, Filler } from './cells.js';
import { itemMerger, listReader } from './column-readers.js';

const LONGEST_FEATURE = 200;

/** The feature that a column is named for: "Swimming pool" for `details.hasSwimmingPool`. */
function featureNamed(column: string): string {
  const words = withoutEchoes(column)
    .replace(/^.*\.@?(?=\p{L})|^@|^.*property_/u, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[\s_?]+/)
    .filter(
      (word) => word && !['has', 'is', 'yn', 'private', '(y/n)', 'm²', 'm2', '(m²)', '(m2)'].includes(word),
    )
    .join(' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Gathers features from lists, numbered columns, delimited cells and columns of yes and no. */
export function featuresFiller(cells: Cells): Filler | undefined {
  const { mapping, table } = cells;
  if (!mapping.features && !mapping.amenity) return undefined;
  const columns = mapping.features ?? [];
  const isNumbered = (column: number): boolean => columns.length > 1 && /\d\W?$/.test(table.columns[column]);
  const lists = columns.map((column) =>
    listReader(cells, column, isNumbered(column) || table.derived?.has(column)),
  );
  const amenities = (mapping.amenity ?? []).map((column) => ({
    column,
    label: featureNamed(table.columns[column]),
  }));
  const isFeature = (item: string): boolean =>
    item.length <= LONGEST_FEATURE && readFlag(item) === undefined && !isSpreadsheetError(item);
  const merge = itemMerger();

  return (listing) => {
    const features = lists.flatMap((read) => read()).filter(isFeature);
    for (const { column, label } of amenities) {
      const value = valueOf(cells.row[column]);
      if (value !== undefined && (readFlag(value) || Number(value) > 0)) features.push(label);
    }
    if (features.length > 0) listing.features = merge(features);
  };
}
