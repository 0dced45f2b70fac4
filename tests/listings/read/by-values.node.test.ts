import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { baseUrlOf } from '../../../src/listings/read/links-to-files.js';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, assertRefused, codes, lines, pluck } from './support.js';

const readJson = (value, options?) => readListings(JSON.stringify(value), options);
const photo = (name) => `https://x.example/${name}.jpg`;

describe('columns that only their values explain', () => {
  it('finds the title, the price, the area and the photos', async () => {
    const result = await readListings(
      lines('A;B;C;D', `2 bed flat for sale;£250,000;61 m²;${photo(1)}|${photo(2)}`),
    );
    assertFields(result.listings[0], {
      title: '2 bed flat for sale',
      bedrooms: 2,
      price: 250000,
      area: 61,
      areaUnit: 'm2',
      images: [photo(1), photo(2)],
    });
    assert.deepEqual(codes(result), ['assumed-column']);
  });

  it('takes no remark for the office as a title', async () => {
    const { fields } = await readListings(
      lines('price,Access,Viewing notes', '90000,2 bed flat key in office,3 bed house for sale soon'),
    );
    assert.deepEqual(fields, { price: 'price' });
  });

  it('takes the largest size of each photo, and no logo, plan or portrait', async () => {
    const pictures = [1, 2].map((at) => ({ thumb: photo(`t${at}`), large: photo(at) }));
    const home = {
      price: 9e4,
      stuff: pictures,
      brandLogo: photo('l'),
      agent: { picture: photo('a') },
      floorplans: [photo('p')],
    };
    assertFields((await readJson([home])).listings[0], {
      images: [photo(1), photo(2)],
      floorPlans: [photo('p')],
    });
  });

  it("takes no side object's keys for the home's", async () => {
    const { listings } = await readJson([
      { __typename: 'Card', price: 9e4, provider: { name: 'Feeds Ltd' } },
    ]);
    assertFields(listings[0], { type: undefined, title: undefined });
  });

  for (const [addresses, towns] of [
    [
      ['Quay, Truro, Cornwall', 'Hill, Truro', 'Green, Redditch, Worcestershire'],
      ['Truro', 'Truro', 'Redditch'],
    ],
    [
      ['1 Elm St, Austin, TX 78701', '2 Oak St, Austin, TX 78702, USA', '3 Ash St, Waco, TX'],
      ['Austin', 'Austin', 'Waco'],
    ],
    [
      ['Kai 1, 01067 Dresden', 'Kai 2, 01069 Dresden'],
      ['Dresden', 'Dresden'],
    ],
    [
      ['Москва, ул. Мира, 1', 'г. Москва, ул. Труда, 2'],
      ['Москва', 'Москва'],
    ],
    [
      ['Flat 1, Elm Road', 'Flat 2, Elm Road'],
      [undefined, undefined],
    ],
    [
      ['1 Quay, Ely', '2 Quay, Rye'],
      [undefined, undefined],
    ],
  ]) {
    it(`finds ${towns[0] ?? 'no town'} in ${addresses[0]}`, async () => {
      assert.deepEqual(
        pluck(await readJson(addresses.map((address) => ({ price: 9e4, address }))), 'city'),
        towns,
      );
    });
  }

  it('takes the town from a location of two parts, unless the last is a state', async () => {
    const townsIn = async (...places) =>
      pluck(await readJson(places.map((location) => ({ price: 9e4, location }))), 'city');
    assert.deepEqual(await townsIn('Docks, Ely', 'Old Town, Ely'), ['Ely', 'Ely']);
    assert.deepEqual(await townsIn('Austin, Texas', 'Waco, Texas'), ['Austin', 'Waco']);
  });

  it('leaves out a private photo, but not a home that is sold privately', async () => {
    const photos = [{ url: photo(1) }, { url: photo(2), private: true }];
    const result = await readJson(
      [1, 2].map((id) => ({ id, advert: { price: 9e4, type: 'private', is_private: true, photos } })),
    );
    assert.deepEqual(pluck(result, 'images'), [[photo(1)], [photo(1)]]);
  });

  it("reads a position that has a map's zoom after it", async () => {
    assertFields((await readJson([{ price: 9e4, location: '51.5,-0.1,14' }])).listings[0], {
      latitude: 51.5,
      longitude: -0.1,
    });
  });

  for (const instruction of [
    { isAddressPublished: false },
    { addressVisibility: 'hidden' },
    { suppress_street: 'Y' },
    { doNotShowAddress: true },
  ]) {
    it(`obeys ${JSON.stringify(instruction)}`, async () => {
      const home = { price: 9e4, address: '5 Quay', lat: 51, lng: 1 };
      const { listings } = await readJson([{ ...home, ...instruction }, home]);
      assert.deepEqual(
        listings.map(({ address, latitude }) => [address, latitude]),
        [
          [undefined, undefined],
          ['5 Quay', 51],
        ],
      );
    });
  }

  it("takes neither the agency's site for a home's page, nor a rare side object's text for its description", async () => {
    const homes = Array.from({ length: 6 }, (_, at) => ({
      price: 9e4,
      website: 'https://x.example/',
      badge: at ? undefined : { text: 'Open on Sunday' },
    }));
    assert.deepEqual((await readJson(homes)).fields, { price: 'price' });
  });

  it('takes a value from its copy, where a record lacks the first', async () => {
    const result = await readJson([
      { price: 9e4, city: 'Ely', x: { city: 'Ely' }, hoa: { value: 50 } },
      { price: 9e4, x: { city: 'Rye' } },
    ]);
    assert.deepEqual(
      [pluck(result, 'city'), pluck(result, 'monthlyFees')],
      [
        ['Ely', 'Rye'],
        [50, undefined],
      ],
    );
  });

  it('finds facts that are listed in one cell', async () => {
    const { listings } = await readJson([
      { price: 9e4, keys: ['3 beds', '2 baths', '4 rooms', '90 m²', 'Lift'] },
    ]);
    assertFields(listings[0], { bedrooms: 3, bathrooms: 2, rooms: 4, area: 90 });
  });

  it("tells a post's status from a home's", async () => {
    const result = await readListings(
      lines('price,Status,Property Status', '90000,publish,Pending', '91000,pending,For Sale'),
    );
    assert.deepEqual([pluck(result, 'status'), codes(result)], [['Pending'], ['not-displayed@3']]);
  });

  it('takes no owner for a tenure, and no number of a lot for its size', async () => {
    assert.deepEqual((await readListings(lines('price,ownership,lot', '90000,Mr Smith,12'))).fields, {
      price: 'price',
    });
  });

  it('takes no kind of street for a street', async () => {
    const result = await readListings(lines('price,street', '90000,Paved', '91000,Paved', '92000,Dirt'));
    assert.equal(result.fields.address, undefined);
  });

  for (const [record, expected] of [
    [
      { minPrice: 200000, maxPrice: 250000 },
      { price: 200000, priceNote: 'from' },
    ],
    [{ price: { min: 900, max: 900 } }, { price: 900, priceNote: undefined }],
    [
      { offers: { lowPrice: 200000, priceCurrency: 'EUR' } },
      { price: 200000, currency: 'EUR', priceNote: 'from' },
    ],
    [{ price: { centAmount: 20000000, currencyCode: 'EUR' } }, { price: 200000, currency: 'EUR' }],
    [{ price: 'POA', minPrice: 200000 }, { price: undefined }],
  ]) {
    it(`reads the price of ${JSON.stringify(record)}`, async () => {
      assertFields((await readJson([{ city: 'Ely', bedrooms: 2, ...record }])).listings[0], expected);
    });
  }

  it('finds the price, and its scale, as the area times a rate', async () => {
    const result = await readListings(lines('area;a;b', '100m2;150;15,000元/平', '80m2;96;12,000元/平'));
    assert.deepEqual([pluck(result, 'price'), codes(result)], [[1_500_000, 960_000], ['assumed-column']]);
  });

  it('reads thousands beside a currency, however the rest of the column marks them', async () => {
    const result = await readListings(
      lines('town;price', 'Ely;USD 1.300.000', 'Ely;USD 55.000', 'Ely;US$350,000'),
    );
    assert.deepEqual(
      [pluck(result, 'price'), codes(result)],
      [[1_300_000, 55_000, 350_000], ['assumed-value@4']],
    );
  });

  it('reads amounts in a currency that it does not know', async () => {
    const result = await readListings(
      lines('town;price', 'Skopje;250 000 den', 'Skopje;310 000 den', 'Ohrid;420 000 den'),
    );
    assert.deepEqual(
      [pluck(result, 'price'), codes(result)],
      [[250000, 310000, 420000], ['assumed-currency']],
    );
  });

  it("takes the offer from the address of a home's page", async () => {
    const pages = ['to-rent/1', 'for-sale/2'].map((path) => ({
      price: 9e4,
      url: `https://x.example/${path}`,
    }));
    assert.deepEqual(pluck(await readJson(pages), 'offer'), ['rent', 'sale']);
  });

  it('takes no row of units for a home', async () => {
    assert.deepEqual(
      pluck(await readListings(lines('price,area,beds', '(EUR),m2,count', '90000,80,2')), 'price'),
      [90000],
    );
  });

  it('keeps a home whose price cannot be read', async () => {
    assert.deepEqual(pluck(await readListings(lines('price,zzz', '90000,a', 'soon,b')), 'price'), [
      90000,
      undefined,
    ]);
  });
});

describe('losses', () => {
  for (const [field, column, file] of [
    ['price', 'Kost', lines('town,price,Kost', 'Ely,90000,', 'Ely,,€900', 'Rye,,€950')],
    ['images', 'Photo', lines('price,Photo', '90000,IMG_0001', '91000,IMG_0002')],
    ['address', 'Spot', lines('price,Spot', '90000,12 Elm Road', '91000,4 Ash Lane')],
  ]) {
    it(`names the column that may hold the ${field}, and its advice works`, async () => {
      const { problems } = await readListings(file);
      assertFields(problems.at(-1), { code: 'unread-data', field, column });
      assert.equal((await readListings(file, { fields: { [field]: column } })).fields[field], column);
    });
  }
});

describe('advice', () => {
  it('is short, lists the likely columns first, and works', async () => {
    const home = Object.fromEntries(
      Array.from({ length: 200 }, (_, at) => [`long column name ${at}x`, 'words']),
    );
    const homes = [
      { ...home, zzz: 90000 },
      { ...home, zzz: 91000 },
    ];
    await assertRefused(JSON.stringify(homes), 'no-price-column', /^(?=.*are: zzz,).{0,400}$/);
    assert.deepEqual(pluck(await readJson(homes, { fields: { price: 'zzz' } }), 'price'), [90000, 91000]);
  });

  it('says when a file has no header', () =>
    assertRefused(lines('1,Ely,250000', '2,Rye,260000'), 'no-price-column', /no header/));

  const answerFrom = (url, body, init?) =>
    Object.defineProperty(new Response(body, init), 'url', { value: url });
  const shareLink = 'https://docs.google.com/spreadsheets/d/abc/edit?usp=sharing';

  it('says how to publish a Google sheet', async () => {
    await assertRefused(answerFrom(shareLink, '<!DOCTYPE html><html>'), 'html-page', /Publish to web/);
    await assertRefused(answerFrom(shareLink, '', { status: 401 }), 'http', /Publish to web/);
    await assertRefused(shareLink, 'bad-option', /Publish to web/);
  });

  it("leaves the photos of a published sheet to be the site's own", async () => {
    const response = answerFrom(
      'https://doc-0s.googleusercontent.com/pub/x',
      lines('price,photo', '90000,p/1.jpg'),
    );
    assert.deepEqual(pluck(await readListings(response), 'images'), [['p/1.jpg']]);
  });

  for (const [asked, answered, base] of [
    ['data/a.csv', 'https://site.example/v2/a.csv', 'https://site.example/v2/a.csv'],
    ['https://cdn.example/a.csv', 'https://cdn.example/a.csv', 'https://cdn.example/a.csv'],
    ['data/a.csv', 'https://store.example/x', 'https://site.example/data/a.csv'],
    ['https://sheets.example/a', 'https://store.example/x', 'https://site.example/page'],
  ]) {
    it(`resolves the links of ${asked}, answered from ${answered}`, () => {
      assert.equal(baseUrlOf(asked, { url: answered }, 'https://site.example/page'), base);
    });
  }
});
