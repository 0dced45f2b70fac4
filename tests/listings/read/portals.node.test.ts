import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, assertRefused, codes, lines, pluck, readColumn } from './support.js';

const readJson = (value) => readListings(JSON.stringify(value));

describe('prices that would mislead', () => {
  it('does not take a service charge for a missing price', async () => {
    const result = await readListings(
      lines('city,price,rent', 'Ełk,599000,650', 'Ełk,Zapytaj,700', 'Ełk,499000,500'),
    );
    assert.deepEqual(pluck(result, 'price'), [599000, undefined, 499000]);
    assert.deepEqual(codes(result), ['assumed-offer@3']);
  });

  it('says when a rental with a blank rent takes the price column', async () => {
    const result = await readListings(
      lines('city,offer,price,rent', 'Ely,sale,250000,', 'Ely,rent,,900', 'Ely,rent,950,'),
    );
    assert.deepEqual(pluck(result, 'price'), [250000, 900, 950]);
    assert.deepEqual(codes(result), ['assumed-value@4']);
  });

  it('hides an amount that its qualifier withholds', async () => {
    const result = await readListings(
      lines(
        'city,price,price_modifier',
        'Ely,250000,POA',
        'Ely,260000,price_on_request',
        'Ely,270000,guide_price',
      ),
    );
    assert.deepEqual(pluck(result, 'price'), [undefined, undefined, 270000]);
    const home = (displayPrice) => ({
      id: displayPrice,
      beds: 2,
      price: { amount: 900000, displayPrices: [{ displayPrice }] },
    });
    assert.deepEqual(pluck(await readJson([home('POA'), home('£900,000')]), 'price'), [undefined, 900000]);
  });

  for (const [name, rate, whole] of [
    ['price_unit', 'EUR/m2', 'EUR'],
    ['price_type', 'per_sqft', 'total'],
  ]) {
    it(`refuses a price whose ${name} is ${rate}`, async () => {
      const result = await readListings(
        lines(`city,price,${name}`, `Ely,25000,${rate}`, `Ely,250000,${whole}`),
      );
      assert.deepEqual(pluck(result, 'price'), [undefined, 250000]);
      assert.deepEqual(codes(result), ['bad-value@2']);
    });
  }

  it('reports a period that a listing cannot hold', async () => {
    const result = await readListings(
      lines('city,monthly rent,frequency', 'Ely,2700,quarterly', 'Ely,900,monthly'),
    );
    assert.deepEqual(pluck(result, 'rentPeriod'), [undefined, 'month']);
    assert.deepEqual(codes(result), ['bad-value@2']);
  });

  it('checks rents, and each currency by itself', async () => {
    assert.deepEqual(codes(await readColumn('rent', ['1.250', '950.50', '900'])), ['suspect-price@2']);
    assert.deepEqual(codes(await readColumn('rent', ['1.2', '2.4'])), ['price-scale']);
    const mixed = await readColumn('price', ['£250', '£260000', '£270000', '€300000']);
    assert.deepEqual(codes(mixed), ['mixed-currencies', 'suspect-price@2']);
  });

  for (const [name, cell, price] of [
    ['price (millions)', '1.250', 1250000],
    ['Preis (Mio. €)', '1,250', 1250000],
    ['Preis in T€', '450', 450000],
    ['Preis (TEUR)', '450', 450000],
    ['Preis', '450 T€', 450000],
  ]) {
    it(`reads ${cell} under ${name}`, async () => {
      assert.deepEqual(pluck(await readColumn(name, [cell]), 'price'), [price]);
    });
  }

  it('keeps a converted price in the currency of its name', async () => {
    const file = lines('city,price_usd,currency', 'Lima,100000,PEN');
    const result = await readListings(file);
    assert.deepEqual([pluck(result, 'currency'), codes(result)], [['USD'], ['assumed-currency']]);
    assert.deepEqual(pluck(await readListings(file, { fields: { currency: 'currency' } }), 'currency'), [
      'PEN',
    ]);
  });

  it('takes no rate or land price from a compound name or a unit code', async () => {
    for (const name of ['Quadratmeterpreis', 'Grundstückspreis', 'Vierkantemeterprijs', 'Grondprijs'])
      await assertRefused(lines(`Ort;${name}`, 'Ulm;30000'), 'no-price-column', new RegExp(name));
    const result = await readJson({
      '@type': 'House',
      name: 'Barn',
      offers: { priceSpecification: { price: 25000, unitCode: 'MTK' } },
    });
    assert.deepEqual([pluck(result, 'price'), codes(result)], [[undefined], ['bad-value@1']]);
  });

  it('reports a scale that has two meanings', async () => {
    for (const cell of ['$1.2 mil', 'Rp 1,5 M'])
      assert.ok(codes(await readColumn('price', [cell])).includes('assumed-value@2'), cell);
  });

  it("does not take a home's list of prices for the homes", async () => {
    const home = (id, pricingInfos) => ({ id, bedrooms: 2, city: 'Natal', pricingInfos });
    const sale = { businessType: 'SALE', price: 650000 };
    const result = await readJson([
      home('a', [{ businessType: 'RENTAL', price: 3000 }, sale]),
      home('b', [sale]),
    ]);
    assert.deepEqual(pluck(result, 'id'), ['a', 'b']);
    assertFields(result.listings[0], { price: 3000, offer: 'rent', city: 'Natal' });
    assert.ok(codes(result).includes('assumed-value@1'));
  });
});

describe('what is not public', () => {
  it('leaves out drafts and unpublished homes', async () => {
    const result = await readListings(
      lines(
        'id,price,status,PUBLISHED_FLAG',
        'a,250000,draft,1',
        'b,250000,Private,1',
        'c,250000,publish,0',
        'd,250000,publish,1',
      ),
    );
    assert.deepEqual(pluck(result, 'id'), ['d']);
    assert.deepEqual(codes(result), ['not-displayed@2', 'not-displayed@3', 'not-displayed@4']);
  });

  it('takes no place from other parties to a sale', async () => {
    const { listings } = await readJson([
      { id: 1, price: 250000, lister: { city: 'York' }, solicitor: { address: '4 Law St' } },
    ]);
    assertFields(listings[0], { city: undefined, address: undefined });
  });

  it('finds a hidden address when it is abbreviated', async () => {
    const home = { price: 250000, address: '12 Elm Road', showAddress: false };
    const result = await readJson([
      { ...home, description: 'Visit 12 Elm Rd today' },
      { ...home, description: 'Near elm trees' },
    ]);
    assert.deepEqual(pluck(result, 'description'), [undefined, 'Near elm trees']);
  });

  it('hides an address that is to be shown only in part', async () => {
    const home = (shown) =>
      `<Listing><Price>250000</Price><Location displayAddress="${shown}"><City>Natal</City><Address>Rua Azul</Address></Location></Listing>`;
    const result = await readListings(
      `<Listings>${['All', 'Neighborhood', 'Street'].map(home).join('')}</Listings>`,
    );
    assert.deepEqual(pluck(result, 'address'), ['Rua Azul', undefined, undefined]);
  });

  it('tells the parts of an address from the address', async () => {
    const { listings } = await readJson([
      { price: 250000, addressCity: 'Ely', addressStreet: '3 Elm St', addressZipcode: '89301' },
    ]);
    assertFields(listings[0], { city: 'Ely', address: '3 Elm St', postcode: '89301' });
  });
});

describe('large files', () => {
  it('gives steady ids to records that each have a key of their own', async () => {
    const homes = Array.from({ length: 400 }, (_, index) => ({ price: 250000, [`k${index}`]: 1 }));
    const ids = pluck(await readJson(homes), 'id');
    assert.equal(new Set(ids).size, 400);
    assert.deepEqual(pluck(await readJson(homes.toReversed()), 'id'), ids.toReversed());
  });

  const options = { limits: { rows: 10_000 } };
  it('counts rows, and not blank lines or the lines of a cell', async () => {
    const file = `Homes\nprice,description\n${'250000,"One\ntwo"\n,\n'.repeat(10_000)}`;
    assert.equal((await readListings(file, options)).listings.length, 10_000);
    await assertRefused(`${file}250000,More\n`, 'too-many-rows', /10,000/, options);
  });

  it('refuses a long JSON list before it is parsed', async () => {
    await assertRefused(
      `{"homes":[${'{"price":1},'.repeat(10_001)} broken`,
      'too-many-rows',
      /10,000/,
      options,
    );
  });
});
