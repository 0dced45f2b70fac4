// No list has every word that takes a home down, so a status that is in none of them is reported.
import { BADGE } from '../columns/by-words.js';
import { spaceOut } from '../columns/name-words.js';
import { OFFERS, PUBLISHED } from '../knowledge/words.js';
import { nameOf, quote, sampleColumn, share, type Value, valueOf } from '../table.js';
import { readAnswer } from '../values/plain.js';
import { readUnpublished } from '../values/states.js';
import type { Cells } from './cells.js';
import { readAvailability } from './market.js';

const MOST_QUOTED = 4;
/** A column with more is not one of states. */
const MOST_STATES = 30;
/** What is said of a home that is on offer. */
const HARMLESS =
  /^(?:new|nuev|nov[oa]|neu|ready|pront|listo|publish$|approved|verified|open|vacant|free|libre|livre|frei|hot|exclusiv)|soon|just |chain|offer|auction|constru|off.?plan|launch|lancamento|price|reduced|\blet$/;
const DENIAL = /^(?:not?|nao|non|nicht|niet) |^(?:un|in)(?:avail|dispon)/;

function isUnderstood(value: Value): boolean {
  const text = spaceOut(`${value}`).trim();
  if (DENIAL.test(text)) return false;
  return Boolean(readAvailability(value) ?? PUBLISHED.exact(text) ?? OFFERS.find(text) ?? readAnswer(value));
}

/** `shown` are the indexes of the rows that became listings. */
export async function reportUnknownStates(
  shown: number[],
  { table, mapping, reading }: Cells,
): Promise<void> {
  const { status = [], availability = [], visibility = [] } = mapping;
  // A badge may say anything.
  const named = availability.filter((column) => !BADGE.test(table.columns[column]));
  for (const index of new Set([...status, ...named, ...visibility])) {
    if (table.derived?.has(index)) continue;
    const states = new Set<Value | undefined>();
    await reading.each(shown, (row) => states.add(valueOf(table.rows[row][index])));
    if (states.size > MOST_STATES) continue;
    const texts = [...states].flatMap((state) => state?.toString() ?? []);
    const unknown = texts.filter((text) => !isUnderstood(text) && !HARMLESS.test(spaceOut(text)));
    // A "status" of other words altogether, unless they are codes, tells of something else, such as the state of repair.
    const isOfMarket =
      (texts.length > 1 && texts.every((text) => /^[A-Z]{1,3}$/.test(text))) ||
      unknown.some((text) => DENIAL.test(spaceOut(text))) ||
      share(sampleColumn(table.rows, index), (value) => isUnderstood(value) || readUnpublished(value)) >= 0.3;
    if (unknown.length === 0 || !isOfMarket) continue;
    const column = nameOf(table, index);
    const quoted = unknown.slice(0, MOST_QUOTED).map(quote).join(' or ');
    const message = `Homes with ${quoted} in "${column}" are shown as on offer. To hide them, write "Hidden" there.`;
    reading.report('assumed-value', message, { column, field: 'status' });
  }
}
