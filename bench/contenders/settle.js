export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Waits until the elements have rendered and been laid out. */
export async function settle(elements) {
  let done;
  do done = await Promise.all(elements.map(({ updateComplete }) => updateComplete));
  while (done.includes(false));
  return document.body.offsetHeight;
}
