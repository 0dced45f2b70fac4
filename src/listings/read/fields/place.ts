import { fold } from '../../fold.js';
import type { Listing } from '../../listing.js';
import { nameKey, wordSet, wordsOf } from '../columns/name-words.js';
import { NUMBER_LAST_STREETS } from '../knowledge/core-names.js';
import { nameOf, type Value } from '../table.js';
import { readDegrees, readPair } from '../values/measures.js';
import { memoize } from '../values/memoize.js';
import type { Cells, Filler } from './cells.js';

const numberLastStreets = wordSet(NUMBER_LAST_STREETS);
const namesNumberLastStreet = memoize((column: string) =>
  wordsOf(column).some((word) => numberLastStreets.has(word)),
);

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

function composeAddress(cells: Cells): string | undefined {
  const { mapping, table } = cells;
  const name = cells.text(mapping.street);
  if (!name || !mapping.streetNumber) return name;
  const street = [
    cells.text(mapping.streetPrefix),
    name,
    cells.text(mapping.streetSuffix),
    cells.text(mapping.streetDirection),
  ]
    .filter(Boolean)
    .join(' ');
  const number = cells.text(mapping.streetNumber)?.replace(/\.0$/, '');
  if (!number || ` ${street} `.includes(` ${number} `)) return street;
  const unit = cells.text(mapping.unit);
  const isNumberLast = mapping.numberAfterStreet || namesNumberLastStreet(nameOf(table, mapping.street![0]));
  return `${isNumberLast ? `${street} ${number}` : `${number} ${street}`}${unit ? ` #${unit}` : ''}`;
}

function readAddress(cells: Cells): string | undefined {
  const { mapping } = cells;
  // "Street address" beside a house number may be the street alone.
  const written = cells.text(mapping.address);
  const isPartial =
    !written ||
    (mapping.street &&
      mapping.streetNumber &&
      (mapping.street[0] === mapping.address?.[0] || !/\d/.test(written)));
  return isPartial ? (composeAddress(cells) ?? written) : written;
}

/** Takes a hidden street out of the other fields that would give it away. */
export function concealAddress(listing: Listing, cells: Cells): void {
  const squeeze = (text: string): string => fold(text).replace(/(?<=str)a(?:ss|ß)e|%20|[^\p{L}\d]/gu, '');
  const street = (readAddress(cells) ?? '').split(/[,#]/)[0].trim();
  // "12 Elm Road" is also written "12 Elm Rd".
  const secrets = [street, /^(\d.* .+) \S+$/.exec(street.slice(0, 200))?.[1] ?? '']
    .map(squeeze)
    .filter((secret) => secret.length > 4);
  const tells = (text = ''): boolean => secrets.some((secret) => squeeze(text).includes(secret));
  for (const field of ['title', 'description', 'url', 'reference'] as const)
    if (tells(listing[field])) delete listing[field];
  const photos = listing.images.filter((image) => !tells(image));
  if (photos.length < listing.images.length) {
    const message =
      'Photos whose file names give a hidden address away were left out. Rename them to show them.';
    cells.reading.reportOnce('unread-data', message, { field: 'images' });
    listing.images = photos;
  }
  for (const field of ['features', 'floorPlans', 'tours'] as const) {
    const kept = listing[field]?.filter((item) => !tells(item));
    if (kept?.length) listing[field] = kept;
    else delete listing[field];
  }
}

/** Returns what fills in where a home is, as far as its seller allows. */
export function placeFiller(cells: Cells): Filler {
  const { mapping } = cells;
  // In a file with no town, the district stands for both.
  const isDistrictTheTown = mapping.district?.[0] === mapping.city?.[0];

  return (listing) => {
    if (!cells.isAddressHidden) {
      const address = readAddress(cells);
      if (address) listing.address = address;
      if (!cells.says(mapping.showPosition, 'no') && !cells.says(mapping.hidePosition, 'yes'))
        fillPosition(listing, cells);
    }

    if (!cells.says(mapping.showCity, 'no')) {
      const city = cells.text(mapping.city);
      if (city) listing.city = city;
      const district = cells.text(mapping.district);
      if (district && (isDistrictTheTown || district !== city)) listing.district = district;
    }
    const region = cells.text(mapping.region);
    if (region) listing.region = region;
    const postcode = cells.text(mapping.postcode);
    // A table library that met a blank cell writes every number of the column with ".0".
    if (postcode) listing.postcode = postcode.endsWith('.0') ? postcode.slice(0, -2) : postcode;
  };
}
