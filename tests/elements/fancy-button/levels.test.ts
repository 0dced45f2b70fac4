import { expect, fixture, html } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import type { GableFancyButton } from '../../../src/elements/fancy-button/index.js';
import '../../../src/elements/fancy-button/index.js';
import { ticker, tween } from '../../../src/motion/index.js';
import { driveClock } from '../../motion/clock.js';
import { part, until } from '../../support/observe.js';
import { itWithTouch } from '../../support/engine.js';
import { hover, keyDown, keyUp, mouseDown, mouseUp, touch } from '../../support/user.js';

const make = (disabled = false) =>
  fixture<GableFancyButton>(
    html`<gable-fancy-button style="--gable-duration: 100ms; margin: 40px" ?disabled=${disabled}>
      Go
    </gable-fancy-button>`,
  );
const inCss = (element, name) => +getComputedStyle(element).getPropertyValue(`--gable-fancy-button-${name}`);

describe('fancy button levels', () => {
  driveClock(beforeEach, afterEach);
  beforeEach(() => resetMouse());

  it('shows the right state on the first render, and costs no frames', async () => {
    const [plain, disabled] = [await make(), await make(true)];
    expect([inCss(plain, 'enabled'), inCss(disabled, 'enabled'), ticker.idle]).to.deep.equal([1, 0, true]);
    const sheets = (button) => button.shadowRoot.adoptedStyleSheets.length;
    expect(sheets(plain), 'an untouched button has no sheet of its own').to.equal(sheets(disabled) - 1);
    expect({ ...plain.levels }).to.deep.equal({ enabled: 1, hover: 0, focus: 0, press: 0, visible: 1 });
  });

  it('blends a hover with being disabled, then sleeps', async () => {
    const button = await make();
    await hover(button);
    ticker.advance(50);
    button.disabled = true;
    await button.updateComplete;
    ticker.advance(25);
    expect(button.levels).to.include({ hover: 0.9375, enabled: 0.5625 });
    expect(inCss(part(button, 'button'), 'enabled')).to.equal(0.5625);
    ticker.advance(75);
    expect([button.levels.enabled, ticker.idle]).to.deep.equal([0, true]);
  });

  it('turns round from where it is', async () => {
    const button = await make();
    await hover(button);
    ticker.advance(50);
    await hover([2, 2]);
    expect(button.levels.hover).to.equal(0.75);
    ticker.advance(50);
    expect(button.levels.hover).to.equal(0.1875);
  });

  it('follows a press that ends outside, and the keyboard', async () => {
    const button = await make();
    const settled = () => (ticker.advance(100), button.levels);
    await hover(button);
    await mouseDown();
    expect(settled().press).to.equal(1);
    await hover([2, 2]);
    await mouseUp();
    button.focus();
    expect(settled()).to.include({ press: 0, hover: 0, focus: 1 });
    await keyDown('Space');
    expect(settled().press).to.equal(1);
    await keyUp('Space');
    button.blur();
    expect(settled()).to.include({ press: 0, focus: 0 });
  });

  itWithTouch('is pressed by a touch, and not left hovering', async () => {
    const button = await make();
    await touch.start(button);
    await until(() => !ticker.idle);
    ticker.advance(100);
    expect(button.levels).to.include({ press: 1, hover: 0 });
    await touch.end();
    await until(() => (ticker.advance(100), button.levels.press === 0));
    expect(button.levels.hover).to.equal(0);
  });

  it('fades out when invisible, and in when no longer hidden', async () => {
    const button = await make();
    button.invisible = true;
    await button.updateComplete;
    ticker.advance(50);
    expect(getComputedStyle(part(button, 'button')).opacity).to.equal('0.25');
    Object.assign(button, { invisible: false, hidden: true });
    await button.updateComplete;
    ticker.advance(100);
    button.hidden = false;
    await button.updateComplete;
    ticker.advance(50);
    expect(button.levels.visible).to.equal(0.75);
  });

  it('is set at once, without touching the style attribute', async () => {
    const button = await make();
    const style = button.getAttribute('style');
    button.levels.hover = 0.3;
    button.levels = { press: 7 };
    await button.updateComplete;
    expect([inCss(button, 'hover'), inCss(button, 'press')]).to.deep.equal([0.3, 1]);
    expect(button.getAttribute('style')).to.equal(style);
    expect(() => (button.levels.hover = NaN)).to.throw('"hover" must be a number');
  });

  it('is tweened from outside, until input takes that level over', async () => {
    const button = await make();
    tween(button.levels, { hover: 0.4, focus: 1 }, { duration: 400, ease: 'linear' });
    ticker.advance(100);
    expect(button.levels).to.include({ hover: 0.1, focus: 0.25 });
    await hover(button);
    ticker.advance(100);
    expect(button.levels).to.include({ hover: 1, focus: 0.5 });
  });

  it('jumps under reduced motion', async () => {
    ticker.reducedMotion = true;
    const button = await make();
    await hover(button);
    expect([button.levels.hover, ticker.idle]).to.deep.equal([1, true]);
  });

  it('lets go of the ticker and of its hover when removed', async () => {
    const button = await make();
    await hover(button);
    ticker.advance(10);
    button.remove();
    expect([button.levels.hover, ticker.idle]).to.deep.equal([0, true]);
  });
});
