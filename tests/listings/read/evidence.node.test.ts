import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, codes, lines, pluck, readColumn } from './support.js';

const readJson = (document) => readListings(JSON.stringify(document));
/** Reads homes that have only a price and this column. */
const readBesidePrice = (name, cells) => readJson(cells.map((cell) => ({ price: 250000, [name]: cell })));

describe('a name that is cut short or misspelt', () => {
  for (const [name, cells, field, values] of [
    ['Bedrm qty', ['2', '3'], 'bedrooms', [2, 3]],
    ['totl_bed', ['2', '3'], 'bedrooms', [2, 3]],
    ['totl_fbath', ['1', '2'], 'bathrooms', [1, 2]],
    ['totl_fl_sq', ['950', '1,200'], 'area', [950, 1200]],
    ['tamanio', ['71', '84'], 'area', [71, 84]],
    ['Localización', ['Retiro', 'Centro'], 'city', ['Retiro', 'Centro']],
    ['location_text', ['Ely', 'Diss'], 'city', ['Ely', 'Diss']],
    ['Door no. (main)', ['4', '17'], 'address', ['4 Elm Road', '17 Elm Road']],
    ['bedsheets', ['0', '1'], 'bedrooms', [undefined, undefined]],
    ['bathtubs', ['2', '3'], 'bathrooms', [undefined, undefined]],
    ['Laundry location', ['Garage', 'Hall'], 'city', [undefined, undefined]],
    ['time_zone', ['Europe/Paris', 'Europe/Rome'], 'city', [undefined, undefined]],
    ['zone', ['Residential', 'Commercial'], 'city', [undefined, undefined]],
    ['metros al mar', ['300', '450'], 'area', [undefined, undefined]],
    ['costpersqm', ['950', '1200'], 'area', [undefined, undefined]],
  ] as const) {
    test(name, async () => {
      const rows = cells.map((cell) => `90000\tElm Road\t${cell}`);
      const result = await readListings(lines(`price\tstreet name\t${name}`, ...rows));
      assert.deepEqual(pluck(result, field), values);
      assert.deepEqual(
        result.problems.map((problem) => [problem.code, problem.column, problem.field]),
        values[0] ? [['assumed-column', name, field]] : [],
      );
    });
  }
});

describe('ways to write a value', () => {
  for (const [name, cell, expected] of [
    ['baths', '2+1', { bathrooms: 2.5 }],
    ['baths', '2 full, 1 half', { bathrooms: 2.5 }],
    ['baths', '3F 2H', { bathrooms: 4 }],
    ['beds', '2+1', { bedrooms: 2 }],
    ['half baths', '99', { bathrooms: undefined }],
    ['sqft', '7,899 sq ft (Lot)', { area: undefined }],
    ['Superficie habitable', '1 200 pc / 111,5 mc', { area: 1200, areaUnit: 'sqft' }],
    ['Superficie du terrain', '433 mc', { lotArea: 433, lotAreaUnit: 'm2' }],
    ['area_py', '30', { area: 99.17, areaUnit: 'm2' }],
    ['price', 'Q. 1,440,000', { price: 1440000, currency: 'GTQ' }],
    ['facts', '216 m² tot. 3 quartos 4 ban.', { area: 216, bedrooms: 3, bathrooms: 4 }],
    ['facts', '3 bed / 2 bath', { bedrooms: 3, bathrooms: 2 }],
    ['layout', '3qts', { bedrooms: 3 }],
    ['badge', 'SOLD OCT 20, 2025', { availability: 'sold' }],
    ['mlsphotourl', 'https://x.test/1.jpg', { images: ['https://x.test/1.jpg'] }],
    [
      'image',
      'wix:image://v1/ab_12~mv2.jpeg/front.jpeg#originWidth=1600',
      { images: ['https://static.wixstatic.com/media/ab_12~mv2.jpeg'] },
    ],
  ] as const) {
    test(`${name}: ${cell}`, async () =>
      assertFields((await readColumn(name, [cell])).listings[0], expected));
  }

  test('a layout is not the type, where another column has that', async () => {
    const { listings } = await readJson([{ Valor: 9e4, 'Tipo de imóvel': 'Casa', Tipologia: '3qts' }]);
    assertFields(listings[0], { type: 'Casa', bedrooms: 3 });
  });

  test('a label is the price, where nothing else is', async () => {
    const { listings } = await readJson([{ city: 'Laval', price_label: '875 000 $' }]);
    assertFields(listings[0], { price: 875000 });
  });

  test('one word that all homes share is no address', async () => {
    const result = await readBesidePrice('address_filtered', Array(4).fill('displayAddress'));
    assert.equal(result.listings[0].address, undefined);
  });
});

describe('the order of a list of degrees', () => {
  for (const [place, latitude, isReported] of [
    [{ coordinates: [51.5, -0.14] }, 51.5, false],
    [{ coordinates: [-0.14, 51.5] }, 51.5, false],
    [{ coordinates: [34.05, -118.24] }, 34.05, false],
    [{ mapLatLng: [51.5, -0.14] }, 51.5, false],
    [{ coordinates: [55.27, 25.2] }, 25.2, true],
    [{ location: { type: 'Point', coordinates: [55.27, 25.2] } }, 25.2, false],
  ] as const) {
    test(JSON.stringify(place), async () => {
      const result = await readJson([1, 2].map((id) => ({ id, price: 9e4, ...place })));
      assert.equal(result.listings[0].latitude, latitude);
      assert.deepEqual(codes(result), isReported ? ['assumed-column'] : []);
    });
  }
});

describe('rentals that no column names', () => {
  for (const [header, rows, offers, problem] of [
    ['price,deposit', ['900,1000', '1200,1400'], ['rent', 'rent'], 'assumed-offer'],
    ['price,city', ['£900,Ely', '£1200,Ely', '£250000,Ely'], ['rent', 'rent', undefined], 'assumed-offer'],
    ['price,description', ['900,Rent includes water', '950,Bright'], ['rent', 'rent'], 'assumed-offer'],
    ['price,title', ['900,Flat to rent', '950,Loft'], ['rent', 'rent'], 'assumed-offer'],
    ['price,url', ['900,/casa-aluguel-1', '250000,/casa-venda-2'], ['rent', 'sale'], undefined],
    ['price,city', ['900,Ely', '1200,Ely'], [undefined, undefined], 'price-scale'],
    ['price,city', ['UF 3200,Talca', 'UF 4100,Talca'], [undefined, undefined], 'price-scale'],
    ['price,deposit', ['250000,25000', '300000,30000'], [undefined, undefined], undefined],
  ] as const) {
    test(`${header}: ${rows[0]}`, async () => {
      const result = await readListings(lines(header, ...rows));
      assert.deepEqual(pluck(result, 'offer'), offers);
      assert.equal(codes(result)[0], problem);
    });
  }
});

describe('a town among other words', () => {
  for (const [name, cells, expected] of [
    ['location', ['Franca, São Paulo', 'Centro, Franca', 'Vila Rica, Franca'], { city: 'Franca' }],
    ['location', ['Centro, Santa Cruz / RS', 'Centro', 'Goiás', 'Bonfim'], { city: 'Santa Cruz' }],
    ['location', ['Hotel Sol, Zihuatanejo, Guerrero'], { city: 'Zihuatanejo', region: 'Guerrero' }],
    ['municipality', ['Praha 5 - Smíchov', 'Praha 4 - Modřany'], { city: 'Praha 5 - Smíchov' }],
    ['localidad', ['calle Mayor Sol'], { city: undefined, address: 'calle Mayor Sol' }],
    ['name', ['Halwan, Sharjah', 'Hoshi, Sharjah', 'Tilal, Sharjah'], { city: 'Sharjah' }],
    ['name', ['Flat, Furnished', 'House, Furnished', 'Loft, Furnished'], { city: undefined }],
    ['address', ['4 Elm St, Austin, TX 78701'], { city: 'Austin', postcode: '78701' }],
    ['address', ['4 Elm Road, Ely, CB7 4AB'], { city: 'Ely', postcode: 'CB7 4AB' }],
  ] as const) {
    test(`${name}: ${cells[0]}`, async () =>
      assertFields((await readBesidePrice(name, cells)).listings[0], expected));
  }

  test('the end that a column of regions repeats is not the town', async () => {
    const { listings } = await readJson([
      { price: 9e4, location: 'Hotel Sol, Oton, Iloilo', province: 'Iloilo' },
    ]);
    assertFields(listings[0], { city: 'Oton' });
  });
});

describe('the header', () => {
  test('is not in prose that a bar would split', async () => {
    const prose = '"Bright | Balcony | Garage | Price | Bedrooms | Area | Location"';
    const result = await readListings(
      lines('titulo,preco,descricao', `Casa,90000,${prose}`, 'Loja,80000,Boa'),
    );
    assert.deepEqual(pluck(result, 'price'), [90000, 80000]);
  });

  test('is not a home whose cells are labels', async () => {
    const header = ['Price--value', 'Price--label', 'Stats--beds']
      .map((name) => `ui-Card__${name}`)
      .join('\t');
    const result = await readListings(
      lines(header, '$300,000\tLast sold price\t2 beds', '$310,000\tPrice\t3 beds'),
    );
    assert.deepEqual(pluck(result, 'price'), [300000, 310000]);
  });
});

test('a file whose accents were all decomposed keeps its ids, and the names of its photos', async () => {
  const csv = lines('price,city,photo', '90000,Málaga,/salón.jpg');
  const [[composed], [decomposed]] = await Promise.all(
    [csv, csv.normalize('NFD')].map(async (text) => (await readListings(text)).listings),
  );
  assertFields(decomposed, { id: composed.id, city: 'Málaga', images: ['/salón.jpg'.normalize('NFD')] });
});

describe('columns that tell of each other', () => {
  for (const [home, expected] of [
    [{ local: 'Rua das Flores, Centro' }, { address: 'Rua das Flores, Centro' }],
    [{ property: 'West River Ranch' }, { title: 'West River Ranch' }],
    [{ zone: 'Thiès' }, { city: 'Thiès' }],
    [{ address: '4 Elm Road, Ely, CB7 4AB', town: 'Ely' }, { postcode: 'CB7 4AB' }],
    [{ address: 'Centro, Eusébio', rua: 'Rua das Flores' }, { address: 'Rua das Flores, Centro, Eusébio' }],
    [{ town: 'М', address: 'Минск, Ландера ул., 72' }, { city: 'Минск' }],
    [{ location: 'Santiago, República Dominicana' }, { city: 'Santiago' }],
    [{ price: undefined, priceBYN: '311 968 руб.' }, { currency: 'BYN' }],
  ]) {
    test(JSON.stringify(home), async () =>
      assertFields((await readJson([1, 2].map((id) => ({ id, price: 9e4, ...home })))).listings[0], expected),
    );
  }

  test('a fuller column that agrees with the price stands in for it', async () => {
    const result = await readListings(lines('price,card price,city', '90000,90000,Ely', ',80000,Rye'));
    assert.deepEqual(pluck(result, 'price'), [90000, 80000]);
  });
});

describe('what a careful person would read', () => {
  for (const [home, expected] of [
    [{ price: '$5,500,000 MXN' }, { price: 5500000, currency: 'MXN' }],
    [{ price: 'RD$ 8,500,000' }, { currency: 'DOP' }],
    [{ price: 'S/ 760,000' }, { price: 760000, currency: 'PEN' }],
    [
      { price: 1.2, priceLabel: '₹1.2 Cr' },
      { price: 12e6, currency: 'INR' },
    ],
    [{ facts: '3 beds, 2 baths, 900 sq ft' }, { bedrooms: 3, area: 900 }],
    [{ price: '£450,000 under offer' }, { price: 450000, availability: 'under-offer' }],
    [{ estado: 'vendido' }, { region: undefined, availability: 'sold' }],
    [{ status: 'Alugada' }, { availability: 'let' }],
    [
      { price: 450, priceLabel: '/month' },
      { offer: 'rent', rentPeriod: 'month' },
    ],
    [{ address: 'Mall Road, Kondapur, Hyderabad 500084' }, { city: 'Hyderabad', postcode: '500084' }],
    [{ location: '1016 HT Amsterdam (Jordaan)' }, { city: 'Amsterdam', postcode: '1016 HT' }],
    [{ address: '1200 NW Elm Street, Portland' }, { postcode: undefined }],
    [{ location: 'Savannah TN' }, { city: 'Savannah' }],
    [{ post: 'Bright apartment near the beach' }, { title: 'Bright apartment near the beach' }],
    [
      { facts: 'Área Útil m² | 60 | Quartos | 2 | WC/Casas de banho | 1' },
      { area: 60, bedrooms: 2, bathrooms: 1 },
    ],
    [
      { quartos: '[4]', area_util: "['180']" },
      { bedrooms: 4, area: 180 },
    ],
    [{ price: '$4,500', type: 'Land' }, { offer: undefined }],
    [{ price: '$4,500', auction_date: '2026-03-09' }, { offer: undefined }],
    [{ title: 'Rent to own house' }, { offer: undefined }],
    [{ url: '/alquiler-y-venta/1' }, { offer: undefined }],
    [{ location: 'Seattle, Washington' }, { city: 'Seattle' }],
    [{ location: 'Lekki, Lagos State' }, { city: 'Lekki' }],
    [{ status: 'SLD' }, { availability: 'sold' }],
    [{ 'street #': 4, street: 'Elm Street', 'unit #': 2 }, { address: '4 Elm Street #2' }],
    [{ price: undefined, budget: 2500000 }, { price: 2500000 }],
    [{ fotos_dir: 'img/casa/', foto_principal: 'img/casa/1.jpg' }, { images: ['img/casa/1.jpg'] }],
    [{ imagenes: ['/1.jpg', '/2.jpg'], plano: { imagen: '/3.jpg' } }, { images: ['/1.jpg', '/2.jpg'] }],
    [{ ubicacion: 'Roca 582' }, { address: 'Roca 582', city: undefined }],
    [{ rent: true }, { offer: 'rent' }],
    [{ title: 'Alquiler departamento' }, { offer: 'rent' }],
    [{ title: 'Rental investment' }, { offer: undefined }],
    [{ title: 'Apartamento T2 em Lisboa' }, { bedrooms: 2 }],
    [{ title: 'Appartement T2 à Lyon' }, { bedrooms: undefined }],
    [{ facts: 'Beds: 3 | Baths: 2 | Sq Ft: 1,200' }, { bedrooms: 3, bathrooms: 2, area: 1200 }],
    [{ facts: '3 bds2 ba1,200 sqft- House' }, { bedrooms: 3, bathrooms: 2, area: 1200 }],
    [{ facts: '3bd/2ba' }, { bedrooms: 3, bathrooms: 2 }],
    [{ 'Beds/Baths': '3 / 2.5' }, { bedrooms: 3, bathrooms: 2.5 }],
    [{ baths: '2 y medio' }, { bathrooms: 2.5 }],
    [{ city: 'Austin, TX 78701' }, { city: 'Austin', region: 'TX', postcode: '78701' }],
    [{ ort: '10115 Berlin' }, { city: 'Berlin', postcode: '10115' }],
    [
      { address: '4 Elm St', address2: 'Austin, TX 78701' },
      { address: '4 Elm St', city: 'Austin' },
    ],
    [{ real_address: 'Thames 1234', fake_address: 'Thames al 1200' }, { address: 'Thames al 1200' }],
    [{ map: 'https://maps.test/?q=51.5,-0.12' }, { latitude: 51.5, longitude: -0.12 }],
    [{ map: 'https://maps.test/?q=51.5,-0.12', hide_address: true }, { latitude: undefined }],
    [
      { price: undefined, τιμή: 9e4, εμβαδόν: '85 τ.μ.', πόλη: 'Αθήνα' },
      { price: 9e4, area: 85, areaUnit: 'm2', city: 'Αθήνα' },
    ],
    [
      {
        price: undefined,
        title: 'Loft',
        operations: [{ operation_type: 'Alquiler', prices: [{ currency: 'USD', price: 900 }] }],
      },
      { title: 'Loft', price: 900, offer: 'rent' },
    ],
  ]) {
    test(JSON.stringify(home), async () =>
      assertFields((await readJson([1, 2].map((id) => ({ id, price: 9e4, ...home })))).listings[0], expected),
    );
  }

  test('a badge tells the offer among other words', async () => {
    assert.deepEqual(pluck(await readColumn('tag', ['For Rent', 'New', 'Hot']), 'offer'), [
      'rent',
      undefined,
      undefined,
    ]);
  });
});

describe('sections', () => {
  test('a heading in a sheet holds for the homes under it', async () => {
    const rows = [
      'FOR RENT,',
      'Ely,45000',
      'Homes for sale,',
      'Rye,900000',
      'SOLD,',
      'Diss,800000',
      'Drafts,',
      'Wye,1',
    ];
    const result = await readListings(
      lines('city,price', ...rows)
        .replaceAll('\n', ',\n')
        .replace(',\n', ',beds\n'),
    );
    assert.deepEqual(pluck(result, 'offer'), ['rent', 'sale', undefined]);
    assert.deepEqual(pluck(result, 'availability'), ['available', 'available', 'sold']);
  });

  test('so does the key of a list', async () => {
    const homes = (city) => [2, 3].map((beds) => ({ city, beds, price: 9e4 }));
    const result = await readJson({
      active: homes('Ely'),
      soldListings: homes('Rye'),
      drafts: homes('Diss'),
    });
    assert.deepEqual(pluck(result, 'availability'), ['available', 'available', 'sold', 'sold']);
  });
});

test('what is worked out from a hidden address stays hidden', async () => {
  const home = {
    price: 9e4,
    address: '4 Elm Road, Ely, CB7 4AB',
    coordinates: [52.4, 0.26],
    hide_address: true,
  };
  const { listings } = await readListings(JSON.stringify([1, 2].map((id) => ({ id, ...home }))), {
    extra: { coordinates: {} },
  });
  assertFields(listings[0], { city: 'Ely', postcode: undefined, latitude: undefined, extra: undefined });
});
