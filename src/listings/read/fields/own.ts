// The columns that the caller names as fields of their own, and those that nothing took.
import { ownFieldLimits } from '../../fields/own.js';
import type { ExtraValue, Listing } from '../../listing.js';
import { takenColumns } from '../columns/choice.js';
import { inferKind } from '../columns/kinds.js';
import { locateColumn } from '../columns/overrides.js';
import type { Role } from '../knowledge/roles.js';
import { isSpreadsheetError, isWritten, listColumns, sourcesOf, valueOf } from '../table.js';
import type { ColumnKind } from '../types.js';
import type { Cells, Filler } from './cells.js';
import { KIND_NOUNS, type ValueReader, valueReader } from './column-readers.js';

// prettier-ignore
const ADDRESS_ROLES: Role[] = [
  'address', 'street', 'streetNumber', 'unit', 'latitude', 'longitude', 'position',
];
const PRICE_ROLES: Role[] = ['price', 'rent', 'lowestPrice', 'highestPrice'];

export interface OwnField extends ColumnKind {
  name: string;
  index: number;
}

/** The own fields whose columns are there. */
export async function findOwnFields({ table, reading }: Cells): Promise<OwnField[]> {
  const fields: OwnField[] = [];
  for (const [name, { column = name, kind }] of Object.entries(reading.options.extra ?? {})) {
    const index = await locateColumn(table, column || name, reading);
    if (index >= 0) {
      fields.push({
        name,
        index,
        column: table.columns[index],
        kind: kind || (inferKind(table, index) ?? 'text'),
      });
    } else {
      const message = `extra.${name} names "${column}", but the columns are: ${listColumns(table)}.`;
      reading.report('unread-data', message, { column, field: 'extra' });
    }
  }
  return fields;
}

function withinLimits(value: ExtraValue): ExtraValue {
  const { textLength, listLength } = ownFieldLimits;
  if (typeof value === 'string') return value.slice(0, textLength);
  if (
    typeof value !== 'object' ||
    (value.length <= listLength && value.every((item) => item.length <= textLength))
  )
    return value;
  return value.slice(0, listLength).map((item) => item.slice(0, textLength));
}

export async function ownFiller(cells: Cells, fields: OwnField[]): Promise<Filler | undefined> {
  if (fields.length === 0) return undefined;
  const readers: ValueReader[] = [];
  for (const { index, kind } of fields) readers.push(await valueReader(cells, index, kind, 'extra'));
  const columnsOf = (roles: Role[]): number[] =>
    roles.flatMap((role) => cells.mapping[role] ?? []).flatMap((column) => sourcesOf(cells.table, column));
  const [addresses, prices] = [columnsOf(ADDRESS_ROLES), columnsOf(PRICE_ROLES)];
  // What a seller hides stays hidden under another name.
  const isWithheld = (column: number): boolean =>
    (addresses.includes(column) && cells.isAddressHidden) || (prices.includes(column) && cells.isPriceHidden);

  return (listing: Listing) => {
    const entries: [string, ExtraValue][] = [];
    fields.forEach(({ name, index, kind }, at) => {
      const value = valueOf(cells.row[index]);
      if (value === undefined || value === '' || isWithheld(index)) return;
      cells.column = index;
      const result = isSpreadsheetError(value) ? undefined : readers[at](value);
      if (result === undefined) return cells.complainBriefly('extra', value, `is not ${KIND_NOUNS[kind]}`);
      const kept = withinLimits(result);
      if (kept !== result) cells.complainBriefly('extra', value, 'is too long, and was cut short');
      if (!Array.isArray(kept) || kept.length > 0) entries.push([name, kept]);
    });
    // `fromEntries` takes `__proto__` for a name like any other.
    if (entries.length > 0) listing.extra = Object.fromEntries(entries);
  };
}

/** The filled columns that no field took, by index. */
export async function findUnused(
  { table, mapping, reading }: Cells,
  own: OwnField[],
): Promise<Map<number, ColumnKind>> {
  const taken = new Set([...takenColumns(mapping)].flatMap((column) => sourcesOf(table, column)));
  for (const { index } of own) taken.add(index);
  const unused = new Map<number, ColumnKind>();
  for (const [index, column] of table.columns.entries()) {
    const kind = !taken.has(index) && isWritten(table, index) && inferKind(table, index);
    if (kind) unused.set(index, { column, kind });
    await reading.breathe();
  }
  return unused;
}
