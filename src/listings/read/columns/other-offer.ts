// A file of sales and rentals may name a column of prices for no more than its offer: "Sale", "Vlr. Venda".
import { CURRENCIES } from '../knowledge/units.js';
import { type Row, share, valueOf } from '../table.js';
import { type Choice, isOpen, reportAssumed, takenColumns } from './choice.js';
import { spaceOut } from './name-words.js';
import { priceAt } from './rival-prices.js';

const LEAST_AMOUNT = 100;
/** Whole names only, since "Min sale", "Purchase" and "Lease years" are not what is asked. */
const NAMES = {
  price:
    /^(?:(?:vl?r?|valor(?:es)?|precios?|prices?) )?(?:sale|venta|venda|vendita|vente|verkauf|tcp|expected)$/,
  rent: /^(?:(?:vl?r?|valor(?:es)?|precios?|prices?) )?(?:alquiler|arriendo|renta|aluguel|locacao|affitto|canon)$/,
};

function bareName(name: string): string {
  return CURRENCIES.replace(spaceOut(name.replace(/\(.*/, '')))
    .replace(/ +/g, ' ')
    .trim();
}

/** Takes such a column where it has amounts for the homes that the known one leaves blank. */
export function settleOtherOffer(choice: Choice, free: number[]): void {
  const { table, rows, mapping } = choice;
  const [known] = mapping.price ?? mapping.rent!;
  const role = mapping.price ? 'rent' : 'price';
  const taken = takenColumns(mapping);
  const names = table.columns.map((name, column) => (taken.has(column) ? '' : bareName(name)));
  // "POA" is no blank: it withholds the other amounts too.
  const isBlank = (row: Row): boolean => /^0*$/.test(`${valueOf(row[known]) ?? ''}`);
  const column = free.find((each) => {
    const name = names[each];
    if (!NAMES[role].test(name)) return false;
    // "Hide sale" is an order that would not be obeyed.
    const isQualified = names.some((other) => other !== name && other.split(' ').includes(name));
    const priced = rows.filter((row) => priceAt(row, each).amount! >= LEAST_AMOUNT);
    return !isQualified && share(priced, isBlank) >= 0.5;
  });
  if (column === undefined || !isOpen(choice, role)) return;
  mapping[role] = [column];
  reportAssumed(choice, 'price', column, `was taken for the ${role === 'rent' ? 'rent' : 'sale price'}`);
}
