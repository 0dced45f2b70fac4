import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, lines, pluck, readColumn } from './support.js';

const readJson = (document) => readListings(JSON.stringify(document));

describe('lists of facts', () => {
  const facts = Object.entries({ price: 250000, city: 'Ely', bedrooms: 3, 'living area': '90 m²' });
  const home = { price: 250000, city: 'Ely', bedrooms: 3, area: 90, title: undefined, type: undefined };

  for (const entry of [
    '<param nombre="N" tipo="text">V</param>',
    '<attribute code="N" value="V"/>',
    '<fact><Label>N</Label><Value>V</Value></fact>',
    '<field id="N">V</field>',
  ]) {
    test(entry, async () => {
      const entries = facts.map(([name, value]) => entry.replace(/\bN\b/, name).replace(/\bV\b/, `${value}`));
      const homes = [1, 2].map((ref) => `<ad><ref>A${ref}</ref>${entries.join('')}</ad>`);
      const { listings } = await readListings(`<ads>${homes.join('')}</ads>`);
      assert.equal(listings.length, 2);
      assertFields(listings[1], { id: 'A2', ...home });
    });
  }

  test('in JSON', async () => {
    const attributes = facts.map(([slug, val]) => ({ slug, val }));
    const { listings } = await readJson([1, 2].map((id) => ({ id, attributes })));
    assertFields(listings[1], home);
  });

  test('a made-up id takes no account of them', async () => {
    const idWith = async (beds) => {
      const attributes = [
        { slug: 'bedrooms', val: beds },
        { slug: 'bathrooms', val: 1 },
      ];
      const { listings } = await readJson(['Ely', 'Diss'].map((city) => ({ price: 9e4, city, attributes })));
      assert.equal(listings[0].bedrooms, beds);
      return listings[0].id;
    };
    assert.equal(await idWith(2), await idWith(3));
  });

  test('homes with a type and a value are not facts', async () => {
    const homes = ['Land', 'Garage'].map((type) => ({ type, value: 90000, city: 'Ely' }));
    assert.deepEqual(pluck(await readJson({ homes }), 'type'), ['Land', 'Garage']);
  });

  test('Oferty.net, whose sections state the offer and the type', async () => {
    const params = {
      miasto: 'Opole',
      liczbalazienek: 2,
      powierzchnia: '61,5',
      n_geo_x: 17.92,
      n_geo_y: 50.67,
      zdjecie1: 'a@b.pl_1.jpg',
    };
    const entries = Object.entries(params).map(
      ([name, value]) => `<param nazwa="${name}" typ="text">${value}</param>`,
    );
    const offer = `<oferta><cena waluta="PLN">3000</cena>${entries.join('')}</oferta>`;
    const sections = ['sprzedaz', 'wynajem'].map(
      (kind) => `<dzial tab="domy" typ="${kind}">${offer}</dzial>`,
    );
    const result = await readListings(`<plik><lista_ofert>${sections.join('')}</lista_ofert></plik>`);
    assert.deepEqual(pluck(result, 'offer'), ['sale', 'rent']);
    assertFields(result.listings[0], {
      city: 'Opole',
      type: 'dom',
      bathrooms: 2,
      area: 61.5,
      latitude: 50.67,
      images: ['a@b.pl_1.jpg'],
    });
  });
});

describe('a town among larger places', () => {
  for (const [place, city] of [
    [{ location: 'Spain' }, undefined],
    [{ location: 'Spain', village: 'Altea' }, 'Altea'],
    [{ location: ['Spain', 'Alicante', 'Altea'] }, 'Altea'],
    [{ location: 'Hotel Sol, Tulum, Quintana Roo' }, 'Tulum'],
    [{ location: 'Palm Resort, Hua Hin, Prachuap Province' }, 'Hua Hin'],
    [{ location: '4 Rue Haute, Laval (centre, near the park)' }, 'Laval'],
    [{ location: '4 Hill Road, Kew VIC, Australia' }, 'Kew'],
  ]) {
    test(JSON.stringify(place), async () => {
      const result = await readJson([1, 2].map((id) => ({ id, price: 9e4, ...(place as object) })));
      assert.deepEqual(pluck(result, 'city'), [city, city]);
    });
  }
});

describe('WordPress themes that are not known', () => {
  async function readPost(meta, terms: string[][] = []) {
    const fields = Object.entries(meta).map(
      ([key, value]) =>
        `<wp:postmeta><wp:meta_key>${key}</wp:meta_key><wp:meta_value>${value}</wp:meta_value></wp:postmeta>`,
    );
    const categories = terms.map(([taxonomy, name]) => `<category domain="${taxonomy}">${name}</category>`);
    const item = `<item><title>Mill</title><wp:post_id>1</wp:post_id><wp:post_type>listing</wp:post_type><wp:status>publish</wp:status>${fields.join('')}${categories.join('')}</item>`;
    return (await readListings(`<rss><channel><wp:wxr_version>1.2</wp:wxr_version>${item}</channel></rss>`))
      .listings[0];
  }
  const position = { latitude: 52.399, longitude: 0.262 };

  for (const key of ['_zq_*', 'zq_listing_*', 'my_theme_*', '*_value']) {
    test(`keys such as ${key}`, async () => {
      const meta = Object.entries({ price: 900, bed: 2, bath: 1, mls: 'X1', size: 70 });
      const home = await readPost(
        Object.fromEntries(meta.map(([name, value]) => [key.replace('*', name), value])),
      );
      assertFields(home, { price: 900, bedrooms: 2, bathrooms: 1, area: 70, reference: 'X1' });
    });
  }

  for (const [meta, expected] of [
    [{ _city: 'field_5a3f', city: 'Ely' }, { city: 'Ely' }],
    [{ zq_pin: '52.399,0.262' }, position],
    [{ zq_pin: '52.399, 0.262, 14' }, position],
    [{ zq_pin: 'a:2:{s:3:"lat";d:52.399;s:3:"lng";s:5:"0.262";}' }, position],
    [{ zq_pin: 'a:2:{s:7:"address";s:3:"Ely";s:8:"location";s:12:"52.399,0.262";}' }, position],
    [{ zq_office_pin: '52.399,0.262' }, { latitude: undefined }],
    [{ zq_price_postfix: '/week' }, { offer: 'rent', rentPeriod: 'week' }],
    [{ zq_price_prefix: 'Call for price' }, { price: undefined }],
  ]) {
    test(JSON.stringify(meta), async () => assertFields(await readPost({ price: 900, ...meta }), expected));
  }

  for (const [names, expected] of [
    [['Featured', 'For Rent'], { offer: 'rent' }],
    [['For Sale', 'Sold'], { offer: 'sale', availability: 'sold' }],
    [['New', 'Leased'], { offer: 'rent', availability: 'let' }],
    [['Rented', 'For Sale'], { offer: 'sale', availability: undefined }],
  ] as const) {
    test(`the terms ${names.join(' and ')}`, async () =>
      assertFields(
        await readPost(
          { price: 900 },
          names.map((name) => ['zq_flags', name]),
        ),
        expected,
      ));
  }
});

test('a house number is taken from whichever column has it', async () => {
  const csv = lines(
    'ListPrice,StreetName,StreetNumber,StreetNumberNumeric',
    '90000,Elm Ave,,12',
    '90000,Oak Ave,7B,',
  );
  assert.deepEqual(pluck(await readListings(csv), 'address'), ['12 Elm Ave', '7B Oak Ave']);
  assert.deepEqual(pluck(await readListings(lines('Price,St #,St Name', '90000,12,Elm')), 'address'), [
    '12 Elm',
  ]);
});

test('a price beside its cents keeps its currency', async () => {
  for (const csv of [
    lines('priceEuros,priceCents,area', '90000,9000000,95'),
    lines('priceCents,priceEuros', '9000000,90000'),
  ])
    assertFields((await readListings(csv)).listings[0], { price: 90000, currency: 'EUR' });
});

test('among rentals, a page that does not say is one if its price is like theirs', async () => {
  const rows = ['900,/fr/location/1', '950,/flat-to-rent/2', '800,/item/3', '250000,/item/4'];
  assert.deepEqual(pluck(await readListings(lines('price,url', ...rows)), 'offer'), [
    'rent',
    'rent',
    'rent',
    undefined,
  ]);
});

describe('what may hide a home', () => {
  for (const [name, cells, shown, isReported] of [
    ['listed', ['true', 'true', 'false', ''], 3, false],
    ['flags.isListed', ['true', 'true', 'false'], 2, false],
    ['Privacy', ['Public', 'Private'], 2, true],
    ['Web export', ['Y', 'N'], 2, true],
    ['Advertised', ['yes', 'no'], 1, false],
    ['Stage', ['Published', 'Draft'], 1, false],
    ['Listed', ['no', 'no', 'yes'], 3, true],
    ['isPrivate', ['true', 'false'], 2, true],
    ['Show in portal', ['1', '0'], 2, true],
    ['visibility_id', ['1', '2', '3'], 3, true],
    ['Stage', ['Photos due', 'Draft'], 2, true],
    ['isPrivate', ['false', 'false'], 2, false],
    ['Listed', ['2 days ago', '1 month ago'], 2, false],
    ['Private garden', ['yes', 'no'], 2, false],
    ['Show on home page', ['yes', 'no'], 2, false],
    ['showEnergyCosts', ['yes', 'no'], 2, false],
  ] as const) {
    test(`${name}: ${cells.join()}`, async () => {
      const { listings, problems } = await readColumn(name, cells);
      assert.equal(listings.length, shown);
      assert.equal(
        problems.some(({ code, column }) => code === 'unread-data' && column === name),
        isReported,
      );
    });
  }
});

describe('a column that looks like what the homes lack', () => {
  for (const [name, cells, field] of [
    ['Bedrooms', ['some', 'many'], 'bedrooms'],
    ['Useful space', ['45', '120'], 'area'],
    ['map_y', ['52.39912', '52.40114'], 'latitude'],
    ['pin', ['52.39912|0.26211', '52.40114|0.27001'], 'latitude'],
    ['Kind of build', ['Old stone house', 'New garden flat'], 'type'],
    ['SellRent', ['0', '1'], 'offer'],
    ['transaction type', ['R', 'S'], 'offer'],
    ['Last step', ['Photos due', 'Sold'], 'availability'],
    ['Bedroom size', ['12', '14'], undefined],
    ['Garden size', ['45', '120'], undefined],
    ['Agent town', ['Ely', 'Diss'], undefined],
    ['Heating type', ['Gas', 'Oil'], undefined],
  ] as const) {
    test(name, async () => {
      const rows = cells.map((cell) => `90000\tElm Road\t${cell}`);
      const { problems } = await readListings(lines(`price\tstreet name\t${name}`, ...rows));
      assert.deepEqual(
        problems.map((problem) => [problem.code, problem.column, problem.field]),
        field ? [['unread-data', name, field]] : [],
      );
    });
  }
});

for (const [paging, isPartial] of [
  [{ next: '/homes?page=2' }, true],
  [{ links: { next: '/homes?page=2' } }, true],
  [{ _links: { next: { href: '/homes?page=2' } } }, true],
  [{ meta: { pagination: { hasNextPage: true } } }, true],
  [{ links: { next: null }, has_more: false }, false],
] as const) {
  test(`an answer with ${JSON.stringify(paging)}`, async () => {
    const { problems } = await readJson({ ...paging, results: [1, 2].map((id) => ({ id, price: 9e4 })) });
    assert.equal(
      problems.some(({ message }) => message.includes('one page of a longer answer')),
      isPartial,
    );
  });
}

for (const [name, cells, field, expected] of [
  ['direction', ['Calle Olmo 12', 'Av. Sur 480'], 'address', ['Calle Olmo 12', 'Av. Sur 480']],
  ['direction', ['North East', 'South'], 'address', [undefined, undefined]],
  [
    'bathrooms',
    ['2', '1', '2 baños', '4 habitaciones', '3 bed, 1 bath'],
    'bathrooms',
    [2, 1, 2, undefined, 1],
  ],
  ['bedrooms', ['3', '2', '2 baths', '3, 2 baths'], 'bedrooms', [3, 2, undefined, 3]],
  [
    'photos',
    ['/a/1.jpg|/a/image-not-found.jpg', '/no_photo.png', '/a/piano-image.jpg'],
    'images',
    [['/a/1.jpg'], [], ['/a/piano-image.jpg']],
  ],
] as const) {
  test(`${name}: ${cells.join('; ')}`, async () => {
    const { listings } = await readColumn(name, cells);
    assert.deepEqual(
      listings.map((listing) => listing[field]),
      expected,
    );
  });
}

describe('keys that repeat the name of their object', () => {
  test('are read without it, and a rich part of a home is not taken for the home', async () => {
    const home = (code, addressVisibility) => ({
      propertyCode: code,
      propertyOperation: { operationType: 'rent', operationPrice: 900 },
      propertyAddress: { addressVisibility, addressStreetName: 'Calle Luna', addressTown: 'Soria' },
      propertyFeatures: {
        featuresBedroomNumber: 2,
        featuresBathroomNumber: 1,
        featuresAreaUsable: 70,
        featuresPool: true,
      },
    });
    const { listings } = await readListings(
      JSON.stringify({ customerProperties: [home('a', 'full'), home('b', 'hidden')] }),
    );
    assertFields(listings[0], {
      id: 'a',
      price: 900,
      offer: 'rent',
      address: 'Calle Luna',
      city: 'Soria',
      bedrooms: 2,
      area: 70,
      features: ['Pool'],
    });
    assertFields(listings[1], { address: undefined, city: 'Soria' });
  });
});
