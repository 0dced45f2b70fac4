// What the homes' titles and descriptions say of their other columns. "Flat of 85 m²" beside an 85 gives it a meaning and a unit.
import { asCode } from '../fields/currency.js';
import { type Row, sampleColumn, share, valueOf } from '../table.js';
import { bathsIn, pricesIn, sizesIn } from '../values/in-prose.js';
import { type Area, bedroomsInText } from '../values/measures.js';
import { likelyDecimal } from '../values/number.js';
import { readNumber } from '../values/plain.js';
import { readPrice } from '../values/price.js';
import { floorAndPlotIn } from '../values/sizes-in-prose.js';
import { type Choice, isOpen, priceColumn, reportAssumed } from './choice.js';
import { deriveColumn } from './derive.js';
import { lacksAreaUnit, priceTermsInName } from './hints.js';
import { isDecoy } from './match-name.js';
import { wordsOf } from './name-words.js';

const SAMPLE = 100;
const FEWEST_WITNESSES = 3;

type Fact = 'bedrooms' | 'bathrooms' | 'area';

function textOf(row: Row, ...columns: (number[] | undefined)[]): string {
  return columns.map((each) => `${valueOf(row[each?.[0] ?? -1]) ?? ''}`.slice(0, 4000)).join(' | ');
}

const TOLD: Record<Fact, (text: string) => number | undefined> = {
  bedrooms: bedroomsInText,
  bathrooms: bathsIn,
  area: (text) => {
    const { floor, plot } = floorAndPlotIn(text, { form: 'title' });
    // A column's agreement is proof enough, unless the size is that of a plot.
    return (floor ?? (plot ? undefined : sizesIn(text)[0]))?.amount;
  },
};

const numberAt = (row: Row, column: number): number | undefined => {
  const value = valueOf(row[column]) ?? '';
  return readNumber(value, likelyDecimal(value));
};

/** A column of any name is that fact, if it holds the numbers that the texts give for it. */
function findByAgreement(choice: Choice, free: number[], role: Fact): void {
  const { table, rows, mapping } = choice;
  const witnesses = rows
    .slice(0, SAMPLE)
    .map((row) => ({ row, told: TOLD[role](textOf(row, mapping.title, mapping.description)) }))
    .filter(({ told }) => told);
  const agrees = (column: number): boolean => {
    const both = witnesses.filter(({ row }) => numberAt(row, column));
    const same = both.filter(({ row, told }) => Math.abs(numberAt(row, column)! - told!) < 0.6);
    return (
      same.length >= Math.max(FEWEST_WITNESSES, both.length * 0.8, witnesses.length / 2) &&
      new Set(same.map(({ told }) => told)).size > 1 &&
      !isDecoy(table.columns[column], role)
    );
  };
  const column = free.find(agrees);
  if (column === undefined) return;
  mapping[role] = free.splice(free.indexOf(column), 1);
  reportAssumed(choice, role, column, `was taken for the ${role}, since the homes' texts agree with it`);
}

function onlyOne(said: (string | undefined)[]): string | undefined {
  const [first] = said;
  return share(said, (each) => each === first) >= 0.9 ? first : undefined;
}

/** The unit of the sizes in texts that are near the area, or else the one that the names of other columns or the lots give. */
function unitOfArea({ table, rows, mapping }: Choice): string | undefined {
  const isNear = (row: Row) => (size: Area) =>
    Math.abs(Math.log(size.amount / numberAt(row, mapping.area![0])!)) < 0.2;
  const told = rows.flatMap(
    (row) => sizesIn(textOf(row, mapping.title, mapping.description)).find(isNear(row))?.unit ?? [],
  );
  const named = table.columns.flatMap(wordsOf).filter((word) => word === 'm2' || word === 'sqft');
  const ofLots = sampleColumn(rows, mapping.lotArea?.[0] ?? -1).flatMap(
    (lot) => sizesIn(`${lot}`)[0]?.unit ?? [],
  );
  return onlyOne(told) ?? onlyOne(named) ?? onlyOne(ofLots);
}

/** The currency beside the same amount in a home's texts. Other amounts may be in another. */
function currencyOfPrice({ table, rows, mapping }: Choice, column: number): string | undefined {
  if (priceTermsInName(table.columns[column]).currency) return undefined;
  const told = rows.slice(0, SAMPLE).flatMap((row) =>
    pricesIn(textOf(row, mapping.title, mapping.description))
      .map((text) => readPrice(text, likelyDecimal(text)))
      .filter(({ amount }) => amount === numberAt(row, column))
      .slice(0, 1),
  );
  const currency = onlyOne(told.map((price) => price.currency));
  // A sign that several currencies share needs more than one witness.
  return told.length > 1 ? currency : asCode(currency);
}

/** `filled` are the well-filled columns that may be shown and have no role. */
export function settleToldFacts(choice: Choice, filled: number[]): void {
  const { mapping } = choice;
  if (isOpen(choice, 'bedrooms') && !mapping.rooms) findByAgreement(choice, filled, 'bedrooms');
  if (isOpen(choice, 'bathrooms') && !mapping.fullBaths) findByAgreement(choice, filled, 'bathrooms');
  if (isOpen(choice, 'area')) findByAgreement(choice, filled, 'area');
}

/** Gives bare areas their unit, and bare prices their currency. */
export async function settleToldUnits(choice: Choice): Promise<void> {
  const { table, mapping, reading } = choice;
  const price = priceColumn(mapping);
  const unit = lacksAreaUnit(choice) && unitOfArea(choice);
  if (unit) mapping.areaUnit = [await deriveColumn(table, [], () => unit, reading)];
  const currency = price !== undefined && isOpen(choice, 'currency') && currencyOfPrice(choice, price);
  if (currency) mapping.currency = [await deriveColumn(table, [], () => currency, reading)];
}
