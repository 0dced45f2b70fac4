import { expect, fixture, html } from '@open-wc/testing';
import { showFloating } from '../../src/foundation/floating.js';
import { until } from '../support/observe.js';
import { press } from '../support/user.js';

describe('showFloating', () => {
  const open = [];
  afterEach(() => open.splice(0).forEach((hide) => hide()));

  async function show(place: string, options = {}, { around = '', height = 100, point = undefined } = {}) {
    const outer = await fixture(
      html`<div style=${around}>
        <div id="anchor" style="position: fixed; width: 80px; height: 20px; ${place}"></div>
        <div popover="manual" style="padding: 0; border: 0">
          <div style="width: 150px; height: ${height}px"></div>
        </div>
      </div>`,
    );
    const [anchor, popover] = outer.children as unknown as HTMLElement[];
    open.push(showFloating(popover, point ?? anchor, { onEscape() {}, ...options }));
    return { anchor, popover, a: anchor.getBoundingClientRect(), p: popover.getBoundingClientRect() };
  }

  it('goes below, from the starting edge', async () => {
    const { a, p } = await show('left: 200px; top: 50px', { gap: 4 });
    expect([p.left, p.top]).to.eql([a.left, a.bottom + 4]);
  });

  it('starts from the right in right-to-left text', async () => {
    const { a, p } = await show('left: 200px; top: 50px', {}, { around: 'direction: rtl' });
    expect(p.right).to.equal(a.right);
  });

  it('flips in a corner', async () => {
    const { a, p } = await show('right: 10px; bottom: 10px');
    expect([p.right, p.bottom]).to.eql([a.right, a.top]);
  });

  it('shrinks to the larger side, and leaves the anchor uncovered', async () => {
    const { a, p } = await show('left: 10px; top: 100px', {}, { height: 5000 });
    expect([p.top, p.bottom]).to.eql([a.bottom, innerHeight - 4]);
  });

  it('goes beside, on the side that has room', async () => {
    const first = await show('left: 10px; top: 50px', { beside: true });
    expect([first.p.left, first.p.top]).to.eql([first.a.right, first.a.top]);
    const second = await show('right: 10px; top: 50px', { beside: true });
    expect(second.p.right).to.equal(second.a.left);
  });

  it('opens at a point, and may cover it to fit', async () => {
    const { p } = await show('', {}, { point: { x: 30, y: innerHeight / 2 }, height: innerHeight - 50 });
    expect([p.left, p.height, p.bottom]).to.eql([30, innerHeight - 50, innerHeight - 4]);
  });

  it('follows its anchor', async () => {
    const { anchor, popover } = await show('left: 10px; top: 50px');
    anchor.style.top = '200px';
    await until(() => popover.getBoundingClientRect().top === 220);
  });

  it('allows for zoom', async () => {
    const { a, p } = await show('left: 20px; top: 20px', {}, { around: 'zoom: 2' });
    expect([p.left, p.top]).to.eql([a.left, a.bottom]);
  });

  it('gives Escape to the top layer, and only then to a dialog', async () => {
    const dialog = await fixture<HTMLDialogElement>(
      html`<dialog>
        <button>Stay</button>
        <p popover="manual">A</p>
        <p popover="manual">B</p>
      </dialog>`,
    );
    dialog.showModal();
    for (const popover of dialog.querySelectorAll('p')) {
      const hide = showFloating(popover, dialog, { onEscape: () => hide() });
    }
    const shown = () => [...dialog.querySelectorAll(':popover-open')].map((p) => p.textContent);
    await press('Escape');
    expect(shown()).to.eql(['A']);
    await press('Escape');
    expect([shown(), dialog.open]).to.eql([[], true]);
    await press('Escape');
    expect(dialog.open).to.be.false;
  });
});
