// A further look for the main fields that no column was found for.
import { fillOf } from '../table.js';
import { type Choice, priceColumn, takenColumns } from './choice.js';
import { settleDoubleNames, settleFurtherNames } from './further-names.js';
import { settleBedsAndBaths, settleLayout, settleListedFacts } from './listed-facts.js';
import { settleLooseNames, settlePriceLabel } from './loose-names.js';
import { settleToldFacts } from './told-in-texts.js';
import { findTotalPrice } from './total-price.js';

/** `free` are the columns that may be shown and have no role. */
export async function fillGaps(choice: Choice, free: number[]): Promise<void> {
  const { rows, mapping } = choice;
  const left = (): number[] => {
    const taken = takenColumns(mapping);
    return free.filter((column) => !taken.has(column));
  };
  const filled = (): number[] => left().filter((column) => fillOf(rows, column) >= 0.3);
  await settleFurtherNames(choice, free);
  if (!choice.table.records) settleDoubleNames(choice, filled());
  await settleListedFacts(choice, left());
  if (priceColumn(mapping) === undefined) settlePriceLabel(choice);
  if (priceColumn(mapping) === undefined) await findTotalPrice(choice, filled());
  settleLooseNames(choice, left());
  await settleLayout(choice, filled());
  await settleBedsAndBaths(choice);
  settleToldFacts(choice, filled());
}
