// A file of sales and rentals may name a column of prices for no more than its offer: "Sale", "Vlr. Venda".
import { OFFERS } from '../knowledge/words.js';
import { type Row, share } from '../table.js';
import { type Choice, isOpen, reportAssumed } from './choice.js';
import { isFurtherName } from './further-names.js';
import { isDecoy } from './match-name.js';
import { spaceOut } from './name-words.js';
import { priceAt } from './rival-prices.js';

const LEAST_AMOUNT = 100;

/** Takes such a column where it has amounts for the homes that the known one leaves without. */
export function settleOtherOffer(choice: Choice, free: number[]): void {
  const { table, rows, mapping } = choice;
  const [known] = mapping.price ?? mapping.rent!;
  const [role, offer] = mapping.price ? (['rent', 'rent'] as const) : (['price', 'sale'] as const);
  const isPricedIn = (column: number) => (row: Row) => priceAt(row, column).amount! >= LEAST_AMOUNT;
  const column = free.find((each) => {
    const name = table.columns[each];
    // "Location" is English too, and the number in it a postcode.
    const namesOffer = OFFERS.find(spaceOut(name).replace('location', '')) === offer && !isDecoy(name, role);
    // A Dutch "canon" is a ground rent.
    const isNamed = isFurtherName(name, role) && !/prijs/i.test(table.columns[known]);
    if (!namesOffer && !isNamed) return false;
    return share(rows.filter(isPricedIn(each)), (row) => !isPricedIn(known)(row)) >= 0.5;
  });
  if (column === undefined || !isOpen(choice, role)) return;
  mapping[role] = [column];
  reportAssumed(choice, 'price', column, `was taken for the price of homes for ${offer}`);
}
