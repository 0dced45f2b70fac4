// The cheap signs of homes that are grouped into sections.
import { AVAILABILITIES } from '../knowledge/states.js';
import { OFFERS } from '../knowledge/words.js';
import type { Row, Table } from '../table.js';
import type { Choice } from './choice.js';
import { spaceOut } from './name-words.js';

export const TAKEN_DOWN =
  /^\W*(?:off.?market|withdrawn|do not (?:publish|show|list|advertise)|not (?:published|live|(?:for|on)(?: the)? (?:web|publication|market))|confidential$|pocket listing|internal (?:use )?only)/;
const OF_THOSE_GONE = /draft|hidden|archiv|unpub|inact|sold|vend[iu]|rented|leased|pending/;

/** The heading that a row is, or the name of the list that a record is in. */
export function headingOf({ columns, records }: Table, row: Row): string {
  const cells = records ? [row[columns.indexOf('#name')]] : row.slice(0, 4).filter(Boolean);
  return cells.length === 1 && typeof cells[0] === 'string' ? spaceOut(cells[0]) : '';
}

/** Whether homes are grouped under headings such as "For rent" and "Sold". */
export function hasSections({ table, rows }: Choice): boolean {
  const isSection = (heading: string): unknown =>
    OF_THOSE_GONE.test(heading) ||
    TAKEN_DOWN.test(heading) ||
    (heading && !table.records && (OFFERS.find(heading) ?? AVAILABILITIES.find(heading)));
  return [spaceOut(table.sheetName ?? ''), ...rows.map((row) => headingOf(table, row))].some(isSection);
}
