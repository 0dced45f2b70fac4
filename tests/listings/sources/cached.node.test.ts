import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cached } from '../../../src/listings/sources/http/cached.js';

const settle = () => new Promise(setImmediate);

test('cached shares one load, and gives the old value while it fetches the next', async (t) => {
  t.mock.timers.enable({ apis: ['Date'] });
  let loads = 0;
  const value = cached(async () => ++loads, 100);
  assert.deepEqual(await Promise.all([value.get(), value.get()]), [1, 1]);
  t.mock.timers.tick(100);
  assert.equal(await value.get(), 1);
  await settle();
  assert.deepEqual([await value.get(), loads], [2, 2]);
});

test('cached keeps no failure, and one caller’s abort leaves the others waiting', async () => {
  let loads = 0;
  const value = cached(async () => (await settle(), ++loads > 1 ? 'ready' : assert.fail('down')), 100);
  await assert.rejects(value.get(), /down/);
  const [left, stayed] = [value.get(AbortSignal.abort()), value.get()];
  await assert.rejects(left, { name: 'AbortError' });
  assert.equal(await stayed, 'ready');
});
