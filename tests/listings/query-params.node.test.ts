import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { queryFromParams, queryToParams } from '../../src/listings/query-params.js';
import { query } from './sources/arbitraries.js';

test('any query survives a trip through a URL', () => {
  const property = fc.property(query, (asked) => {
    const read = queryFromParams(new URLSearchParams(`${queryToParams(asked)}`), assert.fail);
    assert.equal(JSON.stringify(read), JSON.stringify(asked));
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

for (const bad of [
  'min-price=abc',
  'min-price=',
  'page=0',
  'page=1.5',
  'offer=free',
  'sort=charm',
  'bounds=1,2,3',
  'bounds=0,9,1,1',
  'bounds=0,0,181,1',
]) {
  test(`${bad} is reported and left out`, () => {
    const reasons = [];
    const read = queryFromParams(new URLSearchParams(`${bad}&city=Ely`), (reason) => reasons.push(reason));
    assert.deepEqual(read, { city: ['Ely'] });
    assert.match(reasons.join(), new RegExp(`^Bad parameter "${bad.split('=')[0]}"`));
  });
}
