/**
 * Calls back, at most once a frame, after anything that can change how much `viewport` has to scroll.
 * `holder` is the element whose children are the content.
 */
export function watchContent(
  viewport: HTMLElement,
  holder: HTMLElement,
  onChange: () => void,
  signal: AbortSignal,
): void {
  let frame = 0;
  const schedule = (): void => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      onChange();
    });
  };
  const sizes = new ResizeObserver(schedule);
  const watchSizes = (): void => {
    sizes.disconnect();
    const children = [...holder.children].flatMap(
      (child) => (child as Partial<HTMLSlotElement>).assignedElements?.({ flatten: true }) ?? child,
    );
    for (const element of [viewport, ...children]) sizes.observe(element);
  };
  // Text and overflowing descendants change the scroll size without resizing any child.
  const mutations = new MutationObserver((records) => {
    if (records.some(({ target, type }) => target === holder && type === 'childList')) watchSizes();
    schedule();
  });

  watchSizes();
  mutations.observe(holder, { subtree: true, childList: true, characterData: true, attributes: true });
  holder.addEventListener('slotchange', watchSizes, { signal });
  for (const type of ['load', 'input', 'transitionend', 'animationend']) {
    holder.addEventListener(type, schedule, { capture: true, signal });
  }
  signal.addEventListener('abort', () => {
    sizes.disconnect();
    mutations.disconnect();
    cancelAnimationFrame(frame);
  });
}
