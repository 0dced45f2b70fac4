// The ways in which agents' own sheets and small sites name and write their fields.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, assertRefused, lines, pluck } from './support.js';
import { workbook } from './workbook.js';

const firstOf = async (home) => (await readListings(JSON.stringify([home, home, home]))).listings[0];

describe('a key', () => {
  for (const [home, expected] of [
    [
      { precio: 900000, estado: 'venta' },
      { offer: 'sale', region: undefined },
    ],
    [
      { precio: 900000, m2Terreno: 200, m2Construccion: 140 },
      { area: 140, lotArea: 200, lotAreaUnit: 'm2' },
    ],
    [
      { precio: 900000, m2cub: 140, m2tot: 200 },
      { area: 140, areaUnit: 'm2' },
    ],
    [{ price: 900000, privateArea: '320 m²' }, { area: 320 }],
    [{ address: '1 Mill Lane', list: '785,000', sale: '765,000' }, { price: 785000 }],
    [
      { tower: 'Azure', price_range_php: '5800000-6200000' },
      { price: 5800000, currency: 'PHP', priceNote: 'from' },
    ],
    [
      { 'Цена 100%, ₽': 7500000, Район: 'Центр' },
      { price: 7500000, currency: 'RUB' },
    ],
    [
      { price: 90000, where: '12 Elm Road' },
      { address: '12 Elm Road', city: undefined },
    ],
    [
      { price: 90000, where: 'Oak Rd, Ripon' },
      { address: 'Oak Rd, Ripon', city: 'Ripon' },
    ],
    [{ price: 'XCG 450,000' }, { price: 450000, currency: 'XCG' }],
  ])
    it(`is read in ${JSON.stringify(home)}`, async () => assertFields(await firstOf(home), expected));
});

describe('a link', () => {
  it('is no price, though its domain is the sign of a currency', async () => {
    const file = lines('Town,Page', 'Ely,https://example.kr/place/7506', 'Rye,https://example.kr/place/7501');
    await assertRefused(file, 'no-price-column', /Town, Page/);
  });
});

describe('the type in a title', () => {
  for (const [title, type] of [
    ['Terrassenwohnung zum Kauf', 'Terrassenwohnung'],
    ['Helle 3-Zimmer-Wohnung', 'Wohnung'],
    ['Doppelhaushälfte mit Garten', 'Doppelhaushälfte'],
    ['End-unit townhome', 'Townhome'],
    ['Nahe Rathaus', undefined],
    ['In-house gym', undefined],
  ])
    it(`"${title}" is ${type}`, async () => assertFields(await firstOf({ title, price: 250000 }), { type }));
});

describe('a REAXML listing without its list', () => {
  it('is read as REAXML', async () => {
    const result = await readListings(
      `<residential modTime="2026-01-01-12:30:00" status="current"><agentID>X</agentID><uniqueID>A1</uniqueID>
        <price display="yes">500000</price><streetDirectory type="melways"><reference>G7</reference></streetDirectory>
        <category name="House"/></residential>`,
    );
    assert.deepEqual(pluck(result, 'type'), ['House']);
    assert.deepEqual(pluck(result, 'reference'), ['A1']);
  });
});

describe('words that keep a home from the site', () => {
  for (const words of [
    'NOT PUBLISHED',
    'Confidential',
    'Not for website',
    'Internal only',
    'Not on market',
  ]) {
    it(`include "${words}", as a status and as a heading`, async () => {
      for (const file of [
        lines('Ref,Town,Price,Status', 'a,Ely,200000,For sale', `b,Ely,300000,${words}`),
        lines('Ref,Town,Price', 'a,Ely,200000', `${words},,`, 'b,Ely,300000'),
      ])
        assert.deepEqual(pluck(await readListings(file), 'id'), ['a']);
    });
  }

  it("include a pause in Google's catalogue", async () => {
    const file = lines('id,price,pause', 'a,200000 EUR,', 'b,300000 EUR,all', 'c,300000 EUR,ads');
    assert.deepEqual(pluck(await readListings(file), 'id'), ['a', 'c']);
  });
});

describe('no silent loss', () => {
  it('of a price whose look-up failed', async () => {
    const { problems } = await readListings(lines('Town,Price', 'Ely,200000', 'Rye,#N/A'));
    assert.deepEqual(
      problems.map(({ message }) => message),
      ['Row 3: "#N/A" in "Price" is the error of a formula.'],
    );
  });

  it('of streets without numbers', async () => {
    const { problems } = await readListings(
      lines('Price,Spot', '200000,"Oak Rd, Ripon"', '300000,"Mill Lane, York"'),
    );
    assert.match(problems[0].message, /"Spot" was not read, and may hold the address/);
  });
});

describe('a refusal for want of prices', () => {
  it('says that the column is hidden', async () => {
    const file = workbook(
      {
        Homes: [
          ['Town', 'Price', 'Beds'],
          ['Ely', 200000, 3],
        ],
      },
      { hiddenColumns: [2] },
    );
    await assertRefused(file, 'no-price-column', /"Price" is hidden in the workbook/);
    assert.deepEqual(pluck(await readListings(file, { fields: { price: null } }), 'city'), ['Ely']);
  });

  it('says that WordPress sent no custom fields', async () => {
    const post = {
      id: 1,
      type: 'property',
      slug: 'a',
      status: 'publish',
      title: { rendered: 'Mill House' },
      acf: [],
    };
    await assertRefused(
      JSON.stringify([post]),
      'no-price-column',
      /no custom fields. Turn on "Show in REST API"/,
    );
  });
});
