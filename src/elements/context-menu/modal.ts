import { parentOf } from '../../foundation/tree.js';

function modalAround(element?: Element): Element | undefined {
  while (element && !element.matches('dialog:modal')) element = element.assignedSlot ?? parentOf(element);
  return element;
}

/**
 * All that lies outside a modal dialog is inert, even in the top layer. So a menu that opens on something
 * inside one moves there for the while. Returns the function that moves it back.
 */
export function joinModalAround(origin: Element, menu: Element): (() => void) | undefined {
  const modal = modalAround(origin);
  if (!modal || modal === modalAround(menu)) return;
  const place = new Comment();
  menu.before(place);
  modal.append(menu);
  return () => (menu.parentNode === modal ? place.replaceWith(menu) : place.remove());
}
