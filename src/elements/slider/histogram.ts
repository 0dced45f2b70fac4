import { positionOf, type Scale } from './scale.js';

/** How many things have a value between `from` and `to`. */
export interface SliderBin {
  from: number;
  to: number;
  count: number;
}

/** Counts spread evenly along the track, or bins in the slider's own units. */
export type SliderHistogram = number[] | SliderBin[];

/** A bar's ends along the track and its height, all from 0 to 1. */
export interface Bar {
  from: number;
  to: number;
  height: number;
}

/** The bars that lie on the track and have something in them. */
export function barsOf(scale: Scale, histogram?: SliderHistogram): Bar[] {
  if (!Array.isArray(histogram)) return [];
  const bars = histogram
    .map((bin, index, { length }) =>
      bin && typeof bin === 'object'
        ? { from: positionOf(scale, bin.from), to: positionOf(scale, bin.to), height: bin.count }
        : { from: index / length, to: (index + 1) / length, height: bin },
    )
    .filter(({ from, to, height }) => to > from && height > 0);
  const tallest = bars.reduce((most, { height }) => Math.max(most, height), 0);
  return bars.map((bar) => ({ ...bar, height: bar.height / tallest }));
}
