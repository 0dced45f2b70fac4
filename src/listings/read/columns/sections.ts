// Homes that are grouped under a heading, a sheet's name or a key in a document: "For rent", "Sold", "drafts".
import type { Role } from '../knowledge/roles.js';
import { AVAILABILITIES } from '../knowledge/states.js';
import { OFF_MARKET, OFFERS, UNPUBLISHED } from '../knowledge/words.js';
import { isWritten, type Row, valueOf } from '../table.js';
import { addColumns, type Choice, isOpen } from './choice.js';
import { deriveColumn } from './derive.js';
import { headingOf, TAKEN_DOWN } from './headings.js';
import { spaceOut } from './name-words.js';

type Read = (words: string) => string | undefined;

const PADDING =
  /\b(?:propert(?:y|ies)|listings?|homes|houses|apartments|flats|recently|currently|our|propiedades|imoveis|biens)\b|[^\p{L} ]/gu;

const readTakenDown: Read = (words) =>
  (UNPUBLISHED.exact(words) ?? TAKEN_DOWN.test(words)) ? 'yes' : undefined;

/**
 * What a heading means, and what the name of a sheet does. That says less: "Sales" may have rents among them, a
 * "Draft" may be one of the file, and "Location" may be English.
 */
const MEANINGS: [role: Role, inHeading: Read, inSheetName: Read][] = [
  [
    'offer',
    (words) => OFFERS.exact(words),
    (words) => (words !== 'location' && OFFERS.exact(words) === 'rent' ? 'rent' : undefined),
  ],
  [
    'availability',
    (words) => AVAILABILITIES.exact(words) && words,
    (words) => (AVAILABILITIES.exact(words) === 'sold' ? words : undefined),
  ],
  ['hideListing', readTakenDown, () => undefined],
];

function meaningOf(heading: string, read: Read): string | undefined {
  const words = heading.replace(PADDING, '').trim();
  return read(words) ?? read(words.replace(/s$/, '')) ?? read(heading.replace(/s$/, ''));
}

/** Whether a sheet is named for homes that are not on offer: "Sold", "Archive", "Drafts". */
export function isSheetOfThoseGone(name: string): boolean {
  const read: Read = (words) =>
    readTakenDown(words) ??
    (words === 'let' ? undefined : OFF_MARKET.exact(words)) ??
    /^archiv[eo]?$|^old$/.exec(words)?.[0];
  return meaningOf(spaceOut(name), read) !== undefined;
}

export async function settleSections(choice: Choice): Promise<void> {
  const { table, mapping, given, reading } = choice;
  const isHeading = (row: Row): boolean =>
    Boolean(table.records) ||
    row.filter((cell, column) => isWritten(table, column) && valueOf(cell) !== undefined).length === 1;
  const source = table.records ? table.columns.indexOf('#name') : 0;
  for (const [role, inHeading, inSheetName] of MEANINGS) {
    if (role in given || (role === 'offer' && !isOpen(choice, role))) continue;
    // A column of rents says more than the sheet's name.
    const ofSheet =
      role === 'offer' && mapping.rent ? undefined : meaningOf(spaceOut(table.sheetName ?? ''), inSheetName);
    let current = ofSheet;
    let isFound = current !== undefined;
    const meaningAt = (row: Row): string | undefined => {
      if (!isHeading(row)) return current;
      current = meaningOf(headingOf(table, row), inHeading) ?? ofSheet;
      isFound ||= current !== undefined;
      return table.records && current;
    };
    const column = await deriveColumn(table, [source], meaningAt, reading);
    if (isFound) addColumns(mapping, role, column);
  }
}
