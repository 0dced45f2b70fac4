import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { memorySource } from '../../../src/listings/sources/memory/memory-source.js';
import { listings, query } from './arbitraries.js';
import { allMatches, comparable, expectedResult, isPlaced } from './oracle.js';

const homesIn = (...cities) => cities.map((city) => ({ id: city, city, images: [] }));

test('memorySource agrees with a plain filter and sort, whatever it was asked before', async () => {
  const property = fc.asyncProperty(listings, fc.array(query, { minLength: 6 }), async (homes, queries) => {
    const source = memorySource(homes, { locale: 'en' });
    for (const asked of queries) {
      // The same filters with another query's prices take the path where only the price moves.
      const moved = queries.slice(0, 3).map(({ minPrice, maxPrice }) => ({ ...asked, minPrice, maxPrice }));
      for (const each of [asked, ...moved]) {
        assert.deepEqual(comparable(await source.search(each)), expectedResult(homes, each));
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
});

test('memorySource locates every match that has a position, and counts the rest', async () => {
  const property = fc.asyncProperty(listings, query, async (homes, asked) => {
    const found = allMatches(homes, asked);
    const pins = found.filter(isPlaced);
    const located = await memorySource(homes, { locale: 'en' }).locate(asked);
    assert.deepEqual(located, { total: pins.length, unplaced: found.length - pins.length, pins });
  });
  await fc.assert(property, { seed: 2, numRuns: 200 });
});

test('memorySource tells 70,000 towns apart, asked for one or for many', async () => {
  const towns = Array.from({ length: 70_000 }, (_, index) => `Town ${index}`);
  const source = memorySource(towns.map((city) => ({ id: city, city, images: [] })));
  for (const city of [[towns[69_999]], towns.slice(65_530, 65_545)]) {
    const { items, facets } = await source.search({ city });
    assert.deepEqual(
      items.map(({ id }) => id),
      city,
    );
    assert.equal(facets.city.length, towns.length);
  }
});

test('memorySource sorts towns by the collation of its locale', async () => {
  const sorted = async (locale) => {
    const { items } = await memorySource(homesIn('Zell', 'Ödby', 'Ost'), { locale }).search({ sort: 'town' });
    return items.map(({ id }) => id);
  };
  assert.deepEqual(await sorted('de'), ['Ödby', 'Ost', 'Zell']);
  assert.deepEqual(await sorted('sv'), ['Ost', 'Zell', 'Ödby']);
});

test('memorySource names an unknown sort key, and a wrong argument', async () => {
  await assert.rejects(memorySource([]).search({ sort: 'price,charm' }), /Cannot sort by "charm"/);
  assert.throws(() => memorySource({}), /array of listings/);
});

test('memorySource rejects an aborted search', async () => {
  await assert.rejects(memorySource([]).search({}, { signal: AbortSignal.abort() }), { name: 'AbortError' });
});
