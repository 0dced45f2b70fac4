import type { Localizer } from '../../foundation/localizer.js';
import { kmPerMile } from '../../listings/distance.js';
import type { AreaUnit, Listing, PriceNote } from '../../listings/listing.js';
import { overviewOf } from '../../search/selectors.js';
import type { SearchState } from '../../search/state.js';
import type { HouseSearchMessage } from '../messages.js';

const periods = { day: 'perDay', week: 'perWeek', month: 'perMonth', year: 'perYear' } as const;
const priceNotes: Record<PriceNote, HouseSearchMessage> = {
  from: 'priceFrom',
  'offers-over': 'priceOffersOver',
  'offers-around': 'priceOffersAround',
  guide: 'priceGuide',
  auction: 'priceAuction',
  'shared-ownership': 'priceShare',
};
/** Files give these 0 bedrooms, which does not make them studios. */
const notDwellings =
  /\b(land|plot|office|shop|retail|warehouse|garage|parking|com+er[cz]ial|terr[ea]i?no?|lote|local|oficina|sala|loja|bureau|büro)(e?s)?\b/i;
const milesRegions = ['US', 'GB'];
const formats = new Map<string, Intl.NumberFormat>();
const collators = new Map<string, Intl.Collator>();

/** The units of the homes in general, for numbers that belong to no one home. */
export interface Units extends Pick<Listing, 'currency' | 'areaUnit' | 'lotAreaUnit'> {
  /** The site's own word on the currency, for a home that has none. */
  statedCurrency?: string;
}

const unitsByState = new WeakMap<SearchState, Units>();

/** Every part asks after every action, and so does every price that is written. */
export function unitsOf(state: SearchState): Units {
  if (!unitsByState.has(state)) unitsByState.set(state, findUnits(state));
  return unitsByState.get(state)!;
}

function findUnits(state: SearchState): Units {
  const { currency } = state.settings;
  const first = <Key extends keyof Listing>(key: Key): Listing[Key] | undefined =>
    (overviewOf(state)?.items.find((home) => home[key]) ??
      state.answer?.result.items.find((home) => home[key]))?.[key];
  return {
    statedCurrency: currency,
    currency: first('currency') ?? currency,
    areaUnit: first('areaUnit'),
    lotAreaUnit: first('lotAreaUnit'),
  };
}

type Priced = Pick<Listing, 'price' | 'currency' | 'rentPeriod' | 'priceNote'>;

/** Puts numbers and homes into the visitor's words. */
export class Wording {
  constructor(
    private readonly localizer: Localizer<HouseSearchMessage>,
    private readonly stateNow: () => SearchState,
  ) {}

  units(): Units {
    return unitsOf(this.stateNow());
  }

  get locale(): string {
    return this.localizer.locale;
  }

  /** Changes whenever any words may have: with the locale, when its translation arrives, and with the units. */
  get signature(): unknown[] {
    return [this.locale, this.text('home'), this.units(), this.stateNow().settings.messages];
  }

  text(key: HouseSearchMessage, values?: Record<string, string | number>): string {
    return this.localizer.text(key, values);
  }

  number(value: number, options: Intl.NumberFormatOptions = {}): string {
    const key = this.locale + JSON.stringify(options);
    if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(this.locale, options));
    return formats.get(key)!.format(value);
  }

  /** Orders texts as a reader of this language would, and numbers in them by value. */
  compare(a: string, b: string): number {
    const { locale } = this;
    if (!collators.has(locale)) collators.set(locale, new Intl.Collator(locale, { numeric: true }));
    return collators.get(locale)!.compare(a, b);
  }

  year(year: number): string {
    return this.number(year, { useGrouping: false });
  }

  /** A plain number when the currency is not known: a guessed sign would be a wrong price. */
  money(amount: number, currency = this.units().currency, compact = false): string {
    const digits = Number.isInteger(amount) ? 0 : 2;
    return this.number(amount, {
      ...(/^[a-z]{3}$/i.test(currency ?? '') && { style: 'currency', currency }),
      ...(compact
        ? { notation: 'compact', maximumSignificantDigits: 3 }
        : { minimumFractionDigits: digits, maximumFractionDigits: digits }),
    });
  }

  area(area: number, unit: AreaUnit | undefined = this.units().areaUnit): string {
    const value = this.number(area, { maximumFractionDigits: 1 });
    return unit === 'sqft' || unit === 'm2' ? this.text(unit, { value }) : value;
  }

  /** Whether distances are told in miles where the page's language is spoken. */
  get usesMiles(): boolean {
    return milesRegions.includes(new Intl.Locale(this.locale).maximize().region!);
  }

  /** From the miles or the kilometres of the page's language. */
  toKm(distance: number): number {
    return this.usesMiles ? +(distance * kmPerMile).toFixed(3) : distance;
  }

  /** How far "near" is. */
  get usualKm(): number {
    return this.toKm(5);
  }

  distance(km: number): string {
    const [value, unit] = this.usesMiles ? [km / kmPerMile, 'mile'] : [km, 'kilometer'];
    const unitDisplay = this.usesMiles ? 'long' : 'short';
    return this.number(value, { style: 'unit', unit, unitDisplay, maximumFractionDigits: 2 });
  }

  /** A day such as `2026-03-09`, which is the same day in every time zone. */
  date(day: string): string {
    const date = new Date(day);
    return isNaN(+date)
      ? day
      : date.toLocaleDateString(this.locale, { dateStyle: 'medium', timeZone: 'UTC' });
  }

  /** An ISO 8601 time, in the visitor's time zone. */
  time(time: string): string | undefined {
    const date = new Date(time);
    return isNaN(+date)
      ? undefined
      : date.toLocaleString(this.locale, { dateStyle: 'medium', timeStyle: 'short' });
  }

  /** The sum, with the period of a rent. Wherever it shows, its note must too. */
  amount({ price, currency, rentPeriod }: Priced): string {
    if (price == null) return this.text('noPrice');
    const money = this.money(price, currency ?? this.units().statedCurrency ?? '');
    return rentPeriod && periods[rentPeriod] ? this.text(periods[rentPeriod], { price: money }) : money;
  }

  price(home: Priced, amount = this.amount(home)): string {
    const note = home.price != null && home.priceNote && priceNotes[home.priceNote];
    return note ? this.text(note, { price: amount }) : amount;
  }

  bedrooms(count: number): string {
    return this.text(count ? 'beds' : 'studio', { count });
  }

  /** The line under the price. */
  facts({ bedrooms: counted, rooms, bathrooms, area, areaUnit, type = '' }: Listing): string[] {
    const bedrooms = counted === 0 && notDwellings.test(type) ? undefined : counted;
    return [
      // With no bath and no floor area either, no bedrooms may as well be a plot as a studio.
      bedrooms != null &&
        (bathrooms || area ? this.bedrooms(bedrooms) : this.text('beds', { count: bedrooms })),
      // Much of Europe counts rooms, and not bedrooms.
      bedrooms == null && rooms && this.text('roomCount', { count: rooms }),
      bathrooms && this.text('baths', { count: bathrooms }),
      area && (areaUnit ? this.area(area, areaUnit) : this.labelled(this.text('area'), this.number(area))),
    ].filter((fact): fact is string => !!fact);
  }

  /** What a home is called: the most telling thing that is known of it. */
  name({ title, address, type, city }: Listing): string {
    return title || address || type || city || this.text('home');
  }

  /** Where a home is, without what its name has said. */
  placePieces(listing: Listing): string[] {
    const { address, district, city, region, postcode } = listing;
    const pieces = new Set([address, district, city, region, !city && postcode]);
    pieces.delete(this.name(listing));
    return [...pieces].filter((piece): piece is string => !!piece);
  }

  place(listing: Listing): string {
    return this.placePieces(listing).join(', ');
  }

  /** Enough to tell a home from any other. */
  fullName(listing: Listing): string {
    return [this.name(listing), ...this.placePieces(listing)].join(', ');
  }

  /** Takes each end in words. An end that is absent is open. */
  range(min?: string, max?: string): string {
    if (max === undefined) return this.text('atLeast', { value: min ?? 0 });
    if (min === undefined) return this.text('atMost', { value: max });
    return min === max ? min : this.text('between', { min, max });
  }

  labelled(label: string, value: string): string {
    return this.text('labelled', { label, value });
  }
}
