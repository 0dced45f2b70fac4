import { fold } from '../../fold.js';
import type { Listing, Offer } from '../../listing.js';
import { priceTermsInName } from '../columns/hints.js';
import { matchName } from '../columns/match-name.js';
import { spaceOut } from '../columns/name-words.js';
import { OTHER_PERIODS, PERIODS } from '../knowledge/units.js';
import { OFFER_PHRASES, OFFERS, WITHHELD_PRICE } from '../knowledge/words.js';
import { type Cell, type Value, valueOf } from '../table.js';
import { memoize } from '../values/memoize.js';
import type { Decimal } from '../values/number.js';
import {
  type Price,
  type PriceTerms,
  readCurrency,
  readPrice,
  readPriceNote,
  readSurroundings,
  scaled,
} from '../values/price.js';
import type { Cells } from './cells.js';
import { readAvailability } from './market.js';
import { asCode, type CurrencyChooser, currencyChooser, findUnknownSign } from './currency.js';
import { noteReader } from './price-note.js';

const NOTHING: Price = {};
const SAMPLE = 500;

/** Nothing where both are named: "For sale or rent" leaves it to the price. */
function onlyOffer(offers: Offer[]): Offer | undefined {
  return offers.every((offer) => offer === offers[0]) ? offers[0] : undefined;
}

const readOffer = memoize((value: Value) => onlyOffer(OFFERS.findAll(spaceOut(String(value)))));
const readPeriod = memoize((value: Value) => PERIODS.find(spaceOut(String(value))));
const readOtherPeriod = memoize((value: Value) =>
  OTHER_PERIODS.find(spaceOut(String(value))) ? value : undefined,
);
// A note with a number in it shows a price of its own.
const readWithheld = memoize((value: Value) =>
  /\d/.test(String(value)) ? undefined : WITHHELD_PRICE.find(spaceOut(String(value))),
);
const readPerArea = memoize((value: Value) => {
  const text = String(value).slice(0, 60).replaceAll('_', ' ');
  // In India a cent is a hundredth of an acre.
  const isPerArea = readSurroundings(text).isPerArea || /^\D+ per cent$/i.test(text);
  return !/\d{2}/.test(text) && isPerArea ? value : undefined;
});
const readCeiling = memoize(
  (value: Value) => readSurroundings(String(value).slice(0, 60)).capsNext || undefined,
);
// As a kind of home, "Rental" is an offer, but "Location" and "Land Lease" are not.
const offerInKind = memoize((value: Value) => {
  const text = spaceOut(String(value)).trim();
  const isOnlyOffers = !/\p{L}/u.test(OFFERS.replace(text));
  return onlyOffer((isOnlyOffers ? OFFERS : OFFER_PHRASES).findAll(text));
});

/** The amount in an advert's own words, such as "Offers over $1,000,000". "Auction 4 May" has none. */
function readShown(value: Value, searchPrice?: number): Price {
  const price = readPrice(value, '.');
  // In "High $800s" and "Leased at $500 a week", the number is not the price.
  const ratio = price.amount! / (searchPrice ?? price.amount!);
  const isAmount = (price.currency ?? !price.doubt?.startsWith('was read')) && ratio > 0.2 && ratio < 5;
  // The advert's "$" does not say which dollar.
  return {
    ...(isAmount && price),
    currency: asCode(price.currency),
    note: price.note ?? readPriceNote(value),
  };
}

function isLetByNight(cells: Cells): boolean {
  return cells.find(cells.mapping.nights, Number) !== undefined;
}

/** Whether most homes with a price have a rent too, which is then a service charge or an expected income. */
function isRentAnExtra({ mapping: { price, rent }, table: { rows } }: Cells): boolean {
  if (!price || !rent) return false;
  const hasAmount = (cell: Cell): boolean => /[1-9]/.test(String(valueOf(cell)));
  const stride = Math.ceil(rows.length / SAMPLE);
  const priced = rows.filter((row, index) => index % stride === 0 && hasAmount(row[price[0]]));
  const both = priced.filter((row) => hasAmount(row[rent[0]])).length;
  return both > 1 && both > priced.length / 2;
}

/** Reads a row's price, with its currency, offer and period. */
export class Pricing {
  /** Whether the latest row has anything in a price column, be it only "POA". */
  isWritten = false;
  /** Upper limits are no prices, but they still number the ids of twins. */
  readonly ceilings = new Map<Listing, number>();
  private readonly readNote: ReturnType<typeof noteReader>;
  private readonly cells: Cells;
  private readonly decimals: Decimal[];
  private readonly isRentAnExtra: boolean;
  private readonly unknownSigns: (string | undefined)[] = [];
  private readonly chooseCurrency: CurrencyChooser;
  /** By column, what its name says. */
  private readonly terms: (PriceTerms & { isRent: boolean })[] = [];

  constructor(cells: Cells, decimals: Decimal[]) {
    this.cells = cells;
    this.decimals = decimals;
    this.isRentAnExtra = isRentAnExtra(cells);
    this.chooseCurrency = currencyChooser(cells);
    this.readNote = noteReader(cells);
    const { price = [], rent = [], lowestPrice = [], soldPrice = [] } = cells.mapping;
    for (const column of [...price, ...rent, ...lowestPrice, ...soldPrice]) {
      const name = cells.table.columns[column];
      const isRent =
        rent.includes(column) ||
        matchName(name)[0]?.role === 'rent' ||
        (lowestPrice.includes(column) && /rent/i.test(name));
      const terms = priceTermsInName(name);
      this.terms[column] = { ...terms, isRent };
      this.unknownSigns[column] = findUnknownSign(cells, column);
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
    const isHidden =
      cells.says(mapping.showPrice, 'no') ||
      cells.says(mapping.hidePrice, 'yes') ||
      cells.find(mapping.priceNote, readWithheld) !== undefined;
    const shown = cells.value(mapping.shownPrice);
    cells.isPriceHidden = isHidden || shown !== undefined;
    this.isWritten = false;

    let price = this.readAsked(stated, cells.isPriceHidden);
    const column = price.amount === undefined ? undefined : cells.column;
    const named = column === undefined ? undefined : this.terms[column];
    if (column === undefined) this.checkLookUp();
    if (shown !== undefined) price = readShown(shown, price.amount);

    const unit =
      mapping.priceUnit && cells.find(mapping.priceUnit, (value) => readSurroundings(String(value)));
    if (price.amount !== undefined && !isHidden) {
      const scale = price.scale ? 1 : (reading.options.priceScale ?? unit?.scale ?? named?.scale);
      if (price.isCeiling) this.ceilings.set(listing, scaled(price.amount, scale));
      else listing.price = scaled(price.amount, scale);
    }
    const currency = this.chooseCurrency(
      price.currency,
      cells.find(mapping.currency, readCurrency) ?? unit?.currency,
      reading.options.fields?.currency ? undefined : named?.currency,
    );
    if (currency) listing.currency = currency;

    const period =
      price.period ??
      cells.find(mapping.rentPeriod, readPeriod) ??
      unit?.period ??
      named?.period ??
      (isLetByNight(cells) ? 'day' : undefined);
    // Beside a rent, the period is the rent's, and the price is that of a sale.
    const isSalePrice =
      named && !named.isRent && mapping.rent && (!period || cells.value(mapping.rent) !== undefined);
    const implied = isSalePrice ? 'sale' : named?.isRent || period ? 'rent' : undefined;
    const offer = price.period ? 'rent' : (stated ?? implied ?? this.offerInTitle(listing));
    if (offer && reading.options.fields?.offer !== null) listing.offer = offer;
    const rentPeriod = period ?? cells.table.feed?.rentPeriod;
    if (offer === 'rent' && rentPeriod) listing.rentPeriod = rentPeriod;
    this.checkPeriod(listing);

    const note = this.readNote(listing, price.note, column);
    // The "share" of a rental is a room in it.
    if (note === 'shared-ownership' && offer === 'rent') return;
    // The others qualify an amount, and mean nothing without one.
    if (note && (listing.price !== undefined || note === 'auction')) listing.priceNote = note;
  }

  /** The price or the rent. Failing both, the low end of a range, or what a sold home fetched. */
  private readAsked(stated: Offer | undefined, isHidden: boolean): Price {
    const { cells } = this;
    const { mapping } = cells;
    const [first, second] = stated === 'rent' ? [mapping.rent, mapping.price] : [mapping.price, mapping.rent];
    let price = this.read(first, isHidden);
    if (price.amount === undefined && second && (!first || this.mayBorrow(stated, isHidden))) {
      price = this.read(second, isHidden);
      if (first && stated === 'rent' && price.amount !== undefined && !isHidden) {
        const complaint = 'was taken for the rent, which is blank. It may be a sale price';
        cells.complain('assumed-value', 'price', cells.value(second)!, complaint);
      }
    }
    // "POA" in the price column withholds the other amounts too.
    if (price.amount !== undefined || this.isWritten) return price;
    const highest = this.read(mapping.highestPrice, true).amount;
    this.isWritten = false;
    const lowest = this.read(mapping.lowestPrice, isHidden);
    if (lowest.amount !== undefined) return lowest.amount === highest ? lowest : { ...lowest, note: 'from' };
    return cells.find(mapping.status, readAvailability) === 'sold'
      ? this.read(mapping.soldPrice, isHidden)
      : price;
  }

  /** A home for sale does not borrow its price from the rent that it might fetch. */
  private mayBorrow(stated: Offer | undefined, isHidden: boolean): boolean {
    if (stated) return stated === 'rent';
    if (!this.isRentAnExtra) return true;
    const rent = this.cells.value(this.cells.mapping.rent);
    const complaint =
      'was not taken for the price, since homes for sale have one too. Set fields.offer to choose';
    if (rent !== undefined && !isHidden) this.cells.complain('assumed-offer', 'price', rent, complaint);
    return false;
  }

  /** A rent by the quarter would pass for one by the month. */
  private checkPeriod(listing: Listing): void {
    const { cells } = this;
    const period = cells.find(cells.mapping.rentPeriod, readOtherPeriod);
    if (period === undefined || listing.offer === 'sale' || listing.price === undefined) return;
    delete listing.rentPeriod;
    cells.column = cells.mapping.rentPeriod!.find((column) => valueOf(cells.row[column]) === period)!;
    cells.complain('bad-value', 'rentPeriod', period, 'is not a day, week, month or year');
  }

  /** No one writes three decimals beside a currency, whatever the rest of the column does: "$350,000" among "$55.000". */
  private readCell(value: Value, column: number): Price {
    const decimal = this.decimals[column];
    const sign = this.unknownSigns[column];
    const price = readPrice(sign ? String(value).replace(sign, '').trim() : value, decimal);
    if (!price.currency || price.scale || !(price.amount! < 1000)) return price;
    const isScaled =
      this.terms[column]?.scale ?? this.cells.reading.options.priceScale ?? this.cells.mapping.priceUnit;
    const other = isScaled ? price : readPrice(value, decimal === '.' ? ',' : '.');
    if (!(other.amount! >= 1000)) return price;
    return { ...other, doubt: `is not written like the rest of its column, and was read as ${other.amount}` };
  }

  /** Elsewhere `#N/A` is a way to write "no value", but in place of a price it is a look-up that failed. */
  private checkLookUp(): void {
    const { cells } = this;
    const failed = (cells.mapping.price ?? cells.mapping.rent)?.find(
      (column) => cells.row[column] === '#N/A',
    );
    if (failed === undefined) return;
    cells.column = failed;
    cells.complain('bad-value', 'price', '#N/A', 'is the error of a formula');
  }

  private read(columns: number[] | undefined, isHidden: boolean): Price {
    const value = this.cells.value(columns);
    if (value === undefined) return NOTHING;
    const price = this.readCell(value, this.cells.column);
    this.isWritten ||= price.amount !== undefined || Number(value) !== 0;
    // A problem would give a hidden price away.
    if (isHidden) return price;
    const { mapping, row, column } = this.cells;
    const unit =
      this.cells.find(mapping.priceUnit, readPerArea) ?? this.cells.find(mapping.priceNote, readPerArea);
    if (unit !== undefined && price.amount !== undefined) {
      this.cells.complain('bad-value', 'price', value, 'is a price per unit of area');
      return NOTHING;
    }
    if (price.amount !== undefined && (price.isCeiling ?? this.cells.find(mapping.priceNote, readCeiling))) {
      this.cells.complain('bad-value', 'price', value, 'is an upper limit, and not a price');
      return { ...price, isCeiling: true };
    }
    const cell = row[column];
    if (typeof cell === 'object' && cell.some((other) => other !== cell[0]))
      this.cells.complain('assumed-value', 'price', value, 'is the first of several prices, and was taken');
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
}
