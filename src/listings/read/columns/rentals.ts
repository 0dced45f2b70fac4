// Rentals in a file that has no column for the offer.
import { fold } from '../../fold.js';
import type { Offer } from '../../listing.js';
import { OFFER_PHRASES, OFFERS } from '../knowledge/words.js';
import { median, nameOf, type Row, sampleColumn, share, valueOf } from '../table.js';
import { detectNotation } from '../values/number.js';
import { readFlag } from '../values/plain.js';
import { type Price, readCurrency, readPrice } from '../values/price.js';
import { type Choice, reportAssumed } from './choice.js';
import { deriveColumn } from './derive.js';
import { priceTermsInName } from './hints.js';
import { spaceOut } from './name-words.js';
import { HIGHEST_USUAL_RENT, leadingOffer, offerInPage, saleFlag } from './offer-clues.js';

/** Columns that only a list of rentals has. */
const OF_LETTING =
  /deposit|\bbond\b|\blease (?:term|length|type)|tenancy|landlord|\bpets?\b|bills|utilities|move in|available from|kaution|fianza|caution|kaucj|najm/;
/** In these, a few thousand is a rent. In others it may be the price of a home, as in Chile's UF. */
const SMALL_UNITS = /^(?:\$|USD|EUR|GBP|CHF|CAD|AUD|NZD|SGD|PLN|BRL|AED|MYR)$/;
const LOWEST_USUAL_RENT = 200;
const LOWEST_USUAL_SALE = 8000;
const SOLD_CHEAPLY = /\b(?:land|p?lot|lote|terreno|terrain|acres?|garage|garaje|parking|mobile)\b/;
const AUCTION = /auction|\bbid|leil|subasta|remate/;

type PriceOf = (row: Row) => Price;

function textAt(row: Row, columns: number[] = []): string {
  return fold(String(valueOf(row[columns[0]]) ?? '').slice(0, 300));
}

/** What shows that low prices are rents, rather than thousands or lakh. */
function signOfLetting(
  { table, rows, mapping, reading }: Choice,
  priceOf: PriceOf,
  areOthersLet: boolean,
): string | undefined {
  const named = priceTermsInName(table.columns[mapping.price![0]]);
  const isExplained =
    named.scale ?? named.period ?? mapping.priceUnit ?? mapping.rentPeriod ?? mapping.nights;
  const usual = median(rows.flatMap((row) => priceOf(row).amount ?? []))!;
  if (
    isExplained ||
    reading.options.priceScale ||
    !(usual >= LOWEST_USUAL_RENT && usual < HIGHEST_USUAL_RENT)
  )
    return undefined;

  if (areOthersLet) return 'the homes that state an offer are rentals';
  const column = table.columns.find((name) => OF_LETTING.test(spaceOut(name)));
  if (column) return `there is a column "${column}"`;
  const offers = rows.map((row) => OFFERS.find(textAt(row, mapping.description).replaceAll('location', '')));
  const said = (offer: Offer): number => share(offers, (each) => each === offer);
  if (said('rent') > 0.3 && said('sale') < 0.1) return 'the descriptions speak of renting';
  const currencyOf = (row: Row): string =>
    priceOf(row).currency ?? named.currency ?? readCurrency(textAt(row, mapping.currency)) ?? '';
  const isSmall = share(rows, (row) => SMALL_UNITS.test(currencyOf(row))) > 0.5;
  const isCheapKind = (row: Row): boolean =>
    SOLD_CHEAPLY.test(`${textAt(row, mapping.type)} ${textAt(row, mapping.title)}`);
  const mayBeSold =
    usual > LOWEST_USUAL_SALE ||
    share(rows, isCheapKind) > 0.5 ||
    table.columns.some((name) => AUCTION.test(fold(name)));
  return isSmall && !mayBeSold ? 'no home is sold for so little' : undefined;
}

/** A home that is not for sale is a rental, if such homes cost a small part of what the others do. */
async function takeSaleFlag(choice: Choice, priceOf: PriceOf): Promise<boolean> {
  const { table, rows, mapping, reading } = choice;
  const flag = saleFlag(choice);
  if (flag < 0) return false;
  const offerOf = (row: Row): Offer | undefined => {
    const isForSale = readFlag(valueOf(row[flag]) ?? '');
    return isForSale === undefined ? undefined : isForSale ? 'sale' : 'rent';
  };
  const usual = (offer: Offer): number =>
    median(rows.flatMap((row) => (offerOf(row) === offer && priceOf(row).amount) || [])) ?? NaN;
  // One cheap row may be a garage that is off the market.
  const rentals = rows.filter((row) => offerOf(row) === 'rent');
  if (rentals.length < 2 || !(usual('rent') < usual('sale') / 10)) return false;
  mapping.offer = [await deriveColumn(table, [flag], offerOf, reading)];
  reportAssumed(choice, 'offer', flag, 'says no for cheap homes, which were taken for rentals');
  return true;
}

/** Takes the offer from each home's page or title. A home that states none is a rental if it is priced as one. */
export async function settleRentals(choice: Choice): Promise<void> {
  const { table, rows, mapping, reading } = choice;
  const [price] = mapping.price!;
  const { decimal } = detectNotation(sampleColumn(rows, price));
  const priceOf: PriceOf = (row) => readPrice(valueOf(row[price]) ?? 0, decimal);
  if (await takeSaleFlag(choice, priceOf)) return;
  const pageOffer = (row: Row): Offer | undefined => offerInPage(valueOf(row[mapping.url?.[0] ?? -1]));
  const ownOffer = (row: Row): Offer | undefined =>
    pageOffer(row) ?? leadingOffer(textAt(row, mapping.title));
  const stated = (row: Row): Offer | undefined =>
    ownOffer(row) ??
    OFFER_PHRASES.find(
      [mapping.type, mapping.status, mapping.title].map((each) => textAt(row, each)).join(', '),
    );
  const amounts = (some: Row[]): number[] => some.flatMap((row) => priceOf(row).amount ?? []);
  const [rents, sales] = (['rent', 'sale'] as const).map((offer) =>
    amounts(rows.filter((row) => stated(row) === offer)),
  );

  const isStatedByHomes = rows.some((row) => ownOffer(row) === 'rent') && share(rows, ownOffer) >= 0.25;
  const isMostlyStated = share(rows, stated) > 0.9;
  const sign =
    isStatedByHomes || isMostlyStated
      ? undefined
      : signOfLetting(choice, priceOf, rents.length > Math.max(rows.length / 20, sales.length * 5));
  if (!isStatedByHomes && !sign) return;
  const usual = median(isStatedByHomes ? rents : amounts(rows))!;
  const highest = Math.min(usual * 20, (median(sales) ?? Infinity) / 10);
  const offerOf = (row: Row): Offer | undefined => {
    const amount = priceOf(row).amount!;
    return stated(row) ?? (amount > usual / 20 && amount < highest ? 'rent' : undefined);
  };
  mapping.offer = [
    await deriveColumn(
      table,
      [isStatedByHomes ? (mapping.url?.[0] ?? mapping.title![0]) : price],
      offerOf,
      reading,
    ),
  ];
  if (!sign) return;
  const column = nameOf(table, price);
  const message = `Low prices in "${column}" were taken for rents, since ${sign}. Set fields.offer or priceScale to choose.`;
  reading.report('assumed-offer', message, { column, field: 'offer' });
}
