// Columns that are named as a field is, though those around them show that they are for the office alone.
import { fillOf, median, type Value } from '../table.js';
import type { Candidate, Surroundings } from './choice.js';
import { spaceOut } from './name-words.js';

const CONTACT =
  /phone\b|^(?:tel|telefon[oe]?|teléfono|mob|mobile|cell?|celular|whatsapp|e-?mail|contact)\W*(?:no\W*|number)?$/i;
const OWNER_OR_KEYS =
  /^(?:property )?(?:owner|vendor|seller|landlord|tenant)(?: name| phone| contact)?$|^keys?(?: with| no\W?)?$/i;
const LONGEST_OFFICE_REMARK = 80;
const OF_BOOKKEEPING =
  /^(?:(?:monthly )?mortgage(?: pcm| payment| balance)?|purchase date|date (?:of )?purchased?|current value|tenant(?: name)?)$/;
const COST_OR_WORTH = /^(?:purchase price|price paid|(?:current|market|estimated) value)$/;

/** A bare "Name" under "Owner", or before a phone number. */
function isPersonsName(name: string, column: number, { table }: Surroundings): boolean {
  if (table.records || !/^(?:name|nombre|nome?|naam)$/i.test(name)) return false;
  return table.ownersColumns?.has(column) || CONTACT.test(table.columns[column + 1] ?? '');
}

/** Short remarks beside the owner's details. */
function isOfficeRemark(name: string, values: Value[], { table }: Surroundings): boolean {
  if (table.records || !/^remarks?$/i.test(name)) return false;
  return (
    table.columns.some((other) => OWNER_OR_KEYS.test(other)) &&
    median(values.map((value) => `${value}`.length))! < LONGEST_OFFICE_REMARK
  );
}

/** A landlord's books say what each rental cost, and what it is worth. */
function isLandlordsFigure(name: string, { table, rows, candidates }: Surroundings): boolean {
  const rent = candidates.find(({ role }) => role === 'rent');
  if (!rent || !COST_OR_WORTH.test(spaceOut(name))) return false;
  return (
    fillOf(rows, rent.column) > 0.9 &&
    table.columns.filter((other) => OF_BOOKKEEPING.test(spaceOut(other))).length > 1
  );
}

export function isForTheOffice(
  { role, column }: Candidate,
  name: string,
  values: Value[],
  around: Surroundings,
): boolean {
  if (role === 'title') return isPersonsName(name, column, around);
  if (role === 'description') return isOfficeRemark(name, values, around);
  return role === 'price' && isLandlordsFigure(name, around);
}
