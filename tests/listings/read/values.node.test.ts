import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, codes, lines, pluck, readColumn } from './support.js';

describe('prices', () => {
  const cases: [string, number | undefined, object?, string?][] = [
    ['239,999', 239999],
    ['252.974,66', 252974.66],
    ['1 250 000', 1250000],
    ['1\u202f250\u202f000,50', 1250000.5],
    ["1'250'000", 1250000],
    ['12,50,000', 1250000],
    ['1.23E+06', 1230000],
    ['1,23E+06', 1230000],
    ['450k', 450000],
    ['２５００００．５', 250000.5],
    ['65 Lakh', 6500000],
    ['1.15 Cr', 11500000],
    ['1.250M', 1250000],
    ['$1.2M', 1200000, { currency: 'USD' }, 'assumed-currency'],
    ['US$ 90,000', 90000, { currency: 'USD' }],
    ['1,2 Mio. €', 1200000, { currency: 'EUR' }],
    ['R$ 450 mil', 450000, { currency: 'BRL' }],
    ['€ 525.000,- k.k.', 525000, { currency: 'EUR' }],
    ["CHF 890'000.–", 890000, { currency: 'CHF' }],
    ['549 tys. zł', 549000, { currency: 'PLN' }],
    ['Rs.45,00,000', 4500000, {}, 'assumed-currency'],
    ['Offers over £325,000', 325000, { currency: 'GBP', offer: undefined }],
    ['250k€', 250000, { currency: 'EUR' }],
    ['£950 pcm', 950, { offer: 'rent', rentPeriod: 'month' }],
    ['A$450 per week', 450, { currency: 'AUD', rentPeriod: 'week' }],
    ['850 €/mes', 850, { rentPeriod: 'month' }],
    ['€ 1.500 p/m', 1500, { rentPeriod: 'month' }],
    ['£1,200 pcm (£277 pw)', 1200, { rentPeriod: 'month' }, 'assumed-value@2'],
    ['3 beds, £450,000', 450000, {}, 'assumed-value@2'],
    ['£400,000 - £450,000', 400000, {}, 'assumed-value@2'],
    ['was £270,000 now £250,000', 250000, {}, 'assumed-value@2'],
    ['1.2 - 1.4M', 1200000, {}, 'assumed-value@2'],
    ['250.000', 250000, {}, 'assumed-number-format'],
    ['POA', undefined],
    ['Preis auf Anfrage', undefined],
    ['0', undefined],
    ['Call 555 0100', undefined],
    ...[
      '-90000',
      '(90,000)',
      'soon',
      '2024-05-01',
      '12,34,5',
      '£300/sq ft',
      '2.500 €/m²',
      '9000 zł/m2',
      '1e999',
    ].map((cell): [string, undefined, object, string] => [cell, undefined, {}, 'bad-value@2']),
  ];
  for (const [cell, price, others, problem] of cases) {
    it(`reads ${cell}`, async () => {
      const result = await readColumn('price', [cell]);
      assertFields(result.listings[0], { price, ...others });
      assert.deepEqual(codes(result), problem ? [problem] : []);
    });
  }

  it('lets the column settle what a cell cannot', async () => {
    assert.deepEqual(pluck(await readColumn('rent', ['1.250', '980,50']), 'price'), [1250, 980.5]);
    assert.deepEqual(
      pluck(await readColumn('price (lakhs)', ['39.075', '62.5']), 'price'),
      [3907500, 6250000],
    );
    assert.deepEqual(pluck(await readColumn('price', ['450.000', '1.2M']), 'price'), [450000, 1200000]);
  });

  it('warns of a column that is written both ways', async () => {
    const result = await readColumn('price', ['250,000.50', '180,000.00', '1.250.000', '300,000']);
    assert.deepEqual(pluck(result, 'price'), [250000.5, 180000, 1250000, 300000]);
    assert.deepEqual(codes(result), ['assumed-number-format', 'assumed-value@4']);
  });

  it('takes a locale and a scale', async () => {
    const result = await readColumn('price', ['1.250', '2k'], { locale: 'en-GB', priceScale: 1e5 });
    assert.deepEqual(pluck(result, 'price'), [125000, 2000]);
  });

  it('warns of prices that look unscaled, and of one far from the rest', async () => {
    assert.deepEqual(codes(await readColumn('price', ['39', '120'])), ['price-scale']);
    assert.deepEqual(codes(await readColumn('price', ['450k', '380k', '425'])), ['suspect-price@4']);
  });

  for (const [name, expected] of Object.entries({
    'Price (€)': { price: 450, currency: 'EUR' },
    price_usd: { price: 450, currency: 'USD' },
    "Price (£'000)": { price: 450000, currency: 'GBP' },
    'Price in $1,000s': { price: 450000 },
    'Cena (tys. zł)': { price: 450000, currency: 'PLN' },
    'Weekly rent': { price: 450, offer: 'rent', rentPeriod: 'week', currency: undefined },
    'Price per month': { price: 450, offer: 'rent', rentPeriod: 'month' },
  })) {
    it(`reads what the header "${name}" says`, async () =>
      assertFields((await readColumn(name, ['450'])).listings[0], expected));
  }

  it('takes no lone letter in a header for a scale, and says when it took one', async () => {
    assert.deepEqual(pluck(await readColumn('Price B', ['450000']), 'price'), [450000]);
    assert.deepEqual(codes(await readColumn('Price (M)', ['1.5'])), ['price-scale']);
  });

  it('reads negative degrees as a spreadsheet writes them', async () => {
    const result = await readListings(lines('price,lat,lon', '90000,(33.5),70.25-'));
    assertFields(result.listings[0], { latitude: -33.5, longitude: -70.25 });
  });

  it('prefers the stated currency to the given one, and that to a shared sign', async () => {
    const result = await readListings(lines('price,currency', '$90000,MXN', '$90000,', '90000,'), {
      currency: 'cad',
    });
    assert.deepEqual(pluck(result, 'currency'), ['MXN', 'CAD', 'CAD']);
    assert.ok(codes(result).includes('mixed-currencies'));
  });

  it('tells rent from sale', async () => {
    const offers = async (...rows) =>
      (await readListings(lines(...rows))).listings.map(({ offer, price }) => `${offer} ${price}`);
    const both = ['sale 90000', 'rent 900'];
    assert.deepEqual(await offers('operación,precio', 'Venta,90000', 'Alquiler,900'), both);
    assert.deepEqual(await offers('town,price,rent', 'Ely,90000,700', 'Rye,,900'), both);
    assert.deepEqual(await offers('title,price', 'Barn for sale,90000', 'Flat to let,900'), both);
    assert.deepEqual(await offers('status,price', 'FOR_SALE,90000', 'FOR_RENT,900'), both);
  });
});

describe('other values', () => {
  const cases: [string, string, object][] = [
    ['beds', 'Studio', { bedrooms: 0 }],
    ['beds', '3 bed', { bedrooms: 3 }],
    ['size', '2 BHK', { bedrooms: 2, area: undefined }],
    ['beds', 'Three', { bedrooms: 3 }],
    ['beds', '5+', { bedrooms: 5 }],
    ['tipologia', 'T2', { bedrooms: 2 }],
    ['rooms', '5 kamers (4 slaapkamers)', { bedrooms: 4 }],
    ['baths', '2,5', { bathrooms: 2.5 }],
    ['baths', '1½', { bathrooms: 1.5 }],
    ['title', 'Bright 3-bedroom flat', { bedrooms: 3 }],
    ['título', 'Piso de 2 habitaciones', { bedrooms: 2 }],
    ['title', 'Studio flat', { bedrooms: 0 }],
    ['title', 'House with studio', { bedrooms: undefined }],
    ['size', '1,200 sq. ft.', { area: 1200, areaUnit: 'sqft' }],
    ['area', '85,5m²', { area: 85.5, areaUnit: 'm2' }],
    ['area', '85 m2', { area: 85, areaUnit: 'm2' }],
    ['area', '100 Sq. Yards', { area: 900, areaUnit: 'sqft' }],
    ['area', '85', { area: 85, areaUnit: undefined }],
    ['sqft', '0', { area: undefined }],
    ['Wohnfläche', '85', { areaUnit: 'm2' }],
    ['built', 'c. 1890', { yearBuilt: 1890 }],
    ['built', '1\u202f990', { yearBuilt: 1990 }],
    ['zip', '02134', { postcode: '02134' }],
    ['town', 'ST ALBANS', { city: 'ST ALBANS' }],
    ['location', '52.4, 0.26', { latitude: 52.4, longitude: 0.26, city: undefined }],
    ['location', 'POINT (0.26 52.4)', { latitude: 52.4, longitude: 0.26 }],
    ['description', '<p>One</p><p>Two</p>', { description: 'One\n\nTwo' }],
    ['photos', 'a.jpg, b 2.jpg|c.png', { images: ['a.jpg', 'b 2.jpg', 'c.png'] }],
    [
      'photos',
      "['https://x.example/w_1,h_2/a', 'https://x.example/b']",
      { images: ['https://x.example/w_1,h_2/a', 'https://x.example/b'] },
    ],
    ['link', 'www.homes.example/1', { url: 'https://www.homes.example/1' }],
  ];
  for (const [name, cell, expected] of cases) {
    it(`reads ${cell} under ${name}`, async () => {
      assertFields((await readListings(lines(`price\t${name}`, `90000\t${cell}`))).listings[0], expected);
    });
  }

  it('loses only the bad value, and says where', async () => {
    const result = await readListings(
      lines('price,beds,url,lat,lon', '90000,2,a.html,"52,4",0°30\'W', '80000,many,javascript:go(),95,1'),
    );
    assertFields(result.listings[0], { latitude: 52.4, longitude: -0.5 });
    assertFields(result.listings[1], {
      price: 80000,
      bedrooms: undefined,
      url: undefined,
      longitude: undefined,
    });
    assert.deepEqual(
      result.problems.map(({ code, row, column, field }) => [code, row, column, field]),
      [
        ['bad-value', 3, 'url', 'url'],
        ['bad-value', 3, 'beds', 'bedrooms'],
        ['bad-value', 3, 'lat', 'latitude'],
      ],
    );
  });
});
