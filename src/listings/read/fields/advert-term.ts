// The days between which a file lets a home be advertised.
import { dayText, today } from '../../fields/days.js';
import { valueOf } from '../table.js';
import { readOffMarket } from '../values/states.js';
import type { Cells } from './cells.js';
import { type ValueReader, valueReader } from './column-readers.js';
import { type Reason, reasonToSkip } from './left-out.js';

/** Programs write the first day of their clock for "never", and Thailand counts its years from 543 BC. */
const isReal = (day: unknown): day is string => typeof day === 'string' && day > '1970-01-02' && day < '2400';

/** Returns what gives the days in these columns of the row at an index. */
async function daysReader(cells: Cells, columns: number[] = []): Promise<(index: number) => string[]> {
  const readers: ValueReader[] = [];
  for (const column of columns) readers[column] = await valueReader(cells, column, 'date', 'availability');
  return (index) =>
    columns.map((column) => readers[column](valueOf(cells.table.rows[index][column]) ?? '')).filter(isReal);
}

/** Returns what says why the row at an index is not advertised today. */
export async function advertTerm(cells: Cells): Promise<(index: number) => Reason | undefined> {
  const { table, mapping, reading } = cells;
  const now = dayText(today());
  const startsAt = await daysReader(cells, mapping.shownFrom);
  const endsAt = await daysReader(cells, mapping.shownUntil);
  const pastEndAt = (index: number): string | undefined => endsAt(index).find((day) => day < now);

  let [isAnyEnded, isAnyRunning] = [false, false];
  await reading.each(mapping.shownUntil ? table.rows : [], (_, index) => {
    if (isAnyRunning) return;
    cells.moveTo(index);
    if (reasonToSkip(cells) ?? cells.find(mapping.status, readOffMarket)) return;
    if (pastEndAt(index)) isAnyEnded = true;
    else isAnyRunning = true;
  });
  // Hiding them all would leave the owner of an old export with an empty site.
  const isOldFile = isAnyEnded && !isAnyRunning;
  if (isOldFile) {
    const column = table.columns[mapping.shownUntil![0]];
    const message = `Every advert has ended by its date in "${column}", so the file may be out of date. All were kept.`;
    reading.report('assumed-value', message, { column });
  }

  return (index) => {
    const start = startsAt(index).find((day) => day > now);
    if (start) return ['not-displayed', `its advert starts on ${start}`];
    const end = isOldFile ? undefined : pastEndAt(index);
    return end ? ['off-market', `its advert ended on ${end}`] : undefined;
  };
}
