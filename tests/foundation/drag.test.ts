import { expect, fixture, html } from '@open-wc/testing';
import { DragController, locate } from '../../src/foundation/drag.js';
import { record } from '../support/observe.js';
import { click, hover, mouseDown, mouseUp, pointIn } from '../support/user.js';

describe('locate', () => {
  for (const style of [
    '',
    'transform: scale(0.5, 1.5)',
    'rotate: 135deg',
    'transform: skewX(30deg) scaleX(-1)',
    'transform: perspective(300px) rotateY(40deg) rotateX(20deg)',
    'direction: rtl',
  ]) {
    it(`finds a marked point under "${style}"`, async () => {
      const outer = await fixture(
        html`<div style="margin: 100px; width: 200px; ${style}">
          <div style="position: relative; height: 100px">
            <b style="position: absolute; left: 20%; top: 70%"></b>
          </div>
        </div>`,
      );
      const mark = outer.querySelector('b').getBoundingClientRect();
      const { x, y } = locate(outer.firstElementChild, { clientX: mark.x, clientY: mark.y });
      expect(x).to.be.closeTo(0.2, 0.001);
      expect(y).to.be.closeTo(0.7, 0.001);
      expect(outer.firstElementChild.children).to.have.length(1);
    });
  }

  // With a real pointer, since engines disagree on whether a measured box includes the zoom.
  it('finds the pointer under zoom', async () => {
    const frame = await fixture(
      html`<div
        style="position: fixed; top: 20px; left: 20px; width: 200px; height: 100px; zoom: 1.5"
      ></div>`,
    );
    const presses = record(frame, 'pointerdown');
    await click([30 + 60, 30 + 105]);
    const { x, y } = locate(frame, presses[0]);
    expect(x).to.be.closeTo(0.2, 0.001);
    expect(y).to.be.closeTo(0.7, 0.001);
  });
});

describe('DragController', () => {
  async function setUp() {
    const handle = await fixture(html`<div style="width: 100px; height: 100px"></div>`);
    const controller = new DragController({ addController() {} } as never);
    const seen = { moves: 0, ends: 0, pointerId: 0 };
    handle.addEventListener('pointerdown', (event: PointerEvent) => {
      seen.pointerId = event.pointerId;
      controller.start(event, { move: () => seen.moves++, end: () => seen.ends++ });
    });
    return { handle, controller, seen };
  }

  const endings = {
    'a release outside': () => {},
    'lost capture': ({ handle, seen }) => handle.releasePointerCapture(seen.pointerId),
    'hiding the handle': ({ handle }) => (handle.hidden = true),
    'a disconnected host': ({ controller }) => controller.hostDisconnected(),
  };
  for (const [name, interrupt] of Object.entries(endings)) {
    it(`ends once after ${name}`, async () => {
      const parts = await setUp();
      await hover(parts.handle);
      await mouseDown();
      await hover([300, 300]);
      interrupt(parts);
      await hover([310, 300]);
      await mouseUp();
      const { moves } = parts.seen;
      await hover([320, 300]);
      expect(moves).to.be.above(0);
      expect(parts.seen).to.include({ moves, ends: 1 });
    });
  }

  it('ignores the middle button', async () => {
    const { handle, seen } = await setUp();
    await click(pointIn(handle), 'middle');
    expect(seen.ends).to.equal(0);
  });
});
