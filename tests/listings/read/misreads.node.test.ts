import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readListings } from '../../../src/listings/read/read-listings.js';
import { assertFields, lines, pluck, readColumn } from './support.js';

for (const cell of [
  'Up to £300,000',
  'Offers under £300k',
  '< £300,000',
  '£300,000 max',
  'Hasta 300.000 €',
  'bis zu 300.000 €',
  'Jusqu’à 300 000 €',
  'до 5 млн руб.',
]) {
  test(`"${cell}" is no price, with a problem`, async () => {
    const result = await readColumn('price', [cell]);
    assert.deepEqual(pluck(result, 'price'), [undefined]);
    assert.ok(result.problems.some(({ message }) => message.includes('is an upper limit')));
  });
}

test('a price beside other uses of those words is kept', async () => {
  const cells = ['Under offer £250,000', '£250,000 (under offer)', 'From £250,000 up to £300,000'];
  assert.deepEqual(pluck(await readColumn('price', cells), 'price'), [250000, 250000, 250000]);
});

test('a qualifier or an advert’s own words can make the price an upper limit', async () => {
  const qualified = await readColumn('qualifier', ['Up to', 'Guide']);
  assert.deepEqual(pluck(qualified, 'price'), [undefined, 250000]);
  const shown = await readListings(lines('city\tprice\tpriceView', 'Ely\t290000\tUp to $300,000'));
  assert.deepEqual(pluck(shown, 'price'), [undefined]);
});

test('states of the market are the availability, whatever their column is called', async () => {
  const result = await readColumn('priority', ['On Market', 'Sold STC', 'Exchanged']);
  assert.deepEqual(pluck(result, 'availability'), ['available', 'under-offer', 'sold']);
  const other = await readColumn('locker', ['Available', 'Reserved']);
  assert.deepEqual(pluck(other, 'availability'), [undefined, undefined]);
});

test('a type that is nothing but words for one offer tells the offer', async () => {
  const result = await readColumn('property_type', ['Lease/Rent', 'Sale', 'Land Lease', 'Sale/Rent']);
  assert.deepEqual(pluck(result, 'offer'), ['rent', 'sale', undefined, undefined]);
});

test('"size_value" is the area, and a price by the cent of land is no price', async () => {
  const { listings } = await readListings(
    lines(
      'city,size_value,size_unit,price_value,price_unit',
      'Puri,900,SFT,45,Lakhs',
      'Puri,4000,SFT,3,Lakhs per Cent',
    ),
  );
  assertFields(listings[0], { area: 900, price: 4500000 });
  assertFields(listings[1], { area: 4000, price: undefined });
});

test('twins keep their ids when the price of one is an upper limit', async () => {
  const ids = async (dearer) => pluck(await readColumn('price', [dearer, '£200,000']), 'id');
  assert.deepEqual(await ids('Up to £300,000'), await ids('£300,000'));
});

for (const header of [
  'logradouro_endereco,numero_endereco,cep_endereco,uf_endereco',
  'endereco_logradouro,endereco_numero,endereco_cep,endereco_uf',
]) {
  test(`the parts of an address are told apart in ${header}`, async () => {
    const { listings } = await readListings(lines(`preco,${header}`, '900000,Rua Azul,12,34007-227,MG'));
    assertFields(listings[0], { address: 'Rua Azul 12', postcode: '34007-227', region: 'MG' });
  });
}

test('a word beside the amount tells the offer', async () => {
  const cells = ['Arrendamento 650 €', 'Venda 250.000 €', '£900 to let', 'Rented 700 €', '300.000 €'];
  assert.deepEqual(pluck(await readColumn('price', cells), 'offer'), [
    'rent',
    'sale',
    'rent',
    undefined,
    undefined,
  ]);
});

test('a copy of the area or the end of the price, written out, gives the unit or the currency', async () => {
  const { listings } = await readListings(
    lines('city,price,suffix,area,areaText,areaGarden', 'Ely,700,€/month,55,55 m²,300 sq ft'),
  );
  assertFields(listings[0], { currency: 'EUR', area: 55, areaUnit: 'm2' });
  const garden = await readListings(lines('city,price,area,areaGarden', 'Ely,700,55,300 sq ft'));
  assertFields(garden.listings[0], { area: 55, areaUnit: undefined });
});
