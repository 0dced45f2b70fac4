// Columns that are named as switches, but answer in ticks or in words of their own.
import type { Role } from '../knowledge/roles.js';
import { AVAILABILITIES } from '../knowledge/states.js';
import { OFFERS, PRECISIONS, PUBLISHED } from '../knowledge/words.js';
import { type Cell, type Row, sampleColumn, type Value, valueOf } from '../table.js';
import { memoize } from '../values/memoize.js';
import { readAnswer } from '../values/plain.js';
import { readUnpublished } from '../values/states.js';
import { addColumns, type Choice } from './choice.js';
import { deriveColumn } from './derive.js';
import { isFlag } from './evidence.js';
import { hiddenByWords, matchInstruction } from './instructions.js';
import { matchName } from './match-name.js';
import { spaceOut } from './name-words.js';

const TICK = /^(?:x|checked|on|[✓✔✅☑]\ufe0f?)$/iu;
/** A column with more is no switch. */
const MOST_ANSWERS = 5;
/** Names whose every answer is about showing. A "price status" may be "Reduced". */
const ONLY_OF_SHOWING = /visib|privacy|show|address display/;
const PARTS_SHOWN: Role[] = ['showListing', 'showAddress', 'showPrice'];

const wordsIn = (value: Value): string => spaceOut(`${value}`.slice(0, 40)).trim();

const isYes = memoize((value: Value): boolean => {
  const words = wordsIn(value);
  const isWhole = PRECISIONS.exact(words.replace(/ (?:address|location)$/, '')) === 'whole';
  return readAnswer(value) === 'yes' || TICK.test(`${value}`) || isWhole || Boolean(PUBLISHED.exact(words));
});

/** A date, a link, a state on the market, or a yes with a remark. */
const isOtherFact = memoize((value: Value): boolean => {
  const words = wordsIn(value);
  const state = AVAILABILITIES.exact(words) ?? 'unknown';
  return (
    /^\d|\/|^(?:yes|all|both|any|every|default)/.test(words) ||
    state !== 'unknown' ||
    Boolean(OFFERS.exact(words))
  );
});

/** No list has every way to say no. So where a switch says yes for some homes, any other answer is a no. */
function refusalTest(values: Value[], isStrict: boolean): (value: Value) => unknown {
  const saysYes = isStrict && values.some(isYes) && new Set(values).size <= MOST_ANSWERS;
  return (value) =>
    readUnpublished(wordsIn(value)) ??
    (saysYes && !readAnswer(value) && !isYes(value) && !isOtherFact(value));
}

function roleOfSwitch(name: string): Role | undefined {
  return [...matchName(name), ...matchInstruction(name)].find(({ role }) => isFlag(role))?.role;
}

/** "Active" may be answered with "Draft" or "Not yet", and "Address visibility" with "Town only". */
async function settleWords(
  { table, mapping, given, reading }: Choice,
  source: number,
  name: string,
): Promise<void> {
  const isOfListing = roleOfSwitch(name) === 'showListing';
  const role = isOfListing ? 'hideListing' : hiddenByWords(name);
  if (!role || role in given || (isOfListing && 'visibility' in given)) return;
  const refuses = refusalTest(
    sampleColumn(table.rows, source, 500),
    isOfListing || ONLY_OF_SHOWING.test(spaceOut(name)),
  );
  const hides = (row: Row): Cell => {
    const value = valueOf(row[source]);
    return value !== undefined && refuses(value) ? 'yes' : undefined;
  };
  if (table.rows.some(hides)) addColumns(mapping, role, await deriveColumn(table, [source], hides, reading));
}

/** Under "Published" or "Sold", a tick is a yes, and no tick is a no. */
async function settleTicks(
  { table, rows, mapping, given, reading }: Choice,
  source: number,
  name: string,
): Promise<void> {
  const role = roleOfSwitch(name);
  if (!role || role in given) return;
  const values = sampleColumn(rows, source, 500);
  // A column that publishes something, and never says no, leaves its no blank too.
  const isTick = (value: Value): boolean =>
    TICK.test(`${value}`) ||
    (PARTS_SHOWN.includes(role) && values.length < rows.length && readAnswer(value) === 'yes');
  if (values.length === 0 || !values.every(isTick)) return;
  const answer = (row: Row): Cell => {
    const value = valueOf(row[source]);
    return value === undefined ? 'no' : TICK.test(`${value}`) ? 'yes' : value;
  };
  const others = mapping[role]?.filter((column) => column !== source) ?? [];
  mapping[role] = [...others, await deriveColumn(table, [source], answer, reading)];
}

export async function settleSwitches(choice: Choice): Promise<void> {
  for (const [source, name] of [...choice.table.columns.entries()]) {
    await settleWords(choice, source, name);
    if (!choice.table.records) await settleTicks(choice, source, name);
  }
}
