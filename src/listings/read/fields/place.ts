import { fold } from '../../fold.js';
import type { Listing } from '../../listing.js';
import { nameKey, wordSet, wordsOf } from '../columns/match-name.js';
import { NUMBER_LAST_STREETS } from '../knowledge/names.js';
import { PRECISIONS } from '../knowledge/words.js';
import type { Value } from '../table.js';
import { readDegrees, readPair } from '../values/measures.js';
import type { Cells } from './cells.js';

const numberLastStreets = wordSet(NUMBER_LAST_STREETS);

function degrees(cells: Cells, field: 'latitude' | 'longitude', columns?: number[]): number | undefined {
  const value = cells.value(columns);
  if (value === undefined) return undefined;
  const result = readDegrees(value);
  if (result !== undefined && (field === 'longitude' || Math.abs(result) <= 90)) return result;
  cells.complain('bad-value', field, value, `is not a ${field}`);
  return undefined;
}

/** The middle of the points in a flat list of coordinates. A lone point may have a height after it. */
function middle(coordinates: Value[]): [number, number] {
  if (coordinates.length <= 3) return [Number(coordinates[0]), Number(coordinates[1])];
  const along = (axis: number): number => {
    const values = coordinates.filter((_, index) => index % 2 === axis).map(Number);
    return (values.reduce((a, b) => Math.min(a, b)) + values.reduce((a, b) => Math.max(a, b))) / 2;
  };
  return [along(0), along(1)];
}

/** Latitude and longitude from one cell. Lists and WKT put longitude first; typed pairs put it last. */
function position(cells: Cells): [number, number] | undefined {
  const value = cells.value(cells.mapping.position);
  if (value === undefined) return undefined;
  const cell = cells.row[cells.column];
  const pair = typeof cell === 'object' ? middle(cell) : readPair(value);
  if (pair) {
    const name = nameKey(cells.table.columns[cells.column]);
    const isListed = typeof cell === 'object' || /^point/i.test(String(value));
    if (/(?:lon|lng|long)lat/.test(name) || (isListed && !/lat(?:lon|lng)/.test(name))) pair.reverse();
    if (Math.abs(pair[0]) <= 90 && Math.abs(pair[1]) <= 180) return pair;
  }
  cells.complain('bad-value', 'latitude', String(cell), 'is not a position in degrees');
  return undefined;
}

function fillPosition(listing: Listing, cells: Cells): void {
  let latitude = degrees(cells, 'latitude', cells.mapping.latitude);
  let longitude = degrees(cells, 'longitude', cells.mapping.longitude);
  if (latitude === undefined && cells.mapping.position) [latitude, longitude] = position(cells) ?? [];
  if (latitude === undefined || longitude === undefined || (latitude === 0 && longitude === 0)) return;
  listing.latitude = latitude;
  listing.longitude = longitude;
}

function composeAddress(cells: Cells, isNumberLast: boolean): string | undefined {
  const { mapping } = cells;
  const name = cells.text(mapping.street);
  if (!name || !mapping.streetNumber) return name;
  const street = [cells.text(mapping.streetPrefix), name, cells.text(mapping.streetSuffix)]
    .filter(Boolean)
    .join(' ');
  const number = cells.text(mapping.streetNumber)?.replace(/\.0$/, '');
  if (!number || ` ${street} `.includes(` ${number} `)) return street;
  const unit = cells.text(mapping.unit);
  return `${isNumberLast ? `${street} ${number}` : `${number} ${street}`}${unit ? ` #${unit}` : ''}`;
}

/** Takes a hidden street out of the other fields that would give it away. */
function conceal(listing: Listing, address = ''): void {
  const squeeze = (text: string): string => fold(text).replace(/%20|[^\p{L}\d]/gu, '');
  const street = address.split(/[,#]/)[0].trim();
  // "12 Elm Road" is also written "12 Elm Rd".
  const secrets = [street, /^(\d.* .+) \S+$/.exec(street.slice(0, 200))?.[1] ?? '']
    .map(squeeze)
    .filter((secret) => secret.length > 4);
  const tells = (text = ''): boolean => secrets.some((secret) => squeeze(text).includes(secret));
  for (const field of ['title', 'description', 'url'] as const)
    if (tells(listing[field])) delete listing[field];
}

/** Returns what fills in where a home is, as far as its seller allows. */
export function placeFiller(cells: Cells): (listing: Listing) => void {
  const { mapping, table } = cells;
  const streetName = table.columns[mapping.street?.[0] ?? -1] ?? '';
  const isNumberLast = wordsOf(streetName).some((word) => numberLastStreets.has(word));

  return (listing) => {
    // "Street address" beside a house number may be the street alone.
    const written = cells.text(mapping.address);
    const isPartial = !written || (mapping.street && mapping.streetNumber && !/\d/.test(written));
    const address = isPartial ? (composeAddress(cells, isNumberLast) ?? written) : written;
    const precision = cells.find(mapping.addressPrecision, (value) => PRECISIONS.exact(fold(String(value))));
    if (
      precision === 'part' ||
      cells.says(mapping.showAddress, 'no') ||
      cells.says(mapping.hideAddress, 'yes')
    ) {
      conceal(listing, address);
    } else {
      if (address) listing.address = address;
      fillPosition(listing, cells);
    }

    const city = cells.text(mapping.city);
    if (city && !cells.says(mapping.showCity, 'no')) listing.city = city;
    const region = cells.text(mapping.region);
    if (region) listing.region = region;
    const postcode = cells.text(mapping.postcode);
    // A table library that met a blank cell writes every number of the column with ".0".
    if (postcode) listing.postcode = postcode.endsWith('.0') ? postcode.slice(0, -2) : postcode;
  };
}
