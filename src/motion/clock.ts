// The one frame loop. It requests frames only while something is awake.

export interface Ticking {
  /** Moves on by one frame. Both amounts already include the shared time scale. */
  tick(milliseconds: number, frames: number, reducedMotion: boolean): void;
  /** Told when the clock's settings change. */
  sync?(): void;
}

export const clock: { timeScale: number; manual?: boolean; paused?: boolean; reducedMotion?: boolean } = {
  timeScale: 1,
};

export const awake = new Set<Ticking>();

let requested = false;
let lastFrame = 0;
let preference: MediaQueryList | undefined;

export function prefersReducedMotion(): boolean {
  preference ??= globalThis.matchMedia?.('(prefers-reduced-motion)');
  return clock.reducedMotion ?? !!preference?.matches;
}

export function advance(milliseconds: number): void {
  if (clock.paused) return;
  const { timeScale } = clock;
  const reducedMotion = prefersReducedMotion();
  // Whatever wakes during this frame comes after the marker, and waits for the next.
  const marker = {} as Ticking;
  for (const item of awake.add(marker)) {
    if (item === marker) break;
    item.tick(milliseconds * timeScale, timeScale, reducedMotion);
  }
  awake.delete(marker);
}

export function requestFrame(): void {
  if (requested || clock.manual || clock.paused || !awake.size) return;
  requested = true;
  lastFrame = performance.now();
  if (typeof requestAnimationFrame === 'function') requestAnimationFrame(onFrame);
  else setTimeout(onFrame, 16);
}

function onFrame(now = performance.now()): void {
  if (!clock.manual) advance(Math.max(0, now - lastFrame));
  requested = false;
  requestFrame();
  lastFrame = now;
}

export function wake(item: Ticking): void {
  awake.add(item);
  requestFrame();
}
