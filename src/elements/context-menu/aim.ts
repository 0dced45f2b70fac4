export interface Point {
  x: number;
  y: number;
}

/** Pixels by which a hand may miss the submenu's corners. */
const tolerance = 24;

/** Whether a pointer that moved like this would, going straight on, enter the near side of the box. */
export function isHeadingFor(
  from: Point,
  to: Point,
  box: Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>,
): boolean {
  const nearSide = from.x < box.left ? box.left : box.right;
  const steps = (nearSide - from.x) / (to.x - from.x);
  const arrival = from.y + (to.y - from.y) * steps;
  return steps > 0 && arrival >= box.top - tolerance && arrival <= box.bottom + tolerance;
}
