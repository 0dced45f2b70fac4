import { isForeign, matchName } from '../columns/match-name.js';
import { ListingsError } from '../error.js';
import type { Role } from '../knowledge/roles.js';
import { learnScripts } from '../learn-scripts.js';
import type { Reading } from '../reading.js';
import { type Row, share, type Table } from '../table.js';
import { findHeader, gridToTable } from './grid.js';
import { type Range, type Sheet, Workbook } from './workbook.js';
import type { Archive } from './zip.js';

const LINK_ROLES: Role[] = ['url', 'images', 'floorPlans', 'tours'];
/** A link on one of these leads to the home's page. */
const NAMING_ROLES: Role[] = ['id', 'reference', 'title', 'address', 'street'];

const HAS_PRICES = 100;
/** The name of a sheet whose homes are not on offer. */
const INACTIVE_SHEET =
  /^(?:sold|closed|drafts?|archived?|old|off.?market|withdrawn|inactive|hidden|do not \w+|valuations|template|vendid[oa]s|vendus|verkauft|продано|архив)(?: listings| properties| homes| stock)?[\d ]*$/i;

/** Returns what gives the rows of a sheet that a range crosses. */
function rowFinder({ rows, rowNumbers }: Sheet): (range: Range) => Row[] {
  const indexOf = new Map(rowNumbers.map((number, index) => [number, index]));
  return ({ top, bottom }) => {
    const start = indexOf.get(top) ?? rows.length;
    let end = start;
    while (rowNumbers[end] <= bottom) end++;
    return rows.slice(start, end);
  };
}

/** A cell that is merged down its column holds for each of those rows. A header of two rows becomes one. */
async function unmerge(sheet: Sheet, reading: Reading): Promise<void> {
  if (sheet.merges.length === 0) return;
  const rowsOf = rowFinder(sheet);
  await reading.each(sheet.merges, (range) => {
    const [first, ...others] = rowsOf(range);
    for (const row of others) row[range.left] ??= first[range.left];
  });
  const { index } = await findHeader(sheet.rows, reading);
  const number = sheet.rowNumbers[index];
  const tall = sheet.merges.find(
    ({ top, bottom }) => bottom === top + 1 && (top === number || bottom === number),
  );
  const [upper, lower] = tall ? rowsOf(tall) : [];
  if (!lower) return;
  for (const { top, left, right } of sheet.merges) {
    if (top === tall!.top)
      for (let column = left; column <= Math.min(right, lower.length - 1); column++)
        upper[column] ??= upper[left];
  }
  const isKnown = (name: string): boolean => matchName(name).some(({ isExact }) => isExact);
  for (let column = 0; column < Math.max(upper.length, lower.length); column++) {
    const [group, own] = [String(upper[column] ?? ''), String(lower[column] ?? '')];
    const both = `${group} ${own}`;
    // "Beds" under "Rooms" is a name by itself, but "Name" under "Owner" is not the home's.
    const standsAlone = own === group || (isKnown(own) && !isKnown(both) && !isForeign(group));
    lower[column] = standsAlone ? own : both;
  }
  upper.length = 0;
}

/** A link takes the place of its cell's text, such as "View", unless that text is a fact of the home. */
async function applyLinks(sheet: Sheet, table: Table, reading: Reading): Promise<void> {
  const rowsOf = rowFinder(sheet);
  const roles = table.columns.map((name) =>
    matchName(name)
      .filter(({ isExact }) => isExact)
      .map(({ role }) => role),
  );
  const hasPageColumn = roles.some((each) => each[0] === 'url');
  let pageColumn: number | undefined;
  await reading.each(sheet.links, ({ target, ...range }) => {
    const own = roles[range.left];
    if (!own || /^(?!https?:)(?:[a-z]+:|#)/i.test(target) || isForeign(table.columns[range.left])) return;
    for (const row of rowsOf(range)) {
      const isLabel = own.some((role) => LINK_ROLES.includes(role)) && String(row[range.left]).length < 40;
      if (own.length === 0 || isLabel) row[range.left] = target;
      else if (!hasPageColumn && own.some((role) => NAMING_ROLES.includes(role))) {
        row[(pageColumn ??= table.columns.push('(link)') - 1)] = target;
      }
    }
  });
}

async function sheetToTable(sheet: Sheet, reading: Reading): Promise<Table> {
  await unmerge(sheet, reading);
  const whole = await gridToTable(sheet, reading);
  await applyLinks(sheet, whole, reading);
  const { hiddenRows, hiddenColumns, dateColumns } = sheet;
  for (const row of whole.rowNumbers.filter((number) => hiddenRows.has(number))) {
    reading.report('not-displayed', 'left out, because it is hidden in the workbook.', { row });
  }
  for (const column of whole.columns.filter(
    (_, index) => hiddenColumns.has(index) && whole.rows.some((row) => row[index]),
  )) {
    reading.report(
      'unread-data',
      `"${column}" is hidden in the workbook, so it is shown only if fields or extra names it.`,
      { column },
    );
  }
  const isShown = (_: unknown, index: number): boolean => !hiddenRows.has(whole.rowNumbers[index]);
  const [rows, rowNumbers] = [whole.rows.filter(isShown), whole.rowNumbers.filter(isShown)];
  return {
    columns: whole.columns,
    ownersColumns: whole.ownersColumns,
    rows,
    rowNumbers,
    hiddenColumns,
    dateColumns,
  };
}

interface Contender {
  name: string;
  sheet: Sheet;
  header: string[];
  /** How much it looks like listings: a price column first, then the number of known columns. */
  score: number;
}

async function assess(name: string, sheet: Sheet, reading: Reading): Promise<Contender> {
  const { index, known } = await findHeader(sheet.rows, reading);
  const header = sheet.rows[index].map(String).filter(Boolean);
  const roles = header.flatMap((cell) => matchName(cell)).map(({ role }) => role);
  const score = known + (roles.includes('price') || roles.includes('rent') ? HAS_PRICES : 0);
  return { name, sheet, header, score };
}

/** The likeliest sheet. If that is "Sold", one with much the same columns has the homes that are on offer. */
function choose(contenders: Contender[]): Contender | undefined {
  const ranked = contenders.toSorted((a, b) => b.score - a.score);
  const [best] = ranked;
  const isItsLike = ({ header, score }: Contender): boolean =>
    score >= HAS_PRICES && share(best.header, (name) => header.includes(name)) >= 0.6;
  return ranked.find((each) => !INACTIVE_SHEET.test(each.name) && isItsLike(each)) ?? best;
}

export async function readXlsx(archive: Archive, reading: Reading): Promise<Table> {
  const workbook = new Workbook(archive, reading);
  await workbook.open();
  const wanted = reading.options.sheet;
  const sheets = workbook.sheets.filter(({ name, isHidden }) => (wanted ? name === wanted : !isHidden));
  if (wanted && sheets.length === 0) {
    const names = workbook.sheets.map(({ name }) => name).join(', ');
    throw new ListingsError('bad-option', `The workbook has no sheet "${wanted}". Its sheets are: ${names}.`);
  }

  const filled: Contender[] = [];
  for (const { name, path } of sheets) {
    const sheet = await workbook.sheet(path);
    const texts: string[] = [];
    await reading.each(sheet.rows, (row) => texts.push(row.join()));
    await learnScripts(texts);
    if (sheet.rows.length > 0) filled.push(await assess(name, sheet, reading));
  }
  const best = choose(filled);
  if (!best) throw new ListingsError('empty', 'The workbook is empty.');
  for (const { name } of filled.filter((each) => each !== best && each.score > 1)) {
    reading.report('unread-data', `The sheet "${best.name}" was read, not "${name}". Set sheet to choose.`);
  }
  return { ...(await sheetToTable(best.sheet, reading)), sheetName: best.name };
}
