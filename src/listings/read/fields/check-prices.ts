import type { Listing, Offer } from '../../listing.js';
import { priceColumn } from '../columns/choice.js';
import { median } from '../table.js';
import type { Cells } from './cells.js';

/** No currency buys or rents a home for less. */
const LOWEST_USUAL = { sale: 10_000, rent: 10 };
/** A slipped decimal mark or a missing "k" puts a price out by a thousand. */
const FAR_BELOW = 150;
const FAR_ABOVE = 400;
const SAMPLE = 1000;

/** Looks at the prices together, for faults that no single cell shows. */
export async function checkPrices(listings: Listing[], sources: number[], cells: Cells): Promise<void> {
  const { table, mapping, reading } = cells;
  const column = table.columns[priceColumn(mapping) ?? -1];
  const currencies = new Set<string | undefined>();
  const byOffer = {
    sale: new Map<string | undefined, number[]>(),
    rent: new Map<string | undefined, number[]>(),
  };
  await reading.each(listings, ({ price, currency, offer = 'sale' }, index) => {
    if (price === undefined) return;
    currencies.add(currency);
    const group = byOffer[offer].get(currency);
    if (group) group.push(index);
    else byOffer[offer].set(currency, [index]);
  });

  currencies.delete(undefined);
  if (currencies.size > 1) {
    const message = `Prices are in ${[...currencies].join(', ')}. They are compared as written, without conversion.`;
    reading.report('mixed-currencies', message, { column, field: 'currency' });
  }

  const check = async (offer: Offer, group: number[]): Promise<void> => {
    const stride = Math.ceil(group.length / SAMPLE);
    const usual = median(group.filter((_, at) => at % stride === 0).map((index) => listings[index].price!))!;
    // Among several currencies, a low price may be in a large unit, such as Chile's UF.
    if (usual < LOWEST_USUAL[offer] && currencies.size < 2 && reading.options.priceScale === undefined) {
      const message =
        `Prices in "${column}" are about ${usual}, which is low for a ${offer}. They were read as written. ` +
        `If they are in thousands or lakh, set priceScale${offer === 'sale' ? '; if they are rents, set fields.offer' : ''}.`;
      reading.report('price-scale', message, { column, field: 'price' });
    }
    await reading.each(group, (index) => {
      const price = listings[index].price!;
      if (price * FAR_BELOW >= usual && price <= usual * FAR_ABOVE) return;
      const place = { row: table.rowNumbers[sources[index]], column, field: 'price' } as const;
      reading.report(
        'suspect-price',
        `the price ${price} is far from the usual ${usual}. It was kept.`,
        place,
      );
    });
  };
  for (const offer of ['sale', 'rent'] as const) {
    const groups = [...byOffer[offer].values()];
    for (const group of currencies.size > 1 || groups.length < 2 ? groups : [groups.flat()])
      await check(offer, group);
  }
}
