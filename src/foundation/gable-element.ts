import { LitElement, type CSSResult } from 'lit';
import { HostAria } from './host-aria.js';

/** The base of every element. */
export class GableElement extends LitElement {
  /** @internal Attributes without a property, which a render reads from the host. */
  static readAttributes = ['aria-label', 'aria-labelledby', 'aria-describedby', 'aria-description', 'title'];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this.readAttributes];
  }

  protected readonly internals: ElementInternals = this.attachInternals();
  /** @internal */
  protected readonly hostAria = new HostAria(this);

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if ((this.constructor as typeof GableElement).readAttributes.includes(name)) this.requestUpdate();
  }

  /** Turns a `:state()` on or off. */
  protected setState(name: string, on: boolean): void {
    const { states } = this.internals;
    if (!on) states.delete(name);
    // Chromium restyles the element for each `add`, even of a state that it has.
    else if (!states.has(name)) states.add(name);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) return super.createRenderRoot();
    return this.#copyStyles(this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions));
  }

  protected adoptedCallback(): void {
    if (this.shadowRoot && this.renderRoot) this.#copyStyles(this.shadowRoot);
  }

  /** A constructed style sheet works only in the document that made it, so one in an iframe needs copies. */
  #copyStyles(root: ShadowRoot): ShadowRoot {
    const view = this.ownerDocument.defaultView;
    const styles = view ? ((this.constructor as typeof LitElement).elementStyles as CSSResult[]) : [];
    root.adoptedStyleSheets = styles.map(({ cssText }) => {
      const sheet = new view!.CSSStyleSheet();
      sheet.replaceSync(cssText);
      return sheet;
    });
    return root;
  }
}
