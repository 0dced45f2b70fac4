import { prefersReducedMotion } from './clock.js';

/**
 * The lightest effect: the browser alone fades an element in, and nothing is left behind.
 * For controls, nesting and the shared ticker, use `play(fade(), element)`.
 */
export function fadeIn(element: Element, { from = 0, duration = 200 } = {}): Animation {
  return element.animate(
    { opacity: from, offset: 0 },
    { duration: prefersReducedMotion() ? 0 : duration, easing: 'ease-out' },
  );
}
