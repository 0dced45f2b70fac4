import { buildListings } from './build-listings.js';
import { type Bytes, isResponse, loadBytes, startsWith } from './bytes.js';
import { mapColumns, requirePrice } from './columns/map-columns.js';
import { decode, inPieces } from './decode.js';
import { ListingsError } from './error.js';
import { checkOptions } from './options.js';
import { Reading } from './reading.js';
import type { Table } from './table.js';
import type { ListingsFormat, ListingsInput, ReadOptions, ReadResult } from './types.js';

const ZIP = [0x50, 0x4b, 3, 4];
const HTML = /<!doctype html|^(?:<[?!][^>]*>\s*)*<(?:html|head|body|meta|script|form|div|h1|br|table)[\s>/]/i;
const LOG_IN = /password|log[ -]?(?:in|on)\b|sign[ -]?in\b/i;

function detectFormat(head: string): ListingsFormat {
  if (/^<[?!\p{L}_]/u.test(head)) return 'xml';
  return /^(?:\{|\[\s*(?:[[\]{"\d]|null|$))/.test(head) ? 'json' : 'csv';
}

/** The text without a byte-order mark, comments above JSON, or the fence of a Markdown code block. */
function unwrap([first = '', ...rest]: string[]): string[] {
  const text = first[0] === '\ufeff' ? first.slice(1) : first;
  // Line ends stay, so that rows keep their numbers.
  if (text.startsWith('```')) return [[text, ...rest].join('').replace(/^```.*/gm, '')];
  const comments = /^(?:(?:\/\/|#|\/\*).*[\r\n]+)+(?=\{\s*"|\[\s*\{)/.exec(text.slice(0, 2000))?.[0] ?? '';
  return [comments.replace(/.+/g, '') + text.slice(comments.length), ...rest];
}

async function parseText(content: string[], reading: Reading): Promise<Table> {
  const pieces = unwrap(content);
  const text = pieces.find((piece) => piece.trim()) ?? '';
  const head = text.trimStart().slice(0, 1000);
  if (!head) throw new ListingsError('empty', 'The file is empty.');
  if (head[0] === '<' && HTML.test(head)) {
    const page = LOG_IN.test(text) ? 'a log-in page (HTML)' : 'a web page (HTML)';
    throw new ListingsError('html-page', `This is ${page}, not data. Use a public link to the file itself.`);
  }
  switch (reading.options.format || detectFormat(head)) {
    case 'xlsx':
      throw new ListingsError('malformed', 'The format is set to xlsx, but the file is text.');
    case 'xml':
      return (await import('./formats/xml.js')).readXml(pieces.join(''), reading);
    case 'csv':
    case 'tsv':
      return (await import('./formats/csv.js')).readCsv(pieces, reading);
    default:
      return (await import('./formats/json.js')).readJson(pieces.join(''), reading);
  }
}

async function parseZip(bytes: Bytes, reading: Reading): Promise<Table> {
  const { Archive } = await import('./formats/zip.js');
  const archive = new Archive(bytes, reading);
  if (archive.isWorkbook) return (await import('./formats/xlsx.js')).readXlsx(archive, reading);
  return parseText(await decode(archive.dataFile(), reading), reading);
}

async function parse(input: ListingsInput, reading: Reading): Promise<Table> {
  if (typeof input === 'string') {
    reading.enforce('bytes', input.length);
    return parseText(inPieces(input), reading);
  }
  const bytes = await loadBytes(input, reading);
  if (startsWith(bytes, ZIP)) return parseZip(bytes, reading);
  const contentType = isResponse(input) ? input.headers.get('content-type') : null;
  return parseText(await decode(bytes, reading, contentType?.match(/charset="?([\w-]+)/i)?.[1]), reading);
}

/**
 * Reads a listings file of any supported format. A string is the file's content, not its URL.
 * Rejects with a `ListingsError` when nothing can be read, and with the signal's reason when aborted.
 */
export async function readListings(input: ListingsInput, options: ReadOptions = {}): Promise<ReadResult> {
  checkOptions(options);
  options.signal?.throwIfAborted();
  const reading = new Reading({
    ...options,
    baseUrl: options.baseUrl ?? (isResponse(input) ? input.url : ''),
  });
  const table = await parse(input, reading);
  const mapping = await mapColumns(table, reading);
  requirePrice(table, mapping, reading);
  if (table.rows.length === 0) {
    const cause = reading.problems.find((problem) => problem.row)?.message ?? 'It has only a header.';
    throw new ListingsError('no-listings', `The file has no listings. ${cause}`);
  }
  return buildListings(table, mapping, reading);
}
