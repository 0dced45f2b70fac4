import { isPrepared, readPrepared } from '../prepared.js';
import { buildListings } from './build-listings.js';
import { type Bytes, isResponse, loadBytes, startsWith } from './bytes.js';
import { mapColumns } from './columns/map-columns.js';
import { requirePrice } from './columns/require-price.js';
import { composeAccents, decode, inPieces } from './decode.js';
import { ListingsError } from './error.js';
import { learnScripts } from './learn-scripts.js';
import { defaultBaseUrl, isGoogleSheet, SHEET_ADVICE, sheetAdvice } from './links-to-files.js';
import { checkOptions } from './options.js';
import { Reading } from './reading.js';
import type { Table } from './table.js';
import type { ListingsFormat, ListingsInput, ReadOptions, ReadResult } from './types.js';

const ZIP = [0x50, 0x4b, 3, 4];
const HTML = /<!doctype html|^(?:<[?!][^>]*>\s*)*<(?:html|head|body|meta|script|form|div|h1|br|table)[\s>/]/i;
const SHEET_PAGE =
  /<title>[^<]*Google (?:Sheets|Tabellen)|content="https:\/\/docs\.google\.com\/spreadsheets/;
const POLIRIS = /^(?:"[^"\n]*"!#){3}/;
const LOG_IN = /password|log[ -]?(?:in|on)\b|sign[ -]?in\b/i;

function detectFormat(head: string): ListingsFormat {
  if (/^#HEADER#/i.test(head)) return 'blm';
  if (/^<[?!\p{L}_]/u.test(head)) return 'xml';
  return /^(?:\{|\[\s*(?:[[\]{"\d]|null|$))/.test(head) ? 'json' : 'csv';
}

/** The text without a byte-order mark, comments above JSON, or the fence of a Markdown code block. */
function unwrap([first = '', ...rest]: string[]): string[] {
  const text = first[0] === '\ufeff' ? first.slice(1) : first;
  // Line ends stay, so that rows keep their numbers.
  if (text.startsWith('```')) return [[text, ...rest].join('').replace(/^```.*/gm, '')];
  // A server's warning may come before the XML that it writes.
  const stray = /^[^<,;\t"{[]{1,200}(?=<\?xml )/.exec(text.slice(0, 210))?.[0];
  if (stray) return [stray.replace(/.+/g, '') + text.slice(stray.length), ...rest];
  const comments = /^(?:(?:\/\/|#|\/\*).*[\r\n]+)+(?=\{\s*"|\[\s*\{)/.exec(text.slice(0, 2000))?.[0] ?? '';
  return [comments.replace(/.+/g, '') + text.slice(comments.length), ...rest];
}

/** A prepared file is read already, and any other is a table yet to be understood. */
type Parsed = Table | Required<ReadResult>;

async function parseText(content: string[], reading: Reading): Promise<Parsed> {
  const pieces = composeAccents(unwrap(content));
  const text = pieces.find((piece) => piece.trim()) ?? '';
  const head = text.trimStart().slice(0, 1000);
  if (!head) throw new ListingsError('empty', 'The file is empty.');
  if (head[0] === '<' && HTML.test(head)) {
    if (SHEET_PAGE.test(text)) throw new ListingsError('html-page', SHEET_ADVICE);
    const page = LOG_IN.test(text) ? 'a log-in page (HTML)' : 'a web page (HTML)';
    throw new ListingsError('html-page', `This is ${page}, not data. Use a public link to the file itself.`);
  }
  if (isPrepared(head)) return readPrepared(pieces.join(''), reading.options);
  await learnScripts(pieces);
  switch (reading.options.format || detectFormat(head)) {
    case 'xlsx':
      throw new ListingsError('malformed', 'The format is set to xlsx, but the file is text.');
    case 'xml':
      return (await import('./formats/xml.js')).readXml(pieces.join(''), reading);
    case 'blm':
      return (await import('./formats/blm.js')).readBlm(pieces.join(''), reading);
    case 'csv':
    case 'tsv':
      if (POLIRIS.test(head))
        return (await import('./formats/poliris.js')).readPoliris(pieces.join(''), reading);
      return (await import('./formats/csv.js')).readCsv(pieces, reading);
    default:
      return (await import('./formats/json.js')).readJson(pieces, reading);
  }
}

async function parseZip(bytes: Bytes, reading: Reading): Promise<Parsed> {
  const { Archive } = await import('./formats/zip.js');
  const archive = new Archive(bytes, reading);
  if (archive.isWorkbook) return (await import('./formats/xlsx.js')).readXlsx(archive, reading);
  return parseText(await decode(await archive.dataFile(), reading), reading);
}

async function parse(input: ListingsInput, reading: Reading): Promise<Parsed> {
  if (typeof input === 'string') {
    reading.enforce('bytes', input.length);
    if (/^https?:\S+$/.test(input.slice(0, 2000))) {
      throw new ListingsError(
        'bad-option',
        sheetAdvice(input) ??
          'A string is the content of a file, not its address. Pass await fetch(address).',
      );
    }
    return parseText(inPieces(input), reading);
  }
  const bytes = await loadBytes(input, reading);
  if (startsWith(bytes, ZIP)) return parseZip(bytes, reading);
  const contentType = isResponse(input) ? input.headers.get('content-type') : null;
  return parseText(await decode(bytes, reading, contentType?.match(/charset="?([\w-]+)/i)?.[1]), reading);
}

/** A sheet that is not published answers with a web page, or refuses. */
function explainSheet(error: unknown, input: ListingsInput): never {
  const isUnpublished =
    error instanceof ListingsError &&
    (error.code === 'html-page' || (error.code === 'http' && (input as Response).status < 404));
  if (!isUnpublished || !isResponse(input) || !isGoogleSheet(input.url)) throw error;
  throw new ListingsError(error.code, SHEET_ADVICE, { cause: error });
}

/**
 * Reads a listings file of any supported format. A string is the file's content, not its URL.
 * Rejects with a `ListingsError` when nothing can be read, and with the signal's reason when aborted.
 */
export async function readListings(
  input: ListingsInput,
  options: ReadOptions = {},
): Promise<Required<ReadResult>> {
  return finishReading(input, startReading(input, options));
}

/** `readListings` in two steps, for a caller that looks into the `Reading` afterwards. */
export function startReading(input: ListingsInput, options: ReadOptions): Reading {
  checkOptions(options);
  options.signal?.throwIfAborted();
  return new Reading({
    ...options,
    baseUrl: options.baseUrl ?? (isResponse(input) ? defaultBaseUrl(input) : ''),
  });
}

export async function finishReading(input: ListingsInput, reading: Reading): Promise<Required<ReadResult>> {
  const table = await parse(input, reading).catch((error: unknown) => explainSheet(error, input));
  if ('listings' in table) return table;
  const mappings = await mapColumns(table, reading);
  requirePrice(table, mappings.mapping, reading);
  if (table.rows.length === 0) {
    const cause = reading.problems.find((problem) => problem.row)?.message ?? 'It has only a header.';
    throw new ListingsError('no-listings', `The file has no listings. ${cause}`);
  }
  return buildListings(table, mappings, reading);
}
