// Homes that are grouped under a heading in a sheet, or under a key in a document: "For rent", "Sold", "drafts".
import type { Role } from '../knowledge/roles.js';
import { AVAILABILITIES } from '../knowledge/states.js';
import { OFFERS, UNPUBLISHED } from '../knowledge/words.js';
import { isWritten, type Row, valueOf } from '../table.js';
import { addColumns, type Choice, isOpen } from './choice.js';
import { deriveColumn } from './derive.js';
import { headingOf, TAKEN_DOWN } from './headings.js';

const PADDING =
  /\b(?:propert(?:y|ies)|listings?|homes|houses|apartments|flats|recently|currently|our|propiedades|imoveis|biens)\b|[^\p{L} ]/gu;

const MEANINGS: [Role, (words: string) => string | undefined][] = [
  ['offer', (words) => OFFERS.exact(words)],
  ['availability', (words) => AVAILABILITIES.exact(words) && words],
  ['hideListing', (words) => ((UNPUBLISHED.exact(words) ?? TAKEN_DOWN.test(words)) ? 'yes' : undefined)],
];

export async function settleSections(choice: Choice): Promise<void> {
  const { table, mapping, given, reading } = choice;
  const isHeading = (row: Row): boolean =>
    Boolean(table.records) ||
    row.filter((cell, column) => isWritten(table, column) && valueOf(cell) !== undefined).length === 1;
  const source = table.records ? table.columns.indexOf('#name') : 0;
  for (const [role, read] of MEANINGS) {
    if (role in given || (role === 'offer' && !isOpen(choice, role))) continue;
    let current: string | undefined;
    let isFound = false;
    const meaningAt = (row: Row): string | undefined => {
      if (!isHeading(row)) return current;
      const words = headingOf(table, row).replace(PADDING, '').trim();
      current = read(words) ?? read(words.replace(/s$/, ''));
      isFound ||= current !== undefined;
      return table.records && current;
    };
    const column = await deriveColumn(table, [source], meaningAt, reading);
    if (isFound) addColumns(mapping, role, column);
  }
}
