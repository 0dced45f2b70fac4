// What agents' own sheets and small sites hold, but keep from visitors.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, firstOf, lines, pluck } from './support.js';
import { workbook } from './workbook.js';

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

describe('a price that is not for visitors', () => {
  it('is what a landlord paid', async () => {
    const result = await readListings(
      lines(
        'Property,Rent PCM,Purchase Price,Current Value,Mortgage PCM',
        '"Flat 2, 8 Park Road, Leeds",£725,£89000,£120000,£260',
      ),
    );
    assertFields(result.listings[0], { price: 725, offer: 'rent', address: 'Flat 2, 8 Park Road, Leeds' });
  });

  it('is not the purchase price of an investment', async () => {
    const result = await readListings(
      lines('Town,Purchase Price,Rent PCM', 'Ely,£89000,£725', 'Rye,£95000,£800'),
    );
    assert.deepEqual(pluck(result, 'price'), [89000, 95000]);
  });

  it('has a switch of its own beside that of the rent', async () => {
    const home = (valor_venda, valor_venda_visivel, valor_locacao) => ({
      cidade: 'Itu',
      valor_venda,
      valor_venda_visivel,
      valor_locacao,
    });
    const result = await readListings(
      JSON.stringify([home(480000, true), home(900000, false), home(null, false, 3500)]),
    );
    assert.deepEqual(pluck(result, 'price'), [480000, undefined, 3500]);
  });

  it('is not a sale price whose rent is switched off', async () => {
    const home = { sale_price: 250000, rent_price: 950, sale_price_visible: true, rent_price_visible: false };
    assertFields(await firstOf(home), { price: 250000 });
  });

  it('stands behind the advertised one', async () => {
    assertFields(await firstOf({ price_advertise_as: 'Auction', price_match: 890000 }), {
      price: undefined,
      priceNote: 'auction',
    });
  });
});

describe("the office's own columns", () => {
  it('include a name before a phone number, and short remarks beside an owner', async () => {
    const file = lines(
      'Town,Price,Name,Phone,Keys with,Remarks',
      'Ely,250000,Lars Ekberg,0123,Porter,Owner abroad',
    );
    assertFields((await readListings(file)).listings[0], { title: undefined, description: undefined });
  });

  it('do not include them elsewhere', async () => {
    const file = lines('Name,Town,Price,Remarks', 'Mill House,Ely,250000,Sunny garden');
    assertFields((await readListings(file)).listings[0], {
      title: 'Mill House',
      description: 'Sunny garden',
    });
  });
});

describe('an answer of one letter', () => {
  for (const [name, shown, hidden] of [
    ['ativo', 'S', 'N'],
    ['oculto', 'N', 'S'],
    ['aktiv', 'J', 'N'],
  ])
    it(`is obeyed under ${name}`, async () => {
      const file = lines(`Ref,Price,${name}`, `a,1000,${shown}`, `b,1000,${shown}`, `c,1000,${hidden}`);
      assert.deepEqual(pluck(await readListings(file), 'id'), ['a', 'b']);
    });
});

describe('a column under the label "Owner"', () => {
  const rows = [
    ['', 'Price (THB)', 'Owner', ''],
    ['Town', 'Price', 'Name', 'Line ID'],
    ['Hua Hin', '900000', 'Lars Ekberg', 'lars'],
  ];
  for (const [format, file] of [
    ['CSV', lines(...rows.map(String))],
    ['a workbook', workbook({ Homes: rows })],
  ])
    it(`is not shown from ${format}`, async () =>
      assertFields((await readListings(file)).listings[0], { city: 'Hua Hin', title: undefined }));
});

describe('a switch inside the price', () => {
  for (const key of ['onRequest', 'poa', 'hidden', 'consultar', 'onApplication'])
    it(`hides it under ${key}`, async () => {
      const home = (isHidden) => ({ city: 'Ely', price: { amount: 250000, [key]: isHidden } });
      assert.deepEqual(pluck(await readListings(JSON.stringify([home(false), home(true)])), 'price'), [
        250000,
        undefined,
      ]);
    });
});

describe('what was hidden stays so', () => {
  it('under a label of the vendor', async () => {
    const file = lines(
      'Property,,Vendor instructions',
      'Address,Price,Hide price',
      '1 High St,250000,yes',
      '2 Mill Rd,320000,no',
    );
    assert.deepEqual(pluck(await readListings(file), 'price'), [undefined, 320000]);
  });

  it('behind a switch that is inside the price', async () => {
    const homes = [false, true].map((published, at) => ({
      city: 'Ely',
      price: { amount: 250000 + at, published },
    }));
    assert.deepEqual(pluck(await readListings(JSON.stringify(homes)), 'price').filter(Boolean), [250001]);
  });

  it('behind "POA", or a switch for a column that is named for its offer', async () => {
    for (const file of [
      lines('Town,Rent,Sale', 'Ely,950,', 'Rye,POA,185000'),
      lines('Town,Rent,Sale,Hide sale', 'Ely,950,,', 'Rye,,185000,yes'),
      lines('Town,Rent,Sale,Sale confidential', 'Ely,950,,', 'Rye,,185000,yes'),
    ])
      assert.deepEqual(pluck(await readListings(file), 'price'), [950, undefined]);
  });
});

describe('a switch that is named for the site', () => {
  it('hides the home, its position or its price', async () => {
    const { listings } = await readListings(
      lines(
        'Precio,Latitud,Longitud,En web y portales,Mapa en web,Precio en web',
        '1000,-33.4,-70.5,SI,SI,NO',
        '2000,-33.4,-70.5,SI,NO,SI',
        '3000,-33.4,-70.5,NO,SI,SI',
      ),
    );
    assert.deepEqual(
      listings.map(({ price, latitude }) => [price, latitude]),
      [
        [undefined, -33.4],
        [2000, undefined],
      ],
    );
  });
});
