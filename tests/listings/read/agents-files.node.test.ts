// The ways in which agents' own sheets and small sites name and write their fields.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, assertRefused, firstOf, lines, pluck } from './support.js';
import { workbook } from './workbook.js';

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

describe('a column of states', () => {
  const read = (name, ...states) =>
    readListings(lines(`Ref,Price,${name}`, ...states.map((state, at) => `h${at},250000,${state}`)));

  for (const [name, states, expected] of [
    ['Stage', ['🟢 Active', '🟡 Under Contract', '🔴 Sold'], ['available', 'under-offer', 'sold']],
    ['Progress', ['Photos due', 'Sold'], [undefined, 'sold']],
    ['faja', ['', 'RESERVADO', 'VENDIDO'], [undefined, 'under-offer', 'sold']],
    ['constructionStatus', ['Ready to Move', 'Sold Out'], [undefined, 'sold']],
    ['Previous event', ['Listed', 'Sold'], [undefined, undefined]],
    ['Onward chain', ['None yet', 'Sold'], [undefined, undefined]],
    ['Land Registry', ['New', 'Sold 2019'], [undefined, undefined]],
    ['Planning', ['Granted', 'Withdrawn'], [undefined, undefined]],
    ['Garaje', ['Incluido', 'Vendido'], [undefined, undefined]],
    ['Gate', ['Open', 'Closed'], [undefined, undefined]],
  ])
    it(`is told by its values under "${name}"`, async () =>
      assert.deepEqual(pluck(await read(name, ...states), 'availability'), expected));

  it('hides a draft behind an emoji', async () => {
    assert.deepEqual(pluck(await read('Status', '🟢 Active', '📝 Draft', 'Withdrawn ⛔'), 'id'), ['h0']);
  });

  it('is reported if it holds codes', async () => {
    assert.match(
      (await read('Status', 'A', 'P', 'C')).problems[0].message,
      /"A" or "P" or "C" in "Status" are shown as on offer/,
    );
  });
});

describe('records', () => {
  it('may be numbered keys beside a total', async () => {
    const home = (id) => ({ id, price: 250000, city: 'Ely' });
    const result = await readListings(
      JSON.stringify({ 0: home('a'), 1: home('b'), total: 2, status: 'success' }),
    );
    assert.deepEqual(pluck(result, 'id'), ['a', 'b']);
  });

  it('that are not for sale are rentals only if they are priced so', async () => {
    const read = async (price) =>
      pluck(
        await readListings(
          JSON.stringify([
            { price: 8500000, forSale: true },
            { price, forSale: false },
            { price, forSale: false },
          ]),
        ),
        'offer',
      );
    assert.deepEqual(await read(95000), ['sale', 'rent', 'rent']);
    assert.deepEqual(await read(7000000), [undefined, undefined, undefined]);
  });

  it('of Inmovilla count double rooms too, and keep what it hides', async () => {
    const home = {
      cod_ofer: 1,
      keyacci: 2,
      precioinmo: 0,
      precioalq: 400,
      tipomensual: 'SEM',
      habitaciones: 1,
      habdobles: 2,
      banyos: 2,
      aseos: 0,
    };
    const { listings } = await readListings(
      JSON.stringify([
        home,
        { ...home, aconsultar: 1 },
        { ...home, nodisponible: 1 },
        { ...home, prospecto: 1 },
      ]),
    );
    assertFields(listings[0], { price: 400, offer: 'rent', rentPeriod: 'week', bedrooms: 3, bathrooms: 2 });
    assert.deepEqual(
      listings.map(({ price }) => price),
      [400, undefined],
    );
  });
});

describe('a sheet', () => {
  for (const [header, row, expected] of [
    ['Land Price,Build Price,Package Price', '$345000,$312900,$657900', { price: 657900 }],
    ['L/C Price,Orig Price', '1495000,1550000', { price: 1495000 }],
    ['Cena bez DPH,Cena vč. DPH', '5500000,6160000', { price: 6160000 }],
    ['Price,LA (sqm),FA (sqm)', '900000,300,260', { area: 260 }],
    ['Precio,A.T.,A.C.', '900000,400 m2,320 m2', { area: 320 }],
    ['Town,New build price', 'Ely,900000', { price: 900000 }],
    ['Price,What size is the garden?', '900000,120', { area: undefined }],
    ['Price,Title', '900000,Plot with consent', { title: 'Plot with consent' }],
    ['Vraagprijs,Canon', 'Op aanvraag,900', { price: undefined }],
    ['Barrio,Canon', 'Cedritos,2400000', { price: 2400000, offer: 'rent' }],
    ['Price,Purpose,Per', '145000,rent,year', { rentPeriod: 'year' }],
    ['Barrio,Mensualidad', 'Centro,650000', { offer: 'rent' }],
    ['Nome,Mobiliado,Aluguel', 'Edifício Aurora,Sim,900', { title: 'Edifício Aurora' }],
    ['Price,Remarks,Key features', '900000,Sea views,Lift', { description: 'Sea views' }],
    ['Purchase price,Rent,Monthly mortgage', '250000,1200,800', { price: 250000 }],
    [
      'price,location_name,location_full',
      '54000,Martin,Argentina | Santa Fe | Rosario | Martin',
      { region: 'Santa Fe', city: 'Rosario', district: 'Martin' },
    ],
    ['Price,AC', '900000,1', { area: undefined }],
    ['Harga,KT,KM', '900000,3,2', { bedrooms: 3, bathrooms: 2 }],
    ['Price,KM', '900000,2', { bathrooms: undefined }],
    ['Price,Bathrooms', '900000,TwoPointFiveBath', { bathrooms: 2.5 }],
    ['Price,Title', "900000,Governor's Consent", { title: undefined }],
    [
      'Price,House Number,St Dir,Street Name,St Suffix',
      '900000,4521,E,Mesquite,Trl',
      { address: '4521 E Mesquite Trl' },
    ],
    [
      'Timestamp,Is it for sale or to let?,What type of property is it?,Which county is it in?,Asking price or monthly rent (KSh)',
      '3/4/2025 10:12:44,To let,Apartment,Nairobi,85000',
      { price: 85000, currency: 'KES', offer: 'rent', type: 'Apartment', region: 'Nairobi' },
    ],
  ])
    it(`is read under ${header}`, async () =>
      assertFields((await readListings(lines(header, row))).listings[0], expected));
});

describe('a column that is named only for its offer', () => {
  for (const [header, prices] of [
    ['Sale,Rent / month', [890000, 3200]],
    ['Vlr. Venda,Vlr. Aluguel', [890000, 3200]],
    ['Preço,Locação', [890000, 3200]],
    ['TCP,Monthly rate', [890000, 3200]],
    ['Valor venta,Canon', [890000, 3200]],
    ['Purchase cost,Rent', [undefined, 3200]],
    ['Price,Lease years', [890000, undefined]],
    ['Last sale,Rent', [undefined, 3200]],
  ])
    it(`is read in ${header}`, async () => {
      const result = await readListings(lines(`Town,${header}`, 'Ely,890000,', 'Rye,,3200'));
      assert.deepEqual(pluck(result, 'price'), prices);
    });
});

describe('labels', () => {
  for (const [key, labels, expected] of [
    ['badge', ['En Venta', 'En Alquiler', '¡Vendido!'], ['available', 'available', 'sold']],
    ['flash', ['New', 'Sold STC'], [undefined, 'under-offer']],
    ['statusKey', ['status.available', 'status.sold'], ['available', 'sold']],
    ['Position', ['For Sale', 'Under Offer', 'Withdrawn'], ['available', 'under-offer']],
    ['state', ['published', 'sold', 'draft'], [undefined, 'sold']],
  ])
    it(`mark homes that are gone under ${key}`, async () => {
      const homes = labels.map((label) => ({ price: 250000, city: 'Ely', [key]: label }));
      assert.deepEqual(pluck(await readListings(JSON.stringify(homes)), 'availability'), expected);
    });
});

describe('the cover', () => {
  const [cover, other, third] = ['front', 'hall', 'yard'].map((name) => `https://example.com/${name}.jpg`);
  for (const photos of [
    { media: { cover, gallery: [other, third] } },
    { media: { cover, gallery: [other] } },
    { galeria: [{ url: other }, { url: cover, principal: true }] },
  ])
    it(`comes first in ${JSON.stringify(photos)}`, async () =>
      assert.equal((await firstOf({ price: 1000, ...photos })).images[0], cover));
});

describe('two columns that are as likely to be the area', () => {
  it('are both named in a problem', async () => {
    const { problems } = await readListings(lines('Precio,T (m2),C (m2)', '900000,200,235'));
    assert.match(problems[0].message, /"T \(m2\)" was taken for the area, rather than "C \(m2\)"/);
  });
});

describe('a second column of prices', () => {
  it('holds the rents if only rentals fill it', async () => {
    const { listings } = await readListings(
      lines(
        'En Venta,Precio,En Arriendo,Precio',
        'SI,90000000,NO,0',
        'NO,0,SI,450000',
        'SI,80000000,SI,400000',
      ),
    );
    assert.deepEqual(
      listings.map(({ price, offer }) => [price, offer]),
      [
        [90000000, 'sale'],
        [450000, 'rent'],
        [80000000, 'sale'],
      ],
    );
  });
});

describe('fees', () => {
  for (const [home, monthlyFees] of [
    [{ precio: 'USD 120000', expensas: 85000 }, undefined],
    [{ precio: 'USD 120000', expensas: 'USD 150' }, 150],
    [{ precio: 'ARS 450000', expensas: 85000 }, 85000],
    [{ precio: 'UF 4500', gastosComunes: 70000 }, undefined],
    [{ price: '€250000', hoa: '£120' }, undefined],
    [{ price: 'USD 250000', hoa: '$120' }, 120],
  ])
    it(`are ${monthlyFees} in ${JSON.stringify(home)}`, async () =>
      assertFields(await firstOf(home), { monthlyFees }));
});

describe("Property Finder's position", () => {
  it('has its longitude first', async () => {
    const home = {
      reference_number: 'a',
      offering_type: 'RS',
      community: 'Marina',
      price: 1900000,
      geopoints: '55.27,25.17',
    };
    assertFields(await firstOf(home), { latitude: 25.17, longitude: 55.27 });
  });
});
