import { prefersReducedMotion } from '../../motion/clock.js';

/** The theme's `--gable-duration` at an element, in milliseconds. */
export function durationAt(element: Element): number {
  if (prefersReducedMotion()) return 0;
  const text = getComputedStyle(element).getPropertyValue('--_duration');
  const duration = parseFloat(text) * (text.includes('ms') ? 1 : 1000);
  return duration >= 0 ? duration : 150;
}
