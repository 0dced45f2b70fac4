import { expect, fixture, html, nextFrame } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { registerFilters, stopTweens, ticker, tween } from '../../src/motion/index.js';
import { itExceptIn } from '../support/engine.js';
import { driveClock } from './clock.js';

const linear = { duration: 100, ease: 'linear' } as const;
const box = (style = '') =>
  fixture<HTMLElement>(html`<div style=${style}><p style="height: 900px">a</p></div>`);
const primitive = (tag) => document.querySelector(`filter ${tag}`);

function halfway(target, values) {
  const motion = tween(target, values, linear);
  ticker.advance(50);
  return motion;
}

describe('tween in a browser', () => {
  it('requests frames only while something moves', async () => {
    const target = { x: 0 };
    await tween(target, { x: 1 }, { duration: 1 }).finished;
    const original = requestAnimationFrame;
    let requests = 0;
    window.requestAnimationFrame = (callback) => (requests++, original(callback));
    await nextFrame();
    await nextFrame();
    window.requestAnimationFrame = original;
    expect([target.x, requests]).to.deep.equal([1, 2]);
  });
});

describe('built-in properties', () => {
  driveClock(beforeEach, afterEach);

  // Only Chromium lets a test change the setting.
  itExceptIn('firefox', 'webkit')('follows the reduced-motion setting of the browser', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    const { state } = halfway({ x: 0 }, { x: 1 });
    await emulateMedia({ reducedMotion: 'no-preference' });
    expect(state).to.equal('finished');
  });

  it('moves, scales, turns and sizes an element', async () => {
    const element = await box('width: 100px; translate: 0 10px');
    halfway(element, { x: 100, scale: 2, rotate: 90, width: 200, opacity: 0, '--myLevel': 1 });
    const { translate, scale, rotate, width, opacity } = getComputedStyle(element);
    expect([translate, scale, rotate, width, opacity]).to.eql(['50px 10px', '1.5', '45deg', '150px', '0.5']);
    expect(element.style.getPropertyValue('--myLevel')).to.equal('0.5');
  });

  it("prefers an element's own number", async () => {
    const canvas = document.createElement('canvas');
    halfway(canvas, { width: 100 });
    expect([canvas.width, canvas.style.width]).to.deep.equal([200, '']);
  });

  it('hides at an autoAlpha of 0, and shows again', async () => {
    const element = await box();
    tween(element, { autoAlpha: 0 }).finish();
    expect(getComputedStyle(element).visibility).to.equal('hidden');
    halfway(element, { autoAlpha: 1 });
    expect(getComputedStyle(element)).to.include({ visibility: 'visible', opacity: '0.5' });
  });

  it('mixes colours, changes course without a jump, and ends on the colour given', async () => {
    const element = await box('background-color: red');
    const motion = halfway(element, { backgroundColor: '#00f' });
    const color = () => getComputedStyle(element).backgroundColor;
    expect(color()).to.equal('color(srgb 0.5 0 0.5)');
    motion.to({ backgroundColor: 'black' });
    ticker.advance(25);
    expect(color()).to.equal('color(srgb 0.25 0 0.25)');
    motion.finish();
    expect(element.style.backgroundColor).to.equal('black');
    expect(() => tween(element, { color: 'blurple' })).to.throw('blurple is not a colour');
  });

  it('scrolls an element, even a smooth one, and the window', async () => {
    const element = await box('height: 50px; overflow: auto; scroll-behavior: smooth; margin-bottom: 3000px');
    halfway(element, { scrollY: 200 }).cancel();
    halfway(window, { scrollY: 80 }).cancel();
    expect([element.scrollTop, scrollY]).to.deep.equal([100, 40]);
    scrollTo(0, 0);
  });

  it('says when the filters are not registered', async () => {
    const element = await box();
    expect(() => tween(element, { blurX: 4 })).to.throw('registerFilters()');
  });
});

describe('filters', () => {
  driveClock(beforeEach, afterEach);
  before(registerFilters);

  it("combine with each other and with the element's own, and leave nothing at zero", async () => {
    const element = await box('filter: sepia(1);');
    tween(element, { dropShadow: { x: 4, y: 8, blur: 2 } }, linear);
    halfway(element, { blur: 4, glow: { size: 6, color: 'red' }, bevel: 2 });
    expect(element.style.filter).to.match(/^sepia\(1\) url\(.*\) blur\(2px\) (drop-shadow.*){2} 2px 4px 1px/);
    tween(element, { blur: 0, glow: 0, bevel: 0, dropShadow: { x: 0, y: 0, blur: 0 } }).finish();
    stopTweens(element);
    expect(element.getAttribute('style')).to.equal('filter: sepia(1);');
    expect(document.querySelectorAll('filter').length).to.equal(0);
  });

  it('blur each axis by itself, and a later tween takes over one axis only', async () => {
    const element = await box();
    tween(element, { blur: 8 }, linear);
    halfway(element, { blurY: 2 });
    expect(primitive('feGaussianBlur').getAttribute('stdDeviation')).to.equal('4 1');
    tween(element, { blur: 0 }).finish();
  });

  const identity = [1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0];
  const noRed = [0, ...identity.slice(1)];
  for (const [values, tag, attribute, expected] of [
    [{ colorMatrix: noRed }, 'feColorMatrix', 'values', [0.5, ...identity.slice(1)].join(' ')],
    [
      { feConvolveMatrix: { kernelMatrix: [0, -2, 0, -2, 9, -2, 0, -2, 0] } },
      'feConvolveMatrix',
      'kernelMatrix',
      '0 -1 0 -1 5 -1 0 -1 0',
    ],
    [{ feDisplacementMap: { scale: 30 } }, 'feDisplacementMap', 'scale', '15'],
  ] as const) {
    it(`start ${tag} from where it changes nothing`, async () => {
      const motion = halfway(await box(), values);
      expect(primitive(tag).getAttribute(attribute)).to.equal(expected);
      motion.reverse().finish();
      expect(!!primitive(tag)).to.be.false;
    });
  }

  it('live in the shadow root of their element', async () => {
    const root = (await box()).attachShadow({ mode: 'open' });
    const element = root.appendChild(document.createElement('p'));
    tween(element, { blurX: 3 }).finish();
    expect(element.style.filter).to.contain(root.querySelector('filter').id);
  });

  it("tween the attributes of a primitive of the page's own", async () => {
    const svg = await fixture(html`<svg><feTurbulence baseFrequency="0.5"></feTurbulence></svg>`);
    const noise = svg.firstElementChild;
    halfway(noise, { attributes: { baseFrequency: [1.5, 0], numOctaves: 5 } });
    expect([noise.getAttribute('baseFrequency'), noise.getAttribute('numOctaves')]).to.eql(['1 0.25', '3']);
  });

  it('leave plain fields alone, and refuse bad input', async () => {
    const [settings, element] = [{ blur: 0 }, await box()];
    halfway(settings, { blur: 4 });
    expect(settings.blur).to.equal(2);
    expect(() => tween({}, { glow: 1 })).to.throw('needs an element');
    expect(() => tween(element, { glow: { sise: 1 } })).to.throw('no setting "sise"');
    expect(() => tween(element, { colorMatrix: [1] })).to.throw('20 numbers');
  });
});
