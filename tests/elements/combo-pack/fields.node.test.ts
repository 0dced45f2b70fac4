import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fitting, isInverted, toFields } from '../../../src/elements/combo-pack/fields.js';

const choices = (...values: string[]) =>
  new Map(values.map((value, i) => ['abc'[i], value.split(' ').filter(Boolean)]));
const linked = toFields([
  { name: 'c', parent: 'b', options: [{ value: 'high-st', parent: 'oslo' }] },
  { name: 'a', options: ['north', 'south'] },
  {
    name: 'b',
    parent: 'a',
    options: [{ value: 'oslo', parent: 'north' }, { value: 'newtown', parent: ['north', 'south'] }, 'other'],
  },
]);

for (const [title, before, edited, after] of [
  ['keeps what fits', ['north', 'oslo', 'high-st'], 'a', ['north', 'oslo', 'high-st']],
  ['clears down the chain', ['south', 'oslo', 'high-st'], undefined, ['south', '', '']],
  ['keeps all under an empty parent', ['', 'oslo', 'high-st'], 'a', ['', 'oslo', 'high-st']],
  [
    'keeps the values that still fit',
    ['south', 'oslo newtown other', ''],
    'a',
    ['south', 'newtown other', ''],
  ],
  ['keeps an unknown value that code set', ['south', 'later', ''], undefined, ['south', 'later', '']],
  [
    'clears an unknown value when the user changes the parent',
    ['south', 'later', ''],
    'a',
    ['south', '', ''],
  ],
] as const) {
  test(title, () => assert.deepEqual(fitting(linked, choices(...before), edited), choices(...after)));
}

for (const [min, max, inverted] of [
  ['9', '10', false],
  ['10', '9', true],
  ['5', '5', false],
  ['5', '', false],
  ['', '0', false],
  ['large', 'small', true],
  ['small', 'large', false],
  ['large', 'unlisted', false],
] as const) {
  test(`"${min}" to "${max}" is ${inverted ? '' : 'not '}inverted`, () => {
    const [field] = toFields([{ name: 'a', minOf: 'b', options: ['small', 'large'] }]);
    assert.equal(isInverted(field, choices(min, max)), inverted);
  });
}

test('bad fields are refused by name', () => {
  assert.throws(() => toFields({}), /must be an array/);
  assert.throws(() => toFields([{ name: 'a' }, null]), /index 1 has no name/);
  assert.throws(() => toFields([{ name: 'a' }, { name: 'a' }]), /Two fields are named "a"/);
});
