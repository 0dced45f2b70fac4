import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { matchName } from '../../../src/listings/read/columns/match-name.js';
import { ListingsError } from '../../../src/listings/read/error.js';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { readArea, readCount } from '../../../src/listings/read/values/measures.js';
import { plainNumber } from '../../../src/listings/read/values/number.js';
import { readPrice } from '../../../src/listings/read/values/price.js';
import { sanitizeListing } from '../../../src/listings/sanitize.js';
import { escapeXml, workbook } from './workbook.js';

const seed = 6;
const FIELDS = ['city', 'price', 'bedrooms', 'area', 'description'];
const homes = fc.array(
  fc.record({
    city: fc.constantFrom('Ely', 'São Tomé', "L'Aquila", 'Łódź', 'Hay, Powys', 'A & B'),
    price: fc.oneof(
      fc.integer({ min: 1000, max: 9e7 }),
      fc.integer({ min: 1e5, max: 9e9 }).map((cents) => cents / 100),
    ),
    bedrooms: fc.nat(9),
    area: fc.integer({ min: 100, max: 50_000 }).map((tenths) => tenths / 10),
    description: fc
      .array(fc.constantFrom('a "fine" view', 'one; two', 'x|y, z', 'up\n\ndown'), {
        minLength: 1,
        maxLength: 3,
      })
      .map((parts) => parts.join(' ')),
  }),
  { minLength: 1, maxLength: 12 },
);
const dialect = fc.record({
  names: fc.constantFrom(
    ['Town', 'Price', 'Beds', 'Size', 'Description'],
    ['ORT', 'KAUFPREIS', 'SCHLAFZIMMER', 'WOHNFLÄCHE', 'BESCHREIBUNG'],
    ['ciudad', 'precio', 'dormitorios', 'superficie', 'descripción'],
    ['Miasto', 'Cena', 'Sypialnie', 'Metraż', 'Opis'],
  ),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
  locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'pt-BR'),
  useGrouping: fc.boolean(),
  money: fc.constantFrom('#', '€#', '# €', 'EUR #'),
  format: fc.constantFrom(',', ';', '\t', '|', 'json', 'jsonl', 'xml', 'xlsx'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  title: fc.constantFrom('', 'Homes for sale\n\n'),
  encoding: fc.constantFrom('utf8', 'utf16le'),
  isZipped: fc.boolean(),
});

function write(
  listings,
  { names, order, locale, useGrouping, money, format, lineEnd, title, encoding, isZipped },
) {
  const number = (value) => value.toLocaleString(locale, { useGrouping });
  const cells = (home) => [
    home.city,
    money.replace('#', number(home.price)),
    String(home.bedrooms),
    number(home.area),
    home.description,
  ];
  const [header, ...rows] = [names, ...listings.map(cells)].map((row) => order.map((at) => row[at]));
  const records = rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
  const tags = (row) => header.map((name, at) => `<${name}>${escapeXml(row[at])}</${name}>`).join('');
  const quote = (cell) =>
    cell.includes(format) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const text =
    {
      json: JSON.stringify({ records }),
      jsonl: records.map((record) => JSON.stringify(record)).join('\n'),
      xml: `<all>${rows.map((row) => `<home>${tags(row)}</home>`).join('\n')}</all>`,
    }[format] ?? title + [header, ...rows].map((row) => row.map(quote).join(format)).join('\n');
  const bytes =
    format === 'xlsx'
      ? workbook({ Homes: [header, ...rows] })
      : Buffer.from(text.replaceAll('\n', lineEnd), encoding);
  return isZipped ? gzipSync(bytes) : bytes;
}

describe('random listings', () => {
  it('come back the same from any dialect', () =>
    fc.assert(
      fc.asyncProperty(homes, dialect, async (written, style) => {
        const { listings } = await readListings(write(written, style));
        const facts = (home) => FIELDS.map((field) => home[field]);
        assert.deepEqual(listings.map(facts), written.map(facts));
        assert.equal(new Set(listings.map(({ id }) => id)).size, written.length);
      }),
      { seed, numRuns: 400 },
    ));

  it('give clean listings or a ListingsError when the file is damaged', () =>
    fc.assert(
      fc.asyncProperty(
        homes,
        dialect,
        fc.nat(),
        fc.nat(40),
        fc.constantFrom('', '"', '<', '{', '\n', ','),
        async (written, style, at, length, junk) => {
          const bytes = write(written, { ...style, isZipped: false });
          const start = at % bytes.length;
          const damaged = Buffer.concat([
            bytes.subarray(0, start),
            Buffer.from(junk),
            bytes.subarray(start + length),
          ]);
          const result = await readListings(damaged).catch((error) =>
            assert.ok(error instanceof ListingsError, error),
          );
          for (const { description, ...listing } of result?.listings ?? []) {
            assert.deepEqual(sanitizeListing(listing), listing);
            assert.notEqual(description, '');
          }
        },
      ),
      { seed, numRuns: 600 },
    ));
});

describe('fuzz', () => {
  const pieces = (...units) =>
    fc.oneof(fc.string({ unit: fc.constantFrom(...units), maxLength: 30 }), fc.string({ unit: 'binary' }));

  it('gives a sound number or none for any cell', () => {
    const cell = pieces(..."0159.,' -+eEkM$€/(", '000', 'lakh', 'm²', 'to', 'bed');
    fc.assert(
      fc.property(cell, fc.constantFrom('.' as const, ',' as const), (text, decimal) => {
        const numbers = [
          readPrice(text, decimal).amount,
          readArea(text, decimal)?.amount,
          readCount(text, 'bedrooms'),
        ];
        return numbers.every((value) => value === undefined || (Number.isFinite(value) && value >= 0));
      }),
      { seed, numRuns: 5000 },
    );
  });

  it('reads plain numbers exactly as Number does', () => {
    fc.assert(
      fc.property(
        fc.stringMatching(/^-?\d{1,10}(\.\d{1,10})?$/),
        (text) => plainNumber(text) === Number(text),
      ),
      { seed, numRuns: 5000 },
    );
  });

  it('gives scored matches for any header', () => {
    const name = pieces(...'./_ ()[]@#$0aZ', 'price', 'en', 'value', '__proto__', 'constructor', 'm2');
    fc.assert(
      fc.property(name, (text) => matchName(text).every(({ score }) => Number.isFinite(score))),
      { seed, numRuns: 3000 },
    );
  });

  it('finishes on very long cells in every column', async () => {
    const header = 'price,area,beds,built,lat,photos,url,title,status,type,city,description';
    for (const piece of ['1', '1 ', '1.', ' a', 'a.', '<', '$', "'", 'A']) {
      const row = header.replace(/\w+/g, () => piece.repeat(100_000));
      const { listings } = await readListings(
        `${header}\n90000,80,2,1990,52,a.jpg,a.html,Barn,New,Barn,Ely,Old barn\n${row}\n`,
      );
      assert.equal(listings[0].price, 90000);
    }
  });
});
