import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { barsOf } from '../../../src/elements/slider/histogram.js';
import { fitRange, nudge, positionOf, snap, valueAt } from '../../../src/elements/slider/scale.js';
import { labelsThatFit, parseTicks, tickValues } from '../../../src/elements/slider/ticks.js';

const scale = (min, max, step = 1, log = false) => ({ min, max, step, base: min, log });
const int = (min, max) => fc.integer({ min, max });
const scales = fc
  .tuple(int(-50, 500), int(30, 1e6), int(1, 9), fc.boolean())
  .map(([min, span, step, log]) => scale(min, min + span, step, log));
const seeded = { seed: 3, numRuns: 500 };

test('steps count from min, without float noise', () => {
  assert.equal(snap(scale(0, 1, 0.1), 0.1 + 0.2), 0.3);
  assert.equal(snap(scale(0, 1, 0.1), 0.15), 0.2);
  assert.equal(snap(scale(0.05, 1, 0.1), 0.31), 0.35);
  assert.equal(nudge(scale(0, 1, 1e-8), 2e-8, 1), 3e-8);
  assert.equal(nudge(scale(0, 1, 0), 0.06, 1), 0.07);
  assert.equal(nudge(scale(-1, 1, 0), -0.02, 1), 0);
  assert.equal(nudge(scale(-1, 1, 0), 0.02, 1), 0.04);
});

test('a logarithmic scale gives each ratio the same length', () => {
  assert.equal(valueAt(scale(10, 1000, 1, true), 0.5), 100);
  assert.equal(valueAt(scale(0, 1000, 1, true), 0), 0);
});

test('a value survives the trip to a position and back', () => {
  fc.assert(
    fc.property(scales, int(-100, 1e6), (s, wanted) => {
      const value = snap(s, wanted);
      assert.equal(snap(s, valueAt(s, positionOf(s, value))), value);
    }),
    seeded,
  );
});

test('every key moves a thumb that has room', () => {
  fc.assert(
    fc.property(scales, int(-100, 1e6), fc.constantFrom(-10, -1, 1, 10), (s, wanted, by) => {
      const value = snap(s, wanted);
      const atEnd = value === snap(s, by > 0 ? s.max : s.min);
      assert.equal(Math.sign(nudge(s, value, by) - value), atEnd ? 0 : Math.sign(by));
    }),
    seeded,
  );
});

test('a range is on steps, in order and a gap apart', () => {
  fc.assert(
    fc.property(scales, int(-100, 2e6), int(-100, 2e6), int(0, 20), (s, a, b, gap) => {
      const [start, end] = fitRange(s, a, b, gap);
      assert.deepEqual([snap(s, start), snap(s, end)], [start, end]);
      assert.ok(end - start >= gap);
      assert.deepEqual(fitRange(s, start, end, gap), [start, end]);
    }),
    seeded,
  );
  assert.deepEqual(fitRange(scale(0, 10), 4, 5, 99), [0, 10]);
});

for (const [s, attribute, expected] of [
  [scale(1, 2), '', [1, 2]],
  [scale(0, 0.3, 0.1), '', [0, 0.1, 0.2, 0.3]],
  [scale(3, 27), '', [3, 5, 10, 15, 20, 25, 27]],
  [scale(10, 1000, 1, true), '', [10, 20, 50, 100, 200, 500, 1000]],
  [scale(1, 10), '4', [1, 5, 9, 10]],
  [scale(0, 10), '7, 2 99', [2, 7]],
  [scale(0, 10), '[7]', [7]],
  [scale(0, 2), '1e-9', [0, 1, 2]],
  [scale(5, 5), '', [5]],
  [scale(0, 10), 'lots', []],
] as const) {
  test(`ticks="${attribute}" from ${s.min} to ${s.max}`, () => {
    assert.deepEqual(tickValues(s, parseTicks(attribute)), expected);
  });
}

test('the labels that are kept never touch', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(int(1, 40), int(2, 60)), { minLength: 1, maxLength: 40 }), (steps) => {
      let centre = 0;
      const extents = steps.map(
        ([step, half]) => [(centre += step) - half, centre + half] as [number, number],
      );
      const kept = labelsThatFit(extents, 8);
      assert.equal(kept[0], 0);
      kept.slice(1).forEach((index, i) => assert.ok(extents[index][0] - extents[kept[i]][1] >= 8));
    }),
    seeded,
  );
});

test('a wide last label thins all the labels evenly', () => {
  const extents = [0, 20, 40, 60].map((at) => [at, at + 10] as [number, number]);
  assert.deepEqual(labelsThatFit([...extents, [75, 90]], 8), [0, 2, 4]);
});

test('bars leave out bins that are empty, nonsense or off the track', () => {
  const bins = [
    { from: -20, to: -10, count: 900 },
    { from: 0, to: 5, count: 2 },
    { from: 5, to: 20, count: 8 },
  ];
  assert.deepEqual(barsOf(scale(0, 10), bins), [
    { from: 0, to: 0.5, height: 0.25 },
    { from: 0.5, to: 1, height: 1 },
  ]);
  assert.deepEqual(barsOf(scale(0, 10), [0, NaN, null, 3]), [{ from: 0.75, to: 1, height: 1 }]);
});
