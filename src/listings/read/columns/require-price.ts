import { ListingsError } from '../error.js';
import type { Mapping } from '../knowledge/roles.js';
import type { Reading } from '../reading.js';
import { isWritten, listColumns, sampleColumn, sampleRows, share, type Table } from '../table.js';
import { readPrice } from '../values/price.js';
import { takenColumns } from './choice.js';
import { isNamedPrice } from './match-name.js';

/** Whether the names of the columns are themselves values, as in a file that has no header. */
function lacksHeader({ columns, records }: Table): boolean {
  const isValue = (name: string): boolean =>
    /^\W{0,2}\d[\d\s.,]*\W?$|^https?:/.test(name) || name.length > 100;
  return !records && share(columns, isValue) >= 0.2;
}

/** The cause and its remedy, where it is more than an unknown name. */
function whyNoPrice(table: Table): string | undefined {
  if (lacksHeader(table)) return 'the file seems to have no header. Add a first row that names the columns';
  const hidden = table.columns.find((name, column) => table.hiddenColumns?.has(column) && isNamedPrice(name));
  return hidden
    ? `"${hidden}" is hidden in the workbook. Unhide it to show prices, or set fields.price to null to show none`
    : table.feed?.whyNoPrice;
}

/** Refuses a file without prices, unless the caller asked for none, or it is a known feed. */
export function requirePrice(table: Table, mapping: Mapping, reading: Reading): void {
  if (mapping.price || mapping.rent || mapping.lowestPrice || mapping.shownPrice) return;
  if (reading.options.fields?.price === null) return;
  const written = [...table.columns.keys()].filter((column) => isWritten(table, column));
  if (table.feed?.needsNoPrice) return;
  if (written.length === 0)
    throw new ListingsError('no-listings', 'The file has no listings: it holds no records.');
  const cause = whyNoPrice(table);
  if (cause) throw new ListingsError('no-price-column', `No price column was found: ${cause}.`);

  // A long list is cut short, so the columns that could be the price come first.
  const [taken, rows] = [takenColumns(mapping), sampleRows(table)];
  const holdsAmounts = (column: number): boolean =>
    !taken.has(column) &&
    share(sampleColumn(rows, column, 10), (value) => readPrice(value, '.').amount! >= 100) > 0.5;
  const columns = listColumns(table, written.length > 12 ? written.filter(holdsAmounts) : []);
  throw new ListingsError(
    'no-price-column',
    `No price column was found. The columns are: ${columns}. Name the right one with fields.price, or set it to null.`,
  );
}
