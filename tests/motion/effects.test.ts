import { expect, fixture, html } from '@open-wc/testing';
import * as motion from '../../src/motion/index.js';
import { record, until } from '../support/observe.js';
import { driveClock, errorsOf } from './clock.js';

const { fade, move, parallel, pause, play, sequence, ticker } = motion;
const linear = { duration: 100, ease: 'linear' } as const;
const box = () => fixture<HTMLElement>(html`<div>a</div>`);
const css = (element, name = 'opacity') => getComputedStyle(element)[name];

describe('effects', () => {
  driveClock(beforeEach, afterEach);

  for (const [name, options, property, halfway, end] of [
    ['fade', {}, 'opacity', '0.5', '1'],
    ['fade', { to: 0.2 }, 'opacity', '0.6', '0.2'],
    ['move', { to: { x: 40, y: 20 } }, 'translate', '20px 10px', '40px 20px'],
    ['zoom', { from: 3 }, 'scale', '2', 'none'],
    ['rotate', { to: 90 }, 'rotate', '45deg', '90deg'],
    ['resize', { from: { height: 0 }, to: { height: 80 } }, 'height', '40px', '80px'],
    ['blur', { to: 4 }, 'filter', 'blur(2px)', 'blur(4px)'],
    ['blur', {}, 'filter', 'blur(4px)', 'none'],
    ['glow', { to: 6, color: 'red' }, 'filter', /0px 0px 3px\)$/, /rgb\(255, 0, 0\) 0px 0px 6px\)$/],
    ['dissolve', {}, 'filter', /^url/, 'none'],
    ['wipe', {}, 'clipPath', 'inset(0% 50% 0% 0%)', 'none'],
    ['wipe', { direction: 'left' }, 'clipPath', 'inset(0% 0% 0% 50%)', 'none'],
    ['wipe', { direction: 'up' }, 'clipPath', 'inset(50% 0% 0%)', 'none'],
    ['wipe', { direction: 'down', out: true }, 'clipPath', 'inset(50% 0% 0%)', 'inset(100% 0% 0%)'],
    ['iris', { out: true }, 'clipPath', 'circle(35.5%)', 'circle(0%)'],
    ['animateProperties', { to: { paddingTop: 20 } }, 'paddingTop', '10px', '20px'],
  ] as const) {
    it(`${name} ${JSON.stringify(options)} plays, ends, and can be taken back`, async () => {
      const element = await box();
      const check = (expected) => expect(css(element, property))[expected.test ? 'match' : 'equal'](expected);
      const playback = play(motion[name]({ ...linear, ...options }), element);
      ticker.advance(50);
      check(halfway);
      ticker.advance(50);
      check(end);
      expect([await playback.finished, element.getAnimations().length]).to.deep.equal([true, 0]);
      playback.reverse();
      ticker.advance(50);
      check(halfway);
      ticker.advance(50);
      expect([element.outerHTML, element.getAnimations().length]).to.deep.equal(['<div>a</div>', 0]);
    });
  }

  it('resizes from a height of auto', async () => {
    const element = await fixture(html`<div><div style="height: 60px"></div></div>`);
    play(motion.resize({ ...linear, to: { height: 0 } }), element).seek(50);
    expect(css(element, 'height')).to.equal('30px');
  });

  it('nests, and seeks either way', async () => {
    const element = await box();
    const there = parallel(move({ ...linear, to: { x: 100 } }), fade({ ...linear, duration: 200, to: 0 }));
    const playback = play(sequence(there, pause(100), move({ ...linear, to: { x: 20 } })), element).pause();
    const at = (time) => (playback.seek(time), `${css(element, 'translate')} ${css(element)}`);
    expect(playback.duration).to.equal(400);
    expect([350, 50, 250, 400, 150].map(at)).to.eql([
      '60px 0',
      '50px 0.75',
      '100px 0',
      '20px 0',
      '100px 0.25',
    ]);
    playback.cancel();
    expect(element.outerHTML).to.equal('<div>a</div>');
  });

  it('staggers many elements, and plays a part on its own targets', async () => {
    const [a, b, c] = [await box(), await box(), await box()];
    play(parallel(fade({ ...linear, stagger: 50 }), fade({ ...linear, to: 0, targets: c })), [a, b]);
    expect([a, b].map((element) => css(element))).to.deep.equal(['0', '0']);
    ticker.advance(75);
    expect([a, b, c].map((element) => css(element))).to.deep.equal(['0.75', '0.25', '0.25']);
  });

  it('repeats and reflects', async () => {
    const element = await box();
    play(fade({ ...linear, to: 0 }), element, { repeat: 1, reflect: true });
    ticker.advance(175);
    expect(css(element)).to.equal('0.75');
    ticker.advance(25);
    expect(element.outerHTML).to.equal('<div>a</div>');
  });

  it('reports start and end, for the whole and for each part', async () => {
    const log = [];
    const part = (name) =>
      fade({ ...linear, onStart: () => log.push(`${name} starts`), onEnd: () => log.push(`${name} ends`) });
    const playback = play(sequence(part('a'), part('b')), await box());
    for (const type of ['start', 'end'] as const) playback.addEventListener(type, () => log.push(type));
    for (const step of [50, 100, 100]) ticker.advance(step);
    expect(log.join()).to.equal('start,a starts,a ends,b starts,b ends,end');
  });

  it('lets the newer of two effects have the last word', async () => {
    const element = await box();
    play(fade({ ...linear, duration: 500, to: 0 }), element);
    play(fade({ ...linear, to: 0.8 }), element);
    ticker.advance(100);
    expect(css(element)).to.equal('0.8');
    ticker.advance(500);
    expect(css(element)).to.equal('0.8');
  });

  it('reveals what an earlier effect hid', async () => {
    const element = await box();
    for (const effect of [fade({ to: 0 }), motion.iris({ out: true }), fade(), motion.wipe()]) {
      play(effect, element).finish();
    }
    expect([css(element), css(element, 'clipPath')]).to.deep.equal(['1', 'none']);
  });

  it('combines a blur and a glow', async () => {
    const element = await box();
    const playback = play(parallel(motion.blur({ to: 2 }), motion.glow({ to: 3 })), element);
    for (const step of [100, 300]) {
      ticker.advance(step);
      expect(css(element, 'filter')).to.match(/^blur.*drop-shadow/);
    }
    playback.revert();
    expect(element.outerHTML).to.equal('<div>a</div>');
  });

  it('takes custom effects beside the built-in ones', async () => {
    const element = await box();
    const count = motion.customEffect((target) => ({ draw: (p) => (target.title = `${p * 10}`) }), linear);
    play(sequence(motion.keyframes([{ zIndex: 0 }, { zIndex: 10 }], linear), count), element);
    ticker.advance(50);
    expect(css(element, 'zIndex')).to.equal('5');
    ticker.advance(80);
    expect([element.title, css(element, 'zIndex')]).to.deep.equal(['3', 'auto']);
  });

  it('is cancelled and undone when a custom effect throws', async () => {
    const element = await box();
    const broken = motion.customEffect(() => expect.fail('broken'));
    const playback = play(sequence(fade({ ...linear, to: 0 }), broken), element);
    expect(await errorsOf(() => ticker.advance(150))).to.deep.equal(['broken']);
    expect([await playback.finished, css(element)]).to.deep.equal([false, '1']);
  });

  it('jumps to the end under reduced motion', async () => {
    ticker.reducedMotion = true;
    const element = await box();
    play(move({ to: { x: 5 } }), element);
    ticker.advance(1);
    expect(css(element, 'translate')).to.equal('5px');
    expect(motion.fadeIn(element).playState).to.equal('finished');
  });

  it('lets the browser run the animation, at the speed of the playback and the ticker', async () => {
    ticker.manual = false;
    const element = await box();
    const playback = play(fade({ duration: 1e7 }), element, { timeScale: 2 });
    const [animation] = element.getAnimations();
    await until(() => animation.playbackRate === 2);
    ticker.timeScale = 0.25;
    expect(animation.playbackRate).to.equal(0.5);
    ticker.paused = true;
    expect(animation.playbackRate).to.equal(0);
    ticker.paused = false;
    playback.reverse();
    expect(animation.playbackRate).to.equal(-0.5);
    playback.pause();
    expect(animation.playbackRate).to.equal(0);
    const ends = record(playback as unknown as EventTarget, 'end');
    playback.cancel();
    expect(ends.length).to.equal(1);
  });

  it('has a fadeIn that leaves nothing behind', async () => {
    const element = await box();
    const animation = motion.fadeIn(element, { from: 0.25 });
    expect(css(element)).to.equal('0.25');
    animation.finish();
    expect([css(element), element.outerHTML]).to.deep.equal(['1', '<div>a</div>']);
  });

  it('names what is wrong', () => {
    expect(() => play(fade, document.body)).to.throw('Expected an effect');
    expect(() => play(fade(), null)).to.throw('not on null');
    expect(() => play(fade(), '#list')).to.throw('not on #list');
    expect(() => move({})).to.throw('needs a from or a to');
    expect(() => fade({ to: NaN })).to.throw('NaN is not a number');
    expect(() => fade({ duration: -1 })).to.throw('duration');
    expect(() => motion.wipe({ direction: 'north' })).to.throw('"north"');
  });
});
