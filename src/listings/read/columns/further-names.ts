import { FURTHER_AREAS, FURTHER_NAMES } from '../knowledge/further-names.js';
import type { Role } from '../knowledge/roles.js';
import { CURRENCIES } from '../knowledge/units.js';
import { sampleColumn, type Value, valueOf } from '../table.js';
import { type Choice, isOpen, priceColumn, reportAssumed } from './choice.js';
import { deriveColumn } from './derive.js';
import { valuesSuit } from './evidence.js';
import { priceTermsInName } from './hints.js';
import { isForeign, matchName } from './match-name.js';
import { nameKey, spaceOut } from './name-words.js';

/** A bare number, or one with "m²" in another language. */
const SQUARE_METRES = /^([\d., ]*\d) ?(?:kvm|τ\.?μ\.?|ตร\.?ม\.?|מ["״]ר)?$/i;

const BETWEEN_NAMES = / ?\/ ?| or /;
const DOUBLY_NAMED: Role[] = ['title', 'type', 'address', 'city', 'price'];

/** What follows a name is a unit, a currency or the language's word for "name". */
const keyOf = (name: string): string =>
  nameKey(
    CURRENCIES.replace(
      spaceOut(
        name.replace(
          /^(?:specs|details|ficha|comodos|caracteristicas|sizes|dettagli|detalles|datos|areas|superficies|valores|precios)\.| ?\(.*|[ _](?:sqft|sqm|m2|name|nombre|nom)$/i,
          '',
        ),
      ),
    ),
  );
const isAmong = (names: string[], name: string): boolean => {
  const keys = [keyOf(name), nameKey(name)];
  return names.some((each) => keys.includes(nameKey(each)));
};
const withUnit = (value: Value): string => `${value}`.replace(SQUARE_METRES, '$1 m²');

/** In "Price or monthly rent", the month would make every home a rental, unless a column gives the offer. */
function mayBePrice({ table, mapping }: Choice, column: number): boolean {
  const name = table.columns[column];
  return (
    priceColumn(mapping) === undefined &&
    name.split(BETWEEN_NAMES).some((half) => matchName(half)[0]?.role === 'rent') &&
    (!priceTermsInName(name).period || Boolean(mapping.offer))
  );
}

/** A name may be two in one: "Colonia / Ubicación". */
export function settleDoubleNames(choice: Choice, free: number[]): void {
  const { table, rows, mapping, candidates } = choice;
  for (const column of free) {
    const halves = table.columns[column].split(BETWEEN_NAMES);
    if (halves.length !== 2 || halves.some(isForeign)) continue;
    const match = halves
      .flatMap((half) => matchName(half))
      .find(
        (each) =>
          each.isExact &&
          DOUBLY_NAMED.includes(each.role) &&
          isOpen(choice, each.role) &&
          (each.role !== 'price' || mayBePrice(choice, column)) &&
          valuesSuit(each, sampleColumn(rows, column)),
      );
    if (!match) continue;
    mapping[match.role] = [column];
    candidates.push({ ...match, isSure: false, column, nameScore: match.score });
  }
}

export async function settleFurtherNames(choice: Choice, free: number[]): Promise<void> {
  const { table, rows, mapping, candidates, reading } = choice;
  for (const [role, names] of Object.entries(FURTHER_NAMES) as [Role, string[]][]) {
    if (
      !isOpen(choice, role) ||
      ((role === 'price' || role === 'rent') && priceColumn(mapping) !== undefined)
    )
      continue;
    if (role === 'bathrooms' && mapping.fullBaths) continue;
    const match = { role, score: 70, isExact: true, isSure: false };
    const isMetric = (column: number): boolean =>
      role === 'area' && isAmong(FURTHER_AREAS, table.columns[column]);
    const column = free.find(
      (each) =>
        isAmong(names, table.columns[each]) &&
        valuesSuit(
          match,
          sampleColumn(rows, each).map((value) => (isMetric(each) ? withUnit(value) : value)),
        ),
    );
    if (column === undefined) continue;
    const inMetres = (value?: Value): string | undefined => (value === undefined ? value : withUnit(value));
    mapping[role] = [
      isMetric(column)
        ? await deriveColumn(table, [column], (row) => inMetres(valueOf(row[column])), reading)
        : column,
    ];
    candidates.push({ ...match, column, nameScore: match.score });
    if (role === 'price') reportAssumed(choice, role, column, 'was taken for the price');
  }
}
