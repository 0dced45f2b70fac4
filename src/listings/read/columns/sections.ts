// Homes that are grouped under a heading, a sheet's name or a key in a document: "For rent", "Sold", "drafts".
import { fold } from '../../fold.js';
import type { Role } from '../knowledge/roles.js';
import { AVAILABILITIES } from '../knowledge/states.js';
import { OFFER_PHRASES, OFFERS, UNPUBLISHED } from '../knowledge/words.js';
import { isWritten, type Row, valueOf } from '../table.js';
import { addColumns, type Choice, isOpen } from './choice.js';
import { deriveColumn } from './derive.js';
import { headingOf, TAKEN_DOWN } from './headings.js';
import { spaceOut } from './name-words.js';

const PADDING =
  /\b(?:propert(?:y|ies)|listings?|homes|houses|apartments|flats|recently|currently|our|propiedades|imoveis|biens)\b|[^\p{L} ]/gu;

const MEANINGS: [Role, (words: string) => string | undefined][] = [
  ['offer', (words) => OFFERS.exact(words)],
  ['availability', (words) => AVAILABILITIES.exact(words) && words],
  ['hideListing', (words) => ((UNPUBLISHED.exact(words) ?? TAKEN_DOWN.test(words)) ? 'yes' : undefined)],
];

function meaningOf(heading: string, read: (words: string) => string | undefined): string | undefined {
  const words = heading.replace(PADDING, '').trim();
  return read(words) ?? read(words.replace(/s$/, ''));
}

/** The name of a sheet may mark rentals or sold homes, where its rows say nothing of that. */
function saidBySheet({ table, rows, mapping }: Choice, role: Role): string | undefined {
  const name = spaceOut(table.sheetName ?? '');
  if (role === 'availability' && !mapping.availability)
    return meaningOf(name, (words) => (AVAILABILITIES.exact(words) === 'sold' ? words : undefined));
  // "Location" is English too.
  if (role !== 'offer' || mapping.rent || name === 'location') return undefined;
  const isLettings = meaningOf(name, (words) => OFFERS.exact(words)) === 'rent';
  return isLettings && !rows.some((row) => OFFER_PHRASES.find(fold(row.join())) === 'sale')
    ? 'rent'
    : undefined;
}

export async function settleSections(choice: Choice): Promise<void> {
  const { table, mapping, given, reading } = choice;
  const isHeading = (row: Row): boolean =>
    Boolean(table.records) ||
    row.filter((cell, column) => isWritten(table, column) && valueOf(cell) !== undefined).length === 1;
  const source = table.records ? table.columns.indexOf('#name') : 0;
  for (const [role, read] of MEANINGS) {
    if (role in given || (role === 'offer' && !isOpen(choice, role))) continue;
    const ofSheet = saidBySheet(choice, role);
    let current = ofSheet;
    let isFound = current !== undefined;
    const meaningAt = (row: Row): string | undefined => {
      if (!isHeading(row)) return current;
      current = meaningOf(headingOf(table, row), read) ?? ofSheet;
      isFound ||= current !== undefined;
      return table.records && current;
    };
    const column = await deriveColumn(table, [source], meaningAt, reading);
    if (isFound) addColumns(mapping, role, column);
  }
}
