import { fold } from '../../fold.js';
import type { Listing, Offer } from '../../listing.js';
import { type PriceTerms, priceTermsInName } from '../columns/hints.js';
import { matchName, spaceOut } from '../columns/match-name.js';
import { PERIODS, USUAL_CURRENCY } from '../knowledge/units.js';
import { OFFER_PHRASES, OFFERS } from '../knowledge/words.js';
import type { Value } from '../table.js';
import { memoize } from '../values/memoize.js';
import type { Decimal } from '../values/number.js';
import { type Price, readCurrency, readPrice, readSurroundings, scaled } from '../values/price.js';
import type { Cells } from './cells.js';

const NOTHING: Price = {};

/** Nothing where both are named: "For sale or rent" leaves it to the price. */
function onlyOffer(offers: Offer[]): Offer | undefined {
  return offers.every((offer) => offer === offers[0]) ? offers[0] : undefined;
}

const readOffer = memoize((value: Value) => onlyOffer(OFFERS.findAll(spaceOut(String(value)))));
const readPeriod = memoize((value: Value) => PERIODS.find(spaceOut(String(value))));
// As a kind of home, "Rental" is an offer, but "Location" and "Land Lease" are not.
const offerInKind = memoize((value: Value) => {
  const text = spaceOut(String(value)).trim();
  return OFFERS.exact(text) ?? onlyOffer(OFFER_PHRASES.findAll(text));
});

/** Reads a row's price, with its currency, offer and period. */
export class Pricing {
  private readonly cells: Cells;
  private readonly decimals: Decimal[];
  private readonly reportedSigns = new Set<string>();
  /** By column, what its name says. */
  private readonly terms: (PriceTerms & { isRent: boolean })[] = [];

  constructor(cells: Cells, decimals: Decimal[]) {
    this.cells = cells;
    this.decimals = decimals;
    const { price = [], rent = [] } = cells.mapping;
    for (const column of [...price, ...rent]) {
      const name = cells.table.columns[column];
      const isRent = rent.includes(column) || matchName(name)[0]?.role === 'rent';
      const terms = priceTermsInName(name);
      this.terms[column] = { ...terms, isRent };
      if (terms.scale && cells.reading.options.priceScale === undefined) {
        const message = `Prices in "${name}" were multiplied by ${terms.scale}, as its name says. Set priceScale to choose.`;
        cells.reading.report('price-scale', message, { column: name, field: 'price' });
      }
    }
  }

  fill(listing: Listing): void {
    const { cells } = this;
    const { mapping, reading } = cells;
    const stated = this.statedOffer();
    const isHidden = cells.says(mapping.showPrice, 'no') || cells.says(mapping.hidePrice, 'yes');

    const [first, second] = stated === 'rent' ? [mapping.rent, mapping.price] : [mapping.price, mapping.rent];
    let price = this.read(first, isHidden);
    // A home for sale does not borrow its price from the rent that it might fetch.
    if (price.amount === undefined && second && (stated !== 'sale' || !first))
      price = this.read(second, isHidden);
    const named = price.amount === undefined ? undefined : this.terms[cells.column];

    const unit =
      mapping.priceUnit && cells.find(mapping.priceUnit, (value) => readSurroundings(String(value)));
    if (price.amount !== undefined && !isHidden) {
      const scale = price.scale ? 1 : (reading.options.priceScale ?? unit?.scale ?? named?.scale);
      listing.price = scaled(price.amount, scale);
    }
    const currency = this.currency(
      price.currency,
      cells.find(mapping.currency, readCurrency) ?? unit?.currency,
      named?.currency,
    );
    if (currency) listing.currency = currency;

    const period =
      price.period ?? cells.find(mapping.rentPeriod, readPeriod) ?? unit?.period ?? named?.period;
    const implied = named?.isRent || period ? 'rent' : named && mapping.rent ? 'sale' : undefined;
    const offer = price.period ? 'rent' : (stated ?? implied ?? this.offerInTitle(listing));
    if (offer && reading.options.fields?.offer !== null) listing.offer = offer;
    const rentPeriod = period ?? cells.table.feed?.rentPeriod;
    if (offer === 'rent' && rentPeriod) listing.rentPeriod = rentPeriod;
  }

  private read(columns: number[] | undefined, isHidden: boolean): Price {
    const value = this.cells.value(columns);
    if (value === undefined) return NOTHING;
    const price = readPrice(value, this.decimals[this.cells.column]);
    // A problem would give a hidden price away.
    if (isHidden) return price;
    if (price.fault) this.cells.complain('bad-value', 'price', value, price.fault);
    if (price.doubt) this.cells.complain('assumed-value', 'price', value, price.doubt);
    return price;
  }

  private statedOffer(): Offer | undefined {
    const { cells } = this;
    const { offer, isRental, type, status, price } = cells.mapping;
    const stated = cells.find(offer, readOffer);
    if (stated) return stated;
    if (cells.says(isRental, 'no')) return 'sale';
    // A home on offer both ways is shown with its sale price.
    if (cells.says(isRental, 'yes') && !(cells.mapping.rent && parseFloat(cells.text(price) ?? '')))
      return 'rent';
    return cells.find(type, offerInKind) ?? cells.find(status, offerInKind);
  }

  private offerInTitle({ title }: Listing): Offer | undefined {
    const text = title && fold(title);
    const offer = text && OFFER_PHRASES.find(text) ? onlyOffer(OFFER_PHRASES.findAll(text)) : undefined;
    if (offer === 'rent') {
      const message =
        'Homes whose titles say "for rent" or the like were taken for rentals. Set fields.offer to choose.';
      this.cells.reading.reportOnce('assumed-offer', message, { field: 'offer' });
    }
    return offer;
  }

  /** The nearest code that the file states, then the caller's, and only then the usual meaning of a sign. */
  private currency(inCell?: string, inColumn?: string, inName?: string): string | undefined {
    const { reading } = this.cells;
    const given = reading.options.currency?.toUpperCase() || undefined;
    const sign = inCell ?? inColumn ?? inName;
    if (!sign) return given;
    const code = asCode(inCell) ?? asCode(inColumn) ?? asCode(inName);
    if (code && given && code !== given) {
      const message = `currency is ${given}, but prices that the file gives in ${code} stay in ${code}.`;
      reading.reportOnce('mixed-currencies', message, { field: 'currency' });
    }
    if (code ?? given) return code ?? given;
    if (!this.reportedSigns.has(sign)) {
      const outcome = USUAL_CURRENCY[sign] ? `It was read as ${USUAL_CURRENCY[sign]}` : 'None was set';
      const message = `Several currencies are written "${sign}". ${outcome}. Set currency to choose.`;
      reading.report('assumed-currency', message, { field: 'currency' });
      this.reportedSigns.add(sign);
    }
    return USUAL_CURRENCY[sign];
  }
}

function asCode(currency?: string): string | undefined {
  return currency?.length === 3 ? currency : undefined;
}
