import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { countPages, itemRange, pageAfterResize, pageSlots } from '../../../src/elements/paginator/pages.js';

const rows = [
  [[1, 1, 1, 1], '1'],
  [[4, 7, 1, 1], '1 2 3 4 5 6 7'],
  [[4, 20, 1, 1], '1 2 3 4 5 gap 20'],
  [[5, 20, 1, 1], '1 gap 4 5 6 gap 20'],
  [[17, 20, 1, 1], '1 gap 16 17 18 19 20'],
  [[10, 20, 0, 2], '1 2 gap 10 gap 19 20'],
  [[10, 20, 1, 0], 'gap 9 10 11 gap'],
];
for (const [input, row] of rows) {
  test(`pageSlots(${input}) is ${row}`, () => assert.equal(pageSlots(...input).join(' '), row));
}

test('the row lists the page, its siblings and the ends, keeps its length, and hides two or more in a gap', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 60 }),
    fc.nat(3),
    fc.nat(3),
    (count, siblings, ends) => {
      for (let page = 1; page <= count; page++) {
        const slots = pageSlots(page, count, siblings, ends);
        assert.equal(slots.length, pageSlots(1, count, siblings, ends).length);
        for (let other = 1; other <= count; other++) {
          const wanted = Math.abs(other - page) <= siblings || other <= ends || other > count - ends;
          if (wanted) assert.ok(slots.includes(other));
        }
        const fenced = [0, ...slots, count + 1];
        fenced.slice(1).forEach((slot, index) => {
          if (slot === 'gap') assert.ok(fenced[index + 2] - fenced[index] > 2);
          else if (fenced[index] !== 'gap') assert.equal(slot, fenced[index] + 1);
        });
      }
    },
  );
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test('pages cover every item once, and a new size keeps the first item on the page', () => {
  const size = fc.integer({ min: 1, max: 40 });
  const property = fc.property(fc.integer({ min: 1, max: 300 }), size, size, (total, oldSize, newSize) => {
    let next = 0;
    for (let page = 1; page <= countPages(total, oldSize); page++) {
      const { start, end } = itemRange(page, oldSize, total);
      assert.ok(start === next && end > start);
      next = end;
      const resized = itemRange(pageAfterResize(page, oldSize, newSize), newSize, total);
      assert.ok(resized.start <= start && start < resized.end);
    }
    assert.equal(next, total);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});
