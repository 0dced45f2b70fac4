import { countriesIn } from '../columns/hints.js';
import { LOCAL_CURRENCIES, REGIONS_BY_CURRENCY, USUAL_CURRENCY } from '../knowledge/units.js';
import { nameOf, sampleColumn, share } from '../table.js';
import { readPrice } from '../values/price.js';
import type { Cells } from './cells.js';

/** A few letters that stand beside every amount of a price column are a currency, even one that is not known. */
export function findUnknownSign({ table, reading }: Cells, column: number): string | undefined {
  const texts = sampleColumn(table.rows, column, 20).map(String);
  const sign = texts[0]?.replace(/\d[\d\s.,]*/, '').trim();
  if (texts.length < 3 || !/^\p{L}{1,4}\.?$/u.test(sign)) return undefined;
  const isMended = (text: string): unknown =>
    readPrice(text, '.').fault === 'is not a price' && readPrice(text.replace(sign, '').trim(), '.').amount;
  if (share(texts, isMended) < 0.7) return undefined;
  const name = nameOf(table, column);
  const message = `"${sign}" in "${name}" was taken for a currency, though not a known one. Set currency to name it.`;
  if (!reading.options.currency)
    reading.report('assumed-currency', message, { column: name, field: 'currency' });
  return sign;
}

export function asCode(currency?: string): string | undefined {
  return currency?.length === 3 ? currency : undefined;
}

/** What a sign means in the country of the homes' pages, photos or places, or else its usual meaning. */
function meaningOf(sign: string, { table, mapping }: Cells): string | undefined {
  const links = [mapping.url, mapping.images].flatMap((columns) =>
    sampleColumn(table.rows, columns?.[0] ?? -1, 10).map(String),
  );
  // Sites of every country end in a bare ".co".
  const countries = links.map((link) =>
    /^https?:\/\/[^/]+\.(?!(?<!com\.)co\/)(\w\w)\//.exec(link)?.[1].toUpperCase(),
  );
  const places = [sampleColumn(table.rows, mapping.region?.[0] ?? -1, 20), countriesIn(table)];
  const isLocal = (code: string): boolean =>
    share(countries, (country) => country === code.slice(0, 2)) >= 0.4 ||
    places.some((names) => share(names, (name) => REGIONS_BY_CURRENCY[code]?.test(`${name}`)) >= 0.7);
  return LOCAL_CURRENCIES[sign]?.find(isLocal) ?? USUAL_CURRENCY[sign];
}

export type CurrencyChooser = (inCell?: string, inColumn?: string, inName?: string) => string | undefined;

/** Chooses the nearest code that the file states, then the caller's, and only then the usual meaning of a sign. */
export function currencyChooser(cells: Cells): CurrencyChooser {
  const { table, reading } = cells;
  const meanings = new Map<string, string | undefined>();
  // Where Chinese is written in traditional characters, 元 is the local dollar.
  const isTraditional = /[價萬區縣樓編號]/.test(table.columns.join());
  return (...stated) => {
    const [inCell, inColumn, inName] = isTraditional
      ? stated.map((each) => (each === 'CNY' ? '元' : each))
      : stated;
    const given = reading.options.currency?.toUpperCase() || undefined;
    const sign = inCell ?? inColumn ?? inName;
    if (!sign) return given ?? table.feed?.currency;
    // Beside "price_usd", a currency column tells of another price.
    // Belarus has roubles too.
    const code =
      (inName === 'BYN' && inCell === 'RUB' ? inName : asCode(inCell)) ?? asCode(inName) ?? asCode(inColumn);
    if (!asCode(inCell) && asCode(inColumn) && code !== inColumn) {
      const message = `Prices were read as ${code}, as their column's name says, though a currency column says ${inColumn}. Set fields.price or fields.currency to choose.`;
      reading.reportOnce('assumed-currency', message, { field: 'currency' });
    }
    if (code && given && code !== given) {
      const message = `currency is ${given}, but prices that the file gives in ${code} stay in ${code}.`;
      reading.reportOnce('mixed-currencies', message, { field: 'currency' });
    }
    if (code ?? given) return code ?? given;
    if (!meanings.has(sign)) {
      const meaning = meaningOf(sign, cells);
      const outcome = meaning ? `It was read as ${meaning}` : 'None was set';
      const message = `Several currencies are written "${sign}". ${outcome}. Set currency to choose.`;
      reading.report('assumed-currency', message, { field: 'currency' });
      meanings.set(sign, meaning);
    }
    return meanings.get(sign);
  };
}
