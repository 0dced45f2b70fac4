import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, assertRefused, codes, lines, pluck, readColumn } from './support.js';

const readHomes = (...homes) =>
  readListings(JSON.stringify(homes.map((home) => ({ price: 250_000, ...home }))));
const readPlaces = (...places) => readHomes(...places.map((location) => ({ location })));

describe('CSV', () => {
  it('reads cells between apostrophes', async () => {
    const result = await readListings(
      lines('id,title,price', "'1','Quay, Ely','125000'", "'2','Mill, Ely','90000'"),
    );
    assert.deepEqual(pluck(result, 'title'), ['Quay, Ely', 'Mill, Ely']);
  });

  it('keeps the apostrophes of names', async () => {
    const result = await readListings(lines('city,title,price', "'s-Gravenhage,'t Hoekje,125000"));
    assertFields(result.listings[0], { city: "'s-Gravenhage", title: "'t Hoekje" });
  });

  const whole = ['0', '1', '2', '3', '4', '5', '6', '7'].map((id) => `${id},Ely,Quiet,250000,2`);
  const read = (...rows) => readListings(lines('id,city,description,price,beds', ...whole, ...rows));

  it('joins a row that a line break has cut in two', async () => {
    const result = await read('8,Ely,Quiet', 'and sunny,90000,3', '9,Ely');
    assertFields(result.listings[8], {
      id: '8',
      description: 'Quiet\nand sunny',
      price: 90_000,
      bedrooms: 3,
    });
    assert.deepEqual(codes(result), ['uneven-row@10', 'uneven-row@12']);
  });

  it('keeps apart two short rows that begin alike', async () => {
    assert.deepEqual(pluck(await read('8,Ely,Quiet', '9,Ely,Sunny'), 'id').slice(8), ['8', '9']);
    const rows = ['1 Quay,90000,2,1,Ely', '5 High St,250000,2', 'Rose Cottage,260000,3'];
    const wordy = ['1 Quay,90000,Ely,Jo,Nice', '2 Quay,80000,Ely', '3 Quay,POA,Ely'];
    assert.equal((await readListings(lines('address,price,town,agent,notes', ...wordy))).listings.length, 3);
    assert.equal((await readListings(lines('address,price,beds,baths,town', ...rows))).listings.length, 3);
  });
});

describe('places', () => {
  it('takes the town from the last word of locations that have no commas', async () => {
    const places = ['Ikate Lekki', 'Oral Estate', 'Old Ikoyi', 'Allen Ikeja', 'Sabo Yaba'].map(
      (start) => `${start} Lagos`,
    );
    const result = await readPlaces(...places);
    assert.deepEqual([pluck(result, 'address'), [...new Set(pluck(result, 'city'))]], [places, ['Lagos']]);
  });

  it('does not cut towns of several words', async () => {
    const towns = ['West Palm Beach', 'New Smyrna Beach', 'Fort Walton Beach', 'Vero Cove Beach'];
    const riverside = ['Walton on', 'Kingston upon', 'Henley on', 'Staines upon'].map(
      (start) => `${start} Thames`,
    );
    for (const each of [towns, riverside]) assert.deepEqual(pluck(await readPlaces(...each), 'city'), each);
  });

  it('takes no town from directions', async () => {
    const directions = 'It lies one block from the main road on the left as you come from the bridge';
    assert.deepEqual(pluck(await readPlaces(directions), 'city'), [undefined]);
  });

  it('takes locations with house numbers for addresses', async () => {
    const streets = ['Roca 582', 'Balcarce 1477', 'Paraná 83', 'Barrio Usina'];
    assert.deepEqual(pluck(await readPlaces(...streets), 'address'), streets);
  });

  for (const [address, city] of [
    ['10 Queen St|Toronto, Ontario M2H3P8', 'Toronto'],
    ['Мира просп. д. 2, г. Минск', 'Минск'],
    ['Rue Lepic, Paris 18e', 'Paris'],
  ]) {
    it(`finds ${city} in "${address}"`, async () => {
      const result = await readHomes({ address }, { address: `1${address}` });
      assert.deepEqual(pluck(result, 'city'), [city, city]);
    });
  }

  it('joins the halves of a British postcode', async () => {
    assert.deepEqual(pluck(await readHomes({ outcode: 'CB7', incode: '4DL' }), 'postcode'), ['CB7 4DL']);
  });

  it('prefers a point to a corner of the plot', async () => {
    const { listings } = await readHomes({
      geom_poly: { coordinates: [[[-81.7, 26.1]]] },
      geom_point: { coordinates: [-81.8, 26.2] },
    });
    assertFields(listings[0], { latitude: 26.2, longitude: -81.8 });
  });

  it('takes no region from states of letting', async () => {
    assert.deepEqual(pluck(await readColumn('Estado', ['Lista para arrendar', 'En obras']), 'region'), [
      undefined,
      undefined,
    ]);
  });
});

describe('prices', () => {
  for (const [state, currency] of [
    ['ON', 'CAD'],
    ['NSW', 'AUD'],
    ['WA', 'USD'],
  ]) {
    it(`reads "$" in ${state} as ${currency}`, async () => {
      assert.deepEqual(pluck(await readHomes({ price: '$500,000', state }), 'currency'), [currency]);
    });
  }

  it('passes over a price that is always 1', async () => {
    const { listings } = await readListings(
      JSON.stringify(
        ['Santos', 'Natal'].map((city) => ({
          city,
          beds: 2,
          priceFormat: 'R$ 234.000',
          analytics: { price: 1 },
        })),
      ),
    );
    assertFields(listings[0], { price: 234_000 });
  });

  it('takes the offer from the end of the name of a section', async () => {
    const home = '<property price="16600"><town>Ely</town></property>';
    const result = await readListings(
      `<all><propertySearchLettings>${home.repeat(2)}</propertySearchLettings></all>`,
    );
    assert.deepEqual(pluck(result, 'offer'), ['rent', 'rent']);
  });

  it('knows a currency by its name', async () => {
    assert.deepEqual(pluck(await readColumn('price_naira', [9e7]), 'currency'), ['NGN']);
  });

  it('takes the period from a column of the same amounts', async () => {
    const { listings } = await readHomes({ price: 240, nightlyRateMin: 240 });
    assertFields(listings[0], { price: 240, offer: 'rent', rentPeriod: 'day' });
  });
});

describe('links', () => {
  it('leaves out a logo, but not a photo that bears one', async () => {
    const photos = ['img/Website-Logo.svg', 'img/no-disponible.png', 'img/01-logo.png'];
    assert.deepEqual(pluck(await readHomes({ photos }), 'images'), [['img/01-logo.png']]);
  });

  it('loses no photo for want of a large copy', async () => {
    const gallery = Array.from({ length: 20 }, (_, at) => ({
      url: `/${at}.jpg`,
      ...(at && { large: { url: `/large_${at}.jpg` } }),
    }));
    assert.equal((await readHomes({ gallery })).listings[0].images.length, 20);
  });

  it("does not take a certificate for the home's page", async () => {
    assert.deepEqual(pluck(await readHomes({ report: { data: { url: '/gas.pdf' } } }), 'url'), [undefined]);
  });
});

describe('statuses', () => {
  it('reads a state among several badges', async () => {
    const result = await readHomes(
      { badges: ['exclusivite', 'sous_compromis'] },
      { badges: ['exclusivite'] },
    );
    assert.deepEqual(pluck(result, 'availability'), ['under-offer', undefined]);
  });

  for (const cells of [
    ['Available', 'Blocked'],
    ['Unavailable'],
    ['For sale', 'Not for sale'],
    ['Sold', 'Parked'],
  ]) {
    it(`says that "${cells.at(-1)}" is shown as on offer`, async () => {
      const { problems } = await readColumn('Status', cells);
      assert.deepEqual(
        problems.map(({ message }) => message),
        [
          `Homes with "${cells.at(-1)}" in "Status" are shown as on offer. To hide them, write "Hidden" there.`,
        ],
      );
      assert.deepEqual(pluck(await readColumn('Status', [cells[0], 'Hidden']), 'status'), [cells[0]]);
    });
  }

  for (const cells of [
    ['Active', 'Coming soon', 'Under offer'],
    ['Furnished', 'Empty'],
  ]) {
    it(`says nothing of "${cells.join('", "')}"`, async () => {
      assert.deepEqual(codes(await readColumn('Status', cells)), []);
    });
  }
});

describe('columns', () => {
  for (const [header, rows, expected] of [
    ['価格', ['"4,980万円"'], { price: 49_800_000 }],
    ['価格（万円）', ['"4,980"'], { price: 49_800_000 }],
    ['總價', ['"2,580萬"', '"1.250萬"'], { price: 25_800_000 }],
    ['매매가', ['"9,500만원"'], { price: 95_000_000 }],
    ['가격', ['5억3천만원'], { price: 530_000_000 }],
    ['가격', ['6억 5천'], { price: 650_000_000 }],
    ['가격', ['8천만원'], { price: 80_000_000 }],
    ['가격', ['3천500만원'], { price: 35_000_000 }],
    ['가격,방/욕실,거래유형', ['9억,3/2,전세'], { bedrooms: 3, bathrooms: 2, offer: 'rent' }],
    ['縣市,租金,坪數', ['台北市,32000元/月,22'], { price: 32_000, currency: undefined, area: 72.73 }],
    ['价格,价格单位', ['420,万元'], { price: 4_200_000, currency: 'CNY' }],
    ['物件種別,価格', ['貸アパート,5万円'], { offer: 'rent', type: '貸アパート' }],
    ['السعر', ['2 مليون و 750 ألف جنيه'], { price: 2_750_000 }],
    ['السعر', ['مليون و 400 ألف'], { price: 1_400_000 }],
    ['Цена;S общ.', ['3 450 т.р.;44'], { price: 3_450_000, currency: 'RUB', area: 44, areaUnit: 'm2' }],
    [
      'OperationType,Price,PriceType,Square,LivingSpace',
      ['Сдам,1200000,в год,52,30'],
      { area: 52, rentPeriod: 'year' },
    ],
    ['Aluguel;Valor Total', ['R$ 2.200;R$ 3.000'], { price: 2200, offer: 'rent' }],
    ['Price,Heated Area,Total Area,FB,HB', ['90000,1650,2200,2,1'], { area: 1650, bathrooms: 2.5 }],
    ['価格,築年月', ['980万円,平成15年3月'], { yearBuilt: 2003 }],
    ['Price,BD/BA', ['90000,3/2'], { bedrooms: 3, bathrooms: 2 }],
    ['Prix,Surface séjour,Surface hab.', ['90000,30,90'], { area: 90 }],
    ['Price,Floor,Land', ['90000,90m²,500m²'], { floor: undefined, area: 90, lotArea: 500 }],
    ['Plot,Price', ['51,90000', '52,90000', '53,90000'], { lotArea: undefined }],
    ['Town,Was,Now', ['Ely,£95000,£90000'], { price: 90_000 }],
    ['Town,Sale price,Regular price', ['Ely,,95000', 'Ely,80000,90000'], { price: 95_000 }],
    ['Price,Country', ['$90000,Canada'], { currency: 'CAD' }],
    [
      'Price,Address',
      ['90000,"1 Oak St, Reno, NV 89501, 3 beds, 2 baths"', '80000,"2 Oak St, Reno, NV 89501, 1 bed"'],
      { city: 'Reno' },
    ],
    ['Price,Photos', ['90000,star.svg|a.jpg'], { images: ['a.jpg'] }],
    ['Price,Photos', ['90000,house.svg'], { images: ['house.svg'] }],
    ['Town,Rent', ['Kew,$450w'], { price: 450 }],
    ['Price,Zip', ["90000,'02134"], { postcode: '02134' }],
    ['Price,Status', ['90000,To be sold by auction'], { availability: 'available' }],
    ['Price,Status', ['90000,For sale - currently let'], { availability: 'available' }],
  ]) {
    it(`reads ${rows[0]} under ${header}`, async () => {
      assertFields((await readListings(lines(header, ...rows))).listings[0], expected);
    });
  }

  it('reads values that are kept under a locale', async () => {
    const entry = {
      sys: { id: 'a', type: 'Entry' },
      fields: { price: { 'en-US': 90_000 }, city: { 'en-US': 'Ely' } },
    };
    const { listings } = await readListings(JSON.stringify({ entries: [entry, entry] }));
    assertFields(listings[0], { price: 90_000, city: 'Ely' });
  });
});

it("quotes a file store's error", () =>
  assertRefused(
    '<Error><Code>AccessDenied</Code><Message>Access Denied</Message></Error>',
    'no-listings',
    /"Access Denied"/,
  ));
