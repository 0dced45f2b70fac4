import type { ReactiveController, ReactiveElement } from 'lit';
import { focusedElement } from '../../foundation/tree.js';

/** Keeps the focus from falling to the page when an update removes the element that had it. */
export class FocusController implements ReactiveController {
  private hadFocus = false;
  private wanted?: () => HTMLElement | null | undefined;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  /** Focuses an element after the next update, without scrolling to it. */
  afterUpdate(find: () => HTMLElement | null | undefined): void {
    this.wanted = find;
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    this.hadFocus = !!this.host.shadowRoot?.activeElement;
  }

  hostUpdated(): void {
    const wanted = this.wanted?.();
    this.wanted = undefined;
    wanted?.focus({ preventScroll: true });
    if (this.hadFocus && focusedElement() === document.body) {
      const root = this.host.renderRoot;
      const refuge = root.querySelector<HTMLElement>('dialog[open] button') ?? root.querySelector('h2');
      refuge?.focus({ preventScroll: true });
    }
  }
}
