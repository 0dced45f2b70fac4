import type { ReactiveController, ReactiveElement } from 'lit';
import { readOption, toValues, type ComboboxOption } from './options.js';

/** Keeps up with the `<option>` children of its host. */
export class ChildOptions implements ReactiveController {
  options: ComboboxOption[] = [];
  /** The values of the children marked `selected`. */
  selected: string[] = [];
  private observer?: MutationObserver;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.observer = new MutationObserver((records) => {
      if (records.some(({ type, target }) => type !== 'attributes' || target !== this.host)) this.read();
    });
    this.observer.observe(this.host, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    this.read();
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
  }

  private read(): void {
    const elements = [...this.host.querySelectorAll<HTMLOptionElement>('option:not([hidden])')];
    this.options = elements.map(readOption);
    this.selected = toValues(
      elements.map((element, i) => (element.defaultSelected ? this.options[i].value : '')),
    );
    this.host.requestUpdate();
  }
}
