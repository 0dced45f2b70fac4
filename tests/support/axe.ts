import { expect, nextFrame } from '@open-wc/testing';

function rootsIn(root: Document | ShadowRoot): (Document | ShadowRoot)[] {
  const inner = [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
    shadowRoot ? rootsIn(shadowRoot) : [],
  );
  return [root, ...inner];
}

/** Runs axe once the page's short animations have ended: text that is still fading in would fail on contrast. */
export async function expectAccessible(element: Element, options?) {
  await nextFrame();
  const short = rootsIn(document)
    .flatMap((root) => root.getAnimations())
    .filter(({ playState, effect }) => playState === 'running' && effect.getComputedTiming().endTime < 2000);
  await Promise.allSettled(short.map(({ finished }) => finished));
  await expect(element).to.be.accessible(options);
}
