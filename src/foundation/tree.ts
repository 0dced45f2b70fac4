/** The parent element, or the host when the element is at the top of a shadow root. */
export function parentOf(element: Element): Element | undefined {
  return element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** The focused element, looking through shadow roots. */
export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** The element with this id in the same document or shadow root as `from`. */
export function elementById(from: Node, id?: string | null): HTMLElement | null {
  return (id && (from.getRootNode() as Partial<Document>).getElementById?.(id)) || null;
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}
