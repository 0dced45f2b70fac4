import { ContextEvent, ContextProvider } from '@lit/context';
import { isServer, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { GableElement } from '../../foundation/gable-element.js';
import { Localizer, type Messages } from '../../foundation/localizer.js';
import { elementById, focusedElement } from '../../foundation/tree.js';
import type { Dispatch } from '../../search/actions.js';
import { isAlike } from '../../search/alike.js';
import { initialState, type PartEntry, type SearchState } from '../../search/state.js';
import { english, type HouseSearchMessage } from '../messages.js';
import { announceSearchChange, searchContext, searchFinders, type SearchContext } from './context.js';
import { containInnerEvents } from './inner-events.js';
import type { Tools } from './tools.js';
import { unitsOf, Wording } from './wording.js';

/** The base of every part. It picks a slice of its search's state, renders when that changes, and sends actions. */
export abstract class SearchPart<Slice> extends GableElement {
  /** The id of a `house-search` elsewhere on the page. The default is the search around this element. */
  @property() for?: string;

  protected context?: SearchContext;
  /** What `select` gave for the last render. */
  protected slice!: Slice;
  readonly #localizer = new Localizer<HouseSearchMessage>(this, 'house-search', english);
  protected readonly words = new Wording(this.#localizer, () => this.state);

  /** The parts inside this one share its search, which may have been found by `for`. */
  readonly #provider = new ContextProvider(this, { context: searchContext });
  #drawnFrom?: unknown;
  #entry?: PartEntry;
  #unsubscribe?: () => void;
  #hadFocus = false;
  #warningTimer?: ReturnType<typeof setTimeout>;
  readonly #warnings = new Set<string>();

  /** @internal The localizer reads it. */
  get messages(): Messages<HouseSearchMessage> | undefined {
    return this.state.settings.messages;
  }

  /** For event handlers. Rendering reads `slice`. */
  protected get state(): SearchState {
    return this.context?.store.state ?? initialState;
  }

  protected readonly dispatch: Dispatch = (action) => this.context?.store.dispatch(action);

  protected readonly tools: Tools = {
    element: this,
    words: this.words,
    dispatch: this.dispatch,
    warn: (message) => this.warn(message),
    callRenderer: (renderer, listing) => {
      try {
        return renderer(listing);
      } catch (thrown) {
        const error = thrown instanceof Error ? thrown : new Error(`${thrown}`);
        if (!this.state.error) this.dispatch({ type: 'renderingFailed', error });
      }
    },
  };

  /** All of the state that this part shows. It is compared by content. */
  protected abstract select(state: SearchState): Slice;

  protected abstract draw(slice: Slice): unknown;

  /** What this part adds to its search, where that matters to the others. */
  protected describe(): PartEntry | undefined {
    return undefined;
  }

  /** Tells the page's author of a mistake, once. */
  protected warn(message: string): void {
    if (!this.#warnings.has(message)) console.warn(`<${this.localName}>: ${message}`);
    this.#warnings.add(message);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    searchFinders.add(this.#findSearch);
    this.#findSearch();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    searchFinders.delete(this.#findSearch);
    clearTimeout(this.#warningTimer);
    this.#join(undefined);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return containInnerEvents(super.createRenderRoot());
  }

  protected override willUpdate(changed: PropertyValues): void {
    // `:focus-within` does not reach out of a modal dialog.
    this.#hadFocus = this.hasUpdated && (!!this.shadowRoot?.activeElement || this.matches(':focus-within'));
    if (changed.has('for') && this.isConnected) this.#findSearch();
    if (changed.size) this.#enter(this.describe());
    this.slice = this.select(this.state);
    this.#drawnFrom = this.#inputs();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.#hadFocus && focusedElement() === document.body) this.recoverFocus();
    // Actions during an update ask for no other.
    this.updateIfOutdated();
  }

  /** An update has removed the element that had the focus. */
  protected recoverFocus(): void {
    const inDialog = this.renderRoot.querySelector<HTMLElement>('dialog[open] button');
    if (inDialog) inDialog.focus({ preventScroll: true });
    else this.dispatch({ type: 'moveFocus' });
  }

  /** Follows each action that changes the state. */
  protected updateIfOutdated(): void {
    if (!this.isUpdatePending && !isAlike(this.#inputs(), this.#drawnFrom)) this.requestUpdate();
  }

  protected override render(): unknown {
    // A server has no searches to find, and draws each part as it starts.
    return this.context || isServer ? this.draw(this.slice) : nothing;
  }

  readonly #findSearch = (): void => {
    let found: SearchContext | undefined;
    const start = this.for ? elementById(this, this.for) : this;
    start?.dispatchEvent(new ContextEvent(searchContext, this, (context) => (found = context)));
    this.#join(found);
    clearTimeout(this.#warningTimer);
    if (!found) this.#warnOfNoSearch();
  };

  /** The search may be a little behind its part, in the page's markup or in its script. */
  #warnOfNoSearch(): void {
    this.#warningTimer = setTimeout(() => {
      if (document.readyState === 'loading') this.#warnOfNoSearch();
      else if (this.for) this.warn(`no <house-search> has the id "${this.for}".`);
      else this.warn('it lies in no <house-search>. Put it inside one, or name one with for="id".');
    });
  }

  #join(context: SearchContext | undefined): void {
    if (context === this.context) return;
    this.#unsubscribe?.();
    this.#enter(undefined);
    this.context?.members.delete(this);
    this.context = context;
    context?.members.add(this);
    this.#enter(this.describe());
    this.#unsubscribe = context?.store.onAction((_, previous) => {
      if (previous !== this.state) this.updateIfOutdated();
    });
    this.requestUpdate();
    this.#provider.setValue(context);
    if (this.isConnected && (this.hasUpdated || this.childElementCount)) announceSearchChange();
  }

  #enter(entry: PartEntry | undefined): void {
    const [old, next] = [this.#entry, this.context && entry];
    if (isAlike(old, next)) return;
    this.#entry = next;
    this.dispatch({ type: 'replacePart', old, next });
  }

  #inputs(): unknown[] {
    const { state } = this;
    return [this.select(state), state.settings.messages, unitsOf(state)];
  }
}
