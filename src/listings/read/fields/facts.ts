import type { Listing } from '../../listing.js';
import { plainText } from '../../sanitize.js';
import { areaUnitInName } from '../columns/hints.js';
import { AREA_CONVERSIONS } from '../knowledge/units.js';
import { valueOf } from '../table.js';
import { readLink, splitLinks } from '../values/links.js';
import { bedroomsInText, readArea, readAreaUnit, readCount, readYear } from '../values/measures.js';
import type { Decimal } from '../values/number.js';
import type { Cells } from './cells.js';

export function fillTexts(listing: Listing, cells: Cells): void {
  const { mapping } = cells;
  const title = cells.text(mapping.title);
  if (title) listing.title = title;
  const description = plainText(cells.text(mapping.description) ?? '');
  if (description) listing.description = description;
  const type = cells.text(mapping.type);
  if (type) listing.type = type;
  const status = cells.text(mapping.status);
  if (status) listing.status = status;
}

export function fillLinks(listing: Listing, cells: Cells): void {
  const { baseUrl } = cells.reading.options;
  const page = cells.text(cells.mapping.url);
  if (page) {
    const url = readLink(page, baseUrl);
    if (url) listing.url = url;
    else cells.complain('bad-value', 'url', page, 'is not an http or https link');
  }

  if (!cells.mapping.images) return;
  const images: string[] = [];
  for (const column of cells.mapping.images) {
    const cell = cells.row[column];
    cells.column = column;
    for (const item of typeof cell === 'object' ? cell : [cell]) {
      const text = valueOf(item);
      for (const link of text === undefined ? [] : splitLinks(String(text))) {
        const image = readLink(link, baseUrl);
        if (image) images.push(image);
        else cells.complain('bad-value', 'images', link, 'is not an http or https link');
      }
    }
  }
  listing.images = images.length > 1 ? [...new Set(images)] : images;
}

function count(
  cells: Cells,
  columns: number[] | undefined,
  field: 'bedrooms' | 'bathrooms',
): number | undefined {
  const value = cells.value(columns);
  if (value === undefined) return undefined;
  const result = readCount(value, field);
  if (result === undefined) cells.complain('bad-value', field, value, `is not a number of ${field}`);
  return result;
}

/** The field whose text may state the bedrooms, where no column does. */
export function bedroomsSource({ mapping, reading }: Cells): 'title' | 'description' | 'type' | undefined {
  if (mapping.bedrooms || reading.options.fields?.bedrooms === null) return undefined;
  return (['title', 'description', 'type'] as const).find((field) => mapping[field]);
}

export function fillRooms(listing: Listing, cells: Cells, source: ReturnType<typeof bedroomsSource>): void {
  const { mapping } = cells;
  const text = source && listing[source];
  const bedrooms = text ? bedroomsInText(text) : count(cells, mapping.bedrooms, 'bedrooms');
  if (bedrooms !== undefined) listing.bedrooms = bedrooms;

  const bathrooms =
    count(cells, mapping.bathrooms, 'bathrooms') ||
    (count(cells, mapping.fullBaths, 'bathrooms') ?? 0) +
      (count(cells, mapping.halfBaths, 'bathrooms') ?? 0) / 2;
  if (bathrooms) listing.bathrooms = bathrooms;
}

export function fillYear(listing: Listing, cells: Cells): void {
  const value = cells.value(cells.mapping.yearBuilt);
  if (value === undefined) return;
  const year = readYear(value);
  if (year) listing.yearBuilt = year;
  else if (Number(value) !== 0) cells.complain('bad-value', 'yearBuilt', value, 'is not a year');
}

/** Returns what fills in a row's area, in the unit that its cell, row, column name or feed states. */
export function areaFiller(cells: Cells, decimals: Decimal[]): (listing: Listing) => void {
  const { mapping, table } = cells;
  const columnUnits: (string | undefined)[] = [];
  for (const column of mapping.area ?? []) {
    columnUnits[column] = areaUnitInName(table.columns[column]) ?? table.feed?.areaUnit;
  }

  return (listing) => {
    const value = cells.value(mapping.area);
    if (value === undefined) return;
    const area = readArea(value, decimals[cells.column]);
    if (!area) return cells.complain('bad-value', 'area', value, 'is not an area');
    if (area.amount === 0) return;

    const unit = area.unit ?? cells.find(mapping.areaUnit, readAreaUnit) ?? columnUnits[cells.column];
    const conversion = unit ? AREA_CONVERSIONS[unit] : undefined;
    if (unit && !conversion)
      return cells.complain('bad-value', 'area', value, 'is in a unit of no fixed size');
    if (area.isRange)
      cells.complain('assumed-value', 'area', value, 'is a range, so its lower end was taken');
    const factor = conversion?.[1] ?? 1;
    listing.area = factor === 1 ? area.amount : Math.round(area.amount * factor * 100) / 100;
    if (conversion) listing.areaUnit = conversion[0];
  };
}
