import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { floorAndPlotIn } from '../../../src/listings/read/values/sizes-in-prose.js';
import { assertFields, codes, lines, pluck } from './support.js';

const readHomes = (homes, options?) =>
  readListings(
    JSON.stringify(homes.map((home, at) => ({ price: 250_000 + at, city: 'Ely', ...home }))),
    options,
  );

describe('sizes in a description', () => {
  for (const [text, floor, plot] of [
    ['A house of 120 m² with a view.', 120, undefined],
    ['Living area 120 m². Garden of 300 m².', 120, undefined],
    ['Main house (2925 sqft.) and a second residence (750 sqft)', undefined, undefined],
    ['Casa con 96.10 mt2 (7x16).', 96.1, undefined],
    ['210 m2 de construcción y 550 m2 de terreno', 210, 550],
    ['Casa, 0.00 de área total, 52.00 de área privativa, 250.00 de área do terreno', 52, 250],
    ['Wohnfläche 1\u00a0205 m², Keller 40 m²', 1205, undefined],
    ['Size: 1,689 sq ft', 1689, undefined],
    ['Terrace of 20 m², kitchen of 12 m²', undefined, undefined],
    ['Flats of 50 m², or a flat of 80 m². A house of 200 m²', undefined, undefined],
    ['Haus mit 140 m² Wohnfläche auf 650 m² Grundstück', 140, 650],
    ['Villa with 2,000 m² olive grove', undefined, undefined],
    ['Cottage set in grounds of 4,000 m²', undefined, undefined],
    ['Appartement avec 2 chambres de 11 m² et 13 m²', undefined, undefined],
    ['Storage room 8 m²', undefined, undefined],
    ['Next to a plot of 900 m²', undefined, undefined],
  ]) {
    it(`finds ${floor} and ${plot} in "${text}"`, () => {
      const sizes = floorAndPlotIn(text, {});
      assert.deepEqual([sizes.floor?.amount, sizes.plot?.amount], [floor, plot]);
    });
  }

  it('gives the area where no column does, and says so', async () => {
    const result = await readHomes([{ description: 'Quiet street. Living area 85 m². Balcony 6 m².' }]);
    assertFields(result.listings[0], { area: 85, areaUnit: 'm2', lotArea: undefined });
    assert.ok(result.problems.some(({ code, field }) => code === 'assumed-column' && field === 'area'));
  });

  it('does not fill a blank in a column, nor a field that the caller rules out', async () => {
    const description = 'Quiet street. Living area 85 m².';
    assert.deepEqual(pluck(await readHomes([{ description, m2: 70 }, { description }]), 'area'), [
      70,
      undefined,
    ]);
    assert.deepEqual(pluck(await readHomes([{ description }], { fields: { area: null } }), 'area'), [
      undefined,
    ]);
  });

  it('takes the size of land for that of its plot', async () => {
    const { listings } = await readHomes([{ type: 'Land', title: 'Sunny corner, 900 m²' }]);
    assertFields(listings[0], { area: undefined, lotArea: 900, lotAreaUnit: 'm2' });
  });
});

it('fills blank counts and areas from the features', async () => {
  const { listings } = await readHomes([
    { beds: 2, baths: 1, sqft: 700, features: ['Garden'] },
    { features: ['4 bedrooms', '3 bathrooms', '1,689 sq ft', 'Garage 200 sq ft'] },
  ]);
  assertFields(listings[0], { bedrooms: 2, bathrooms: 1, area: 700 });
  assertFields(listings[1], { bedrooms: 4, bathrooms: 3, area: 1689, areaUnit: 'sqft' });
});

it('gives a bare area the unit of its lot', async () => {
  assertFields((await readHomes([{ size: 2318, lot: '1742 Sqft' }])).listings[0], {
    area: 2318,
    areaUnit: 'sqft',
  });
});

it('reads facts from pairs as Python writes them', async () => {
  const facts = `"[('Habitaciones:', '3'), ('Baños:', '2')]"`;
  const { listings } = await readListings(lines('Precio,Características', `250000,${facts}`));
  assertFields(listings[0], { bedrooms: 3, bathrooms: 2, features: ['Habitaciones: 3', 'Baños: 2'] });
});

it('reads a layout such as 2D1B', async () => {
  const result = await readListings(lines('Arriendo,Tipologia', '350000,2D1B', '500000,3D2B'));
  assert.deepEqual(
    [pluck(result, 'bedrooms'), pluck(result, 'bathrooms')],
    [
      [2, 3],
      [1, 2],
    ],
  );
});

describe('the type', () => {
  it('comes from the path of a link, but not from its host', async () => {
    const links = ['https://villa.example/en/apartment-for-sale-1', 'https://villa.example/8-cottage-row'];
    assert.deepEqual(pluck(await readHomes(links.map((url) => ({ url }))), 'type'), ['Apartment', undefined]);
  });

  it('comes from the name of the records, unless any home may be called so', async () => {
    const typesOf = async (tag) =>
      pluck(
        await readListings(
          `<all>${`<${tag}><price>250000</price><city>Ely</city></${tag}>`.repeat(2)}</all>`,
        ),
        'type',
      );
    assert.deepEqual(await typesOf('flat'), ['Flat', 'Flat']);
    assert.deepEqual(await typesOf('house'), [undefined, undefined]);
  });
});

it('takes a code, but not a shared sign, from a single text', async () => {
  const currencyFor = async (description) => pluck(await readHomes([{ description }, {}]), 'currency');
  assert.deepEqual(await currencyFor('The price is AED 250,000'), ['AED', 'AED']);
  assert.deepEqual(await currencyFor('The price is $250,000'), [undefined, undefined]);
});

it('names a column of prose, but does not show it', async () => {
  const result = await readHomes([
    { props: 'It has a view of the river and lies near the station. '.repeat(3) },
  ]);
  assert.deepEqual([pluck(result, 'description'), codes(result)], [[undefined], ['unread-data']]);
});

for (const [title, expected] of [
  ['3 bed house, 7 Bath Street', { bedrooms: 3, bathrooms: undefined }],
  ['Flat 6 Bath Buildings', { bathrooms: undefined }],
  ['New 2bed2bath condo', { bathrooms: 2 }],
  ['3 bed 2 bath home with a 600 sq ft deck', { bathrooms: 2, area: undefined }],
  ['Victoria House, 2 bedroom apartment', { type: 'Apartment' }],
  ['Villa 5 250 m²', { area: undefined }],
  ['Trilocale 85 mq', { area: 85 }],
  ['T3 120 m² Lyon', { area: 120 }],
  ['Lovely 2 bath home with studio', { bathrooms: 2, type: undefined }],
  ['4 White House Lane', { type: undefined }],
  ['2 & 3 BHK Apartments', { bedrooms: 2 }],
  ['1-3 bedroom flats', { bedrooms: 1 }],
  ['Flat 2, 3 bedrooms', { bedrooms: 3 }],
]) {
  it(`reads the title "${title}"`, async () => {
    assertFields((await readHomes([{ title }])).listings[0], expected);
  });
}
