/** Maps the share of time gone, 0 to 1, to the share of the distance covered. */
export type EasingFunction = (progress: number) => number;

function bounceOut(t: number): number {
  // Four parabolas, each a quarter as high as the one before.
  const x = t * 2.75;
  const [centre, depth] = x < 1 ? [0, 1] : x < 2 ? [1.5, 1 / 4] : x < 2.5 ? [2.25, 1 / 16] : [2.625, 1 / 64];
  return (x - centre) ** 2 + 1 - depth;
}

/** The `in` curve of each family. The other two are mirrored from it. */
export const families = {
  sine: (t) => 1 - Math.cos((t * Math.PI) / 2),
  quad: (t) => t * t,
  cubic: (t) => t ** 3,
  quart: (t) => t ** 4,
  quint: (t) => t ** 5,
  expo: (t) => 2 ** (10 * t - 10),
  circ: (t) => 1 - Math.sqrt(1 - t * t),
  back: (t) => t * t * (2.70158 * t - 1.70158),
  elastic: (t) => 2 ** (10 * t - 10) * Math.cos(((t - 1) * Math.PI) / 0.15),
  bounce: (t) => 1 - bounceOut(1 - t),
} satisfies Record<string, EasingFunction>;

export type EasingName = 'linear' | `${keyof typeof families}-${'in' | 'out' | 'in-out'}`;
export type Ease = EasingName | EasingFunction;

let curves: Map<string, EasingFunction> | undefined;

function allCurves(): Map<string, EasingFunction> {
  if (curves) return curves;
  curves = new Map([['linear', (t) => t]]);
  for (const [family, curve] of Object.entries(families)) {
    const easeIn: EasingFunction = (t) => (t <= 0 ? 0 : t >= 1 ? 1 : curve(t));
    curves
      .set(`${family}-in`, easeIn)
      .set(`${family}-out`, (t) => 1 - easeIn(1 - t))
      .set(`${family}-in-out`, (t) => (t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2));
  }
  return curves;
}

/** Every name that `ease` accepts. */
export function easingNames(): EasingName[] {
  return [...allCurves().keys()] as EasingName[];
}

/** The curve with this name. */
export function easing(ease: Ease = 'quad-out'): EasingFunction {
  const curve = typeof ease === 'function' ? ease : allCurves().get(ease);
  if (!curve) throw new RangeError(`Unknown ease "${ease}". Use one of ${easingNames()}.`);
  return curve;
}
