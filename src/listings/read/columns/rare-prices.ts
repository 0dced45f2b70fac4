// Local ways to write a price. They are put in a usual form only for a file that has prices in doubt.
import { type Row, sampleColumn, valueOf } from '../table.js';
import type { Choice } from './choice.js';
import { deriveColumn } from './derive.js';

/** Too short or too rare to be looked for in every name and text. The list is model-written. */
// prettier-ignore
const SIGNS: Record<string, string> = {
  N: 'NGN', P: 'PHP', Ft: 'HUF', lei: 'RON', Lei: 'RON', đ: 'VND', DT: 'TND', DA: 'DZD', '₾': 'GEL', Gs: 'PYG',
  '₲': 'PYG', QR: 'QAR', BD: 'BHD', KD: 'KWD', JD: 'JOD', TSh: 'TZS', Tsh: 'TZS', USh: 'UGX', Birr: 'ETB',
  J$: 'JMD', TT$: 'TTD', N$: 'NAD', EC$: 'XCD', $U: 'UYU', '֏': 'AMD', Lekë: 'ALL', AMD: 'AMD',
  RWF: 'RWF', GEL: 'GEL', JMD: 'JMD', TTD: 'TTD', BOB: 'BOB', US: 'USD', STG: 'GBP', บาท: 'THB', 'у.е': 'USD', 'y.e': 'USD',
};
const SIGN = new RegExp(
  `(?<![\\p{L}$])(${Object.keys(SIGNS)
    .toSorted((a, b) => b.length - a.length)
    .join('|')
    .replace(/[.$]/g, '\\$&')})\\.?(?![\\p{L}/])`,
  'u',
);

const SPELLINGS: [RegExp, string][] = [
  // UTF-8 that was once opened as Windows-1252.
  [/â‚¬/, '€'],
  [/â‚¹/, '₹'],
  [/\/ ?mp\b/, '/m²'],
  // In Korea, a deposit and then the month's rent.
  [/^[\d,억천만원 ]+\/ ?([\d,]+) ?만원?$/, '$1만원 /month'],
  [/^[\d,. ]+억[\d,만 ]*$/, '₩$&'],
  [/(?<=\d) ?т\. ?р\.?/, ' тыс. руб.'],
  [/^مليون(?= |$)/, '1 مليون'],
  [/^مليونين/, '2 مليون'],
  [/ล้าน/, ' million '],
  [/ ?MDP\b/i, ' million MXN'],
  // In Mexico and Colombia, an apostrophe follows the millions.
  [/(?<=\d)['´’](?=\d{3}([.,])\d{3})/, '$1'],
  [/(?<=\d) ?tỷ ?(\d{1,3})$/, ',$1 tỷ'],
  [/(?<=\$\d{3})['’]?s\b/, 'k'],
];

function plainPrice(text: string): { text: string; currency?: string } {
  const plain = SPELLINGS.reduce((result, [pattern, usual]) => result.replace(pattern, usual), text);
  return { text: plain.replace(SIGN, ' ').trim(), currency: SIGNS[SIGN.exec(plain)?.[1] ?? ''] };
}

export async function settleRarePrices({ table, rows, mapping, given, reading }: Choice): Promise<void> {
  for (const role of ['price', 'rent'] as const) {
    const [source = -1] = mapping[role] ?? [];
    const texts = sampleColumn(rows, source, 500).map(String);
    // Where millions are "juta", an M is a miliar.
    const isIndonesian = texts.some((text) => /\d ?(?:jt|juta)\b/i.test(text));
    const spelt = (text: string): string => (isIndonesian ? text.replace(/(?<=\d) ?M\b/, ' miliar') : text);
    if (texts.every((text) => plainPrice(spelt(text)).text === text)) continue;
    const priceIn = (row: Row): ReturnType<typeof plainPrice> | undefined => {
      const value = valueOf(row[source]);
      return typeof value === 'string' ? plainPrice(spelt(value)) : undefined;
    };
    const amount = await deriveColumn(table, [source], (row) => priceIn(row)?.text ?? row[source], reading);
    mapping[role] = mapping[role]!.with(0, amount);
    if ('currency' in given || reading.options.currency || !rows.some((row) => priceIn(row)?.currency))
      continue;
    const currency = await deriveColumn(table, [source], (row) => priceIn(row)?.currency, reading);
    mapping.currency = [...(mapping.currency ?? []), currency];
  }
}
