import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isHeadingFor } from '../../../src/elements/context-menu/aim.js';

const submenu = { left: 200, right: 400, top: 100, bottom: 300 };
const moves = [
  ['diagonally towards it', [100, 110], [110, 120], true],
  ['towards it from the other side', [500, 110], [490, 120], true],
  ['straight down', [100, 110], [100, 120], false],
  ['too steeply', [100, 110], [102, 130], false],
  ['away from it', [100, 110], [90, 112], false],
];
for (const [name, [x, y], [toX, toY], heading] of moves) {
  test(`a pointer moving ${name} is ${heading ? '' : 'not '}heading for the submenu`, () => {
    assert.equal(isHeadingFor({ x, y }, { x: toX, y: toY }, submenu), heading);
  });
}
