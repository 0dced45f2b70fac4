import type { ReactiveController, ReactiveElement } from 'lit';
import type { GableCombobox } from '../combobox/combobox.js';
import type { ComboPackField } from './fields.js';

/** Makes the combobox children of a pack its fields, and lets go of those that leave. */
export class ChildFields implements ReactiveController {
  boxes: GableCombobox[] = [];
  private observer?: MutationObserver;
  private readonly watcher: ReactiveController = { hostUpdated: () => this.host.requestUpdate() };

  constructor(
    private readonly host: ReactiveElement,
    private readonly onAdopt: (box: GableCombobox) => void,
  ) {
    host.addController(this);
  }

  get fields(): ComboPackField[] {
    return this.boxes.map((box) => ({
      name: box.name,
      label: box.label || box.name,
      options: box.options,
      multiple: box.multiple,
      required: box.required,
      disabled: box.disabled,
      parent: box.getAttribute('parent') ?? undefined,
      minOf: box.getAttribute('min-of') ?? undefined,
    }));
  }

  hostConnected(): void {
    this.observer = new MutationObserver(() => this.read());
    this.observer.observe(this.host, {
      subtree: true,
      childList: true,
      attributeFilter: ['name', 'parent', 'min-of'],
    });
    this.read();
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
  }

  private read(): void {
    const before = this.boxes;
    this.boxes = [...this.host.querySelectorAll<GableCombobox>(':scope > gable-combobox[name]')];
    for (const box of before) {
      if (this.boxes.includes(box)) continue;
      box.removeController(this.watcher);
      // Another pack may have taken it already.
      if (box.parentElement !== this.host && box.parentElement?.localName === this.host.localName) continue;
      box.packState = undefined;
      box.removeAttribute('form');
      box.removeAttribute('slot');
      // Firefox looks for the element's form again only when it is inserted.
      if (!box.form && box.closest('form')) box.replaceWith(box);
    }
    for (const box of this.boxes) {
      // A parent connects before its children are upgraded.
      customElements.upgrade(box);
      box.slot = `field-${box.name}`;
      if (before.includes(box)) continue;
      // The pack speaks to the form for its fields, so they belong to none.
      box.setAttribute('form', '');
      box.addController(this.watcher);
      this.onAdopt(box);
    }
    this.host.requestUpdate();
  }
}
