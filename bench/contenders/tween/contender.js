const duration = 60_000;

export const contender =
  ({ start, advance }) =>
  ({ count }) => {
    const points = Array.from({ length: count }, () => ({ x: 0.5, y: 0.5 }));
    return {
      prepare: () => points.forEach((point, index) => start(point, { x: index, y: 500 }, duration)),
      run: () => advance(16),
      answer: () => ({ places: [points[1], points.at(-1)].flatMap(({ x, y }) => [x, y].map(Math.round)) }),
    };
  };
