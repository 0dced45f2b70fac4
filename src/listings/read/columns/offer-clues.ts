// The cheap signs of rentals in a file that has no column for the offer.
import { fold } from '../../fold.js';
import type { Offer } from '../../listing.js';
import type { Role } from '../knowledge/roles.js';
import { OFFER_PHRASES, OFFERS } from '../knowledge/words.js';
import { type Cell, sampleColumn, share, type Value } from '../table.js';
import { likelyDecimal } from '../values/number.js';
import { readPrice } from '../values/price.js';
import { type Choice, isOpen } from './choice.js';

/** No home is sold for less in the currencies that count in small numbers. */
export const HIGHEST_USUAL_RENT = 15_000;

/** The offer in the address of a home's page: `/to-rent/details/1`, `/affitto/1`, `/casa-venda-centro`. */
export function offerInPage(page: Cell): Offer | undefined {
  const path = fold(String(page ?? '')).replace(/^https?:\/\/[^/]*/, '');
  // "Location" is French for a rental, but in most addresses it is English.
  const steps = path.split('/').filter((step) => step !== 'location' || path.startsWith('/fr/'));
  const words = new Set(OFFERS.findAll(path.replace(/location|lease|let|rent|buy/g, '')));
  return (
    OFFER_PHRASES.find(path) ??
    steps.map((step) => OFFERS.exact(step)).find(Boolean) ??
    (words.size === 1 ? [...words][0] : undefined)
  );
}

/** The offer that a title starts with: "Alquiler departamento". In English, "Rental" may start that of an investment. */
export function leadingOffer(title: Cell): Offer | undefined {
  const text = fold(String(title));
  return /^(?:rental|rent to|renta g|location|lease|let|buy)/.test(text)
    ? undefined
    : OFFERS.exact(text.split(/[^a-z]/, 1)[0]);
}

/** A column that says yes or no to a sale. */
export function saleFlag({ table }: Choice): number {
  return table.columns.findIndex((name) => /^(?:is.?)?for.?sale\W?$/i.test(name));
}

/** Whether homes may be rentals, though no column says so. */
export function mayHideRentals(choice: Choice): boolean {
  const { rows, mapping } = choice;
  if (!mapping.price || mapping.rent || !isOpen(choice, 'offer')) return false;
  const sample = (role: Role): Value[] => sampleColumn(rows, mapping[role]?.[0] ?? -1, 40);
  const isLow = (value: Value): boolean => {
    const { amount, period } = readPrice(value, likelyDecimal(value));
    return !period && amount! < HIGHEST_USUAL_RENT;
  };
  return (
    saleFlag(choice) >= 0 ||
    share(sample('price'), isLow) > 0.5 ||
    sample('url').some((page) => offerInPage(page) === 'rent') ||
    sample('title').some((title) => leadingOffer(title) === 'rent')
  );
}
