import { focusedElement } from '../../foundation/tree.js';

/** Browsers take the focus from a hidden or disabled element only at the next frame. */
function canHoldFocus(element: HTMLElement): boolean {
  return element.getClientRects().length > 0 && !element.matches(':disabled, [inert], [inert] *');
}

/**
 * Makes a change that returns the elements it added. If it takes the focused element away, the focus goes
 * to the first of those that accepts it, else to the first within the root, else to the root.
 */
export function keepFocus(root: HTMLElement, change: () => Element[]): Element[] {
  const hadFocus = root.contains((root.getRootNode() as Document).activeElement);
  const before = focusedElement();
  const appeared = change();
  if (!hadFocus || !before) return appeared;

  for (const candidate of [before, ...appeared, ...root.querySelectorAll('*')]) {
    (candidate as HTMLElement).focus?.({ preventScroll: true });
    const now = focusedElement();
    if (now && now !== document.body && canHoldFocus(now)) return appeared;
  }
  if (!root.hasAttribute('tabindex')) {
    root.tabIndex = -1;
    root.addEventListener('blur', () => root.removeAttribute('tabindex'), { once: true });
  }
  root.focus({ preventScroll: true });
  return appeared;
}
