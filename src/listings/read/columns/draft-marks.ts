// How databases, content systems and people mark a record as deleted or as a draft, other than by a switch.
import { type Cell, valueOf } from '../table.js';
import type { Choice } from './choice.js';
import { hideWhere } from './switches.js';

type Mark = [column: number, isMarked: (cell: Cell) => unknown];

const isDelete = (cell: Cell): boolean => /^(?:delete|remove|l(?:ö|oe)schen)$/i.test(`${cell}`);

function marksOf({ table: { columns }, rows, mapping }: Choice): Mark[] {
  const switches = mapping.showListing ?? [];
  const named = (name: RegExp): number => columns.findIndex((each) => name.test(each));
  const isStrapi = named(/^(?:documentId|attributes\.publishedAt)$/) >= 0;
  const action = named(/^@?(?:action|operation|aktion|importmodus)$/i);
  // A table that was copied from a web page has a "Delete" button in every row.
  const isButton = columns[action]?.[0] !== '@' && rows.every((row) => isDelete(row[action]));
  return [
    // MySQL writes no date as zeros.
    [named(/^(?:deleted|archived)[ _]?(?:at|on)$/i), (cell) => /[1-9]/.test(`${valueOf(cell)}`)],
    [isStrapi ? named(/^(?:attributes\.)?publishedAt$/) : -1, (cell) => !cell],
    // In WooCommerce, -1 is a draft. In Access it is a yes, but never beside a 1.
    [switches.find((at) => rows.some((row) => `${row[at]}` === '1')) ?? -1, (cell) => `${cell}` === '-1'],
    // Property Hive.
    [named(/^_on_market$/), (cell) => cell !== 'yes'],
    [isButton ? -1 : action, isDelete],
    // Google's catalogues.
    [named(/^(?:g:)?pause$/), (cell) => cell === 'all'],
    // Sanity.
    [named(/^_id$/), (cell) => `${cell}`.startsWith('drafts.')],
    [
      mapping.title?.[0] ?? -1,
      (cell) =>
        /^\W*(?:draft|do not publish) ?(?:[\]):*]|- )|[[(](?:draft|do not publish)\W*$/i.test(`${cell}`),
    ],
  ];
}

export async function settleDraftMarks(choice: Choice): Promise<void> {
  for (const [source, isMarked] of marksOf(choice))
    if (source >= 0) await hideWhere(choice, 'hideListing', source, isMarked);
}
