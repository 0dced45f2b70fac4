import { expect, nextFrame } from '@open-wc/testing';
import { focused, part, parts, record, until } from '../../support/observe.js';
import { itExceptIn, itWithTouch, itWithTouchScrolling } from '../../support/engine.js';
import { click, drag, hover, mouseDown, mouseUp, pointIn, press, touch } from '../../support/user.js';
import { centreOf, mount, onTrack } from './support.js';

describe('gable-slider keys', () => {
  for (const [attributes, key, expected] of [
    ['', 'ArrowRight', 51],
    ['', 'ArrowUp', 51],
    ['', 'ArrowLeft', 49],
    ['', 'ArrowDown', 49],
    ['', 'PageUp', 60],
    ['', 'PageDown', 40],
    ['', 'Home', 0],
    ['step="30"', 'End', 90],
    ['step="25"', 'PageUp', 75],
    ['step="any"', 'ArrowUp', 51],
    ['max="1" step="0.1" value="0.2"', 'ArrowUp', 0.3],
    ['dir="rtl"', 'ArrowRight', 49],
    ['dir="rtl"', 'ArrowUp', 51],
    ['orientation="vertical"', 'ArrowUp', 51],
    ['scale="log" min="1" max="1e10" value="100"', 'PageUp', 1000],
  ] as const) {
    it(`${key} gives ${expected} with [${attributes}]`, async () => {
      const slider = await mount(attributes);
      slider.focus();
      await press(key);
      expect(slider.value).to.equal(expected);
      expect(focused().ariaValueNow).to.equal(`${expected}`);
    });
  }

  it('fires nothing at the end of the track', async () => {
    const slider = await mount('value="100"');
    const events = record(slider, 'input', 'change');
    slider.focus();
    await press('ArrowUp', 'End');
    expect(events).to.be.empty;
  });

  it('stops each thumb a gap from the other, and says so', async () => {
    const slider = await mount('range start="20" end="60" min-gap="5"');
    slider.focus();
    await press('End', 'Tab', 'Home');
    expect([slider.start, slider.end]).to.eql([55, 60]);
    const spoken = parts(slider, 'thumb').map((t) => [t.ariaLabel, t.ariaValueMin, t.ariaValueMax]);
    expect(spoken).to.eql([
      ['Amount: Minimum', '0', '55'],
      ['Amount: Maximum', '60', '100'],
    ]);
  });
});

describe('gable-slider pointer', () => {
  it('jumps to a click on the track, and takes the focus', async () => {
    const slider = await mount();
    const events = record(slider, 'input', 'change');
    await click(onTrack(slider, 0.8));
    expect([slider.value, events.map((event) => event.type)]).to.eql([80, ['input', 'change']]);
    expect(focused()).to.equal(part(slider, 'thumb'));
  });

  it('moves the nearer thumb, and stops at the other', async () => {
    const slider = await mount('range start="20" end="60"');
    await click(onTrack(slider, 0.5));
    expect([slider.start, slider.end]).to.eql([20, 50]);
    await drag(onTrack(slider, 0.2), onTrack(slider, 0.9));
    expect([slider.start, slider.end]).to.eql([50, 50]);
  });

  for (const [at, to, expected] of [
    [50, 30, [30, 50]],
    [50, 70, [50, 70]],
    [0, 30, [0, 30]],
    [100, 70, [70, 100]],
  ] as const) {
    it(`lets the direction pick between two thumbs at ${at}, toward ${to}`, async () => {
      const slider = await mount(`range start="${at}" end="${at}"`);
      await drag(onTrack(slider, at / 100), onTrack(slider, to / 100));
      expect([slider.start, slider.end]).to.eql(expected);
      expect(focused().ariaValueNow).to.equal(`${to}`);
    });
  }

  it('does not move for a click on the edge of the thumb, or with another button', async () => {
    const slider = await mount();
    await click(pointIn(part(slider, 'thumb'), 0.9));
    await click(onTrack(slider, 0.1), 'middle');
    expect(slider.value).to.equal(50);
  });

  for (const [attributes, around, [dx, dy]] of [
    ['', '', [60, 0]],
    ['dir="rtl"', '', [60, 0]],
    ['scale="log" value="5"', '', [60, 0]],
    ['orientation="vertical"', '', [0, -60]],
    ['', 'scale: 0.5', [60, 0]],
    ['', 'zoom: 1.25', [60, 0]],
    ['', 'rotate: 45deg; translate: 0 100px', [40, 40]],
  ] as const) {
    // WebKit measures boxes without their zoom, so the test could not find the thumb. The test of `locate` covers it.
    const test = around.includes('zoom') ? itExceptIn('webkit') : it;
    test(`keeps the grabbed spot under the pointer with [${attributes}${around}]`, async () => {
      const slider = await mount(`step="any" ${attributes}`, {}, around);
      const thumb = part(slider, 'thumb');
      const before = centreOf(thumb);
      const [x, y] = pointIn(thumb, 0.7, 0.3);
      await drag([x, y], [x + dx, y + dy]);
      expect(centreOf(thumb)[0] - before[0]).to.be.closeTo(dx, 0.5);
      expect(centreOf(thumb)[1] - before[1]).to.be.closeTo(dy, 0.5);
    });
  }

  it('fires one change for a release outside, and none for a drag that comes back', async () => {
    const slider = await mount();
    const changes = record(slider, 'change');
    await drag(onTrack(slider, 0.5), onTrack(slider, 0.7), onTrack(slider, 0.5));
    expect(changes).to.be.empty;
    await drag(onTrack(slider, 0.5), onTrack(slider, 0.7), [700, 400]);
    expect([slider.value, changes.length]).to.eql([100, 1]);
  });

  it('fires one change when it loses the pointer', async () => {
    const slider = await mount();
    const [presses, changes] = [record(slider, 'pointerdown'), record(slider, 'change')];
    await hover(onTrack(slider, 0.5));
    await mouseDown();
    await hover(onTrack(slider, 0.7));
    slider.shadowRoot.querySelector('.base').releasePointerCapture(presses[0].pointerId);
    await hover(onTrack(slider, 0.9));
    await mouseUp();
    expect([slider.value, changes.length, slider.matches(':state(dragging)')]).to.eql([70, 1, false]);
  });

  it('keeps the thumb under the pointer when code sets the value', async () => {
    const slider = await mount();
    await hover(onTrack(slider, 0.5));
    await mouseDown();
    slider.value = 5;
    expect(slider.value).to.equal(50);
    await hover(onTrack(slider, 0.7));
    slider.value = 10;
    await nextFrame();
    expect(centreOf(part(slider, 'thumb'))[0]).to.be.closeTo(onTrack(slider, 0.7)[0], 1);
    await mouseUp();
    expect(slider.value).to.equal(70);
  });

  it('is inert when min equals max', async () => {
    const slider = await mount('min="7" max="7"');
    const events = record(slider, 'input', 'change');
    await click(onTrack(slider, 0.8));
    slider.focus();
    await press('ArrowUp');
    const { ariaValueMin, ariaValueMax, ariaDisabled } = part(slider, 'thumb');
    expect([slider.value, ariaValueMin, ariaValueMax, ariaDisabled, events]).to.eql([
      7,
      '7',
      '7',
      'true',
      [],
    ]);
  });
});

describe('gable-slider touch', () => {
  afterEach(() => scrollTo(0, 0));

  itWithTouch('gives the values that a mouse gives', async () => {
    const slider = await mount();
    const changes = record(slider, 'change');
    await touch.start(onTrack(slider, 0.5));
    await touch.move(onTrack(slider, 0.8));
    await touch.end();
    await until(() => changes.length === 1);
    expect(slider.value).to.equal(80);
    await touch.start(onTrack(slider, 0.2));
    await touch.end();
    await until(() => changes.length === 2);
    expect(slider.value).to.equal(20);
  });

  itWithTouchScrolling('lets the page scroll across it, and keeps its value', async () => {
    const slider = await mount('', {}, 'height: 3000px; padding-top: 200px');
    const changes = record(slider, 'change');
    const [x, y] = onTrack(slider, 0.1);
    await touch.start([x, y]);
    for (const up of [30, 80, 150]) await touch.move([x, y - up]);
    await until(() => scrollY > 0);
    await touch.end();
    expect([slider.value, changes]).to.eql([50, []]);
  });
});
