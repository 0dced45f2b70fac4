import { ListingsError } from '../error.js';
import { blm, overseasBlm } from '../feeds/blm.js';
import type { Reading } from '../reading.js';
import type { Table } from '../table.js';

/** Reads Rightmove's bulk load format. A row is a record's place in the data. */
export async function readBlm(text: string, reading: Reading): Promise<Table> {
  const [definitionAt, dataAt, endAt] = [
    text.search(/#DEFINITION#/i),
    text.search(/#DATA#/i),
    text.lastIndexOf('#END#'),
  ];
  if (definitionAt < 0 || dataAt < definitionAt) {
    throw new ListingsError('malformed', 'The BLM file lacks its #DEFINITION# or its #DATA# section.');
  }
  const declared = (name: string): string | undefined =>
    new RegExp(`${name}\\s*:\\s*['"‘’]?([^\\r\\n])`, 'i').exec(text.slice(0, definitionAt))?.[1];
  const [fieldEnd, recordEnd] = [declared('EOF') ?? '^', declared('EOR') ?? '~'];

  const [definition] = text.slice(definitionAt + '#DEFINITION#'.length, dataAt).split(recordEnd);
  const columns = definition.split(fieldEnd).map((name) => name.trim());
  // Most writers end the last field too.
  if (!columns.at(-1)) columns.pop();
  const table: Table = {
    columns,
    rows: [],
    rowNumbers: [],
    feed: columns.includes('OS_TOWN_CITY') ? overseasBlm : blm,
  };

  const records = text.slice(dataAt + '#DATA#'.length, endAt > dataAt ? endAt : undefined).split(recordEnd);
  reading.enforce('rows', records.length - 1);
  await reading.each(records, (record, index) => {
    if (!record.trim()) return;
    const cells = record.trimStart().split(fieldEnd);
    const place = { row: index + 1 };
    const counts = `it has ${cells.length} fields and the definition has ${columns.length}`;
    if (endAt < dataAt && index === records.length - 1) {
      return reading.report('truncated', 'the file is cut off in this record, which was left out.', place);
    }
    // Media come last, and writers leave out those that a home lacks.
    const isShort = columns.slice(cells.length).some((name) => !/^MEDIA_/i.test(name));
    if (isShort || cells.slice(columns.length).some((cell) => cell.trim())) {
      return reading.report(
        'bad-row',
        `left out, because ${counts}. A value may hold "${fieldEnd}" or "${recordEnd}".`,
        place,
      );
    }
    table.rows.push(cells.slice(0, columns.length));
    table.rowNumbers.push(place.row);
  });
  return table;
}
