import { ticker } from '../../src/motion/index.js';

/** Makes time pass only through `ticker.advance()` in each test of the suite. */
export function driveClock(beforeEach, afterEach) {
  beforeEach(() => {
    ticker.manual = true;
  });
  afterEach(() => {
    Object.assign(ticker, { paused: false, timeScale: 1, reducedMotion: undefined });
    ticker.advance(1e9);
    ticker.manual = false;
  });
}

/** What an action writes to `console.error`. */
export async function errorsOf(action: () => unknown): Promise<string[]> {
  const { error } = console;
  const errors = [];
  console.error = (problem) => errors.push(problem.message);
  try {
    await action();
  } finally {
    console.error = error;
  }
  return errors;
}
