import { easing, type Ease, type EasingFunction } from '../easing.js';
import { checkAmount, guard } from '../guard.js';
import type { Undo } from '../inline-styles.js';

export type Targets = Element | Iterable<Element>;

/** An effect laid out in time for certain elements. */
export interface Clip {
  duration: number;
  /**
   * Shows a moment. Below 0, the elements are as they were found.
   * `rate` is how fast time is passing, for clips that let the browser run on between calls.
   */
  seek(time: number, rate: number): void;
}

/** A reusable description of a change over time. `play()` runs it. */
export interface Effect {
  prepare(elements: HTMLElement[]): Clip;
}

export interface EffectOptions {
  /** In milliseconds. The default is 300. */
  duration?: number;
  delay?: number;
  /** How much later each element starts than the one before. */
  stagger?: number;
  ease?: Ease;
  /** Plays on these elements, not on those given to `play()`. */
  targets?: Targets;
  onStart?: () => void;
  onEnd?: () => void;
}

export interface Timing {
  delay: number;
  duration: number;
  ease: EasingFunction;
}

/** An effect at work on one element. Its time includes its delay. */
export interface Run {
  draw(time: number, rate: number): void;
  undo: Undo;
}

export function elementsOf(targets: Targets): HTMLElement[] {
  // A form or a select is iterable too, but stands for itself.
  const isList = !(targets as Element)?.nodeType && typeof targets === 'object' && targets;
  const elements = (isList ? Array.from(targets as Element[]) : [targets]) as HTMLElement[];
  const bad = elements.findIndex((element) => !element?.animate);
  if (bad >= 0) throw new TypeError(`An effect plays on elements, not on ${elements[bad]}.`);
  return elements;
}

export function checkEffect(effect: Effect): Effect {
  if (typeof effect?.prepare === 'function') return effect;
  throw new TypeError(`Expected an effect, such as fade(), but got a value of type ${typeof effect}.`);
}

/** Joins clips that start at the given times. Going back, the last to change something is the first to undo. */
export function join(clips: Clip[], starts: number[] = []): Clip {
  const parts = clips.map((clip, i) => ({ clip, start: starts[i] ?? 0 }));
  const duration = parts.reduce((end, { clip, start }) => Math.max(end, start + clip.duration), 0);
  let last = -1;
  return {
    duration,
    seek(time, rate) {
      const order = time < last ? [...parts].reverse() : parts;
      last = time;
      // At the end every part is over, whatever rounding says.
      for (const { clip, start } of order) clip.seek(time < duration ? time - start : Infinity, rate);
    },
  };
}

/** A clip that calls `start` when its turn comes, so that it begins from what the clips before it left. */
function lazyClip(duration: number, start: () => Run): Clip {
  let run: Run | undefined;
  let last = -1;
  return {
    duration,
    seek(time, rate) {
      const moment = Math.min(time, duration);
      if (moment < 0) {
        run?.undo();
        run = undefined;
      } else if (moment < duration || last < duration) {
        (run ??= start()).draw(moment, rate);
      }
      last = moment;
    },
  };
}

/** An effect that runs on each element by itself. */
export function eachElement(
  start: (element: HTMLElement, timing: Timing) => Run,
  options: EffectOptions,
): Effect {
  const { duration = 300, delay = 0, stagger = 0, targets, onStart, onEnd } = options;
  for (const [name, amount] of Object.entries({ duration, delay, stagger })) checkAmount(name, amount);
  const ease = easing(options.ease);

  return {
    prepare(given) {
      const clips = (targets ? elementsOf(targets) : given).map((element, index) => {
        const timing = { delay: delay + index * stagger, duration, ease };
        return lazyClip(timing.delay + duration, () => start(element, timing));
      });
      const end = clips.at(-1)?.duration ?? 0;
      return join([cue(delay, onStart), ...clips, cue(end, onEnd)]);
    },
  };
}

/** Calls back each time the playhead passes a moment going forwards. */
function cue(moment: number, callback?: () => void): Clip {
  let passed = false;
  return {
    duration: 0,
    seek(time) {
      const arrives = !passed && time > moment;
      passed = time > moment;
      if (arrives) guard(callback);
    },
  };
}
