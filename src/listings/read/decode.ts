import { startsWith } from './bytes.js';
import { ListingsError } from './error.js';
import type { Reading } from './reading.js';

const PIECE = 1 << 18;
const SAMPLE = 1 << 16;
const BYTE_ORDER_MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };
const OFFICE_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const OTHER_FILES = {
  'an old Excel file (.xls)': OFFICE_FILE,
  'a PDF': [0x25, 0x50, 0x44, 0x46],
  'a Parquet file': [0x50, 0x41, 0x52, 0x31],
  'UTF-32 text': [0xff, 0xfe, 0, 0],
};
/** An encrypted workbook is an old Office file with a stream of this name, in UTF-16. */
const ENCRYPTED = [...'EncryptedPackage'].join('\0');

function unsupported(kind: string): ListingsError {
  return new ListingsError('unsupported-format', `This is ${kind}. Save it as CSV, .xlsx, JSON or XML.`);
}

function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

async function decodeAs(encoding: string, bytes: Uint8Array, reading: Reading): Promise<string[]> {
  const decoder = new TextDecoder(encoding);
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += PIECE) {
    pieces.push(decoder.decode(bytes.subarray(start, start + PIECE), { stream: true }));
    await reading.breathe();
  }
  return [...pieces, decoder.decode()].filter(Boolean);
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  for (const [encoding, mark] of Object.entries(BYTE_ORDER_MARKS))
    if (startsWith(bytes, mark)) return encoding;
  // Latin text in UTF-16 has a zero in every other byte.
  const head = bytes.subarray(0, 200);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) < head.length / 4 || Math.min(...zeros) > 2) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Whether text that failed as UTF-8 is UTF-8 all the same, with a few damaged bytes. */
function isMostlyUtf8(text: string): boolean {
  const from = Math.max(0, text.indexOf('\ufffd') - SAMPLE);
  const beyondAscii = text.slice(from, from + 2 * SAMPLE).replace(/[\0-\x7f]+/g, '');
  return beyondAscii.replaceAll('\ufffd', '').length > beyondAscii.length / 2;
}

async function decodeUnmarked(bytes: Uint8Array, reading: Reading, charset?: string): Promise<string[]> {
  // Text in another encoding is hardly ever valid UTF-8, while declarations are often wrong.
  const pieces = await decodeAs('utf-8', bytes, reading);
  const [text = ''] = pieces;
  // eslint-disable-next-line no-control-regex
  const controls = text.slice(0, 1000).match(/[\0-\x08]/g)?.length ?? 0;
  if (controls > Math.min(text.length, 1000) / 100) throw unsupported('a binary file of an unknown kind');
  const damaged = pieces.find((piece) => piece.includes('\ufffd'));
  if (!damaged) return pieces;

  const declared =
    /^\s*<\?xml[^>]{0,100}encoding\s*=\s*["']([\w-]+)/.exec(text.slice(0, 200))?.[1] ?? charset;
  // Many servers call every file Latin-1, so that is taken only from the file itself.
  const isDefault = declared === charset && /^(?:iso-8859-1|latin1)$/i.test(charset ?? '');
  if (declared && !isDefault && !/^utf|ascii/i.test(declared) && isEncoding(declared))
    return decodeAs(declared, bytes, reading);
  const { decodeDos, decodeMixed, guessEncoding } = await import('./guess-encoding.js');
  if (isMostlyUtf8(damaged === text ? text : text.slice(0, SAMPLE) + damaged)) {
    reading.report(
      'assumed-encoding',
      'The file is UTF-8 but for a few characters, which may be shown wrongly.',
    );
    return inPieces(decodeMixed(bytes));
  }

  const encoding = guessEncoding(bytes);
  const message = `The file is not UTF-8, so it was read as ${encoding}. If letters look wrong, set encoding.`;
  reading.report('assumed-encoding', message);
  return encoding === 'ibm850' ? inPieces(decodeDos(bytes)) : decodeAs(encoding, bytes, reading);
}

/** The text of a file, in pieces: joining a long one would stall the page. `charset` is what a server said of it. */
export function decode(bytes: Uint8Array, reading: Reading, charset?: string): Promise<string[]> {
  if (startsWith(bytes, OFFICE_FILE) && new TextDecoder('latin1').decode(bytes).includes(ENCRYPTED)) {
    throw new ListingsError(
      'unsupported-format',
      'The workbook is password-protected. Save a copy without the password.',
    );
  }
  for (const [kind, signature] of Object.entries(OTHER_FILES)) {
    if (startsWith(bytes, signature)) throw unsupported(kind);
  }
  const encoding = reading.options.encoding || markedEncoding(bytes);
  return encoding ? decodeAs(encoding, bytes, reading) : decodeUnmarked(bytes, reading, charset);
}

/** Text in pieces, as `decode` gives it. */
export function inPieces(text: string, size = PIECE): string[] {
  return Array.from({ length: Math.ceil(text.length / size) }, (_, at) =>
    text.slice(at * size, (at + 1) * size),
  );
}

const LOOSE_ACCENT = /(?:[\u0300-\u036f]|[\u1160-\u11ff]|[\u3099-\u309a])/;
/** Not in the name of a file, which a server may know only as it is written. */
const DECOMPOSED = new RegExp(`.${LOOSE_ACCENT.source}+(?![^\\s,;"<]{0,200}\\.[a-z]{3,4}\\b)`, 'g');

/**
 * A Mac may save every "é" as a letter and an accent, which would change the file's made-up ids. A file that has both
 * forms was not saved so, and stays as it is.
 */
export function composeAccents(pieces: string[]): string[] {
  if (!pieces.some((piece) => LOOSE_ACCENT.test(piece))) return pieces;
  if (pieces.some((piece) => piece !== piece.normalize('NFD'))) return pieces;
  return inPieces(pieces.join('').replace(DECOMPOSED, (letter) => letter.normalize()));
}
