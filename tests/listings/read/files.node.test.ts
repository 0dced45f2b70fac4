import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, assertRefused, codes, lines, pluck } from './support.js';
import { workbook } from './workbook.js';

const CSV = lines('city,price,beds', 'Málaga,€250000,2', 'Köln,€310000,3');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const bytesOf = (text) => Buffer.from(text, 'latin1');

describe('inputs and encodings', () => {
  for (const [name, input] of Object.entries({
    'UTF-8': Buffer.from(CSV),
    'UTF-8 with a BOM': Buffer.from(`\ufeff${CSV}`),
    'a string with a BOM': `\ufeff${CSV}`,
    'UTF-16 with a BOM': utf16(`\ufeff${CSV}`),
    'UTF-16 without one': utf16(CSV),
    'big-endian UTF-16': utf16(`\ufeff${CSV}`).swap16(),
    'Windows-1252': bytesOf(CSV.replaceAll('€', '\x80')),
    gzip: gzipSync(CSV),
    zip: zipSync({ 'homes.csv': strToU8(CSV) }),
    'a Blob': new Blob([CSV]),
    'a stream': new Blob([CSV]).stream(),
    'a Response of the wrong type': new Response(CSV, { headers: { 'content-type': 'text/html' } }),
  })) {
    it(`reads ${name}`, async () => {
      const result = await readListings(input);
      assert.deepEqual(pluck(result, 'city'), ['Málaga', 'Köln']);
      assertFields(result.listings[0], { price: 250000, currency: 'EUR' });
    });
  }

  it('says which code page it assumed, and takes another', async () => {
    const polish = bytesOf('miasto;cena\nWroc\xb3aw;500000\n');
    const assumed = await readListings(polish);
    assert.deepEqual([pluck(assumed, 'city'), codes(assumed)], [['Wrocław'], ['assumed-encoding']]);
    const given = await readListings(bytesOf('city;price\n\xd3\xf4\xe0;500000\n'), {
      encoding: 'windows-1251',
    });
    assert.deepEqual([pluck(given, 'city'), codes(given)], [['Уфа'], []]);
  });

  it('follows a declared XML encoding', async () => {
    const xml =
      '<?xml version="1.0" encoding="ISO-8859-2"?><a><b><city>\xa3\xf3d\xbc</city><price>90000</price></b></a>';
    assert.deepEqual(pluck(await readListings(bytesOf(xml)), 'city'), ['Łódź']);
  });

  it('resolves links against the URL of a Response, and reports progress', async () => {
    const text = lines('price,photo,url', '90000,p/1.jpg,../1.html');
    const response = new Response(text, { headers: { 'content-length': String(text.length) } });
    Object.defineProperty(response, 'url', { value: 'https://homes.example/data/all.csv' });
    const progress: unknown[] = [];
    const { listings } = await readListings(response, { onProgress: (step) => progress.push(step) });
    assertFields(listings[0], {
      images: ['https://homes.example/data/p/1.jpg'],
      url: 'https://homes.example/1.html',
    });
    assert.deepEqual(progress, [{ loaded: text.length, total: text.length }]);
  });

  it('stops and cancels a stalled stream when aborted', async () => {
    const controller = new AbortController();
    let isCancelled = false;
    const stream = new ReadableStream({ cancel: () => void (isCancelled = true) });
    const result = readListings(stream, { signal: controller.signal });
    controller.abort();
    await assert.rejects(result, { name: 'AbortError' });
    assert.ok(isCancelled);
  });
});

describe('workbooks', () => {
  const sheets = {
    Notes: [['Read me']],
    Sales: [
      ['Spring list'],
      [],
      ['Town', 'Price', 'Beds', 'Zip', 'Area'],
      [
        'Ely',
        { value: 250000.5, format: '#,##0.00\\ [$€-407]' },
        undefined,
        { value: 1067, format: '00000' },
        85.125,
      ],
      [{ inline: 'Rye' }, { value: 1250000, format: '0.0,,"M"' }, 3],
    ],
    Lets: [
      ['Town', 'Rent'],
      ['Ely', 900],
    ],
  };

  it('finds the sheet and the header, and reads what number formats say', async () => {
    const result = await readListings(workbook(sheets));
    assertFields(result.listings[0], {
      city: 'Ely',
      price: 250000.5,
      currency: 'EUR',
      postcode: '01067',
      area: 85.125,
      bedrooms: undefined,
    });
    assertFields(result.listings[1], { city: 'Rye', price: 1250000, bedrooms: 3 });
    assert.deepEqual(codes(result), ['unread-data', 'not-a-listing@1']);
  });

  it('reads the sheet that is asked for', async () => {
    assertFields((await readListings(workbook(sheets), { sheet: 'Lets' })).listings[0], {
      price: 900,
      offer: 'rent',
    });
    await assertRefused(workbook(sheets), 'bad-option', /Notes, Sales, Lets/, { sheet: 'Other' });
  });
});

describe('refusals', () => {
  const nested = (open, close) => open.repeat(70) + close.repeat(70);
  const cases: [string, unknown, string, RegExp, object?][] = [
    ['an empty file', new Uint8Array(), 'empty', /empty/],
    ['white space', ' \n', 'empty', /empty/],
    ['a lone header', 'city,price\n', 'no-listings', /only a header/],
    ['an empty list', '[]', 'no-listings', /no records/],
    ['an error answer', '{"error":{"code":"403","message":"Bad token"}}', 'no-listings', /Bad token/],
    ['a log-in page', '<!DOCTYPE html><html><input type="password">', 'html-page', /log-in page/],
    ['a failed Response', new Response('', { status: 404 }), 'http', /404/],
    ['cut-off JSON', '[{"price":1},\n{"price":2},\n{"pri', 'truncated', /cut off/],
    ['cut-off XML', '<a><b><price>1</price></b><b><pri', 'truncated', /inside <b>/],
    ['cut-off gzip', gzipSync(CSV).subarray(0, 30), 'truncated', /cut off/],
    ['a cut-off workbook', workbook({ A: [['price'], [1]] }).subarray(0, 300), 'truncated', /cut off/],
    ['broken JSON', '[{"price" 1}]', 'malformed', /not valid JSON/],
    ['broken XML', '<a>\n<b><price>1</price>\n<b><price>2</price></b></a>', 'malformed', /line 3/],
    [
      'no price column',
      'town,beds,price per sqft\nEly,2,300\n',
      'no-price-column',
      /town, beds, price per sqft/,
    ],
    ['an old workbook', new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 1]), 'unsupported-format', /\.xls/],
    ['too many bytes', CSV, 'too-large', /limits\.bytes/, { limits: { bytes: 10 } }],
    ['a gzip bomb', gzipSync(Buffer.alloc(5e6, 32)), 'too-large', /100,000/, { limits: { bytes: 1e5 } }],
    [
      'a zip bomb',
      zipSync({ 'a.csv': Buffer.alloc(5e6, 32) }),
      'too-large',
      /100,000/,
      { limits: { bytes: 1e5 } },
    ],
    ['too many rows', CSV, 'too-many-rows', /limits\.rows/, { limits: { rows: 1 } }],
    [
      'too many records',
      '[{"price":1},{"price":2}]',
      'too-many-rows',
      /limits\.rows/,
      { limits: { rows: 1 } },
    ],
    ['deep JSON', nested('[', ']'), 'too-deep', /64/],
    ['deep XML', nested('<x>', '</x>'), 'too-deep', /64/],
    ['an unknown column', CSV, 'bad-option', /"cost".*city, price, beds/, { fields: { price: 'cost' } }],
    ['an unknown field', CSV, 'bad-option', /fields\.cost/, { fields: { cost: 'price' } }],
    ['a wrong currency', CSV, 'bad-option', /currency/, { currency: 'euros' }],
    ['a wrong scale', CSV, 'bad-option', /priceScale/, { priceScale: 0 }],
  ];
  for (const [name, input, code, message, options] of cases) {
    it(`names the cause for ${name}`, () => assertRefused(input, code, message, options));
  }

  it('reads on when a limit is raised', async () => {
    const deep = `${'{"a":'.repeat(70)}[{"price":90000}]${'}'.repeat(70)}`;
    assert.deepEqual(pluck(await readListings(deep, { limits: { depth: 80 } }), 'price'), [90000]);
  });
});
