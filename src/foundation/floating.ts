import { pushLayer } from './layers.js';
import { onDemand } from './on-demand.js';
import { isRightToLeft } from './tree.js';

/** An element, or a point of the viewport such as a pointer's `clientX` and `clientY`. */
export type Anchor = Element | { x: number; y: number };

export interface FloatingOptions {
  /** Beside the anchor, as a submenu is, instead of below it. */
  beside?: boolean;
  /** Pixels between the anchor and the popover. */
  gap?: number;
  /** At least as wide as the anchor. */
  matchWidth?: boolean;
  /** Called for Escape while this is the top layer. It should close the popover. */
  onEscape(): void;
  /** Called when the anchor has scrolled out of sight, or been hidden. */
  onLost?(): void;
}

type Span = [start: number, end: number];

/** Pixels kept free at the viewport's edges. */
const MARGIN = 4;
const withFollower = onDemand(() => import('./follow-anchor.js'));

/**
 * Where a box starts on one axis: running forward from `from[0]`, or backward from `from[1]`.
 * It turns round when only the other way fits, and is then pushed into the room.
 */
function fit(size: number, from: Span, [min, max]: Span, backward: boolean): [number, boolean] {
  const fitsForward = from[0] + size <= max + 1;
  const fitsBackward = from[1] - size >= min - 1;
  if (fitsForward !== fitsBackward) backward = fitsBackward;
  return [Math.max(min, Math.min(backward ? from[1] - size : from[0], max - size)), backward];
}

/**
 * Shows a `popover="manual"` element in the top layer and keeps it at its anchor, inside the viewport.
 * Its styles can cap its height with `--_max-height`. Returns the function that hides it, which the
 * owner must also call when it is disconnected.
 */
export function showFloating(popover: HTMLElement, anchor: Anchor, options: FloatingOptions): () => void {
  const { beside, gap = 0, matchWidth, onEscape, onLost } = options;
  const { style } = popover;
  const isElement = 'nodeType' in anchor;
  let above = false;
  const { defaultView } = popover.ownerDocument;

  const place = (): void => {
    const box = isElement ? anchor.getBoundingClientRect() : new DOMRect(anchor.x, anchor.y);
    const view = defaultView!.visualViewport!;
    const across: Span = [view.offsetLeft + MARGIN, view.offsetLeft + view.width - MARGIN];
    const down: Span = [view.offsetTop + MARGIN, view.offsetTop + view.height - MARGIN];
    const fromX: Span = beside ? [box.right + gap, box.left - gap] : [box.left, box.right];
    const fromY: Span = beside ? [box.top, box.bottom] : [box.bottom + gap, box.top - gap];
    // The top layer escapes its ancestors' transforms, but not their zoom.
    const zoom = popover.currentCSSZoom || 1;
    const pixels = (length: number): string => `${length / zoom}px`;

    const roomX = across[1] - across[0];
    let roomY = down[1] - down[0];
    // A list must not cover its field. A menu may cover its point.
    if (isElement && !beside) roomY = Math.min(roomY, Math.max(down[1] - fromY[0], fromY[1] - down[0]));
    style.maxWidth = pixels(roomX);
    style.maxHeight = `min(${pixels(roomY)}, var(--_max-height, 100vh))`;
    if (matchWidth) style.minWidth = pixels(Math.min(box.width, roomX));

    // Offset sizes ignore the transform of an opening animation.
    const [left] = fit(popover.offsetWidth * zoom, fromX, across, isRightToLeft(popover));
    // It keeps its side while it fits there, so that a list does not jump as it gets shorter.
    const [top, turned] = fit(popover.offsetHeight * zoom, fromY, down, above);
    above = turned;
    style.left = pixels(left);
    style.top = pixels(top);
  };

  Object.assign(style, { position: 'fixed', inset: '0 auto auto 0', margin: 0, width: 'max-content' });
  popover.showPopover();
  place();
  const removeLayer = pushLayer(onEscape, defaultView!);
  const following = new AbortController();
  const { signal } = following;
  // An anchor that starts out of sight may be on its way in, by a smooth scroll.
  const box = isElement ? anchor.getBoundingClientRect() : undefined;
  const isSeen = !!box?.height && box.bottom > 0 && box.top < defaultView!.innerHeight;
  // Should this fail to load, the popover stays where it opened.
  void withFollower(({ followAnchor }) =>
    followAnchor(popover, isElement ? anchor : undefined, { signal, isSeen, place, onLost }),
  );

  return () => {
    following.abort();
    removeLayer();
    if (popover.matches(':popover-open')) popover.hidePopover();
  };
}
