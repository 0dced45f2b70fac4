import { advance, awake, clock, requestFrame } from './clock.js';
import { checkAmount } from './guard.js';

function configure(settings: Partial<typeof clock>): void {
  Object.assign(clock, settings);
  for (const item of [...awake]) item.sync?.();
  requestFrame();
}

/** The clock that every tween, effect and button level shares. */
export const ticker = {
  /** Whether nothing is moving, so that no frames are requested. */
  get idle(): boolean {
    return !awake.size;
  },

  /** Holds everything where it is. */
  get paused(): boolean {
    return !!clock.paused;
  },
  set paused(paused: boolean) {
    configure({ paused });
  },

  /** The speed of everything: 0.5 is half speed. */
  get timeScale(): number {
    return clock.timeScale;
  },
  set timeScale(timeScale: number) {
    configure({ timeScale: checkAmount('timeScale', timeScale) });
  },

  /** When true, time passes only through `advance()`. */
  get manual(): boolean {
    return !!clock.manual;
  },
  set manual(manual: boolean) {
    configure({ manual });
  },

  /** Overrides the visitor's reduced-motion setting; `undefined` follows it. */
  get reducedMotion(): boolean | undefined {
    return clock.reducedMotion;
  },
  set reducedMotion(reducedMotion: boolean | undefined) {
    configure({ reducedMotion });
  },

  /** Runs one frame of this length. */
  advance(milliseconds: number): void {
    advance(checkAmount('milliseconds', milliseconds));
  },
};
