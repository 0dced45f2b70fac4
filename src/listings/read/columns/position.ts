// A position in one cell, where its name or its form is not the usual one.
import { isWritten, type Row, sampleColumn, share, valueOf } from '../table.js';
import { readDegrees } from '../values/measures.js';
import { nameTrimmer } from './candidates.js';
import { type Choice, reportAssumed } from './choice.js';
import { deriveColumn } from './derive.js';
import { isForeign, matchName } from './match-name.js';

/** As map plugins store it, with the zoom after it. */
const ZOOMED = /^(-?\d{1,3}\.\d+, ?-?\d{1,3}\.\d+), ?\d{1,2}$/;
const PAIR = /^-?\d{1,3}\.\d+, ?-?\d{1,3}\.\d+$/;
const MAP_LINK = /^https?:.*map.*[?&](?:q|query|ll)=(-?\d+\.\d+,-?\d+\.\d+)/;

/** No latitude is over 90, so such a column has changed places with the longitude. */
function settleSwapped(choice: Choice): void {
  const { rows, mapping, given } = choice;
  const { latitude, longitude } = mapping;
  const beyondPole = ([column = -1]: number[] = []): number =>
    share(sampleColumn(rows, column), (value) => Math.abs(readDegrees(value)!) > 90);
  if ('latitude' in given || !longitude || beyondPole(latitude) < 0.8 || beyondPole(longitude) > 0.1) return;
  [mapping.latitude, mapping.longitude] = [longitude, latitude];
  reportAssumed(choice, 'longitude', latitude![0], 'was taken for the longitude, since it is over 90');
}

export async function settlePosition(choice: Choice): Promise<void> {
  const { table, rows, mapping, given, reading } = choice;
  settleSwapped(choice);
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
