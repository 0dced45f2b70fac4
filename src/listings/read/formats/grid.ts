import { matchName } from '../columns/match-name.js';
import { nameKey } from '../columns/name-words.js';
import { ListingsError } from '../error.js';
import type { Reading } from '../reading.js';
import { type Row, share, type Table } from '../table.js';

/** The rows of a spreadsheet, before its header is known. */
export interface Grid {
  rows: Row[];
  /** What problems call each row, when not its place among them. */
  rowNumbers?: number[];
  /** Only text has a delimiter, and so rows whose cells may have slipped. */
  delimiter?: string;
  /** Indexes of the rows with a quote that is never closed. */
  unclosed?: Set<number>;
  endsMidLine?: boolean;
}

const HEADER_WITHIN = 50;
const LONGEST_NAME = 200;
const MOST_NAMES_TRIED = 300;
/** An amount of money is in no header. */
const OF_A_HOME = /^\p{Sc} ?[1-9][\d,.]{4,}$/u;
/** Each answer to a form starts with one. */
const TIMESTAMP = /^\d[\d/.-]{7,9} \d\d?:\d\d:\d\d$/;

const OWNER = /^(?:owner|vendor|landlord|tenant|propietari|propriet[aá]ri|dueño|eigentümer)/i;

function isFilled(cell: Row[number]): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  return cell.trim() !== '';
}

function usualWidth(rows: Row[]): number {
  const widths = rows.filter((row) => row.some(isFilled)).map((row) => row.length);
  return widths.sort((a, b) => a - b)[widths.length >> 1] ?? 0;
}

/** The row near the top that names the most roles, and how many. Failing that, the first of the fullest. */
export async function findHeader(rows: Row[], reading: Reading): Promise<{ index: number; known: number }> {
  const given = Object.values(reading.options.fields ?? {}).filter((source) => typeof source === 'string');
  const givenKeys = new Set(given.map(nameKey));
  let best = { index: 0, known: 0, score: 0 };
  for (const [index, row] of rows.slice(0, HEADER_WITHIN).entries()) {
    const cells = row.filter(isFilled).slice(0, MOST_NAMES_TRIED).map(String);
    const names = cells.filter((cell) => cell.length < LONGEST_NAME && !/^[^\p{L}]*\d[^\p{L}]*$/u.test(cell));
    const roles = new Set<string>();
    for (const name of names) {
      const [match] = matchName(name);
      if (givenKeys.has(nameKey(name))) roles.add(name);
      else if (match && (match.isExact || match.role === 'price')) roles.add(match.role);
      await reading.breathe();
    }
    // A header has few numbers in it. Two lone words, such as "Price list" above "Price", tie on width.
    const isHome = TIMESTAMP.test(cells[0]) || cells.some((cell) => OF_A_HOME.test(cell));
    const known = names.length >= cells.length / 2 && !isHome ? roles.size : 0;
    const score = (cells.length > 1 ? known : known / 1000) + Math.min(names.length, 8) / 10;
    if (score > best.score) best = { index, known, score };
    if (known >= 4) break;
  }
  return best;
}

function nameColumns(header: Row): string[] {
  const seen = new Map<string, number>();
  return Array.from(header, (cell, index) => {
    const name =
      String(cell ?? '')
        .replace(/\s+/g, ' ')
        .trim() || `(column ${index + 1})`;
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  });
}

/** The columns that a row of labels above the header gives to the owner. A label holds until the next. */
function findOwnersColumns(header: Row, above: Row = []): Set<number> {
  const columns = new Set<number>();
  let isOwners = false;
  // The first cell is the sheet's title.
  for (let column = 1; column < header.length; column++) {
    if (isFilled(above[column])) isOwners = OWNER.test(`${above[column]}`);
    if (isOwners) columns.add(column);
  }
  return columns;
}

/** R writes row names in a first column that it gives no name. */
function hasUnnamedIndex(body: Row[], width: number): boolean {
  const firsts = body.map((row) => Number(row[0]));
  return (
    body.every((row, index) => row.length === width + 1 && firsts[index] === firsts[0] + index) &&
    firsts[0] <= 1 &&
    body.some((row) => isFilled(row[width]))
  );
}

/**
 * A line break in a cell without quotes leaves two short rows, which share that cell. The numbers of the second then
 * stand where a `whole` row has them only if it is moved to the end.
 */
function isBrokenInTwo({ rows, unclosed }: Grid, index: number, whole: Row): boolean {
  const [first, second] = [rows[index], rows[index + 1]];
  if (!second || first.length + second.length !== whole.length + 1) return false;
  if (Math.min(first.length, second.length) < 2 || unclosed?.has(index) || unclosed?.has(index + 1))
    return false;
  const kindOf = (cell: Row[number]): string =>
    /^\W*\d[\W\d]*$/.test(`${cell}`) ? (/[\d,. ]{4}/.test(`${cell}`) ? 'large' : 'small') : 'text';
  const misfits = (shift: number): number =>
    second.filter(
      (cell, at) =>
        isFilled(cell) && isFilled(whole[at + shift]) && kindOf(cell) !== kindOf(whole[at + shift]),
    ).length;
  const shift = first.length - 1;
  const hasFittingNumber = second.some(
    (cell, at) => kindOf(cell) !== 'text' && kindOf(cell) === kindOf(whole[at + shift]),
  );
  return hasFittingNumber && misfits(shift) < misfits(0);
}

export async function gridToTable(grid: Grid, reading: Reading): Promise<Table> {
  const { rows, delimiter, unclosed } = grid;
  const { index: headerIndex } = await findHeader(rows, reading);
  const header = rows[headerIndex];
  if (!header?.some(isFilled)) throw new ListingsError('empty', 'The file is empty.');

  const firstRows = rows.slice(headerIndex + 1, headerIndex + 100).filter((row) => row.some(isFilled));
  const isIndexed = delimiter && firstRows.length > 1 && hasUnnamedIndex(firstRows, header.length);
  const table: Table = {
    columns: nameColumns(isIndexed ? ['', ...header] : header),
    rows: [],
    rowNumbers: [],
    ownersColumns: findOwnersColumns(header, rows[headerIndex - 1]),
  };
  const width = table.columns.length;
  const usual = usualWidth(firstRows);
  const fewest = Math.min(width, Math.max(usual, header.findLastIndex(isFilled) + 1));
  const named = [...header.keys()].filter((column) => isFilled(header[column]));
  const isHeaderAgain = (row: Row): boolean =>
    share(named, (column) => `${header[column]}`.trim() === `${row[column]}`.trim()) > 0.7;

  /** Whether a row of text is whole enough to keep. */
  const checkCells = (row: Row, index: number, place: { row: number }): boolean => {
    const isCutShort = grid.endsMidLine && index === rows.length - 1;
    if (
      isCutShort &&
      (unclosed?.has(index) ||
        (row.length < fewest && row.length < usual + Number(firstRows.length < 2) && row.length > 1))
    ) {
      reading.report('truncated', 'the file is cut off in this row, which was left out.', place);
      return false;
    }
    if (unclosed?.has(index)) {
      reading.report('bad-row', 'left out, because a quote is never closed.', place);
      return false;
    }
    if (row.length >= fewest && row.length <= width) return true;
    const counts = `it has ${row.length} cells and the header has ${width}`;
    if (row.slice(width).some(isFilled)) {
      reading.report(
        'bad-row',
        `left out, because ${counts}. Put quotes around values that hold "${delimiter}".`,
        place,
      );
      return false;
    }
    if (row.length > 1 && (row.length < width || row.length !== usual)) {
      reading.report('uneven-row', `${counts}, so values may be missing or in the wrong columns.`, place);
    }
    return true;
  };

  const whole = delimiter ? firstRows.find((row) => row.length === width) : undefined;
  await reading.each(rows, (row, index) => {
    if (index === headerIndex || !(isFilled(row[0]) || row.some(isFilled))) return;
    const place = { row: grid.rowNumbers?.[index] ?? index + 1 };
    if (whole && index > headerIndex && isBrokenInTwo(grid, index, whole)) {
      const [rest, ...others] = rows[index + 1];
      row.push(`${row.pop()}\n${rest}`, ...others);
      rows[index + 1] = [];
      reading.report(
        'uneven-row',
        'it was joined with the next, as a cell without quotes holds a line break.',
        place,
      );
    }
    if (index < headerIndex) {
      reading.report('not-a-listing', 'left out, because it is above the header.', place);
    } else if (row[0] === header[0] && isHeaderAgain(row)) {
      reading.report('not-a-listing', 'left out, because it repeats the header.', place);
    } else if (!delimiter || checkCells(row, index, place)) {
      table.rows.push(row);
      table.rowNumbers.push(place.row);
    }
  });
  reading.enforce('rows', table.rows.length);
  // Avito takes its feed as a sheet too.
  if (table.columns.includes('OperationType') && table.columns.includes('Square'))
    table.feed = (await import('../feeds/russian.js')).avito;
  return table;
}
