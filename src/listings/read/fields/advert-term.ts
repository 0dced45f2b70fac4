// The days between which a file lets a home be advertised.
import { dayText, today } from '../../fields/days.js';
import { valueOf } from '../table.js';
import { readOffMarket } from '../values/states.js';
import type { Cells } from './cells.js';
import { valueReader } from './column-readers.js';
import { type Reason, reasonToSkip } from './left-out.js';

type DayAt = (index: number) => string | undefined;

async function dayReader(cells: Cells, [column]: number[] = []): Promise<DayAt> {
  if (column === undefined) return () => undefined;
  const read = await valueReader(cells, column, 'date', 'availability');
  return (index) => {
    const value = valueOf(cells.table.rows[index][column]);
    const day = value === undefined ? undefined : (read(value) as string | undefined);
    // Programs write the first day of their clock for "never".
    return day && day > '1970-01-02' ? day : undefined;
  };
}

/** Returns what says why the row at an index is not advertised today. */
export async function advertTerm(cells: Cells): Promise<(index: number) => Reason | undefined> {
  const { table, mapping, reading } = cells;
  const now = dayText(today());
  const startAt = await dayReader(cells, mapping.shownFrom);
  const endAt = await dayReader(cells, mapping.shownUntil);
  const hasEnded = (index: number): boolean => (endAt(index) ?? now) < now;

  const isLeftOutAnyway = (index: number): unknown => {
    cells.moveTo(index);
    return reasonToSkip(cells) ?? cells.find(mapping.action, readOffMarket);
  };

  // Hiding them all would leave the owner of an old export with an empty site.
  const isOldFile =
    table.rows.some((_, index) => hasEnded(index)) &&
    table.rows.every((_, index) => hasEnded(index) || isLeftOutAnyway(index));
  if (isOldFile) {
    const column = table.columns[mapping.shownUntil![0]];
    const message = `Every advert has ended by its date in "${column}", so the file may be out of date. All were kept.`;
    reading.report('assumed-value', message, { column });
  }
  return (index) => {
    if ((startAt(index) ?? now) > now) return ['not-displayed', `its advert starts on ${startAt(index)}`];
    return !isOldFile && hasEnded(index) ? ['off-market', `its advert ended on ${endAt(index)}`] : undefined;
  };
}
