import { setStyles, type Undo } from '../inline-styles.js';
import type { Effect, EffectOptions } from './effect.js';
import { nativeEffect, type Look } from './native.js';

/** An end that is left out is the element's own. A `to` stays after the effect. */
export interface RangeOptions<Value> extends EffectOptions {
  from?: Value;
  to?: Value;
}

export interface RevealOptions extends EffectOptions {
  /** Hides the element instead of revealing it. */
  out?: boolean;
}

type Styles = Record<string, string | number>;

function between(element: HTMLElement, from?: Styles, to?: Styles): Look {
  return {
    frames: [from && { ...from, offset: 0 }, to && { ...to, offset: 1 }].filter((frame) => !!frame),
    after: to && (() => setStyles(element, to)),
  };
}

/** Clears an inline style that an earlier effect left to hide the element. */
function unhide(element: HTMLElement, name: 'opacity' | 'scale' | 'clipPath', hidden: RegExp): () => Undo {
  return () => setStyles(element, hidden.test(element.style[name]) ? { [name]: '' } : {});
}

function ends<Value>(
  { from, to }: RangeOptions<Value>,
  styles: (value: Value) => Styles,
  defaultFrom?: Value,
): (Styles | undefined)[] {
  const values = [from ?? (to === undefined ? defaultFrom : undefined), to];
  if (values.every((value) => value === undefined)) throw new TypeError('The effect needs a from or a to.');
  for (const number of values.flatMap((value) =>
    typeof value === 'object' ? Object.values(value!) : value,
  )) {
    if (number !== undefined && !Number.isFinite(number)) throw new TypeError(`${number} is not a number.`);
  }
  return values.map((value) => (value === undefined ? undefined : styles(value)));
}

function amount(name: 'opacity' | 'scale', options: RangeOptions<number>): Effect {
  const [from, to] = ends(options, (value) => ({ [name]: value }), 0);
  return nativeEffect(
    (element) => ({ ...between(element, from, to), before: to ? undefined : unhide(element, name, /^0$/) }),
    options,
  );
}

/** Changes opacity. By default it fades in. */
export function fade(options: RangeOptions<number> = {}): Effect {
  return amount('opacity', options);
}

/** Changes scale, around the element's `transform-origin`. By default it grows from nothing. */
export function zoom(options: RangeOptions<number> = {}): Effect {
  return amount('scale', options);
}

/** Shifts an element, in pixels from its place in the layout. */
export function move(options: RangeOptions<{ x?: number; y?: number }>): Effect {
  const [from, to] = ends(options ?? {}, ({ x = 0, y = 0 }) => ({ translate: `${x}px ${y}px` }));
  return nativeEffect((element) => between(element, from, to), options);
}

/** Turns an element, in degrees. By default it makes one full turn. */
export function rotate(options: RangeOptions<number> = {}): Effect {
  const [from, to] = ends(options, (angle) => ({ rotate: `${angle}deg` }), -360);
  return nativeEffect((element) => between(element, from, to), options);
}

/** Changes width or height, in pixels. */
export function resize(options: RangeOptions<{ width?: number; height?: number }>): Effect {
  const [from, to] = ends(options ?? {}, (size) =>
    Object.fromEntries(Object.entries(size).map(([side, length]) => [side, `${length}px`])),
  );
  return nativeEffect((element) => {
    // The browser cannot animate from or to `auto`, so the missing end is measured.
    const computed = getComputedStyle(element);
    const sides = Object.keys({ ...from, ...to }) as ('width' | 'height')[];
    const own = Object.fromEntries(sides.map((side) => [side, computed[side]]));
    return { ...between(element, from, to), frames: [from, to].map((end) => ({ ...own, ...end })) };
  }, options);
}

function reveal(closed: string, open: string, options: RevealOptions): Effect {
  const frames = (options.out ? [open, closed] : [closed, open]).map((clipPath) => ({ clipPath }));
  return nativeEffect(
    (element) =>
      options.out
        ? { frames, after: () => setStyles(element, { clipPath: closed }) }
        : { frames, before: unhide(element, 'clipPath', /^inset.*100%|^circle\(0/) },
    options,
  );
}

export type WipeDirection = 'up' | 'right' | 'down' | 'left';

/** Reveals or hides behind an edge that travels in `direction`, to the right by default. */
export function wipe(options: RevealOptions & { direction?: WipeDirection } = {}): Effect {
  const { direction = 'right', out } = options;
  const ahead = ['up', 'right', 'down', 'left'].indexOf(direction);
  if (ahead < 0) throw new RangeError(`Unknown direction "${direction}". Use up, right, down or left.`);
  const insets = ['0%', '0%', '0%', '0%'];
  insets[out ? (ahead + 2) % 4 : ahead] = '100%';
  return reveal(`inset(${insets.join(' ')})`, 'inset(0%)', options);
}

/** Reveals or hides through a circle at the centre. */
export function iris(options: RevealOptions = {}): Effect {
  // A radius of 71% just reaches the corners of any box.
  return reveal('circle(0%)', 'circle(71%)', options);
}
