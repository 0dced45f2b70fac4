// Release 0.1 read every file that was not UTF-8 as Windows-1252, and homes were saved with the garbled text.
import type { Listing } from './listing.js';

const ENCODINGS = [
  'windows-1250',
  'windows-1251',
  'windows-1254',
  'windows-1256',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
];
const TEXTS = ['title', 'type', 'address', 'city'] as const;

/** A stored home as it would read in each of the other encodings. None, if its text cannot have been garbled so. */
export function redecodings(stored: Listing): Listing[] {
  const alphabet = new TextDecoder('windows-1252').decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
  );
  const bytesOf = (text: string): number[] => [...text].map((letter) => alphabet.indexOf(letter));
  const texts = TEXTS.flatMap((field) => (stored[field] ? { field, bytes: bytesOf(stored[field]) } : []));
  const all = texts.flatMap(({ bytes }) => bytes);
  if (all.includes(-1) || all.every((byte) => byte < 128)) return [];
  return ENCODINGS.map((encoding) => {
    const decoder = new TextDecoder(encoding);
    const decoded = texts.map(({ field, bytes }) => [field, decoder.decode(Uint8Array.from(bytes))]);
    return { ...stored, ...Object.fromEntries(decoded) };
  });
}
