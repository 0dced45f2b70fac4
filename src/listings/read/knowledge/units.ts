import type { AreaUnit, RentPeriod } from '../../listing.js';
import { Lexicon } from './lexicon.js';

// Codes that are also everyday words (ALL, TOP, CUP…) are read only from a currency column.
// prettier-ignore
const CODES = [
  'AED', 'ARS', 'AUD', 'BDT', 'BGN', 'BRL', 'CAD', 'CHF', 'CLP', 'CNY', 'COP', 'CRC', 'CZK', 'DKK', 'DOP',
  'EGP', 'EUR', 'GBP', 'GHS', 'HKD', 'HUF', 'IDR', 'ILS', 'INR', 'ISK', 'JPY', 'KES', 'KRW', 'KZT', 'LKR',
  'MAD', 'MXN', 'MYR', 'NGN', 'NOK', 'NPR', 'NZD', 'PEN', 'PHP', 'PKR', 'PLN', 'QAR', 'RON', 'RSD', 'RUB',
  'SAR', 'SEK', 'SGD', 'THB', 'TND', 'TRY', 'TWD', 'TZS', 'UAH', 'USD', 'UYU', 'VND', 'XOF', 'ZAR',
  'AZN', 'BHD', 'BYN', 'DZD', 'ETB', 'GTQ', 'JOD', 'KWD', 'MNT', 'MUR', 'OMR', 'PYG', 'UGX', 'UZS', 'XAF',
  'AWG', 'BBD', 'BWP', 'BZD', 'FJD', 'HNL', 'JMD', 'MZN', 'RWF', 'TTD', 'XCD', 'XCG', 'XPF', 'ZMW',
];

/** A key that is not three capitals is a sign that several currencies share. */
export const CURRENCIES = new Lexicon<string>({
  ...Object.fromEntries(CODES.map((code) => [code, [code]])),
  AUD: ['AUD', 'A$', 'AU$'],
  AZN: ['AZN', '₼'],
  BDT: ['BDT', '৳', 'Tk', 'taka'],
  BRL: ['BRL', 'R$', 'reais'],
  CAD: ['CAD', 'C$', 'CA$', 'CAN$'],
  CHF: ['CHF', 'SFr'],
  CLF: ['CLF', 'UF'],
  CNY: ['CNY', 'RMB', 'yuan'],
  CRC: ['CRC', '₡'],
  CZK: ['CZK', 'Kč'],
  DOP: ['DOP', 'RD$'],
  EGP: ['EGP', 'E£'],
  EUR: ['EUR', '€', 'euro', 'euros'],
  GBP: ['GBP', '£', 'pounds'],
  GHS: ['GHS', 'GH₵', '₵', 'cedis'],
  GTQ: ['GTQ', 'Q'],
  HKD: ['HKD', 'HK$'],
  IDR: ['IDR', 'Rp', 'rupiah'],
  ILS: ['ILS', '₪', 'shekels'],
  INR: ['INR', '₹'],
  KES: ['KES', 'KSh'],
  KRW: ['KRW', '₩'],
  KZT: ['KZT', '₸', 'tenge'],
  MXN: ['MXN', 'MX$', 'MN'],
  MYR: ['MYR', 'RM', 'ringgit'],
  NGN: ['NGN', '₦', 'naira'],
  NZD: ['NZD', 'NZ$'],
  PEN: ['PEN', 'S/', 'soles'],
  PHP: ['PHP', '₱'],
  PLN: ['PLN', 'zł', 'złotych'],
  RUB: ['RUB', '₽', 'руб', 'RUR', 'rubles', 'roubles'],
  SGD: ['SGD', 'S$'],
  THB: ['THB', '฿', 'baht'],
  TRY: ['TRY', '₺', 'TL'],
  TWD: ['TWD', 'NT$'],
  UAH: ['UAH', '₴'],
  USD: ['USD', 'US$', 'U$S', 'U$D', 'U$', '$US'],
  UYU: ['UYU', '$U'],
  VND: ['VND', '₫'],
  $: ['$', 'dollar', 'dollars', 'dólares'],
  '¥': ['¥', 'yen'],
  Rs: ['Rs', '₨', 'rupee', 'rupees'],
  R: ['R'],
  Fr: ['Fr'],
  Dh: ['Dh', 'Dhs', 'dirham', 'dirhams'],
  FCFA: ['FCFA', 'CFA'],
  kr: ['kr', 'kronor', 'kroner'],
  peso: ['peso', 'pesos'],
});

/** What a shared sign is taken for when nothing else tells. */
export const USUAL_CURRENCY: Record<string, string | undefined> = {
  $: 'USD',
  '¥': 'JPY',
  Rs: 'INR',
  R: 'ZAR',
  Fr: 'CHF',
  ريال: 'SAR',
  درهم: 'AED',
  جنيه: 'EGP',
};

/** The other currencies of a shared sign. A code begins with its country's domain. */
export const LOCAL_CURRENCIES: Record<string, string[] | undefined> = {
  // Argentina's homes are sold for dollars.
  $: ['AUD', 'CAD', 'CLP', 'COP', 'HKD', 'MXN', 'NZD', 'SGD'],
  peso: ['ARS', 'CLP', 'COP', 'DOP', 'MXN', 'PHP', 'UYU'],
  Rs: ['LKR', 'MUR', 'NPR', 'PKR'],
  kr: ['DKK', 'ISK', 'NOK', 'SEK'],
  Dh: ['AED', 'MAD'],
  '¥': ['CNY'],
};

/** Countries and their regions. "WA" is left out, since it is Washington too. */
export const REGIONS_BY_CURRENCY: Record<string, RegExp | undefined> = {
  AUD: /^(?:nsw|vic|qld|sa|tas|act|new south wales|queensland|tasmania|(?:\w+ )?australia|aus?)$/i,
  NZD: /^(?:new zealand|nzl?|auckland)$/i,
  COP: /^(?:colombia|antioquia|cundinamarca)$/i,
  CAD: /^(?:on|qc|ab|mb|sk|ns|nb|ontario|qu[eé]bec|british columbia|alberta|manitoba|saskatchewan|nova scotia|canada)$/i,
};

/** Keys are multipliers. */
// prettier-ignore
export const SCALES = new Lexicon<string>({
  0.01: ['cents', 'centavos', 'pence', 'cent amount'],
  1e3: [
    'k', 'thousand', 'thousands', '000', '000s', '1000', '1000s', '1 000', '1 000s', 'mil', 'miles',
    'milhares', 'tsd', 'tausend', 'mille', 'milliers', 'mila', 'migliaia', 'duizend', 'tys', 'tysięcy', 'bin',
  ],
  1e4: ['10k', 'wan', '万'],
  1e5: ['l', 'lac', 'lacs', 'lakh', 'lakhs'],
  1e6: [
    'm', 'mm', 'mio', 'mln', 'mill', 'million', 'millions', 'millionen', 'millón', 'millones', 'mi', 'milhão',
    'milhões', 'milione', 'milioni', 'miljoen', 'milion', 'miliony', 'milionów', 'juta', 'jt', 'milyon',
    'triệu',
  ],
  1e7: ['cr', 'crore', 'crores'],
  1e9: ['b', 'bn', 'billion', 'billions', 'mrd', 'mld', 'miliar', 'arab', 'mil millones', 'milyar', 'tỷ'],
});

const PER = ['/', 'per', 'a', 'al', 'por', 'ao', 'pro', 'im', 'par', 'za', 'na'];

/** Each span of time alone and after each word for "per", and then the words that need none. */
function per(spans: string[], others: string[]): string[] {
  return [...spans.flatMap((span) => [span, ...PER.map((lead) => `${lead} ${span}`)]), ...others];
}

// prettier-ignore
export const PERIODS = new Lexicon<RentPeriod>({
  day: per(
    [
      'day', 'night', 'día', 'noche', 'noite', 'tag', 'nacht', 'jour', 'nuit', 'giorno', 'notte', 'dag',
      'dzień', 'dobę',
    ],
    ['daily', 'nightly', 'diario', 'diária', 'günlük'],
  ),
  week: per(
    ['week', 'wk', 'semana', 'woche', 'semaine', 'settimana', 'tydzień'],
    ['weekly', 'pw', 'p / w', '/ w', 'pppw', 'semanal', 'wöchentlich', 'hebdomadaire', 'settimanale'],
  ),
  month: per(
    [
      'month', 'mo', 'mth', 'mon', 'calendar month', 'mes', 'monat', 'mois', 'mese', 'maand', 'mnd',
      'miesiąc', 'mån', 'månad', 'мес', 'месяц', 'mies', 'mc', 'm c', 'bulan', 'tháng',
    ],
    [
      'monthly', 'pcm', 'p c m', 'p m', 'p / m', 'mensual', 'mensuales', 'mensal', 'monatlich', 'mtl',
      'mensuel', 'mensile', 'maandelijks', 'miesięcznie', 'monatsmiete', 'aylık', '/ ay',
    ],
  ),
  year: per(
    ['year', 'yr', 'annum', 'año', 'jahr', 'anno', 'jaar', 'rok', 'tahun'],
    [
      'yearly', 'annual', 'annually', 'p a', 'anual', 'jährlich', 'annuel', 'par an', '/ an', 'annuo',
      'rocznie', 'yıllık',
    ],
  ),
});

/** Periods that a listing cannot hold. */
// prettier-ignore
export const OTHER_PERIODS = new Lexicon({
  other: [
    'fortnight', 'fortnightly', 'bi weekly', 'bi monthly', 'semi monthly', 'semi annual', 'semi annually',
    'half yearly', 'quarter', 'quarterly', 'semester', 'term', 'season', 'seasonal', 'hour', 'hourly',
    'quincena', 'quincenal', 'quinzenal', 'trimestre', 'trimestral', 'trimestriel', 'semestre', 'semestral',
    'quartal', 'kwartaal', 'kwartał',
  ],
});

// prettier-ignore
export const AREA_UNITS = new Lexicon({
  sqft: [
    'sq ft', 'sq feet', 'sq foot', 'square feet', 'square foot', 'square ft', 'square footage', 'ft2', 'sf',
    'sft', 'ft', 'feet', 'ftk', 'pies cuadrados', 'pi2',
  ],
  m2: [
    'm2', 'm 2', 'sq m', 'sq mt', 'sq mts', 'sq mtr', 'sq meter', 'sq meters', 'sq metre', 'sq metres',
    'square m', 'square meter', 'square meters', 'square metre', 'square metres', 'meter', 'meters', 'metres',
    'mtk', 'qm', 'quadratmeter', 'mq', 'mt2', 'mts', 'mts2', 'metros', 'metros cuadrados', 'metros quadrados',
    'metro quadrado', 'metro cuadrado',
    'mètres carrés', 'metri quadri', 'metri quadrati', 'vierkante meter', 'mkw', 'м2',
  ],
  sqyd: ['sq yd', 'sq yds', 'sq yrd', 'sq yard', 'sq yards', 'square yard', 'square yards', 'ydk'],
  acre: ['acre', 'acres', 'acr'],
  hectare: ['ha', 'hectare', 'hectares', 'hectáreas', 'hektar'],
  square: ['square', 'squares'],
  // Their size depends on the district.
  local: ['marla', 'kanal', 'perch', 'guntha', 'bigha', 'grounds', 'aana'],
});

/** Each unit as one that a listing can hold, and the factor between the two. */
export const AREA_CONVERSIONS: Record<string, [AreaUnit, number] | undefined> = {
  sqft: ['sqft', 1],
  m2: ['m2', 1],
  sqyd: ['sqft', 9],
  acre: ['sqft', 43_560],
  hectare: ['m2', 10_000],
  square: ['m2', 9.290304],
  are: ['m2', 100],
  tsubo: ['m2', 400 / 121],
};
