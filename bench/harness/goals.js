import { figure } from './statistics.js';

/** A goal for how many times faster than a peer Gable's median is. */
export function faster(figures, peer, times = 1) {
  const ratio = figures[peer].median / figures.Gable.median;
  const goal = times === 1 ? `as fast as ${peer}` : `${times} times as fast as ${peer}`;
  return { goal, measured: `${figure(ratio)} times as fast`, met: ratio >= times };
}

export function atMost(subject, value, limit, unit = '') {
  return { goal: `${subject}: at most ${limit}${unit}`, measured: figure(value) + unit, met: value <= limit };
}
