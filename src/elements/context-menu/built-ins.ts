import type { MenuItem } from './items.js';
import type { ContextMenuMessage } from './messages.js';

interface BuiltIn {
  message: ContextMenuMessage;
  available?: boolean;
  run(): unknown;
}

function builtInsFor(origin: Element): Record<string, BuiltIn> {
  const { fullscreenElement, fullscreenEnabled, documentElement } = document;
  const link = origin.closest<HTMLAnchorElement>('a[href]') ?? location;
  return {
    // The clipboard is absent on a page that is not served securely.
    'copy-link': {
      message: 'copyLink',
      available: !!navigator.clipboard,
      run: () => navigator.clipboard.writeText(link.href),
    },
    print: { message: 'print', run: () => print() },
    back: { message: 'back', available: history.length > 1, run: () => history.back() },
    forward: { message: 'forward', available: history.length > 1, run: () => history.forward() },
    reload: { message: 'reload', run: () => location.reload() },
    'full-screen': {
      message: fullscreenElement ? 'exitFullScreen' : 'fullScreen',
      available: !!fullscreenEnabled,
      run: () => (fullscreenElement ? document.exitFullscreen() : documentElement.requestFullscreen()),
    },
  };
}

/** The ready items that `names` asks for; all of them when it is empty. `origin` is what the user pointed at. */
export function builtInItems(
  names: string,
  origin: Element,
  text: (key: ContextMenuMessage) => string,
): MenuItem[] {
  const all = builtInsFor(origin);
  return (names.match(/[\w-]+/g) ?? Object.keys(all))
    .filter((name) => Object.hasOwn(all, name))
    .map((value, index) => {
      const { message, available = true, run } = all[value];
      return { value, label: text(message), disabled: !available, separator: !index, onSelect: run };
    });
}
