// Fields that no column has, but that the homes' titles state.
import { fold } from '../../fold.js';
import type { Role } from '../knowledge/roles.js';
import { type Cell, type Row, share, valueOf } from '../table.js';
import { bathsIn, kindIn, pricesIn, sizesIn, speaksOfOutdoors } from '../values/in-prose.js';
import { bedroomsInText } from '../values/measures.js';
import { addColumns, type Choice, isOpen, priceColumn, reportAssumed } from './choice.js';
import { deriveColumn } from './derive.js';

/** A text stands in where a role's columns are blank, if it does so for at least this share of the homes. */
async function takeFromText(
  { table, rows, mapping, given, reading }: Choice,
  role: Role,
  least: number,
  read: (text: string) => Cell,
  source = mapping.title![0],
): Promise<boolean> {
  const own = mapping[role] ?? [];
  const told = (row: Row): Cell =>
    own.some((column) => valueOf(row[column]) !== undefined)
      ? undefined
      : read(`${valueOf(row[source]) ?? ''}`.slice(0, 300));
  if (role in given || share(rows, told) < least) return false;
  addColumns(mapping, role, await deriveColumn(table, [source], told, reading));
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

async function takeFactsFromTitles(choice: Choice): Promise<void> {
  const { mapping } = choice;
  if (mapping.bedrooms) await takeFromText(choice, 'bedrooms', 0.05, bedroomsInText);
  if (isOpen(choice, 'bathrooms') && !mapping.fullBaths)
    await takeFromText(choice, 'bathrooms', 0.3, bathsIn);
  if (isOpen(choice, 'area')) await takeFromText(choice, 'area', 0.3, onlySize);
  if (isOpen(choice, 'type')) await takeFromText(choice, 'type', 0.5, kindIn);
  if (priceColumn(mapping) === undefined && (await takeFromText(choice, 'price', 0.7, onlyPrice)))
    reportAssumed(choice, 'price', mapping.title![0], 'gave the prices');
}

export async function settleFromTitles(choice: Choice): Promise<void> {
  const { mapping } = choice;
  if (mapping.title?.length) await takeFactsFromTitles(choice);
  // A description may begin as a title does: "Flat, 2 bedrooms".
  const opening = (text: string): Cell => kindIn(text.split(/[ ,.\n]/, 1)[0]);
  if (isOpen(choice, 'type') && mapping.description?.length)
    await takeFromText(choice, 'type', 0.7, opening, mapping.description[0]);
}
