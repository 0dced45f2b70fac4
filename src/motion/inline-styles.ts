/** Puts back what a change replaced. */
export type Undo = () => void;

export function cssName(name: string): string {
  return name[0] === '-' ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** Sets inline styles, and returns the function that restores them. An empty value removes one. */
export function setStyles(element: HTMLElement, styles: Record<string, unknown>): Undo {
  const { style } = element;
  const hadAttribute = element.hasAttribute('style');
  const before = style.cssText;
  const replaced = Object.keys(styles).map((key) => {
    const name = cssName(key);
    return [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
  });
  for (const [name, value] of Object.entries(styles)) style.setProperty(cssName(name), `${value ?? ''}`);
  const after = style.cssText;

  return () => {
    // The whole text also brings back the longhands that a shorthand covered, but not if others wrote since.
    if (style.cssText !== after) for (const declaration of replaced) style.setProperty(...declaration);
    else if (after !== before) style.cssText = before;
    if (!hadAttribute && element.getAttribute('style') === '') element.removeAttribute('style');
  };
}
