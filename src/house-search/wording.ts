import type { Localizer } from '../foundation/localizer.js';
import type { AreaUnit, Listing } from '../listings/listing.js';
import type { Query } from '../listings/source.js';
import type { FilterName } from './filters.js';
import type { HouseSearchMessage } from './messages.js';

const periods = { day: 'perDay', week: 'perWeek', month: 'perMonth', year: 'perYear' } as const;
const formats = new Map<string, Intl.NumberFormat>();

/** The units of the homes in general, for numbers that belong to no one home. */
export interface Units extends Pick<Listing, 'currency' | 'areaUnit'> {
  /** The site's own word on the currency, for a home that has none. */
  statedCurrency?: string;
}

/** Puts homes and filters into the visitor's words. */
export class Wording {
  constructor(
    private readonly localizer: Localizer<HouseSearchMessage>,
    private readonly units: () => Units,
  ) {}

  get locale(): string {
    return this.localizer.locale;
  }

  text(key: HouseSearchMessage, values?: Record<string, string | number>): string {
    return this.localizer.text(key, values);
  }

  number(value: number, options: Intl.NumberFormatOptions = {}): string {
    const key = this.locale + JSON.stringify(options);
    if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(this.locale, options));
    return formats.get(key)!.format(value);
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

  price({ price, currency, rentPeriod }: Pick<Listing, 'price' | 'currency' | 'rentPeriod'>): string {
    if (price == null) return this.text('noPrice');
    const money = this.money(price, currency ?? this.units().statedCurrency ?? '');
    return rentPeriod && periods[rentPeriod] ? this.text(periods[rentPeriod], { price: money }) : money;
  }

  bedrooms(count: number): string {
    return this.text(count ? 'beds' : 'studio', { count });
  }

  /** The line under the price. */
  facts({ bedrooms, bathrooms, area, areaUnit }: Listing): string[] {
    return [
      // With no bath and no floor area either, no bedrooms may as well be a plot as a studio.
      bedrooms != null &&
        (bathrooms || area ? this.bedrooms(bedrooms) : this.text('beds', { count: bedrooms })),
      bathrooms && this.text('baths', { count: bathrooms }),
      area && (areaUnit ? this.area(area, areaUnit) : this.labelled('area', this.number(area))),
    ].filter((fact): fact is string => !!fact);
  }

  /** What a home is called: the most telling thing that is known of it. */
  name({ title, address, type, city }: Listing): string {
    return title || address || type || city || this.text('home');
  }

  /** Where a home is, without what its name has said. */
  place(listing: Listing): string {
    const { address, city, region, postcode } = listing;
    const pieces = new Set([address, city, region, !city && postcode]);
    pieces.delete(this.name(listing));
    return [...pieces].filter(Boolean).join(', ');
  }

  range(
    min: number | undefined,
    max: number | undefined,
    word = (value: number) => this.number(value),
  ): string {
    if (max === undefined) return this.text('atLeast', { value: word(min ?? 0) });
    if (min === undefined) return this.text('atMost', { value: word(max) });
    return min === max ? word(min) : this.text('between', { min: word(min), max: word(max) });
  }

  /** An active filter, as its chip shows it. */
  filter(name: FilterName, query: Query): string {
    const { minBedrooms, maxBedrooms } = query;
    switch (name) {
      case 'text':
        return this.text('quoted', { text: query.text!.trim() });
      case 'price':
        return this.labelled(
          name,
          this.range(query.minPrice, query.maxPrice, (price) => this.money(price)),
        );
      case 'bedrooms':
        return minBedrooms === maxBedrooms
          ? this.bedrooms(minBedrooms!)
          : this.labelled(name, this.range(minBedrooms, maxBedrooms));
      case 'bathrooms':
        return this.labelled(name, this.range(query.minBathrooms, undefined));
      case 'area':
        return this.labelled(
          name,
          this.range(query.minArea, query.maxArea, (area) => this.area(area)),
        );
      case 'year':
        return this.labelled(
          name,
          this.range(query.minYear, query.maxYear, (year) => this.year(year)),
        );
      case 'bounds':
        return this.text('mapArea');
      case 'ids':
        return this.text('chosenHomes');
      default:
        return query[name]!.join(', ');
    }
  }

  private labelled(label: HouseSearchMessage, value: string): string {
    return this.text('labelled', { label: this.text(label), value });
  }
}
