import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, codes, lines, pluck, readColumn } from './support.js';

describe('local ways to write a value', () => {
  const cases = [
    ['price', 'N45,000,000', { price: 45_000_000, currency: 'NGN' }],
    ['price', '250 000 lei', { price: 250_000, currency: 'RON' }],
    ['price', '45 900 000 Ft', { price: 45_900_000, currency: 'HUF' }],
    ['price', 'J$25,000,000', { price: 25_000_000, currency: 'JMD' }],
    ['price', '85 000 у.е.', { price: 85_000, currency: 'USD' }],
    ['price', 'â‚¬250,000', { price: 250_000, currency: 'EUR' }],
    ['price', '&pound;250,000', { price: 250_000, currency: 'GBP' }],
    ['price', '4.5 MDP', { price: 4_500_000, currency: 'MXN' }],
    ['price', "$8'500,000", { price: 8_500_000 }],
    ['price', '2 tỷ 5', { price: 2_500_000_000 }],
    ['price', 'From the $250s', { price: 250_000 }],
    ['price', '11억 5,000', { price: 1_150_000_000, currency: 'KRW' }],
    ['planta', '3LDK', { floor: undefined }],
    ['price', 'US298,000', { price: 298_000, currency: 'USD' }],
    ['price', '2.42 Cr lower floor', { price: 24_200_000 }],
    ['price', '2 Cr per acre', { price: undefined }],
    ['dir', 'Laprida 1766 8 C', { address: 'Laprida 1766 8 C' }],
    ['Project', 'Mill Gardens', { title: 'Mill Gardens' }],
    ['price', '3억 / 180만원', { price: 1_800_000, rentPeriod: 'month' }],
    ['Metros Cubiertos', '75', { area: 75, areaUnit: 'm2' }],
    ['description', 'Casa, 2 quartos, perto do centro.', { type: 'Casa' }],
    ['title', 'Casas à venda no centro', { type: 'Casa' }],
    ['area', 'm² 120', { area: 120, areaUnit: 'm2' }],
    ['area', '64 mp', { area: 64, areaUnit: 'm2' }],
    ['area', '120/70/15', { area: 120 }],
    ['area', '1,200 s.f.', { area: 1200, areaUnit: 'sqft' }],
    ['bedrooms', 'BR3', { bedrooms: 3 }],
    ['bedrooms', 'S+3', { bedrooms: 3 }],
    ['bedrooms', '3 & 4 BHK', { bedrooms: 3 }],
    ['configuration', '2BHK, 3BHK', { bedrooms: 2 }],
    ['格局', '3房2廳2衛', { bedrooms: 3, bathrooms: 2 }],
    ['address', 'Address not disclosed', { address: undefined }],
    ['address', '4 King&#39;s Road, ', { address: "4 King's Road" }],
    ['type', 'Não informado', { type: undefined }],
    ['status', 'Vândut', { availability: 'sold' }],
  ];
  for (const [name, cell, expected] of cases) {
    it(`reads ${cell} under ${name}`, async () => {
      assertFields((await readColumn(name, [cell])).listings[0], expected);
    });
  }

  it('takes an M for a thousand million beside "juta"', async () => {
    assert.deepEqual(pluck(await readColumn('price', ['Rp 850 Juta', 'Rp 2 M']), 'price'), [850e6, 2e9]);
  });

  it('does not call a respelt price a rival of itself', async () => {
    assert.deepEqual(codes(await readColumn('price', ['250 000 lei', '310 000 lei'])), []);
  });

  it('keeps the house number after a street that is respelt', async () => {
    const result = await readListings(
      lines(
        'endereco;numero;preco',
        'Rua 18;2981;250000',
        'Rua Azul,;12;350000',
        'Rua Um;3;90000',
        'Rua Sol;4;90000',
      ),
    );
    assert.deepEqual(pluck(result, 'address'), ['Rua 18 2981', 'Rua Azul 12', 'Rua Um 3', 'Rua Sol 4']);
  });
});

describe('places', () => {
  const towns = async (name, cells) =>
    pluck(await readListings(lines(`${name};price`, ...cells.map((cell) => `${cell};250000`))), 'city');

  it('finds the town at the start of a list that runs from large to small', async () => {
    const cells = ['Kadıköy', 'Beşiktaş', 'Şişli'].map((district) => `İstanbul / ${district}`);
    assert.deepEqual(await towns('location', cells), ['İstanbul', 'İstanbul', 'İstanbul']);
  });

  it('takes the town from a whole address among towns', async () => {
    const cells = [...Array(12).fill('Ely'), '4 Mill Road, Soham, CB7 5AA', 'Unit 2, Ely, Fenland'];
    assert.deepEqual((await towns('town', cells)).slice(-3), ['Ely', 'Soham', 'Ely']);
  });

  it('passes over a Russian region', async () => {
    const cells = ['Люберцы, Марусино', 'Химки, Сходня'].map((rest) => `Россия, Московская область, ${rest}`);
    assert.deepEqual(await towns('address', cells), ['Люберцы', 'Химки']);
  });

  it('puts the number last where the column’s language does', async () => {
    const result = await readListings(lines('Endereco,Numero,Valor', 'América,279,250000'));
    assert.deepEqual(pluck(result, 'address'), ['América 279']);
  });

  it('leaves a town whose name has a number', async () => {
    const cells = ['Praha 5 - Smíchov', 'Brno', 'Brno'];
    assert.deepEqual(await towns('municipality', cells), cells);
  });

  it('takes the district for the town where the location is a street', async () => {
    const rows = ['Terrero al 2300;Palermo;250000', 'Formosa 300;Tigre;350000'];
    const result = await readListings(lines('location;neighborhood;price', ...rows));
    assertFields(result.listings[0], { address: 'Terrero al 2300', city: 'Palermo' });
  });

  it('reads a name that is two in one', async () => {
    assert.deepEqual(await towns('Ciudad / Plaza', ['Mérida', 'Cancún']), ['Mérida', 'Cancún']);
  });

  it('turns round degrees that have changed places, with a problem', async () => {
    const result = await readListings(lines('price,lat,lng', '250000,151.2,-33.9', '350000,151.1,-33.8'));
    assertFields(result.listings[0], { latitude: -33.9, longitude: 151.2 });
    assert.deepEqual(codes(result), ['assumed-column']);
  });
});

describe('a sign that currencies share', () => {
  const cases = [
    ['$450000', 'https://homes.example.com.au/1', 'AUD'],
    ['$450000', 'https://homes.example.ca/1', 'CAD'],
    ['$450000', 'https://homes.example.co/1', 'USD'],
    ['$450000', 'https://homes.example.de/1', 'USD'],
    ['US$450000', 'https://homes.example.mx/1', 'USD'],
    ['4500000 kr', 'https://homes.example.se/1', 'SEK'],
  ];
  for (const [price, url, currency] of cases) {
    it(`is ${currency} in ${price} at ${url}`, async () => {
      assert.deepEqual(pluck(await readListings(lines('price,url', `${price},${url}`)), 'currency'), [
        currency,
      ]);
    });
  }
});

describe('several columns of prices', () => {
  it('knows an amount by its offer, in either order', async () => {
    const result = await readListings(
      lines('Ville;VenteMontant;LocationMontant', 'Riom;250000;', 'Riom;;900'),
    );
    assert.deepEqual(
      [pluck(result, 'price'), pluck(result, 'offer')],
      [
        [250_000, 900],
        ['sale', 'rent'],
      ],
    );
  });

  it('lets a price in another currency stand in', async () => {
    const result = await readListings(lines('priceEUR,priceUSD', '250000,290000', '300000,', ',440000'));
    assert.deepEqual(pluck(result, 'price'), [250_000, 300_000, 440_000]);
    assert.deepEqual(pluck(result, 'currency'), ['EUR', 'EUR', 'USD']);
  });

  it('takes a development’s lowest price before that of its first home', async () => {
    const block = (name) => ({
      name,
      address: '1 Mill Road',
      city: 'Ely',
      priceFrom: 90_000,
      units: [{ price: 120_000 }, { price: 90_000 }],
    });
    const result = await readListings(JSON.stringify([block('A'), block('B')]));
    assert.deepEqual(pluck(result, 'price'), [90_000, 90_000]);
  });
});

it('leaves out a header that is repeated with a change', async () => {
  const result = await readListings(
    lines('id,town,beds,price,photo', 'id,town,beds,price,id.jpg', '1,Ely,2,250000,1.jpg'),
  );
  assert.deepEqual([pluck(result, 'id'), codes(result)], [['1'], ['not-a-listing@2']]);
});

it('takes no home for a header that shares only its blank cells', async () => {
  const result = await readListings(
    lines(',Town,Price,,,,,,,,', ',Ely,250000,,,,,,,,', ',Soham,350000,,,,,,,,'),
  );
  assert.deepEqual(pluck(result, 'city'), ['Ely', 'Soham']);
});

it('takes no deed for the title', async () => {
  const rows = ['Mill Court,C of O,250000', 'Royal Park,Deed of Assignment,350000'];
  const result = await readListings(lines('name,title,price', ...rows));
  assert.deepEqual(pluck(result, 'title'), ['Mill Court', 'Royal Park']);
});

it('hides a home whose switch answers in words', async () => {
  const result = await readListings(lines('Cidade;Preço;Ativo', 'Santos;250000;Ativo', 'Itu;350000;Inativo'));
  assert.deepEqual([pluck(result, 'city'), codes(result)], [['Santos'], ['not-displayed@3']]);
});

it('takes the offer from the name of a section', async () => {
  const home = (price) => `<home><town>Ely</town><price>${price}</price></home>`;
  const xml = `<all><sale>${home(250000)}${home(350000)}</sale><rent>${home(25000)}${home(35000)}</rent></all>`;
  assert.deepEqual(pluck(await readListings(xml), 'offer'), ['sale', 'sale', 'rent', 'rent']);
});
