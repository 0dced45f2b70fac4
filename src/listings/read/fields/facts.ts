import type { Listing } from '../../listing.js';
import { plainText } from '../../sanitize.js';
import { areaUnitInName, countriesIn } from '../columns/hints.js';
import { AREA_CONVERSIONS } from '../knowledge/units.js';
import { nameOf, type Table, type Value, valueOf } from '../table.js';
import type { ListingField } from '../types.js';
import { isStandInPhoto, readLink, splitLinks } from '../values/links.js';
import { bedroomsInText, readArea, readAreaUnit, readCount, readYear } from '../values/measures.js';
import type { Cells, Filler } from './cells.js';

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

  const { images } = cells.mapping;
  if (!images) return;
  const pictures = readLinks(cells, images, 'images').filter((link) => !isStandInPhoto(link));
  // A drawing among photos is an icon.
  const photos = pictures.filter((link) => !link.endsWith('.svg'));
  listing.images = photos.length > 0 ? photos : pictures;
}

/** All the links in these columns, each once. */
export function readLinks(cells: Cells, columns: number[], field: ListingField): string[] {
  const links: string[] = [];
  for (const column of columns) {
    const cell = cells.row[column];
    cells.column = column;
    for (const item of typeof cell === 'object' ? cell : [cell]) {
      const text = valueOf(item);
      for (const written of text ? splitLinks(String(text)) : []) {
        const link = readLink(written, cells.reading.options.baseUrl);
        if (link) links.push(link);
        else cells.complain('bad-value', field, written, 'is not an http or https link');
      }
    }
  }
  return links.length > 1 ? [...new Set(links)] : links;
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
  if (cells.says(mapping.isStudio, 'yes')) listing.bedrooms = 0;
  else if (bedrooms !== undefined) listing.bedrooms = bedrooms;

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

/** A file that says its homes are in the United States measures them in square feet. */
function unitOfCountry(table: Table): 'sqft' | undefined {
  const countries = countriesIn(table);
  const isAmerican =
    countries.length > 0 && countries.every((name) => /^(?:usa?|united states.*)$/i.test(name));
  return isAmerican || table.columns.some((name) => /\bzpid$/.test(name)) ? 'sqft' : undefined;
}

/** Lots of fewer square feet or metres than this are in acres or hectares, though nothing says which. */
const SMALLEST_LOT = 50;

/** Returns what fills in a row's area or its lot's, in the unit that its cell, row, column name or feed states. */
export async function areaFiller(cells: Cells, field: 'area' | 'lotArea'): Promise<Filler> {
  const { mapping, table } = cells;
  const unitField = `${field}Unit` as const;
  const [columns, unitColumns] = [mapping[field], mapping[unitField]];
  const decimals = await cells.decimalMarks(field, [field]);
  const columnUnits: (string | undefined)[] = [];
  for (const column of columns ?? [])
    columnUnits[column] =
      areaUnitInName(nameOf(table, column)) ??
      table.feed?.areaUnit ??
      (field === 'area' ? unitOfCountry(table) : undefined);
  const complain = (value: Value, complaint: string): void =>
    field === 'area'
      ? cells.complain('bad-value', field, value, complaint)
      : cells.complainBriefly(field, value, complaint);

  return (listing) => {
    const value = cells.value(columns);
    if (value === undefined) return;
    const area = readArea(value, decimals[cells.column]);
    if (!area) return complain(value, 'is not an area');
    if (area.amount === 0) return;

    const unit =
      area.unit ??
      cells.find(unitColumns, readAreaUnit) ??
      columnUnits[cells.column] ??
      (field === 'lotArea' && area.amount >= SMALLEST_LOT ? listing.areaUnit : undefined);
    const conversion = unit ? AREA_CONVERSIONS[unit] : undefined;
    if (unit && !conversion) return complain(value, 'is in a unit of no fixed size');
    if (area.isRange) cells.complain('assumed-value', field, value, 'is a range, so its lower end was taken');
    const factor = conversion?.[1] ?? 1;
    listing[field] = factor === 1 ? area.amount : Math.round(area.amount * factor * 100) / 100;
    if (conversion) listing[unitField] = conversion[0];
  };
}
