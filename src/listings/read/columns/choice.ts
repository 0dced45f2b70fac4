import type { Mapping, Role } from '../knowledge/roles.js';
import type { Reading } from '../reading.js';
import { nameOf, type Row, type Table } from '../table.js';
import type { ListingField } from '../types.js';
import type { NameMatch } from './dictionaries.js';

/** A role that a column's name suggests, and that its values suit. */
export interface Candidate extends NameMatch {
  column: number;
  /** The score by the name alone. */
  nameScore: number;
}

/** What the steps that follow the choice by names work on. They change `mapping`, and leave `given` roles alone. */
export interface Choice {
  table: Table;
  /** A sample. */
  rows: Row[];
  mapping: Mapping;
  /** The roles that the caller or the feed has settled. */
  given: Mapping;
  candidates: Candidate[];
  reading: Reading;
}

/** What is known around a candidate, before any is chosen. */
export type Surroundings = Pick<Choice, 'table' | 'rows' | 'candidates'>;

/** The columns that have a role. */
export function takenColumns(mapping: Mapping): Set<number> {
  return new Set(Object.values(mapping).flat());
}

/** The column that most homes take their price from. */
export function priceColumn({ price, rent, lowestPrice }: Mapping): number | undefined {
  return price?.[0] ?? rent?.[0] ?? lowestPrice?.[0];
}

/** Gives a role more columns, after those that it has. */
export function addColumns(mapping: Mapping, role: Role, ...columns: number[]): void {
  mapping[role] = [...(mapping[role] ?? []), ...columns];
}

/** Puts a column in the place of another, in each of these roles that has that one first. */
export function replaceColumn(mapping: Mapping, roles: Role[], source: number, column: number): void {
  for (const role of roles) if (mapping[role]?.[0] === source) mapping[role] = mapping[role].with(0, column);
}

/** Whether no column has a role yet, and the caller has not ruled it out. */
export function isOpen({ mapping, given }: Choice, role: Role): boolean {
  return !mapping[role]?.length && !(role in given);
}

/** Says how a column was taken, where it could mean something else. */
export function reportAssumed(
  { table, reading }: Choice,
  field: ListingField,
  at: number,
  how: string,
): void {
  const column = nameOf(table, at);
  reading.report('assumed-column', `"${column}" ${how}. Set fields.${field} to choose.`, { column, field });
}
