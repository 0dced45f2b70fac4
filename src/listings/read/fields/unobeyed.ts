// Columns that nothing took, though they look like an order to hide some homes.
import { isForeign } from '../columns/match-name.js';
import { ATTACHMENTS } from '../columns/misnamed.js';
import { spaceOut } from '../columns/name-words.js';
import { sampleColumn } from '../table.js';
import type { ColumnKind } from '../types.js';
import { readFlag } from '../values/plain.js';
import { readUnpublished } from '../values/states.js';
import type { Cells } from './cells.js';

/** "Private" and "online" are said of pools and viewings too, so they count only alone. */
const OF_SHOWING =
  /publish|visib|privacy$|^access$|web export|export to|hidden|draft|archiv|delet|\b(?:show|display|hide) (?:on|in|to|from|flag|status)\b|(?:^|\.)(?:is |on )?(?:private|public|listed|market|active|live|online|expired|disabled)(?: (?:flag|status|yn))?$/;
const OF_A_PART =
  /pri[cx]|add?res|map|home ?page|slide|feat|phone|photo|image|video|comment|valuation|view|title|banner|form/;

const isUnpublished = (text: string): unknown =>
  /^(?:draft|hidden|un|ina[ckt]|archiv|desact|ocult|borrador|rascunho|brouillon|entwurf|pasif)/i.test(text) &&
  readUnpublished(text);

export function reportUnobeyed(unused: Map<number, ColumnKind>, { table, reading }: Cells): void {
  for (const [index, { column, kind }] of unused) {
    if (isForeign(column.replace(/private$/i, '')) || ATTACHMENTS.test(column)) continue;
    const name = spaceOut(column);
    const values = sampleColumn(table.rows, index, 40).map(String);
    if (new Set(values).size > 6 || kind === 'date' || kind === 'list' || /^\d(?!\.0$)./.test(values[0]))
      continue;
    const isNamed = OF_SHOWING.test(column.split('.').map(spaceOut).join('.'));
    const states = isNamed ? sampleColumn(table.rows, index, 500).map(String) : values;
    const mayHide = isNamed
      ? new Set(states).size > 1 || (/private|hid/.test(name) && states.some(readFlag))
      : states.some(isUnpublished);
    if (mayHide && !OF_A_PART.test(name) && !reading.problems.some((problem) => problem.column === column)) {
      const message = `"${column}" may say which homes are not to be shown, but hid none. To hide homes, put a yes in a column called "Hidden".`;
      reading.report('unread-data', message, { column });
    }
  }
}
