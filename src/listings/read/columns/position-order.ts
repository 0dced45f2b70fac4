// A bare list of two degrees has the longitude first in GeoJSON, and the latitude first for most maps.
import { type Row, share, valuesOf } from '../table.js';
import { type Choice, reportAssumed } from './choice.js';
import { deriveColumn } from './derive.js';

/** Where most homes for sale are, roughly: south, north, west and east. */
// prettier-ignore
const SETTLED_LANDS = [
  [35, 66, -11, 32], [42, 61, 32, 62], [27, 36, -19, 12], [21, 42, 25, 62],
  [4, 15, -18, 15], [-2, 1, 29, 38], [-7, -3, 39, 40], [8, 10, 38, 40], [-35, -15, 14, 36],
  [5, 56, 66, 146], [-11, 5, 95, 141], [-47, -11, 112, 179],
  [7, 62, -160, -52], [-42, 7, -82, -34],
];

function isSettled(latitude: number, longitude: number): boolean {
  return SETTLED_LANDS.some(
    ([south, north, west, east]) =>
      latitude >= south && latitude <= north && longitude >= west && longitude <= east,
  );
}

/** Takes the order that puts the homes where people live. */
export async function settlePositionOrder(choice: Choice, column: number): Promise<void> {
  const { table, rows, mapping, reading } = choice;
  const pairOf = (row: Row): number[] => valuesOf(row[column]).map(Number);
  const pairs = rows.map(pairOf).filter((pair) => pair.length === 2 && pair[0] !== 0);
  if (pairs.length === 0) return;
  const fitsAsListed = share(pairs, ([first, second]) => isSettled(first, second)) > 0.5;
  const fitsAsGeoJson = share(pairs, ([first, second]) => isSettled(second, first)) > 0.5;
  if (fitsAsListed === fitsAsGeoJson)
    reportAssumed(choice, 'latitude', column, 'was read with the longitude first');
  else if (fitsAsListed)
    mapping.position = [await deriveColumn(table, [column], (row) => pairOf(row).reverse(), reading)];
}
