import { expect, fixture, html, nextFrame } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { fade, ticker, trigger } from '../../src/motion/index.js';
import { hover, keyDown, keyUp, mouseDown, mouseUp } from '../support/user.js';
import { driveClock } from './clock.js';

const linear = { duration: 100, ease: 'linear' } as const;
const out = fade({ ...linear, to: 0 });
const button = () => fixture<HTMLElement>(html`<button style="margin: 40px">a</button>`);
const list = () => fixture<HTMLElement>('<ul><li id="a">a</li><li>b</li><li>c</li><li>d</li></ul>');

async function opacityAfter(time, element) {
  await nextFrame();
  ticker.advance(time);
  return +getComputedStyle(element).opacity;
}

describe('triggers', () => {
  driveClock(beforeEach, afterEach);
  beforeEach(() => resetMouse());

  for (const [label, name, on, off] of [
    ['hover', 'hover', (element) => hover(element), () => hover([1, 1])],
    ['focus', 'focus', (element) => element.focus(), (element) => element.blur()],
    ['a press', 'press', (element) => hover(element).then(mouseDown), mouseUp],
    ['a key', 'press', (element) => (element.focus(), keyDown('Space')), () => keyUp('Space')],
  ] as const) {
    it(`holds an effect during ${label}, and turns round where it is`, async () => {
      const element = await button();
      const unbind = trigger(element, name, out);
      await on(element);
      expect(await opacityAfter(75, element)).to.equal(0.25);
      await off(element);
      expect(await opacityAfter(25, element)).to.equal(0.5);
      expect(await opacityAfter(100, element)).to.equal(1);
      await on(element);
      expect(await opacityAfter(100, element)).to.equal(0);
      unbind();
      expect(await opacityAfter(0, element)).to.equal(1);
      await off(element);
    });
  }

  it('keeps a hidden element in sight but out of reach, then shows it with an effect', async () => {
    const element = await list();
    trigger(element, 'hide', out);
    trigger(element, 'show', fade(linear));
    element.hidden = true;
    expect(await opacityAfter(25, element)).to.equal(0.75);
    expect([getComputedStyle(element).display, element.inert]).to.deep.equal(['block', true]);
    ticker.advance(75);
    expect([getComputedStyle(element).display, element.inert]).to.deep.equal(['none', false]);
    element.hidden = false;
    expect(await opacityAfter(25, element)).to.equal(0.25);
    ticker.advance(75);
    expect(element.getAttributeNames()).to.deep.equal([]);
  });

  it('is usable at once when shown in the middle of hiding', async () => {
    const element = await list();
    trigger(element, 'hide', out);
    element.hidden = true;
    await opacityAfter(25, element);
    element.hidden = false;
    expect([await opacityAfter(0, element), element.getAttributeNames()]).to.deep.equal([1, []]);
  });

  it('plays on a child that is added, but not on one that moves', async () => {
    const parent = await list();
    trigger(parent, 'add', fade(linear));
    const [moved, added] = [parent.firstElementChild, document.createElement('li')];
    parent.append(moved, added);
    expect([await opacityAfter(25, added), await opacityAfter(0, moved)]).to.deep.equal([0.25, 1]);
  });

  for (const [how, remove] of [
    ['one by one', (parent) => [...parent.children].slice(0, 3).forEach((child) => child.remove())],
    ['at once', (parent) => parent.replaceChildren()],
  ] as const) {
    it(`plays on inert copies, in place, of children removed ${how}`, async () => {
      const parent = await list();
      trigger(parent, 'remove', out);
      trigger(parent, 'add', fade({ from: 0.1 }));
      remove(parent);
      const left = parent.textContent;
      await nextFrame();
      const ghost = parent.firstElementChild as HTMLElement;
      expect([parent.textContent, ghost.inert, ghost.id]).to.deep.equal(['abcd', true, '']);
      expect(await opacityAfter(25, ghost)).to.equal(0.75);
      ticker.advance(75);
      await nextFrame();
      expect(parent.textContent).to.equal(left);
    });
  }

  it('names an unknown trigger', () => {
    expect(() => trigger(document.body, 'click', out)).to.throw('Unknown trigger "click"');
  });
});
