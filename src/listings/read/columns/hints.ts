import { METRIC_AREAS } from '../knowledge/core-names.js';
import { METRIC_LOTS } from '../knowledge/names.js';
import { RARER_AREAS } from '../knowledge/rarer-names.js';
import { AREA_UNITS, CURRENCIES, PERIODS, SCALES } from '../knowledge/units.js';
import { nameOf, sampleColumn, type Table } from '../table.js';
import { readArea } from '../values/measures.js';
import { type PriceTerms, spellThousands } from '../values/price.js';
import { type Choice, isOpen } from './choice.js';
import { isForeign } from './match-name.js';
import { nameKey, spaceOut } from './name-words.js';

const metricNames = [...METRIC_AREAS, ...METRIC_LOTS, ...RARER_AREAS].map(nameKey);
/** Names for an area in Turkish, Russian, Japanese, Chinese and Korean. */
const METRIC_SCRIPTS =
  /metrekare|^met(?:ros|res|ers)$|^sup[._ ]?(?:cub|con|tot|[uú]til)|площадь|метраж|общ\.|面[積积]|면적/i;

/** What a column's name says of its prices: "Rent (€ per month)", "price_in_lakhs". */
export function priceTermsInName(name: string): PriceTerms {
  const text = spaceOut(spellThousands(name))
    .replace(/(\d),(\d)/, '$1$2')
    .replace(/\bm 2\b|\bx(?=\d)/, '');
  const period =
    PERIODS.find(text) ??
    (/monatsmiete|huurprijs|kaltmiete|warmmiete|家賃|賃料|月租/.test(text) ? 'month' : undefined);
  const rest = PERIODS.replace(text).replace(/\b(k)(eur|usd|chf|sek)\b/, '$1 $2');
  // A lone letter is a scale only in brackets, K and M aside: "Price B" is just a second price.
  const scale = SCALES.find(CURRENCIES.replace(rest).replace(/\b[bl]\b(?!\s*\))/g, ''));
  return { currency: CURRENCIES.find(rest), scale: scale ? Number(scale) : undefined, period };
}

/** The unit that a column's name states, or implies by its language. */
export function areaUnitInName(name: string): string | undefined {
  const key = nameKey(name);
  const stated = AREA_UNITS.find(spaceOut(name)) ?? /sqft|m2/.exec(key)?.[0];
  if (stated && stated !== 'square') return stated;
  return METRIC_SCRIPTS.test(name) || metricNames.some((metric) => key.includes(metric)) ? 'm2' : undefined;
}

/** A sample of the countries that a file says its homes are in. */
export function countriesIn({ columns, rows }: Table): string[] {
  const column = columns.findIndex(
    (name) => /(?:^|\.)(?:country(?:_?code)?|pa[ií]s)$/i.test(name) && !isForeign(name),
  );
  return column < 0 ? [] : sampleColumn(rows, column).map(String);
}

/** Whether some areas are bare numbers, whose unit no name, column or feed gives. */
export function lacksAreaUnit(choice: Choice): boolean {
  const { table, rows, mapping } = choice;
  const [area] = mapping.area ?? [];
  return (
    area !== undefined &&
    isOpen(choice, 'areaUnit') &&
    !(areaUnitInName(nameOf(table, area)) ?? table.feed?.areaUnit) &&
    sampleColumn(rows, area, 20).some((value) => !readArea(value, '.')?.unit)
  );
}
