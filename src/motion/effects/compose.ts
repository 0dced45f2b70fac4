import { checkAmount } from '../guard.js';
import { checkEffect, join, type Effect } from './effect.js';

/** Plays effects one after another. */
export function sequence(...effects: Effect[]): Effect {
  effects.forEach(checkEffect);
  return {
    prepare(elements) {
      const clips = effects.map((effect) => effect.prepare(elements));
      const starts = [0];
      for (const clip of clips) starts.push(starts.at(-1)! + clip.duration);
      return join(clips, starts);
    },
  };
}

/** Plays effects together, and ends with the longest. */
export function parallel(...effects: Effect[]): Effect {
  effects.forEach(checkEffect);
  return { prepare: (elements) => join(effects.map((effect) => effect.prepare(elements))) };
}

/** A wait within a sequence, in milliseconds. */
export function pause(duration: number): Effect {
  checkAmount('duration', duration);
  return { prepare: () => ({ duration, seek() {} }) };
}
