import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, codes, lines, pluck, readColumn } from './support.js';

const readJson = (homes, options?) => readListings(JSON.stringify(homes), options);
const readHome = async (home, options?) => (await readJson([{ price: 9e4, ...home }], options)).listings[0];
const photo = (name) => `https://a.test/${name}`;

describe('names', () => {
  for (const [home, expected] of [
    [{ area: { total: 150, usable: 90 } }, { area: 90 }],
    [{ surface_area: { built: 90, plot: 400 } }, { area: 90, lotArea: 400 }],
    [{ baths_full: 2, baths_part: 1 }, { bathrooms: 2.5 }],
    [
      { specs_rooms_total: 4, metros: 60 },
      { rooms: 4, area: 60, areaUnit: 'm2' },
    ],
    [{ title_de: 'Haus am See', title_en: 'Lake house' }, { title: 'Lake house' }],
    [{ titleAr: 'Bayt', titleEn: 'House' }, { title: 'House' }],
    [{ description: { es: 'Con vistas', uk: 'With a view' } }, { description: 'With a view' }],
    [{ advert_title_text: 'Lake house' }, { title: 'Lake house' }],
    [{ title_deed: 'In hand' }, { title: undefined }],
    [
      { bedrooms: { $numberInt: '3' }, city: { stringValue: 'Ely' } },
      { bedrooms: 3, city: 'Ely' },
    ],
    [{ city: { data: { attributes: { name: 'Ely' } } } }, { city: 'Ely' }],
    [
      { kamar_tidur: 3, luas_bangunan: 80, kota: 'Bogor' },
      { bedrooms: 3, areaUnit: 'm2', city: 'Bogor' },
    ],
    [{ seo: { description: 'Buy it now' }, summary: 'By a lake' }, { description: 'By a lake' }],
  ]) {
    it(`reads ${JSON.stringify(home)}`, async () => assertFields(await readHome(home), expected));
  }

  it('takes the translation that the locale asks for', async () => {
    assertFields(await readHome({ title_en: 'House', title_tr: 'Ev' }, { locale: 'tr' }), { title: 'Ev' });
  });

  it('looks past a prefix that most columns share', async () => {
    const { listings } = await readListings(lines('zq_name,zq_price,zq_type,zq_town', 'Mill,90000,Barn,Ely'));
    assertFields(listings[0], { title: 'Mill', type: 'Barn', city: 'Ely' });
  });
});

describe('columns that belie their names', () => {
  for (const [home, expected] of [
    [{ location: { type: 'Point', coordinates: [0.2, 52.4] } }, { type: undefined, latitude: 52.4 }],
    [
      { city: 'Ely', photos: [0, 1].map((position) => ({ url: photo(`${position}.jpg`), position })) },
      { latitude: undefined },
    ],
    [{ documents: [{ type: 'sale', title: 'The deed' }] }, { offer: undefined, title: undefined }],
    [{ stato: 'Ottimo' }, { status: undefined }],
    [{ estado: 'excelente' }, { region: undefined }],
    [{ estado: 'Buenos Aires' }, { region: 'Buenos Aires' }],
    [{ endereco: { referencia: 'Perto da praça' } }, { reference: undefined }],
    [{ area: 'Available on request' }, { city: undefined }],
    [{ registry_link: 'https://a.test/' }, { url: undefined }],
    [{ address: '2 bedroom flat for sale' }, { address: undefined, bedrooms: 2, offer: 'sale' }],
    [{ rooms: 3.5 }, { rooms: 3.5, bedrooms: undefined }],
    [
      { rooms: 3, title: '3-Zimmer-Wohnung' },
      { rooms: 3, bedrooms: undefined },
    ],
    [
      { ciudad: 'Lima', distrito: 'Surco' },
      { city: 'Lima', district: 'Surco', region: undefined },
    ],
    [
      { concelho: 'Sintra', distrito: 'Lisboa' },
      { city: 'Sintra', district: undefined, region: 'Lisboa' },
    ],
  ]) {
    it(`reads ${JSON.stringify(home)}`, async () => assertFields(await readHome(home), expected));
  }
});

describe('columns that their words explain', () => {
  for (const [name, cells, field, expected] of [
    ['gestion', ['VENTA', 'RENTA'], 'offer', ['sale', 'rent']],
    ['tag', ['For Sale', 'For Rent', 'Sold'], 'offer', ['sale', 'rent', undefined]],
    ['occupancy', ['Rented', 'Rented'], 'offer', [undefined, undefined]],
    ['badge', ['New', 'Sold', 'Hot'], 'availability', [undefined, 'sold', undefined]],
    ['estadoOperacion', ['Disponible', 'Reservado'], 'availability', ['available', 'under-offer']],
    ['sign', ['€', 'EUR'], 'currency', ['EUR', 'EUR']],
    ['nation', ['FR', 'FR'], 'currency', [undefined, undefined]],
    ['suffix', ['per night', '/month'], 'rentPeriod', ['day', 'month']],
    ['Maintenance', ['Monthly', 'Yearly'], 'offer', [undefined, undefined]],
    ['bedrooms', ['Number of bedrooms 3', 'Number of bedrooms 2'], 'bedrooms', [3, 2]],
    ['living area', ['Size of home 44 m²', 'Up to 50 m²'], 'area', [44, undefined]],
    ['rent', ['440/m', '£500 / m', '£20/m2'], 'rentPeriod', ['month', 'month', undefined]],
    ['area', ['900 sq ft', 'Varies'], 'area', [900, undefined]],
    [
      'title',
      ['SOLD - Mill', 'Barn (under offer)', 'Sold as seen'],
      'availability',
      ['sold', 'under-offer', undefined],
    ],
    ['title', ['Venta de piso', 'Location maison 3 pièces'], 'offer', ['sale', 'rent']],
    ['Unit Price', ['250000'], 'price', [250000]],
    ['what', ['Villa', 'Apartment'], 'type', ['Villa', 'Apartment']],
    ['url', [photo('affitto/1'), photo('vendita/2')], 'offer', ['rent', 'sale']],
    ['sold', ['true', 'false'], 'availability', ['sold', undefined]],
    ['Sold', ['x', ''], 'availability', ['sold', undefined]],
    ['leased', ['yes', 'no'], 'availability', [undefined, undefined]],
    ['area', ['50 + 75 terrace', '80', '60 plus balcony'], 'area', [50, 80, 60]],
  ]) {
    it(`finds ${field} ${expected} in "${name}"`, async () => {
      assert.deepEqual(pluck(await readColumn(name, cells), field), expected);
    });
  }

  it('takes the unit of an area from a column of units', async () => {
    assertFields(await readHome({ covered_area: 900, measure: 'sqft' }), { areaUnit: 'sqft' });
    assertFields(await readHome({ covered_area: 900, plot_measure: 'acres' }), { areaUnit: undefined });
  });

  it('says so when it takes a home that is not available as gone', async () => {
    const result = await readColumn('available', ['yes', 'no']);
    assert.deepEqual(pluck(result, 'availability'), ['available', 'sold']);
    assert.deepEqual(codes(result), ['assumed-value']);
  });

  for (const name of ['status', 'listing type']) {
    it(`names "${name}" when it holds codes`, async () => {
      const { problems } = await readColumn(name, ['2', '3']);
      assert.deepEqual(
        problems.map(({ code, column }) => [code, column]),
        [['unread-data', name]],
      );
    });
  }

  it('tells a choice with a comma in it from a list', async () => {
    const kindOf = async (...cells) => (await readColumn('Fuel', cells)).unused[0].kind;
    assert.equal(await kindOf('Gas, mains', 'Oil', 'Gas, mains'), 'choice');
    assert.equal(await kindOf('Gas, wood', 'Wood', 'Gas, wood'), 'list');
  });
});

describe('several prices', () => {
  for (const [what, homes, expected] of [
    ['no rent in a rental period', [{ rental_period: 6, city: 'Ely' }, { price: 9e4 }], { price: undefined }],
    ['a rarer currency', [{ price_etb: 9e6 }], { currency: 'ETB' }],
    ['a price deep in an object', [{ city: 'Ely', deal: { price: { sale: { sum: 9e4 } } } }], { price: 9e4 }],
    ['a rent of a hundredth', [{ price: 9e4, monthly_price: 900 }], { price: 9e4 }],
    ['cents beside whole amounts', [{ price: 9e6, priceEuros: 9e4 }], { price: 9e4, currency: 'EUR' }],
    ['a price by the month', [{ price_per_month: 700 }, { price: 9e4 }], { price: 700, offer: 'rent' }],
    [
      'a price by the month of the same home',
      [{ price: 9e4, price_per_month: 400 }],
      { price: 9e4, offer: undefined },
    ],
    [
      'a rental price',
      [{ sale_price: 0, price_rental_now: 700 }, { sale_price: 9e4 }],
      { price: 700, offer: 'rent' },
    ],
    [
      'a price as it is shown',
      [{ price: 700, priceLabel: '£700 pcm' }],
      { currency: 'GBP', rentPeriod: 'month' },
    ],
    ['a price that is shown converted', [{ price: 9e4, priceLabel: '£70,000' }], { currency: undefined }],
    [
      'rates',
      [{ rates: { weekly: 500 } }, { rates: { weekly: 400, monthly: 900 } }],
      { price: 500, rentPeriod: 'week' },
    ],
  ]) {
    it(`reads ${what}`, async () => assertFields((await readJson(homes)).listings[0], expected));
  }
});

describe('places', () => {
  for (const [home, expected] of [
    [{ address: '1 Elm St, Waco, TX 76701' }, { city: 'Waco', region: 'TX' }],
    [{ address: '1 Quay, Ely CB7 4AA' }, { city: 'Ely' }],
    [{ address: 'Rua Azul, 12 - Centro, Londrina - PR' }, { city: 'Londrina', region: 'PR' }],
    [{ address: 'г. Тула, ул. Мира, 3' }, { city: 'Тула' }],
    [{ address: 'Flat 2, 1 Quay, Elm House' }, { city: undefined }],
    [{ location: 'Waco, Texas' }, { city: 'Waco', region: 'Texas', address: undefined }],
    [{ location: 'Elm Road, Soham, Ely CB7' }, { city: 'Ely', address: 'Elm Road, Soham, Ely CB7' }],
    [{ location: '3 Elm Road Ely CB7' }, { city: undefined, address: '3 Elm Road Ely CB7' }],
    [{ address: '4 Quay, Kara, Togo' }, { city: 'Kara' }],
    [{ location: 'Bedok, Singapore' }, { city: 'Singapore' }],
    [{ address: '4 Elm St, Lebanon, TN' }, { city: 'Lebanon' }],
    [{ address: '9000 Gent\n | Adres op aanvraag' }, { city: 'Gent' }],
    [{ location: 'Ely' }, { city: 'Ely', address: undefined }],
    [{ title: '1 Elm St, Waco, TX' }, { city: 'Waco', address: '1 Elm St, Waco, TX' }],
    [{ title: '2 bed flat on Elm Road' }, { address: undefined }],
  ]) {
    it(`reads ${JSON.stringify(home)}`, async () => assertFields(await readHome(home), expected));
  }
});

describe('photos and plans', () => {
  const [front, back] = [photo('1.jpg'), photo('2.jpg')];
  for (const cell of [
    `${front}|${photo('deed.pdf')}|${back}|${photo('walk.mp4')}`,
    `{${front},${back}}`,
    `[{"url": "${front}"}, {"url": "${back}"}]`,
    `front.jpg (${front}),back.jpg (${back})`,
  ]) {
    it(`finds two photos in ${cell}`, async () => {
      assert.deepEqual(pluck(await readColumn('photos', [cell]), 'images'), [[front, back]]);
    });
  }

  for (const [home, expected] of [
    [{ floorplans: { floorplan: [{ filename: back }] } }, { images: [], floorPlans: [back] }],
    [{ pictures: { picture: [{ filename: photo('1') }] } }, { images: [photo('1')] }],
    [
      { city: 'Ely', photos: [{ url: front }, { url: back, caption: 'Floor plan 1' }] },
      { images: [front], floorPlans: [back] },
    ],
    [{ photos: [{ name: 'a.jpg', path: '/up/a1.jpg' }] }, { images: ['/up/a1.jpg'] }],
    [{ ListingKey: 'K', ListPrice: 9e4, Photos: [{ MediaURL: photo('1') }] }, { images: [photo('1')] }],
  ]) {
    it(`reads ${JSON.stringify(home)}`, async () => assertFields(await readHome(home), expected));
  }
});

describe('objects in the cells of a table', () => {
  for (const cell of [
    '{"street": "1 King\'s Way", "city": "Ely"}',
    `{'street': "1 King's Way", 'city': 'Ely', 'x': None}`,
  ]) {
    it(`reads ${cell}`, async () => {
      const { listings } = await readListings(lines('price\taddress', `90000\t${cell}`));
      assertFields(listings[0], { address: "1 King's Way", city: 'Ely' });
    });
  }

  it('shows nothing of an object about a person', async () => {
    const { listings } = await readListings(lines('price\towner', '90000\t{"name": "Al", "city": "Ely"}'));
    assertFields(listings[0], { title: undefined, city: undefined });
  });
});

describe('feeds with codes', () => {
  const readXml = (root, ...homes) =>
    readListings(
      `<all>${homes
        .map(
          (home) =>
            `<${root}>${Object.entries(home)
              .map(([key, value]) => `<${key}>${value}</${key}>`)
              .join('')}</${root}>`,
        )
        .join('')}</all>`,
    );

  it('reads Jupix', async () => {
    const sale = {
      department: 'Sales',
      displayAddress: 'Quay',
      addressNumber: 4,
      addressStreet: 'Quay',
      price: 9e4,
    };
    const result = await readXml(
      'property',
      { propertyID: 1, ...sale, availability: 4, priceQualifier: 4 },
      { propertyID: 2, department: 'Lettings', rent: 200, rentFrequency: 2, availability: 2 },
      { propertyID: 3, ...sale, availability: 2, forSalePOA: 1 },
      { propertyID: 4, ...sale, availability: 1 },
      { propertyID: 5, ...sale, availability: 7 },
    );
    assert.deepEqual(pluck(result, 'price'), [9e4, 200, undefined]);
    assertFields(result.listings[0], { address: 'Quay', availability: 'under-offer', priceNote: 'guide' });
    assertFields(result.listings[1], { offer: 'rent', rentPeriod: 'week', currency: 'GBP' });
  });

  it("reads Jupix's commercial premises", async () => {
    const shop = { department: 'Commercial', displayAddress: 'Quay', lettingFeePolicyHeadline: 'Fees apply' };
    const result = await readXml(
      'property',
      { propertyID: 1, ...shop, availability: 3, rentFrom: 0, rentTo: 9300, rentFrequency: 'pa' },
      { propertyID: 2, ...shop, availability: 5, priceFrom: 0, priceTo: 9e4, floorAreaTo: 899 },
      { propertyID: 3, ...shop, availability: 1, priceTo: 9e4 },
      { propertyID: 4, ...shop, availability: 11, priceTo: 9e4 },
    );
    assert.deepEqual(pluck(result, 'price'), [9300, 9e4]);
    assertFields(result.listings[0], { offer: 'rent', rentPeriod: 'year', title: undefined });
    assertFields(result.listings[1], { availability: 'under-offer', area: 899 });
  });

  it('reads Property Finder', async () => {
    const { listings } = await readXml(
      'property',
      {
        reference_number: 1,
        offering_type: 'RR',
        property_type: 'AP',
        community: 'Quay',
        price: '<yearly>9000</yearly>',
        size: 800,
      },
      { reference_number: 2, offering_type: 'RS', price: 900000 },
    );
    assertFields(listings[0], { price: 9000, rentPeriod: 'year', type: 'Apartment', areaUnit: 'sqft' });
    assertFields(listings[1], { price: 900000, offer: 'sale' });
  });

  it('reads Cian', async () => {
    const BargainTerms = '<Price>40000</Price>';
    const { listings } = await readXml('object', {
      ExternalId: 'A',
      Category: 'flatRent',
      FlatRoomsCount: 9,
      TotalArea: 30,
      LivingArea: 18,
      BargainTerms,
    });
    assertFields(listings[0], { offer: 'rent', currency: 'RUB', area: 30, rooms: 1, bedrooms: 0 });
  });
});
