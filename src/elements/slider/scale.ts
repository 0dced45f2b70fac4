// The slider's arithmetic. No DOM.

export interface Scale {
  min: number;
  max: number;
  /** Zero when any value is allowed. */
  step: number;
  /** The value from which steps count. */
  base: number;
  log: boolean;
}

const HTML_NUMBER = /^-?(\d+|\d*\.\d+)(e[-+]?\d+)?$/i;

/** A number as `<input type="range">` reads one, which is stricter than `Number()`. */
export function parse(value: unknown): number | undefined {
  const number = typeof value === 'number' ? value : HTML_NUMBER.test(`${value}`) ? Number(value) : NaN;
  return Number.isFinite(number) ? number + 0 : undefined;
}

export function toStep(value: unknown): number | 'any' {
  const step = parse(value) ?? 0;
  return step > 0 ? step : /^any$/i.test(`${value}`) ? 'any' : 1;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

function decimals(value: number): number {
  if (Number.isInteger(value)) return 0;
  const [digits, exponent = 0] = `${value}`.split('e');
  return (digits.split('.')[1]?.length ?? 0) - +exponent;
}

/** Rids a result of float noise, given the decimal numbers that were added to make it. */
export function tidy(result: number, ...terms: number[]): number {
  if (Number.isInteger(result)) return result + 0;
  return +result.toFixed(Math.min(Math.max(...terms.map(decimals)), 100)) + 0;
}

/** The allowed value that is nearest (the higher on a tie), or that `round` picks. */
export function snap({ min, max, step, base }: Scale, value: number, round = Math.round): number {
  const inside = clamp(value, min, max);
  if (!step) return inside;
  const at = (steps: number): number => tidy(base + steps * step, base, step);
  const quotient = tidy(inside - base, inside, base) / step;
  let steps = quotient % 1 ? round(+quotient.toPrecision(15)) : quotient;
  if (at(steps) > max) steps--;
  else if (at(steps) < min) steps++;
  const snapped = at(steps);
  return snapped >= min && snapped <= max ? snapped : inside;
}

/** How far below `min` a logarithmic scale has its zero. One that reaches zero itself needs a shift. */
function logOffset({ min, max }: Scale): number {
  return min > 0 ? min : (max - min) / 100;
}

/** Where a value lies along the track, from 0 to 1. */
export function positionOf(scale: Scale, value: number): number {
  const { min, max, log } = scale;
  const stretch = (distance: number): number => (log ? Math.log1p(distance / logOffset(scale)) : distance);
  return stretch(clamp(value, min, max) - min) / stretch(max - min) || 0;
}

/** The value at a place along the track, before it is snapped. */
export function valueAt(scale: Scale, position: number): number {
  const { min, max, log } = scale;
  if (position <= 0 || min === max) return min;
  if (position >= 1) return max;
  const offset = logOffset(scale);
  const distance = log
    ? offset * Math.expm1(position * Math.log1p((max - min) / offset))
    : position * (max - min);
  return +(min + +distance.toPrecision(10)).toPrecision(15);
}

/** The value after an arrow key (`by` is ±1) or a Page key (±10): that percentage of the track, or a step. */
export function nudge(scale: Scale, value: number, by: number): number {
  const { step, log } = scale;
  const oneStep = snap(scale, value + Math.sign(by) * step);
  if (step && !log && Math.abs(by) === 1) return oneStep;
  const along = snap(scale, valueAt(scale, positionOf(scale, value) + by / 100));
  return by > 0 ? Math.max(oneStep, along) : Math.min(oneStep, along);
}

/** The nearest allowed value that is at least `gap` above (or, when `side` is -1, below) another. */
export function apart(scale: Scale, value: number, gap: number, side: 1 | -1): number {
  return snap(scale, tidy(value + side * gap, value, gap), side > 0 ? Math.ceil : Math.floor);
}

/** Two allowed values in order and `gap` apart. The end gives way first. */
export function fitRange(scale: Scale, start: number, end: number, gap: number): number[] {
  const high = Math.max(snap(scale, end), apart(scale, snap(scale, start), gap, 1));
  return [Math.min(snap(scale, start), apart(scale, high, gap, -1)), high];
}
