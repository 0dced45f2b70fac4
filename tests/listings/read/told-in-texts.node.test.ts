import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, codes, lines, pluck } from './support.js';

const read = (...rows) => readListings(lines(...rows));

describe('facts in titles', () => {
  it('gives the fields that have no column', async () => {
    const result = await read(
      'title;price',
      '2 bed 1 bath flat of 64 m² in Ely;250000',
      '3 bed 2 bath terraced house, 110 m²;350000',
    );
    assertFields(result.listings[0], { bedrooms: 2, bathrooms: 1, area: 64, areaUnit: 'm2', type: 'Flat' });
    assertFields(result.listings[1], { bedrooms: 3, bathrooms: 2, area: 110, type: 'Terraced house' });
  });

  it('fills a blank count of bedrooms, and never overrules one', async () => {
    const result = await read('title;beds;price', '3 bed house;4;250000', '2 bed flat;;150000');
    assert.deepEqual(pluck(result, 'bedrooms'), [4, 2]);
  });

  it('takes no garden for the area, and no place for the type', async () => {
    const result = await read('title;price', 'Home with 500 m² garden;250000', 'Home in Villa Rica;350000');
    assert.deepEqual([...pluck(result, 'area'), ...pluck(result, 'type')], Array(4).fill(undefined));
  });

  it('gives the price of a file that has none, with a problem', async () => {
    const result = await read('title;town', '2 bed flat, £950 pcm;Ely', '3 bed house, £1,200 pcm;Ely');
    assertFields(result.listings[1], { price: 1200, currency: 'GBP', rentPeriod: 'month' });
    assert.ok(codes(result).includes('assumed-column'));
  });
});

describe('columns that the texts explain', () => {
  const homes = (header, cells) =>
    read(
      `description;price;${header}`,
      ...[64, 85, 120].map((size, at) => `Bright, with ${size} m² in all.;${size * 3000};${cells[at]}`),
    );

  it('takes a column of any name that agrees with them', async () => {
    const result = await homes('f7', [64, 85, 120]);
    assert.deepEqual(pluck(result, 'area'), [64, 85, 120]);
    assert.deepEqual(pluck(result, 'areaUnit'), ['m2', 'm2', 'm2']);
    assert.ok(result.problems.some(({ column, field }) => column === 'f7' && field === 'area'));
  });

  it('leaves a column that does not', async () => {
    assert.deepEqual(pluck(await homes('f7', [12, 85, 40]), 'area'), [undefined, undefined, undefined]);
  });

  it('takes the unit of areas from the name of another column', async () => {
    const result = await read('price;area;price_per_m2', '250000;100;2500', '300000;120;2500');
    assert.deepEqual(pluck(result, 'areaUnit'), ['m2', 'm2']);
  });

  it('takes the currency that stands beside the same amount', async () => {
    const rows = ['price;description', '250000;Yours for 250.000 €', '310000;Now 310.000 € or near'];
    assert.deepEqual(pluck(await read(...rows), 'currency'), ['EUR', 'EUR']);
    const others = ['price;description', '250000;Fees of 90 €', '310000;Fees of 120 €'];
    assert.deepEqual(pluck(await read(...others), 'currency'), [undefined, undefined]);
  });
});
