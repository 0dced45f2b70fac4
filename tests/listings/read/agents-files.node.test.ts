// The ways in which agents' own sheets and small sites name and write their fields.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, assertRefused, lines, pluck } from './support.js';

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
