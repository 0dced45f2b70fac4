import { expect } from '@open-wc/testing';
import { expectAccessible } from '../../support/axe.js';
import { part, parts, textOf } from '../../support/observe.js';
import { hover, press } from '../../support/user.js';
import { centreOf, mount, painted } from './support.js';

const isSeen = (element: Element) => element.checkVisibility({ visibilityProperty: true });
const seen = (slider: Element, name: string) => parts(slider, name).filter(isSeen);
const box = (element: Element) => element.getBoundingClientRect();

beforeEach(() => hover([0, 0]));

describe('gable-slider bubble', () => {
  it('shows on hover and on keyboard focus, unless it is never', async () => {
    const slider = await mount();
    expect(seen(slider, 'bubble')).to.be.empty;
    await hover(slider);
    expect(seen(slider, 'bubble').map(textOf)).to.eql(['50']);
    await hover([0, 0]);
    slider.focus();
    await press('ArrowUp');
    expect(seen(slider, 'bubble').map(textOf)).to.eql(['51']);
    slider.bubble = 'never';
    await painted();
    expect(seen(slider, 'bubble')).to.be.empty;
  });

  for (const [attributes, format, text] of [
    ['max="1e6"', { style: 'currency', currency: 'USD', maximumFractionDigits: 0 }, '$500,000'],
    ['max="1e6" lang="de"', undefined, '500.000'],
    ['max="1" step="1e-8" value="3e-8"', undefined, '0.00000003'],
    ['step="any" value="33.33333"', undefined, '33.33'],
    ['', (value) => `<b>${value}</b>`, '<b>50</b>'],
  ] as const) {
    it(`shows and speaks ${text}`, async () => {
      const slider = await mount(`bubble="always" ${attributes}`, { format });
      expect([textOf(part(slider, 'bubble')), part(slider, 'thumb').ariaValueText]).to.eql([text, text]);
    });
  }

  it('stays centred as its text grows, and inside the viewport', async () => {
    const slider = await mount(
      'bubble="always" value="1"',
      { format: (n) => 'w'.repeat(n / 5 + 8) },
      'margin: 0',
    );
    expect(box(part(slider, 'bubble')).left).to.be.within(0, 8);
    slider.value = 60;
    await painted();
    expect(centreOf(part(slider, 'bubble'))[0]).to.be.closeTo(centreOf(part(slider, 'thumb'))[0], 0.5);
  });

  it('turns to the other side at the top of the viewport', async () => {
    const slider = await mount('', {}, 'margin: 0');
    await hover([1, 300]);
    await hover(slider);
    await painted();
    expect(box(part(slider, 'bubble')).top).to.be.above(box(part(slider, 'thumb')).bottom);
  });

  for (const attributes of ['', 'dir="rtl"', 'orientation="vertical"']) {
    it(`merges two that would overlap, and parts them again [${attributes}]`, async () => {
      const slider = await mount(`range bubble="always" start="50" end="53" ${attributes}`);
      expect(seen(slider, 'bubble').map(textOf)).to.eql(['50 – 53']);
      slider.end = 70;
      await painted();
      expect(seen(slider, 'bubble').map(textOf)).to.eql(['50', '70']);
    });
  }

  it('merges when the slider narrows', async () => {
    const slider = await mount('range bubble="always" start="50" end="70"');
    slider.style.width = '100px';
    await painted();
    expect(seen(slider, 'bubble').map(textOf)).to.eql(['50 – 70']);
  });
});

describe('gable-slider track', () => {
  for (const direction of ['ltr', 'rtl']) {
    it(`keeps labels apart and inside at every width, ${direction}`, async () => {
      const slider = await mount(`max="1000000" ticks="50000" dir="${direction}"`);
      for (const width of [600, 400, 250, 120]) {
        slider.style.width = `${width}px`;
        await painted();
        const labels = seen(slider, 'tick-label');
        expect([textOf(labels[0]), textOf(labels.at(-1))]).to.eql(['0', '1,000,000']);
        const edges = labels
          .map(box)
          .sort((a, b) => a.x - b.x)
          .flatMap(({ left, right }) => [left, right]);
        const all = [box(slider).left - 0.5, ...edges, box(slider).right + 0.5];
        expect(all).to.eql(all.toSorted((a, b) => a - b));
      }
    });
  }

  it('mirrors fill, thumb and ticks', async () => {
    const slider = await mount('dir="rtl" value="25" ticks="25"');
    const { right } = box(part(slider, 'track'));
    expect([box(part(slider, 'fill')).left, box(part(slider, 'fill')).right]).to.eql([right - 100, right]);
    expect(centreOf(part(slider, 'thumb'))[0]).to.equal(right - 100);
    expect(parts(slider, 'tick').map((tick) => right - centreOf(tick)[0])).to.eql([0, 100, 200, 300, 400]);
  });

  it("puts a triangle's tip on the tick", async () => {
    const slider = await mount('thumb="triangle" ticks="50"');
    for (const [index, tick] of parts(slider, 'tick').entries()) {
      slider.value = index * 50;
      await painted();
      expect(centreOf(part(slider, 'thumb'))[0]).to.be.closeTo(centreOf(tick)[0], 0.1);
      expect(box(part(slider, 'thumb')).bottom).to.be.closeTo(box(tick).top, 0.1);
    }
  });

  it('draws a wedge that is thin at the low end', async () => {
    const slider = await mount('variant="volume"');
    const { left, right, top } = box(part(slider, 'track'));
    const isTrack = (x) => slider.shadowRoot.elementsFromPoint(x, top + 5).includes(part(slider, 'track'));
    expect([isTrack(left + 5), isTrack(right - 5)]).to.eql([false, true]);
  });

  it('shows a gradient through the fill', async () => {
    const slider = await mount('', {}, '--gable-slider-gradient: blue, red');
    expect(getComputedStyle(part(slider, 'track')).backgroundImage).to.match(/to right, .*255.*255/);
    expect(getComputedStyle(part(slider, 'fill')).backgroundColor).to.equal('rgba(0, 0, 0, 0)');
  });

  it('draws a histogram, and highlights the chosen bars', async () => {
    const slider = await mount('range start="25" end="60"', { histogram: [1, 4, 2, 1] });
    const bars = parts(slider, 'bar').map((bar) => [box(bar).height, bar.part.contains('bar-chosen')]);
    expect(bars).to.eql([
      [12, false],
      [48, true],
      [24, true],
      [12, false],
    ]);
  });
});

describe('gable-slider set-up', () => {
  it('takes value and bounds in any order', async () => {
    const slider = await mount('value="100"');
    Object.assign(slider, { value: 500, start: 300, end: 400 });
    await painted();
    Object.assign(slider, { max: 1000, min: 200 });
    expect([slider.value, slider.start, slider.end]).to.eql([500, 300, 400]);
  });

  it('falls back from nonsense attributes', async () => {
    const names = [
      'min-gap',
      'scale',
      'orientation',
      'bubble',
      'variant',
      'thumb',
      'ticks',
      'format',
      'histogram',
    ];
    const slider = await mount(names.map((name) => `${name}="?"`).join(' '));
    expect(slider).to.include({
      minGap: 0,
      scale: 'linear',
      orientation: 'horizontal',
      bubble: 'auto',
      ticks: false,
    });
    expect(part(slider, 'thumb').ariaValueText).to.equal('50');
  });

  it('passes axe with everything on', async () => {
    const slider = await mount('range ticks bubble="always"', { histogram: [1, 2] }, '--gable-duration: 0s');
    await expectAccessible(slider);
  });
});
