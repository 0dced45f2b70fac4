// Fields that a home has no cell for, but that its title, features, description or link states.
import { fold } from '../../fold.js';
import type { Role } from '../knowledge/roles.js';
import { type Cell, type Row, share, valueOf, valuesOf } from '../table.js';
import { bathsIn, isLand, kindIn, kindInLink, pricesIn } from '../values/in-prose.js';
import { bedroomsInText } from '../values/measures.js';
import { splitList } from '../values/plain.js';
import { floorAndPlotIn, type Sizes, type TextForm } from '../values/sizes-in-prose.js';
import { addColumns, type Choice, isOpen, priceColumn, reportAssumed } from './choice.js';
import { deriveColumn } from './derive.js';

const LONGEST_TEXT = 1500;
const MOST_TEXTS_TRIED = 125;
/** The share of homes that a text must help, for a field that has no column and for one that has. */
const LEAST_ALONE = 0.2;
const LEAST_IN_BLANKS = 0.05;
/** A list of homes of any kind may be called so. */
const ANY_HOME = /house|piso|casa|haus|dom|maison|rumah/i;
/** All but its start, which goes with the price: "2 & 3 BHK", "1-3 bedroom flats". */
const RANGE_OF_BEDROOMS =
  /(?<=(?<![\w.]|(?:plot|flat|unit|no\.?) )[1-5])(?:(?:[-–/]|, | ?& ?| (?:and|to|or|y|e) )[2-6])+(?=[ -]?(?:bed|bhk|dorm|quarto))/i;

type Read = (text: string, row: Row) => Cell;

/** Lets a text stand in where a role's columns are blank, if it does so for enough homes. */
async function takeFromText(
  { table, rows, mapping, given, reading }: Choice,
  role: Role,
  source: number | undefined,
  read: Read,
  least = mapping[role]?.length ? LEAST_IN_BLANKS : LEAST_ALONE,
): Promise<boolean> {
  if (source === undefined || source < 0 || role in given) return false;
  const own = mapping[role] ?? [];
  const told = (row: Row): Cell =>
    own.some((column) => valueOf(row[column]) !== undefined)
      ? undefined
      : read(valuesOf(row[source]).join('\n').slice(0, LONGEST_TEXT), row);
  const stride = Math.ceil(rows.length / MOST_TEXTS_TRIED);
  const tried = rows.filter((_, at) => at % stride === 0);
  if (share(tried, told) < least) return false;
  addColumns(mapping, role, await deriveColumn(table, [source], told, reading));
  return true;
}

/** "3 bathrooms" counts them all, but "Ground floor: 1 bathroom" may not. */
function inItems(read: (item: string) => number | undefined): Read {
  return (text) => {
    const [count, another] = splitList(text).flatMap((item) => (/^\d/.test(item) && read(item)) || []);
    return another ? undefined : count;
  };
}

async function takeCounts(choice: Choice): Promise<void> {
  const { mapping } = choice;
  const [title, features] = [mapping.title?.[0], mapping.features?.[0]];
  const fewestBedrooms: Read = (text) => bedroomsInText(text.replace(RANGE_OF_BEDROOMS, ''));
  // Without a column, a title's bedrooms are read anyway, but those of a range would be its last.
  const hasRanges = choice.rows.some((row) => RANGE_OF_BEDROOMS.test(`${row[title ?? -1]}`));
  if (mapping.bedrooms ?? hasRanges) {
    await takeFromText(choice, 'bedrooms', title, fewestBedrooms);
    await takeFromText(choice, 'bedrooms', features, inItems(bedroomsInText));
  }
  if (mapping.fullBaths) return;
  await takeFromText(choice, 'bathrooms', title, bathsIn);
  await takeFromText(choice, 'bathrooms', features, inItems(bathsIn));
}

async function takeType(choice: Choice): Promise<void> {
  const { table, mapping } = choice;
  await takeFromText(choice, 'type', mapping.title?.[0], kindIn);
  // A description may begin as a title does: "Flat, 2 bedrooms".
  const opening: Read = (text) => kindIn(text.split(/[ ,.\n]/, 1)[0]);
  await takeFromText(choice, 'type', mapping.description?.[0], opening, 0.5);
  await takeFromText(choice, 'type', mapping.url?.[0], kindInLink);
  const named: Read = (name) => (ANY_HOME.test(name) ? undefined : kindIn(name));
  await takeFromText(choice, 'type', table.columns.indexOf('#name'), named);
}

async function takeSizes(choice: Choice, role: 'area' | 'lotArea', part: keyof Sizes): Promise<void> {
  const { mapping, candidates } = choice;
  const hasColumn = !isOpen(choice, role);
  const sizeIn =
    (form: TextForm): Read =>
    (text, row) => {
      const kind = [...(mapping.type ?? []), ...(mapping.title ?? [])]
        .map((at) => valueOf(row[at]))
        .find(Boolean);
      const isPlot = isLand(fold(`${kind}`));
      const size = floorAndPlotIn(text, { form, isPlot })[part];
      return size && `${size.amount.toFixed(2)} ${size.unit}`;
    };
  await takeFromText(choice, role, mapping.title?.[0], sizeIn('title'));
  await takeFromText(choice, role, mapping.features?.[0], sizeIn('list'));
  for (const { column } of hasColumn ? [] : candidates.filter((each) => each.role === 'description'))
    if (await takeFromText(choice, role, column, sizeIn('description')))
      reportAssumed(choice, role, column, 'states sizes, and they were taken');
}

function onlyPrice(title: string): string | undefined {
  const [price, another] = pricesIn(title);
  return another ? undefined : price;
}

export async function settleFromTexts(choice: Choice): Promise<void> {
  const { mapping } = choice;
  await takeCounts(choice);
  if (isOpen(choice, 'type')) await takeType(choice);
  await takeSizes(choice, 'area', 'floor');
  if (isOpen(choice, 'lotArea')) await takeSizes(choice, 'lotArea', 'plot');
  const [title] = mapping.title ?? [];
  if (priceColumn(mapping) === undefined && (await takeFromText(choice, 'price', title, onlyPrice, 0.5)))
    reportAssumed(choice, 'price', title, 'gave the prices');
}
