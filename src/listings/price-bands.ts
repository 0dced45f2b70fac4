// Twenty bands to each power of ten, about equally wide on a logarithmic scale.
const decade = [
  100, 112, 125, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900,
];

/** The lowest price of each band. They do not depend on the data, so that every source counts alike. */
export const priceBands: readonly number[] = [
  0,
  ...Array.from({ length: 13 }, (_, power) => decade.map((step) => (step * 10 ** power) / 100)).flat(),
];
