import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, it } from 'node:test';
import fc from 'fast-check';
import {
  easing,
  easingNames,
  isTweening,
  lockTweens,
  registerProperty,
  stopTweens,
  ticker,
  tween,
  tweensOf,
} from '../../src/motion/index.js';
import { driveClock, errorsOf } from './clock.js';

const linear = { duration: 100, ease: 'linear' } as const;
const near = (actual, expected, margin = 1e-9) =>
  assert.ok(Math.abs(actual - expected) <= margin, `${actual} is not ${expected}`);

/** The value of `x` after each step. */
function trace(target, ...steps) {
  return steps.map((step) => {
    ticker.advance(step);
    return +target.x.toFixed(6);
  });
}

describe('easing', () => {
  it('has three curves in each of ten families, and linear', () => {
    assert.equal(easingNames().length, 31);
  });

  it('goes from 0 to 1 without a jump', () => {
    for (const name of easingNames()) {
      const curve = easing(name);
      assert.deepEqual([curve(0), curve(1)], [0, 1], name);
      for (let i = 0; i < 2000; i++) near(curve(i / 2000), curve((i + 1) / 2000), 0.04);
    }
  });

  for (const [name, at, expected] of [
    ['quad-in', 0.5, 0.25],
    ['cubic-out', 0.5, 0.875],
    ['quart-in-out', 0.25, 0.03125],
    ['sine-in-out', 0.5, 0.5],
    ['expo-in', 0.5, 0.03125],
    ['circ-in', 0.6, 0.2],
    ['back-in', 0.5, -0.0876975],
    ['elastic-out', 0.5, 1.015625],
    ['bounce-out', 0.5, 0.765625],
  ] as const) {
    it(`${name} at ${at}`, () => near(easing(name)(at), expected));
  }
});

describe('tween', () => {
  driveClock(beforeEach, afterEach);

  for (const [name, options, steps, expected] of [
    ['moves evenly', {}, [25, 25, 500], [25, 50, 100]],
    ['waits for its delay', { delay: 50 }, [40, 35, 100], [0, 25, 100]],
    ['counts frames', { duration: 4, delay: 1, unit: 'frames' }, [9, 900, 1, 1, 1], [0, 25, 50, 75, 100]],
    ['repeats after a delay', { repeat: 1, repeatDelay: 50 }, [120, 55, 100], [100, 25, 100]],
    ['reflects', { repeat: 1, reflect: true }, [75, 50, 500], [75, 75, 0]],
    ['ends forwards after two reflections', { repeat: 2, reflect: true }, [210, 500], [10, 100]],
    ['rounds', { round: true }, [10.4, 10.2], [10, 21]],
    ['follows a Bézier path', { bezier: [{ x: 200 }] }, [50, 50], [125, 100]],
    ['follows a cubic path', { bezier: [{ x: 0 }, { x: 0 }] }, [50], [12.5]],
    ['scales time', { timeScale: 2 }, [25], [50]],
    ['starts from a given value', { from: { x: 50 }, delay: 10 }, [0, 60], [50, 75]],
    ['takes its own easing', { ease: (t) => t ** 2 }, [50], [25]],
    ['may have no length', { duration: 0, repeat: Infinity }, [0], [100]],
  ] as const) {
    it(name, () => {
      const target = { x: 0 };
      tween(target, { x: 100 }, { ...linear, ...options });
      assert.deepEqual(trace(target, ...steps), expected);
    });
  }

  it('ends on the present value of a property named only in from', () => {
    const target = { x: 80 };
    tween(target, {}, { ...linear, from: { x: 0 } });
    assert.equal(target.x, 0);
    assert.deepEqual(trace(target, 50, 50), [40, 80]);
  });

  it('ends on the exact value, whatever the easing, frames and changes of course', () => {
    const number = fc.double({ min: -1e9, max: 1e9, noNaN: true });
    const steps = fc.array(fc.double({ min: 0, max: 30, noNaN: true }));
    const ease = fc.constantFrom(...easingNames());
    const exact = fc.property(number, number, number, ease, steps, (start, first, end, ease, steps) => {
      const target = { x: start };
      const motion = tween(target, { x: first }, { duration: 100, ease });
      for (const step of steps) ticker.advance(step);
      motion.to({ x: end });
      ticker.advance(100);
      assert.equal(target.x, end);
    });
    fc.assert(exact, { seed: 5 });
  });

  it('pauses, resumes and seeks', () => {
    const target = { x: 0 };
    const motion = tween(target, { x: 100 }, linear).pause();
    assert.deepEqual(trace(target, 50), [0]);
    assert.ok(ticker.idle);
    motion.seek(30);
    assert.deepEqual(trace(target, 50), [30]);
    motion.resume();
    assert.deepEqual(trace(target, 10), [40]);
  });

  it('reverses in mid-flight, and after the end', async () => {
    const target = { x: 0 };
    const motion = tween(target, { x: 100 }, linear);
    ticker.advance(60);
    motion.reverse();
    assert.deepEqual(trace(target, 20, 100), [40, 0]);
    assert.equal(await motion.finished, true);
    motion.reverse();
    const again = motion.finished;
    assert.deepEqual(trace(target, 30), [30]);
    motion.cancel();
    assert.equal(await again, false);
  });

  it('finishes at once, even when endless', async () => {
    const target = { x: 0 };
    const motion = tween(target, { x: 100 }, { repeat: Infinity, reflect: true, delay: 50 }).finish();
    assert.equal(target.x, 100);
    assert.equal(await motion.finished, true);
  });

  it('stays where it is cancelled, for good', async () => {
    const target = { x: 0 };
    let completed = false;
    const motion = tween(target, { x: 100 }, { ...linear, onComplete: () => (completed = true) });
    ticker.advance(40);
    motion.cancel().resume().reverse().seek(90).to({ x: 5 }).finish();
    assert.deepEqual(trace(target, 100), [40]);
    assert.deepEqual([await motion.finished, completed], [false, false]);
  });

  it('takes new end values without a jump, and arrives on time', () => {
    const target = { x: 0, y: 10 };
    const motion = tween(target, { x: 100 }, linear);
    ticker.advance(50);
    motion.proxy.x += 50;
    motion.proxy.y += 10;
    assert.deepEqual(trace(target, 0, 25), [50, 100]);
    assert.equal(target.y, 15);
    ticker.advance(25);
    assert.deepEqual(target, { x: 150, y: 20 });
  });

  it('plays again when given new values after the end', () => {
    const target = { x: 0 };
    const motion = tween(target, { x: 100 }, { ...linear, from: { x: 10 } }).finish();
    motion.to({ x: 200 });
    assert.deepEqual(trace(target, 50, 50), [150, 200]);
  });

  it('chains', async () => {
    const target = { x: 0 };
    const last = tween(target, { x: 100 }, linear).chain(target, { x: 0 }, linear);
    assert.deepEqual(trace(target, 50, 50, 25, 75), [50, 100, 75, 0]);
    assert.equal(await last.finished, true);
  });

  it('cancels what is chained to a cancelled tween', async () => {
    const first = tween({ x: 0 }, { x: 1 });
    const last = first.chain({ x: 0 }, { x: 1 }).chain({ x: 0 }, { x: 1 });
    first.cancel();
    assert.equal(await last.finished, false);
  });

  it('calls back in order', () => {
    const calls = [];
    const [onStart, onComplete] = ['start', 'complete'].map((name) => () => calls.push(name));
    tween({ x: 0 }, { x: 1 }, { ...linear, delay: 50, onStart, onComplete, onUpdate: (p) => calls.push(p) });
    for (const step of [25, 75, 50, 50]) ticker.advance(step);
    assert.deepEqual(calls, ['start', 0.5, 1, 'complete']);
  });

  it('carries on when a callback or a setter throws', async () => {
    const fail = () => assert.fail('broken');
    const [noisy, quiet] = [{ x: 0 }, { x: 0 }];
    const frozen = tween(Object.freeze({ x: 0 }), { x: 1 }, { ...linear, onComplete: fail });
    tween(noisy, { x: 100 }, { ...linear, onStart: fail, onUpdate: fail, onComplete: fail });
    tween(quiet, { x: 100 }, linear);
    assert.equal((await errorsOf(() => ticker.advance(100))).length, 4);
    assert.deepEqual([noisy.x, quiet.x, await frozen.finished], [100, 100, false]);
  });

  it('takes over only the properties that it shares with an older tween', () => {
    const target = { x: 0, y: 0 };
    const older = tween(target, { x: 100, y: 100 }, linear);
    ticker.advance(50);
    tween(target, { x: 0 }, { ...linear, duration: 10 });
    ticker.advance(25);
    assert.deepEqual(target, { x: 0, y: 75 });
    tween(target, { y: 0 }, linear);
    assert.equal(older.state, 'cancelled');
  });

  it('takes over when its delay ends, and from an older tween that still waits', () => {
    const target = { x: 0 };
    tween(target, { x: -5 }, { delay: 500 });
    tween(target, { x: 100 }, linear);
    tween(target, { x: 0 }, { ...linear, delay: 50 });
    assert.deepEqual(trace(target, 25, 25, 50, 1000), [25, 50, 25, 0]);
  });

  it('tells what is tweening a target, and stops it', () => {
    const target = { x: 0, y: 0, z: 0 };
    const motion = tween(target, { x: 100, y: 100 }, linear);
    assert.deepEqual(tweensOf(target), [motion]);
    assert.deepEqual([isTweening(target, 'x'), isTweening(target, 'z')], [true, false]);
    stopTweens(target, 'x');
    ticker.advance(50);
    stopTweens(target);
    ticker.advance(50);
    assert.deepEqual([target.x, target.y, isTweening(target)], [0, 50, false]);
  });

  it('keeps new tweens off what is locked', () => {
    const target = { x: 0, y: 0 };
    tween(target, { x: 100 }, linear);
    const unlock = lockTweens(target, 'x');
    tween(target, { x: -1, y: 10 }, { ...linear, from: { x: 7 } });
    assert.equal(target.x, 0);
    ticker.advance(100);
    assert.deepEqual(target, { x: 100, y: 10 });
    unlock();
    tween(target, { x: 1 }).finish();
    lockTweens(target);
    assert.equal(tween(target, { x: 2 }).finish().state, 'cancelled');
    assert.equal(target.x, 1);
  });

  it('obeys the pause and the time scale for all', () => {
    const target = { x: 0 };
    tween(target, { x: 100 }, linear);
    ticker.paused = true;
    assert.deepEqual(trace(target, 50), [0]);
    Object.assign(ticker, { paused: false, timeScale: 0.5 });
    assert.deepEqual(trace(target, 50), [25]);
  });

  it('jumps to the end under reduced motion, unless it is essential', () => {
    ticker.reducedMotion = true;
    const target = { x: 0, y: 0 };
    tween(target, { x: 100 }, { ...linear, repeat: Infinity });
    tween(target, { y: 100 }, { ...linear, essential: true });
    ticker.advance(10);
    assert.deepEqual(target, { x: 100, y: 10 });
  });

  it('runs by itself where there are no frames', async () => {
    ticker.manual = false;
    const target = { x: 0 };
    await tween(target, { x: 1 }, { duration: 1 }).finished;
    assert.deepEqual([target.x, ticker.idle], [1, true]);
  });

  it('uses registered properties, with their parameters, and splitters', () => {
    registerProperty('cell', {
      parameters: ['cells'],
      get: (target, list, index) => target[list][index],
      set: (target, value, list, index) => (target[list][index] = value),
    });
    registerProperty('row', { split: ([first, second]) => ({ 'cell:0': first, 'cell:1': second }) });
    const target = { cells: [0, 10] };
    tween(target, { row: [100, 20] }, linear);
    ticker.advance(50);
    assert.deepEqual([target.cells, isTweening(target, 'row')], [[50, 15], true]);
  });

  for (const [action, message] of [
    [() => tween(null, { x: 1 }), /null.*not an object/],
    [() => tween({}, { x: 1 }), /"x".*undefined/],
    [() => tween({ x: 0 }, { x: NaN }), /"x".*NaN/],
    [() => tween({ x: 0 }, { x: '5' }), /"x"/],
    [() => tween({ x: 0 }, { x: 1 }, { from: { x: Infinity } }), /"x".*Infinity/],
    [() => tween({ x: 0 }, { x: 1 }, { duration: -1 }), /duration/],
    [() => tween({ x: 0 }, { x: 1 }, { ease: 'constructor' }), /ease "constructor".*quad-out/],
    [() => tween({ x: 0 }, { x: 1 }).seek(NaN), /time/],
    [() => (ticker.timeScale = -1), /timeScale/],
    [() => registerProperty('half', { get: () => 0 }), /"half" needs get and set/],
  ] as const) {
    it(`names the cause: ${message}`, () => assert.throws(action, message));
  }
});
