import assert from 'node:assert/strict';
import { test } from 'node:test';
import { json, numeric, oneOf } from '../../src/foundation/attributes.js';

const cases = [
  [numeric(10, 1), ['5', 5], [' 2.5 ', 2.5], ['0', 10], ['', 10], ['x', 10], ['Infinity', 10], [null, 10]],
  [oneOf('auto', 'never'), [' NEVER', 'never'], ['often', 'auto'], [null, 'auto']],
  [json, ['{"a":1}', { a: 1 }], ['{', undefined], ['3', undefined], ['null', undefined], [null, undefined]],
];

test('an attribute gives its value, or the default when it is nonsense or removed', () => {
  for (const [{ converter }, ...rows] of cases) {
    for (const [text, value] of rows) assert.deepEqual(converter(text), value, `for ${text}`);
  }
});
