import { fold } from '../../fold.js';
import { NUMBER_LAST_STREET, STREET_ADDRESS } from '../knowledge/streets.js';
import { type Row, sampleColumn, share, type Value, valueOf } from '../table.js';
import { type Choice, isOpen } from './choice.js';
import { deriveColumn } from './derive.js';
import { isForeign } from './match-name.js';

const NUMBER_LAST_ADDRESS = /endereco|direccion|domicilio|indirizzo/;

const textAt = (row: Row, column: number): string => String(valueOf(row[column]) ?? '');

/** An address may be only what follows the street, which has a column of its own. */
async function addStreet({ table, rows, mapping, given, reading }: Choice): Promise<void> {
  const [[address] = [], [street] = []] = [mapping.address, mapping.street];
  if (address === undefined || street === undefined || mapping.streetNumber || 'address' in given) return;
  const lacksStreet = (row: Row): boolean =>
    !/\d/.test(textAt(row, address)) && !fold(textAt(row, address)).includes(fold(textAt(row, street)));
  if (share(rows, lacksStreet) < 0.7) return;
  const join = (row: Row): string => [textAt(row, street), textAt(row, address)].filter(Boolean).join(', ');
  mapping.address = [await deriveColumn(table, [street, address], join, reading)];
}

/** British feeds give a postcode in its two halves. */
async function joinPostcode(choice: Choice): Promise<void> {
  const { table, mapping, given, reading } = choice;
  const halves = [/(?:^|\.)out_?code$/i, /(?:^|\.)in_?code$/i].map((half) =>
    table.columns.findIndex((name) => half.test(name) && !isForeign(name)),
  );
  if (
    halves.includes(-1) ||
    'postcode' in given ||
    !(mapping.postcode ?? []).every((at) => halves.includes(at))
  )
    return;
  const join = (row: Row): string => halves.map((half) => textAt(row, half)).join(' ');
  mapping.postcode = [await deriveColumn(table, halves, join, reading)];
}

/** Prefers the address that a file marks for display, and then one that adds a number to the best-named one. */
export async function settleAddress(choice: Choice): Promise<void> {
  const { table, rows, mapping, given, candidates } = choice;
  // Many sites call each home by its address.
  const titles = mapping.title?.length ? sampleColumn(rows, mapping.title[0], 20) : [];
  const isAddress = (title: Value): boolean =>
    STREET_ADDRESS.test(fold(`${title}`).replace(/^(?:flat|apt|unit) \w+, /, '')) &&
    !/bed|bhk|\bbr\b|sale|rent|\blet\b/i.test(`${title}`);
  if (isOpen(choice, 'address') && !mapping.street && share(titles, isAddress) >= 0.7)
    mapping.address = mapping.title;

  // An MLS has the house number as text or as a number, and each home fills either.
  if (mapping.streetNumber && !('streetNumber' in given))
    mapping.streetNumber = candidates
      .filter(({ role }) => role === 'streetNumber')
      .map(({ column }) => column);

  const [best] = mapping.address ?? [];
  if (best !== undefined && !('address' in given)) {
    const others = candidates
      .filter(({ role, isSure }) => role === 'address' && isSure)
      .map(({ column }) => column);
    const addsNumber = (column: number) => (row: Row) => {
      const [line] = textAt(row, column).split(',');
      return line.includes(textAt(row, best)) && /\d/.test(line.replace(textAt(row, best), ''));
    };
    const isFull = (column: number): boolean =>
      rows.every((row) => !textAt(row, best) || textAt(row, column));
    const shown = others.find(
      (column) => /display|fake|public/i.test(table.columns[column]) && isFull(column),
    );
    const filled = rows.filter((row) => textAt(row, best));
    const fuller = others.find((column) => column !== best && share(filled, addsNumber(column)) >= 0.3);
    const isNamed = candidates.some(
      ({ role, column, isExact }) => role === 'address' && column === best && isExact,
    );
    // "Address block" is less of an address than a street and its number.
    if (!isNamed && mapping.street && mapping.streetNumber) mapping.address = [];
    else if (shown !== undefined) mapping.address = [shown];
    else if (fuller !== undefined) mapping.address = [fuller, best];
    // Beside a house number, an address without one is the street.
    else if (
      mapping.streetNumber &&
      !mapping.street &&
      share(sampleColumn(rows, best), (text) => /^\d|\d$/.test(`${text}`)) < 0.3
    ) {
      mapping.street = mapping.address;
      if (NUMBER_LAST_ADDRESS.test(fold(choice.table.columns[best])))
        mapping.numberAfterStreet = mapping.streetNumber;
    }
  }
  await addStreet(choice);
  await joinPostcode(choice);
  const streets = mapping.street && mapping.streetNumber ? sampleColumn(rows, mapping.street[0]) : [];
  if (share(streets, (street) => NUMBER_LAST_STREET.test(fold(`${street}`))) >= 0.4)
    mapping.numberAfterStreet = mapping.streetNumber;
}

/** A column that spells a home's location out in full: "Argentina | Santa Fe | Rosario | Centro". */
export function pathOfPlaces({ table, rows }: Choice): number {
  const isPath = (value: Value): boolean => `${value}`.split(' | ').length > 2;
  return table.columns.findIndex(
    (name, column) =>
      /location.?full|full.?location/i.test(name) &&
      !isForeign(name) &&
      share(sampleColumn(rows, column), isPath) > 0.7,
  );
}

/** Whether the town may be only a part of a column. Most files have it alone, and need not load what finds it. */
export function mayHideTown(choice: Choice): boolean {
  const { table, rows, mapping, given, candidates } = choice;
  if ('city' in given) return false;
  if (pathOfPlaces(choice) >= 0) return true;
  const [city] = mapping.city ?? [];
  if (mapping.address?.length && (city === undefined || mapping.district?.includes(city))) return true;
  if (city === undefined)
    return share(sampleColumn(rows, mapping.title?.[0] ?? -1), (title) => `${title}`.includes(',')) >= 0.7;
  const values = sampleColumn(rows, city);
  // A "location" that all homes share may be their country.
  const isVague = candidates.some(
    ({ role, column, isSure }) => role === 'city' && column === city && !isSure,
  );
  if (values.some((text) => /\d.*,|,.*\d/.test(`${text}`))) return true;
  const isLong = share(values, (text) => / .* /.test(`${text}`)) >= 0.5;
  if (isVague && (table.records || isLong || new Set(values).size <= values.length / 10)) return true;
  return (
    share(values, (text) => /[,،，|/>›\d\n]| [-–·] | [A-Z]{2}$|^(?:calle|rua|via) /i.test(`${text}`)) >= 0.15
  );
}

/** Whether the postcode may be only a part of the address. */
export function mayHidePostcode(choice: Choice): boolean {
  const addresses = sampleColumn(choice.rows, choice.mapping.address?.[0] ?? -1, 20);
  return (
    isOpen(choice, 'postcode') && share(addresses, (text) => /,.*(?:\d{4}|\d[A-Z])/.test(`${text}`)) >= 0.3
  );
}
