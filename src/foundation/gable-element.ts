import { LitElement } from 'lit';

/** The base of every element. */
export class GableElement extends LitElement {
  protected readonly internals: ElementInternals = this.attachInternals();

  /** Turns a `:state()` on or off. */
  protected setState(name: string, on: boolean): void {
    if (on) this.internals.states.add(name);
    else this.internals.states.delete(name);
  }
}
