import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, codes, pluck } from './support.js';

const record = (cellsByRank) =>
  Array.from({ length: 334 }, (_, at) => `"${cellsByRank[at + 1] ?? ''}"`).join('!#');
const home = {
  1: 'agence',
  2: 'V1',
  3: 'Vente',
  4: 'maison/villa',
  5: '06210',
  6: 'Mandelieu',
  11: 250_000,
  20: 'Villa',
  175: 1,
};
const secrets = { 8: '4 rue Cachée', 109: 'Cachée', 114: 'Cachée', 122: 'Clef cachée', 298: 43.5, 299: 6.9 };
const read = (records, options?) => readListings(records.map(record).join('\r\n'), options);

it('reads Poliris by the ranks of its cells', async () => {
  const facts = {
    16: '135.5',
    18: 4,
    19: 3,
    21: 'Belle\nvue<BR>mer',
    29: 1,
    30: 1,
    65: 'OUI',
    85: 'a.jpg',
    164: 'b.jpg',
    177: 'C',
  };
  const result = await read([
    { ...home, ...facts },
    { ...home, 3: 'location', 11: 900, 175: 2 },
  ]);
  assertFields(result.listings[0], {
    id: '1',
    reference: 'V1',
    title: 'Villa',
    type: 'maison/villa',
    price: 250_000,
    currency: 'EUR',
    offer: 'sale',
    area: 135.5,
    areaUnit: 'm2',
    rooms: 4,
    bedrooms: 3,
    bathrooms: 2,
    city: 'Mandelieu',
    postcode: '06210',
    images: ['a.jpg', 'b.jpg'],
    features: ['Piscine'],
    energyRating: 'C',
  });
  assertFields(result.listings[1], { price: 900, offer: 'rent', rentPeriod: 'month' });
  assert.deepEqual(codes(result), []);
});

it('shows no masked price, private cell, address or position', async () => {
  const { listings } = await read([{ ...home, ...secrets, 201: 'OUI' }]);
  assert.doesNotMatch(JSON.stringify(listings), /cachée|250000|43\.5/i);
  assert.equal(listings.length, 1);
});

it('shows the address if it is named', async () => {
  assert.deepEqual(
    pluck(await read([{ ...home, ...secrets }], { fields: { address: 'Adresse' } }), 'address'),
    ['4 rue Cachée'],
  );
});

it('reports a record that is cut short', async () => {
  assert.deepEqual(codes(await readListings(`${record(home)}\n"agence"!#"V2"!#"Vente"`)), ['bad-row@2']);
});
