// Columns that are named as switches, but answer in ticks or in words of their own.
import type { Role } from '../knowledge/roles.js';
import { AVAILABILITIES, PRICE_NOTE_WORDS } from '../knowledge/states.js';
import { OFFERS, PUBLISHED } from '../knowledge/words.js';
import { type Cell, quote, type Row, sampleColumn, type Value, valueOf } from '../table.js';
import { memoize } from '../values/memoize.js';
import { readAnswer } from '../values/plain.js';
import { readUnpublished, stateWords } from '../values/states.js';
import { addColumns, type Choice } from './choice.js';
import { deriveColumn } from './derive.js';
import { isFlag } from './evidence.js';
import { hiddenByWords, isSwitchOf, matchInstruction } from './instructions.js';
import { matchName } from './match-name.js';
import { spaceOut } from './name-words.js';

const TICK = /^(?:x|checked|on|[✓✔✅☑]\ufe0f?)$/iu;
/** A column with more is no switch. */
const MOST_ANSWERS = 5;
/** Names whose every answer is about showing. A "price status" may be "Reduced". */
const ONLY_OF_SHOWING = /visib|privacy|show|address display/;
const PARTS_SHOWN: Role[] = ['showListing', 'showAddress', 'showPrice'];
/** A number, a date, a link, or another way to agree. */
const NO_REFUSAL =
  /^(?:\d|s$|[◯◎]|yes|all|both|any|every|default|ok|full|exact|show|visib|publi|approv|web|online|опублик)|\/|soon/;

const isYes = (value: Value): boolean => readAnswer(value) === 'yes' || TICK.test(`${value}`);
const isWhole = (value: Value): boolean =>
  isYes(value) || /^(?:full|exact|public|visible)/.test(stateWords(value));

/** Whether an answer is neither a yes nor a no, nor a fact of another kind, such as "Under offer". */
const isUnclear = memoize((value: Value): boolean => {
  const words = stateWords(value);
  const state = AVAILABILITIES.exact(words) ?? 'unknown';
  const meaning =
    readAnswer(value) ?? PUBLISHED.exact(words) ?? OFFERS.exact(words) ?? PRICE_NOTE_WORDS.find(words);
  return !meaning && state === 'unknown' && !isYes(value) && !NO_REFUSAL.test(words);
});

function reportHiding({ reading }: Choice, column: string, answer: string): void {
  reading.reportOnce('assumed-value', `In "${column}", ${answer} was taken for a no.`, { column });
}

/** Gives a role that hides something a yes for each row whose cell passes a test, if any does. */
export async function hideWhere(
  { table, mapping, reading }: Choice,
  role: Role,
  source: number,
  test: (cell: Cell, row: Row) => unknown,
): Promise<void> {
  const hides = (row: Row): Cell => (test(row[source], row) ? 'yes' : undefined);
  if (table.rows.some(hides)) addColumns(mapping, role, await deriveColumn(table, [source], hides, reading));
}

/** Lets a role read a column's answers as `answer` rewords them. */
async function reword(
  { table, mapping, reading }: Choice,
  role: Role,
  source: number,
  answer: (row: Row) => Cell,
): Promise<void> {
  const others = mapping[role]?.filter((column) => column !== source) ?? [];
  mapping[role] = [...others, await deriveColumn(table, [source], answer, reading)];
}

function roleOfSwitch(name: string): Role | undefined {
  return [...matchName(name), ...matchInstruction(name)].find(({ role }) => isFlag(role))?.role;
}

/**
 * "Active" may be answered with "Draft" or "Not yet", and "Address visibility" with "Town only". No list has every way
 * to say no, so where a switch plainly says yes for some homes, an unclear answer is a no.
 */
async function settleWords(choice: Choice, source: number, isOfListing: boolean): Promise<void> {
  const { table, mapping, given } = choice;
  const name = table.columns[source];
  const role = isOfListing ? 'hideListing' : hiddenByWords(name);
  if (!role || role in given || (isOfListing && 'visibility' in given)) return;
  const values = sampleColumn(table.rows, source, 500);
  if (isOfListing && values.some(readUnpublished) && !mapping.visibility?.includes(source))
    addColumns(mapping, 'visibility', source);
  const isStrict =
    new Set(values).size <= MOST_ANSWERS &&
    (isOfListing ? values.some(isYes) : ONLY_OF_SHOWING.test(spaceOut(name)) && values.some(isWhole));
  await hideWhere(choice, role, source, (cell) => {
    const value = valueOf(cell);
    if (value === undefined) return false;
    if (readUnpublished(value)) return true;
    if (!isStrict || !isUnclear(value)) return false;
    // A home that is left out has a problem of its own.
    if (!isOfListing) reportHiding(choice, name, quote(value));
    return true;
  });
}

/** Under "Published" or "Sold", a tick is a yes, and no tick is a no. */
async function settleTicks(choice: Choice, source: number, role: Role): Promise<void> {
  const { table, rows } = choice;
  const values = sampleColumn(rows, source, 500);
  // A column that publishes something, and never says no, leaves its no blank too.
  const isTick = (value: Value): boolean =>
    TICK.test(`${value}`) ||
    (PARTS_SHOWN.includes(role) && values.length < rows.length && readAnswer(value) === 'yes');
  if (values.length === 0 || !values.every(isTick)) return;
  if (role !== 'showListing' && PARTS_SHOWN.includes(role) && values.length < rows.length)
    reportHiding(choice, table.columns[source], 'a blank');
  const answer = (row: Row): Cell => {
    const value = valueOf(row[source]);
    return value === undefined ? 'no' : TICK.test(`${value}`) ? 'yes' : value;
  };
  await reword(choice, role, source, answer);
}

/** Spanish, Portuguese and Italian answer "S" or "N", and German and Dutch "J" or "N". */
async function settleInitials(choice: Choice, source: number, role: Role): Promise<void> {
  const values = sampleColumn(choice.table.rows, source, 500).map(String);
  if (!values.every((value) => /^[sjn]$/i.test(value)) || values.every(readAnswer)) return;
  const answer = (row: Row): Cell => `${valueOf(row[source]) ?? ''}`.replace(/^[sj]$/i, 'yes');
  await reword(choice, role, source, answer);
}

/** A sale price and a rent may each have a switch of their own: `sale_price_visible`. */
async function settlePriceSwitch(choice: Choice, role: 'price' | 'rent'): Promise<void> {
  const { table, mapping } = choice;
  const [amount] = mapping[role] ?? [];
  const source =
    amount === undefined ? -1 : table.columns.findIndex((name) => isSwitchOf(name, table.columns[amount]));
  if (source < 0 || mapping.showPrice?.includes(source)) return;
  const has = (row: Row, column = -1): boolean => /[1-9]/.test(`${row[column]}`);
  // A home that has both is shown with its sale price, unless it is said to be a rental.
  const isShown = (row: Row): boolean =>
    role === 'price' ||
    !has(row, mapping.price?.[0]) ||
    OFFERS.find(stateWords(`${row[mapping.offer?.[0] ?? -1]}`)) === 'rent';
  await hideWhere(
    choice,
    'hidePrice',
    source,
    (cell, row) => readAnswer(valueOf(cell) ?? '') === 'no' && has(row, amount) && isShown(row),
  );
}

export async function settleSwitches(choice: Choice): Promise<void> {
  await settlePriceSwitch(choice, 'price');
  await settlePriceSwitch(choice, 'rent');
  for (const [source, name] of [...choice.table.columns.entries()]) {
    const role = roleOfSwitch(name);
    await settleWords(choice, source, role === 'showListing');
    if (!role || role in choice.given) continue;
    if (!name.includes('.')) await settleInitials(choice, source, role);
    if (!choice.table.records) await settleTicks(choice, source, role);
  }
}
