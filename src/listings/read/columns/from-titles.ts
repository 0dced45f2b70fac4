// Fields that no column has, but that the homes' titles state.
import { fold } from '../../fold.js';
import type { Role } from '../knowledge/roles.js';
import { type Cell, type Row, share, valueOf } from '../table.js';
import { bathsIn, kindIn, pricesIn, sizesIn, speaksOfOutdoors } from '../values/in-prose.js';
import { bedroomsInText } from '../values/measures.js';
import { addColumns, type Choice, isOpen, priceColumn, reportAssumed } from './choice.js';
import { deriveColumn } from './derive.js';

/** A title stands in where a role's columns are blank, if it does so for at least this share of the homes. */
async function takeFromTitle(
  { table, rows, mapping, given, reading }: Choice,
  role: Role,
  least: number,
  read: (title: string) => Cell,
): Promise<boolean> {
  const [title] = mapping.title!;
  const own = mapping[role] ?? [];
  const told = (row: Row): Cell =>
    own.some((column) => valueOf(row[column]) !== undefined)
      ? undefined
      : read(`${valueOf(row[title]) ?? ''}`.slice(0, 300));
  if (role in given || share(rows, told) < least) return false;
  addColumns(mapping, role, await deriveColumn(table, [title], told, reading));
  return true;
}

function onlySize(title: string): string | undefined {
  const [size, another] = speaksOfOutdoors(fold(title)) ? [] : sizesIn(title);
  return size && !another ? `${size.amount.toFixed(2)} ${size.unit}` : undefined;
}

function onlyPrice(title: string): string | undefined {
  const [price, another] = pricesIn(title);
  return another ? undefined : price;
}

export async function settleFromTitles(choice: Choice): Promise<void> {
  const { mapping } = choice;
  if (!mapping.title?.length) return;
  if (mapping.bedrooms) await takeFromTitle(choice, 'bedrooms', 0.05, bedroomsInText);
  if (isOpen(choice, 'bathrooms') && !mapping.fullBaths)
    await takeFromTitle(choice, 'bathrooms', 0.3, bathsIn);
  if (isOpen(choice, 'area')) await takeFromTitle(choice, 'area', 0.3, onlySize);
  if (isOpen(choice, 'type')) await takeFromTitle(choice, 'type', 0.5, kindIn);
  if (priceColumn(mapping) === undefined && (await takeFromTitle(choice, 'price', 0.7, onlyPrice)))
    reportAssumed(choice, 'price', mapping.title[0], 'gave the prices');
}
