import type { Listing } from '../../listing.js';
import { median } from '../table.js';
import type { Cells } from './cells.js';

/** No currency buys a home for less. */
const LOWEST_USUAL_PRICE = 10_000;
/** A slipped decimal mark or a missing "k" puts a price out by a thousand. */
const FAR_BELOW = 150;
const FAR_ABOVE = 400;
const SAMPLE = 1000;

/** Looks at the prices together, for faults that no single cell shows. */
export async function checkPrices(listings: Listing[], sources: number[], cells: Cells): Promise<void> {
  const { table, mapping, reading } = cells;
  const column = table.columns[(mapping.price ?? mapping.rent)?.[0] ?? -1];
  const currencies = new Set<string | undefined>();
  const forSale: number[] = [];
  await reading.each(listings, ({ price, currency, offer }, index) => {
    if (price === undefined) return;
    currencies.add(currency);
    if (offer !== 'rent') forSale.push(index);
  });

  currencies.delete(undefined);
  if (currencies.size > 1) {
    const message = `Prices are in ${[...currencies].join(', ')}. They are compared as written, without conversion.`;
    return reading.report('mixed-currencies', message, { column, field: 'currency' });
  }

  const stride = Math.ceil(forSale.length / SAMPLE);
  const usual = median(forSale.filter((_, at) => at % stride === 0).map((index) => listings[index].price!));
  if (usual === undefined) return;
  if (usual < LOWEST_USUAL_PRICE && reading.options.priceScale === undefined) {
    const message =
      `Prices in "${column}" are about ${usual}, which is low for a sale. They were read as written. ` +
      'If they are in thousands or lakh, set priceScale; if they are rents, set fields.offer.';
    reading.report('price-scale', message, { column, field: 'price' });
  }
  await reading.each(forSale, (index) => {
    const price = listings[index].price!;
    if (price * FAR_BELOW >= usual && price <= usual * FAR_ABOVE) return;
    const place = { row: table.rowNumbers[sources[index]], column, field: 'price' } as const;
    reading.report('suspect-price', `the price ${price} is far from the usual ${usual}. It was kept.`, place);
  });
}
