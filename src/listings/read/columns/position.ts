// A position in one cell, where its name or its form is not the usual one.
import { isWritten, type Row, valueOf } from '../table.js';
import { nameTrimmer } from './candidates.js';
import type { Choice } from './choice.js';
import { deriveColumn } from './derive.js';
import { isForeign, matchName } from './match-name.js';

/** As map plugins store it, with the zoom after it. */
const ZOOMED = /^(-?\d{1,3}\.\d+, ?-?\d{1,3}\.\d+), ?\d{1,2}$/;
const PAIR = /^-?\d{1,3}\.\d+, ?-?\d{1,3}\.\d+$/;
const MAP_LINK = /^https?:.*map.*[?&](?:q|query|ll)=(-?\d+\.\d+,-?\d+\.\d+)/;

export async function settlePosition(choice: Choice): Promise<void> {
  const { table, rows, mapping, given, reading } = choice;
  if (mapping.latitude || 'position' in given) return;
  const trim = nameTrimmer(table);
  const find = (pattern: RegExp, isNamed: (name: string) => boolean): number =>
    table.columns.findIndex(
      (name, column) =>
        isWritten(table, column) &&
        !table.hiddenColumns?.has(column) &&
        isNamed(trim(name)) &&
        !isForeign(name) &&
        rows.some((row) => pattern.test(`${row[column]}`)),
    );
  const extract = (source: number, pattern: RegExp, otherwise = (text?: string) => text): Promise<number> => {
    const pairIn = (row: Row): string | undefined => {
      const text = valueOf(row[source])?.toString();
      return pattern.exec(`${text}`)?.[1] ?? otherwise(text);
    };
    return deriveColumn(table, [source], pairIn, reading);
  };
  const zoomed = find(ZOOMED, (name) => matchName(name).some(({ role }) => role === 'position'));
  const paired = find(PAIR, (name) => /lat.?l[no]|coord/i.test(name));
  const linked = find(MAP_LINK, (name) => /map|ubica|loca/i.test(name));
  if (zoomed >= 0) mapping.position = [await extract(zoomed, ZOOMED)];
  else if (paired >= 0) mapping.position ??= [paired];
  else if (linked >= 0) mapping.position ??= [await extract(linked, MAP_LINK, () => undefined)];

  const [position = -1] = mapping.position ?? [];
  if (!rows.some((row) => typeof row[position] === 'object')) return;
  const name = table.columns[position];
  const isGeoJson = name.includes('geometry') || table.columns.includes(name.replace(/\.\w+$|$/, '.type'));
  if (!isGeoJson && !/lat.?l[no]|(?:lng|long?).?lat/i.test(name))
    await (await import('./position-order.js')).settlePositionOrder(choice, position);
}
