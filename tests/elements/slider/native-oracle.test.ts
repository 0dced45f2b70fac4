import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import '../../../src/elements/slider/index.js';

const decimal = (most: number) =>
  fc
    .tuple(fc.integer({ min: -most, max: most }), fc.integer({ min: 0, max: 3 }))
    .map(([n, e]) => `${n / 10 ** e}`);
const odd = fc.constantFrom(
  '',
  'abc',
  ' 5',
  '5 ',
  '+5',
  '0x10',
  '1,5',
  '5px',
  'NaN',
  'Infinity',
  '1e999',
  '1e2',
  '.5',
  '-0',
);
const text = (most: number) => fc.oneof({ arbitrary: decimal(most), weight: 5 }, odd);
const attributes = fc.record(
  {
    min: text(300),
    max: text(3000),
    step: fc.oneof(text(60), text(9), fc.constantFrom('any', 'ANY', '1e-8')),
    value: text(3000),
  },
  { requiredKeys: [] },
);

function pair(given: Record<string, string>) {
  const markup = Object.entries(given)
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ');
  const box = document.createElement('div');
  box.innerHTML = `<input type="range" ${markup}><gable-slider ${markup}></gable-slider>`;
  return [box.querySelector('input'), box.querySelector('gable-slider')] as const;
}

describe('gable-slider beside a native range input', () => {
  const options = { seed: 3, numRuns: 3000 };

  it('reads the same value from the same attributes', () => {
    fc.assert(
      fc.property(attributes, (given) => {
        const [native, slider] = pair(given);
        expect(slider.value).to.equal(Number(native.value) + 0);
      }),
      options,
    );
  });

  it('gives the same value after the same assignment', () => {
    fc.assert(
      fc.property(attributes, text(3000), (given, value) => {
        const [native, slider] = pair(given);
        native.value = value;
        slider.value = value as never;
        // Below a step base that comes from the `value` attribute, Chromium rounds a tie down. HTML says up.
        const isTie = Math.abs(slider.value + +native.value - 2 * +value) < 1e-12;
        if (isTie && +value < +given.value && +native.value < slider.value) return;
        expect(slider.value).to.equal(Number(native.value) + 0);
      }),
      options,
    );
  });
});
