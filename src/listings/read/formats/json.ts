import { ListingsError } from '../error.js';
import { learnScripts } from '../learn-scripts.js';
import type { Reading } from '../reading.js';
import type { Row, Table } from '../table.js';
import { errorAnswer, findRecords } from './find-records.js';
import { isNode, type Node } from './flatten.js';
import { gridToTable } from './grid.js';
import { outlineOf, parseInSlices } from './json-scan.js';

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"?/.source;
/** What people and Python put in JSON, though it has no place there: comments, `NaN`, a last comma. */
const LIBERTIES = new RegExp(`${STRING}|//.*|/\\*[^]*?(?:\\*/|$)|NaN|-?Infinity|,(?=\\s*[\\]}])`, 'g');
/** About two million characters, which hold the first lines of any JSON Lines of homes. */
const PIECES_OF_HEAD = 8;
const NEXT_PAGE =
  /^(?:@(?:odata\.)?nextLink|next(?:_?(?:page|cursor))?(?:_?(?:url|link|token))?|has_?(?:more|next)(?:_?pages?)?)$/i;
const PAGING = /^(?:_?links|_?meta(?:data)?|pag(?:ing|ination)|page_?info|cursors?|data)$/i;

function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const mend = (token: string): string => {
      if (token[0] === '"') return token.replaceAll('\t', '\\t');
      return ',/'.includes(token[0]) ? '' : 'null';
    };
    return JSON.parse(text.replace(LIBERTIES, mend));
  }
}

function attempt(text: string): unknown {
  try {
    return parseLeniently(text);
  } catch {
    return undefined;
  }
}

/** Whether two of the first lines are objects by themselves, in a file that is not one array. */
function isJsonLines(text: string): boolean {
  const lines = text
    .trimStart()
    .split(/[\r\n]+/, 4)
    .filter((line) => line.trim());
  const [first, ...others] = lines.map(
    (line) => /^\s*\{/.test(line) && lines.length > 1 && isNode(attempt(line)),
  );
  return (
    first ||
    (lines[0].trim().length > 1 && /^\{(?!.*[[{,]\s*$)/.test(lines[0]) && others.filter(Boolean).length > 0)
  );
}

async function readLines(text: string, reading: Reading): Promise<Table> {
  const lines = text.split(/\r\n?|\n/);
  const lineOf = new Map<object, number>();
  await reading.each(lines, (line, index) => {
    if (!line.trim()) return;
    const record = attempt(line);
    const row = index + 1;
    if (isNode(record)) lineOf.set(record, row);
    else if (row === lines.length) reading.report('truncated', 'the file is cut off in this line.', { row });
    else reading.report('bad-row', 'left out, because it is not a JSON object.', { row });
    reading.enforce('rows', lineOf.size);
  });
  const table = await findRecords([...lineOf.keys()], reading);
  return {
    ...table,
    rowNumbers: table.rowNumbers.map((row, index) => lineOf.get(table.records![index]) ?? row),
  };
}

async function parseDocument(pieces: string[], reading: Reading): Promise<unknown> {
  const outline = await outlineOf(pieces, reading);
  try {
    return await parseInSlices(pieces, outline, reading);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  try {
    return parseLeniently(pieces.join(''));
  } catch (cause) {
    if (outline.openBrackets > 0)
      throw new ListingsError('truncated', 'The JSON is cut off: it ends with brackets open.', { cause });
    throw new ListingsError('malformed', `The file is not valid JSON: ${(cause as Error).message}`, {
      cause,
    });
  }
}

/** The rows of JSON that is a spreadsheet at heart: arrays under a header, or one list for each column. */
function asRows(document: unknown): unknown[][] | undefined {
  const isRows = (value: unknown): value is unknown[][] =>
    Array.isArray(value) && value.length > 0 && value.every((row) => Array.isArray(row) && !row.some(isNode));
  if (!isNode(document)) return isRows(document) ? document : undefined;

  const rows = [document.data, document.values, document.rows].find(isRows);
  if (rows) return Array.isArray(document.columns) ? [document.columns, ...rows] : rows;

  const isColumn = (value: unknown): value is Node =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries(value).every(([key, cell]) => /^\d+$/.test(key) && !isNode(cell));
  const columns = Object.values(document);
  if (columns.length < 2 || !columns.every(isColumn)) return undefined;
  return [
    Object.keys(document),
    ...Object.keys(columns[0]).map((key) => columns.map((column) => column[key])),
  ];
}

/** Whether an answer points to a further page, itself or in the object that tells of its pages. */
function hasNextPage(node: Node, depth = 0): boolean {
  return Object.entries(node).some(([key, value]) =>
    NEXT_PAGE.test(key)
      ? Boolean(isNode(value) ? Object.values(value).some(Boolean) : value)
      : depth < 2 && isNode(value) && PAGING.test(key) && hasNextPage(value, depth + 1),
  );
}

function refuseErrorAnswer(document: Node): void {
  const { error } = document;
  const message = isNode(error) ? error.message : error;
  if (typeof message !== 'string' || !message || Object.values(document).some(Array.isArray)) return;
  throw errorAnswer(message);
}

/** The text stays in pieces where it can, since joining a long one holds the page up. */
export async function readJson(pieces: string[], reading: Reading): Promise<Table> {
  await learnScripts(pieces, 'escaped');
  if (reading.options.format === 'jsonl' || isJsonLines(pieces.slice(0, PIECES_OF_HEAD).join('')))
    return readLines(pieces.join(''), reading);
  const document = await parseDocument(pieces, reading);
  if (isNode(document)) {
    refuseErrorAnswer(document);
    if (hasNextPage(document)) {
      reading.report(
        'unread-data',
        'The file is one page of a longer answer. The other pages were not read.',
      );
    }
  }
  const rows = asRows(document);
  if (!rows) return findRecords(document, reading);
  const toCell = (cell: unknown): Row[number] => (typeof cell === 'number' ? cell : String(cell ?? ''));
  return gridToTable({ rows: rows.map((row) => row.map(toCell)) }, reading);
}
