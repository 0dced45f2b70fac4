// How databases, content systems and people mark a record as deleted or as a draft, other than by a switch.
import { type Cell, type Row, sampleColumn, valueOf } from '../table.js';
import type { Choice } from './choice.js';
import { hideWhere } from './switches.js';

type Mark = [column: number, isMarked: (cell: Cell) => unknown];

const isDelete = (cell: Cell): boolean => /^(?:delete|remove|l(?:ö|oe)schen)$/i.test(`${cell}`);

function givesOrders(name: string, rows: Row[], column: number): boolean {
  if (!/^@?(?:action|operation|aktion|importmodus)$/i.test(name)) return false;
  // A table that was copied from a web page has a "Delete" button for every home.
  const values = sampleColumn(rows, column);
  return name[0] === '@' || !(values.length > Math.max(1, rows.length / 2) && values.every(isDelete));
}

function marksOf({ table: { columns }, rows, mapping }: Choice): Mark[] {
  const switches = mapping.showListing ?? [];
  const named = (name: RegExp): number => columns.findIndex((each) => name.test(each));
  const isStrapi = named(/^(?:documentId|attributes\.publishedAt)$/) >= 0;
  return [
    // MySQL writes no date as zeros.
    [named(/^(?:deleted|archived)[ _]?(?:at|on)$/i), (cell) => /[1-9]/.test(`${valueOf(cell)}`)],
    [isStrapi ? named(/^(?:attributes\.)?publishedAt$/) : -1, (cell) => !cell],
    // In WooCommerce, -1 is a draft. In Access it is a yes, but never beside a 1.
    [switches.find((at) => rows.some((row) => `${row[at]}` === '1')) ?? -1, (cell) => `${cell}` === '-1'],
    // Property Hive.
    [named(/^_on_market$/), (cell) => cell !== 'yes'],
    ...[...columns.keys()]
      .filter((at) => givesOrders(columns[at], rows, at))
      .map((at): Mark => [at, isDelete]),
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
