import { ContextProvider } from '@lit/context';
import type { PropertyDeclaration, PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { json, oneOf } from '../foundation/attributes.js';
import { Localizer, type Messages } from '../foundation/localizer.js';
import type { Listing } from '../listings/listing.js';
import type { ReadOptions } from '../listings/read/types.js';
import type { ListingSource, SearchResult } from '../listings/source.js';
import { isAlike } from '../search/alike.js';
import { savedIds, savedRows } from '../search/selectors.js';
import { views, type ListingRenderer } from '../search/state.js';
import { lookUp } from '../search/supplier.js';
import { settingNames, settingsOf } from './adapters/attributes.js';
import { Adapters } from './adapters/adapters.js';
import { frameOf, renderLayout, type Frame } from './layout.js';
import { layoutStyles } from './layout.styles.js';
import { english, type HouseSearchMessage } from './messages.js';
import { showWhenSettled } from './own-layout.js';
import { QueryElement } from './query-element.js';
import { announceSearchChange, searchContext, type SearchContext } from './shared/context.js';
import { noticeStyles } from './shared/notice.js';
import { partStyles } from './shared/part.styles.js';
import { warmUpIntl } from './shared/warm-up-intl.js';
import { Wording } from './shared/wording.js';

/**
 * A real-estate search over a file, an endpoint, or listings from code.
 *
 * @tag house-search
 * @slot - `house-region` and `house-field` elements.
 * @slot layout - Your own arrangement of the parts, which replaces the default layout.
 * @slot welcome - Replaces what a `manual` search shows at first.
 * @slot details - Your content in the details dialog, such as a mortgage calculator.
 * @slot consent - Your words above the Send button of the enquiry form.
 * @slot footer - Your content under the results, such as a legal notice.
 * @slot card-{id} - Replaces the content of one home's card.
 * @fires {HouseLoadEvent} house-load - A file, or `listings`, has been read.
 * @fires {HouseResultsEvent} house-results - New results are on screen.
 * @fires {HouseSelectEvent} house-select - The visitor chose a home. Cancel it, and the details do not open.
 * @fires {HouseSaveEvent} house-save - A home was saved, or removed from the saved ones.
 * @fires {HouseEnquireEvent} house-enquire - The visitor is sending an enquiry. Cancel it to send it yourself.
 * @fires {HouseErrorEvent} house-error - Loading or searching failed.
 * @csspart filters - The search field and the filters.
 * @csspart text - The search field.
 * @csspart submit - The Search button of a `manual` search.
 * @csspart sheet - The dialog that holds the filters in a narrow container.
 * @csspart chip - An active filter.
 * @csspart toolbar - The row of the count, the sort and the views.
 * @csspart count - The number of matches.
 * @csspart paginator - Each paginator.
 * @csspart progress - The bar that shows during a long load.
 * @csspart message - The welcome, or why there are no results.
 * @csspart results - The list of cards.
 * @csspart card - One home.
 * @csspart photo - A card's photo, or its placeholder.
 * @csspart price - A card's price.
 * @csspart save - A card's heart.
 * @csspart details - The details dialog.
 * @csspart comparison - The table that compares saved homes.
 * @csspart map - The map.
 * @csspart pin - A home or a cluster on the map.
 * @csspart enquiry - The enquiry form.
 * @csspart input - Each of its fields.
 * @csspart understood - The line that says how a typed phrase was read.
 * @csspart facts - A card's bedrooms, bathrooms and area.
 * @csspart badge - A label on a card, such as "Under offer".
 * @csspart more - The button of a card's menu.
 * @csspart menu - The menu of a card.
 * @csspart menu-item - One of its items.
 * @csspart button - A button with text.
 * @csspart label - A filter's name.
 * @csspart combobox - The combobox of a filter, or of the sort.
 * @csspart combobox-field - Its box.
 * @csspart control - Its text.
 * @csspart popup - Its floating list.
 * @csspart option - One of its options.
 * @csspart option-count - The number of homes beside an option or a checkbox.
 * @csspart choice - A checkbox or a toggle, with its text.
 * @csspart checkbox - The checkbox or the toggle alone.
 * @csspart date - A date field.
 * @csspart slider - The price slider.
 * @csspart track - Its track.
 * @csspart fill - The chosen part of the track.
 * @csspart thumb - A thumb.
 * @csspart bubble - The value over a thumb.
 * @csspart bar - A bar of the histogram.
 * @csspart bar-chosen - A bar in the chosen part.
 * @csspart page-summary - A paginator's "Showing 1–24 of 80" text.
 * @csspart page-button - Each of its buttons.
 * @csspart current-page - The button of the current page.
 * @csspart page-size - The field for the page size.
 * @cssprop [--gable-house-card-width=14.25em] - The least width of a card in the grid.
 * @cssprop [--gable-house-photo-ratio=3/2] - The shape of a card's photo.
 * @cssprop [--gable-house-map-height=80vh] - The height of the map view, unless the element has a height.
 * @cssstate loading - Results are on their way.
 * @cssstate empty - No home matches.
 * @cssstate error - Loading or searching failed.
 */
export class HouseSearch extends QueryElement {
  static override styles = [partStyles, noticeStyles, layoutStyles];

  readonly #localizer = new Localizer<HouseSearchMessage>(this, 'house-search', english);
  readonly #words = new Wording(this.#localizer, () => this.store.state);
  readonly #adapters = new Adapters(this, this.store, this.#localizer, this.#words);
  readonly #context: SearchContext = {
    id: `house-search-${Math.random()}`,
    store: this.store,
    members: new Set(),
  };
  #frame?: Frame;
  #observer?: MutationObserver;

  /** A file of listings: CSV, Excel, JSON or XML. */
  @property() src?: string;
  /** The file's format, if detection by content gets it wrong. */
  @property(oneOf(undefined, 'csv', 'tsv', 'json', 'jsonl', 'geojson', 'xml', 'xlsx'))
  format?: ReadOptions['format'];
  /** Which column each field comes from, where detection gets it wrong: `{"price": "Asking"}`. */
  @property(json) fields?: ReadOptions['fields'];
  /** An ISO 4217 code, for prices whose currency the data does not state. */
  @property({ converter: (text) => /^\s*([a-z]{3})\s*$/i.exec(text ?? '')?.[1].toUpperCase() })
  currency?: string;
  /** Any other option of `readListings`: `{"priceScale": 1000, "locale": "de"}`. */
  @property({ ...json, attribute: 'read-options' }) readOptions?: ReadOptions;
  /** The address of a search server. It overrides `src`. */
  @property() endpoint?: string;
  /** Homes from code. They override `endpoint`. To change them, set a new array. */
  @property({ attribute: false }) listings?: Listing[];
  /** Anything that can answer a query. It overrides `listings`. */
  @property({ attribute: false }) source?: ListingSource;

  /** Searches only on Submit, or on `search()`. */
  @property({ type: Boolean }) manual = false;
  /** A page of results. Submit leads to it, with the query in its address; the default layout is then only the form. */
  @property() action?: string;
  /** Where enquiries go: `mailto:…`, or an address that takes a posted form. Empty, if you send them yourself. */
  @property() enquiry?: string;
  /** Keeps the search in the page's address. A value is a prefix for the parameters. */
  @property({ attribute: 'url-sync' }) urlSync?: boolean | string;
  /** The name under which saved homes are stored. Give each set of listings on a site its own. */
  @property({ attribute: 'storage-key' }) storageKey?: string;
  /** A tile server's URL template, with `{z}`, `{x}` and `{y}`. Without it there is no map. */
  @property({ attribute: 'map-tiles' }) mapTiles?: string;
  /** The credit that the tile server asks for, as text. `[text](https://…)` makes a link. */
  @property({ attribute: 'map-attribution' }) mapAttribution?: string;
  /** Replaces any of the built-in texts. */
  @property(json) messages?: Messages<HouseSearchMessage>;
  /** Replaces the content of every card. The heart and the menu stay. */
  @property({ attribute: false }) renderCard?: ListingRenderer;
  /** Adds content for the open home to the details dialog. */
  @property({ attribute: false }) renderDetails?: ListingRenderer;

  constructor() {
    super();
    new ContextProvider(this, { context: searchContext, initialValue: this.#context });
    this.store.onAction((_, { view, homeId }) => {
      // Lit takes a default that has no attribute for a change, and would render after every action.
      if (view !== this.view) this.requestUpdate('view', view);
      this.requestUpdate('home', homeId);
      if (!this.isUpdatePending) this.#redrawIfOutdated();
    });
  }

  /** How the homes are shown. */
  @property({ ...oneOf(...views), reflect: true, useDefault: true })
  get view(): 'grid' | 'list' | 'map' | 'saved' {
    return this.store.state.view;
  }
  set view(view: 'grid' | 'list' | 'map' | 'saved') {
    this.store.dispatch({ type: 'showView', view: views.includes(view) ? view : 'grid' });
  }

  /** The id of the home whose details are open. */
  @property({ reflect: true })
  get home(): string | undefined {
    return this.store.state.homeId;
  }
  set home(id: string | undefined) {
    this.store.dispatch({ type: 'setHome', id: `${id ?? ''}` || undefined });
  }

  /** The results on screen. */
  get results(): SearchResult | undefined {
    return this.store.state.answer?.result;
  }

  /** The ids of the saved homes, oldest first. */
  get saved(): string[] {
    this.#adapters.storage.open();
    return savedIds(this.store.state);
  }

  /** Searches now. Resolves once the results are on screen, and rejects if they cannot be had. */
  search(): Promise<SearchResult> {
    this.#configure();
    const results = this.#adapters.events.nextResults();
    // The failure is on screen and in `house-error` too, so a caller need not handle it.
    results.catch(() => {});
    this.store.dispatch({ type: 'submit' });
    return results;
  }

  /** Clears the filters, the sort and the page. A `manual` search goes back to its welcome. */
  reset(): void {
    this.store.dispatch({ type: 'reset' });
  }

  /** Saves a home. Rejects if no home has this id. */
  async save(id: string): Promise<void> {
    this.#configure();
    const { loading } = this.#adapters;
    const listing = loading.homeInMemory(id) ?? (await lookUp(loading, [id]))[0];
    if (!listing) throw new RangeError(`No home has the id "${id}".`);
    this.store.dispatch({ type: 'save', listing, isSaved: true });
  }

  /** Removes a home from the saved ones. */
  unsave(id: string): void {
    this.#adapters.storage.open();
    const row = savedRows(this.store.state).find(
      ({ listing, storedId }) => id === listing.id || id === storedId,
    );
    if (!row) return;
    const listing = this.#adapters.loading.homeInMemory(row.listing.id) ?? row.listing;
    this.store.dispatch({ type: 'save', listing, isSaved: false });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer ??= new MutationObserver((changes) => {
      if (changes.some(({ target, attributeName }) => target === this && attributeName === 'id'))
        announceSearchChange();
      this.#configure();
    });
    this.#observer.observe(this, {
      childList: true,
      subtree: true,
      attributeFilter: ['id', 'name', 'src', 'slot'],
    });
    announceSearchChange();
    // The first connection waits for the first update, when properties set before the upgrade have arrived.
    if (this.hasUpdated) this.#connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    this.store.dispatch({ type: 'disconnect' });
    announceSearchChange();
  }

  /** @internal The store hears of a setting at once, so that it never acts on half of a script's changes. */
  override requestUpdate(name?: PropertyKey, old?: unknown, ...rest: [PropertyDeclaration?]): void {
    super.requestUpdate(name, old, ...rest);
    if (name && settingNames.includes(name)) this.#configure();
  }

  protected override willUpdate(): void {
    if (!this.hasUpdated && this.isConnected) this.#connect();
    else if (this.#localizer.locale !== this.store.state.settings.locale) this.#configure();
    this.#frame = frameOf(this, this.store.state);
  }

  protected override firstUpdated(): void {
    showWhenSettled(this, this.store);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    for (const [name, isOn] of Object.entries(this.#frame!.states)) this.setState(name, isOn);
    this.#redrawIfOutdated();
  }

  protected override render(): unknown {
    return renderLayout({ words: this.#words, dispatch: this.store.dispatch }, this.#frame!);
  }

  /** The search is on screen only when its parts are, and one part's update can bring on another's. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const { members } = this.#context;
    do await Promise.all([super.getUpdateComplete(), ...[...members].map((part) => part.updateComplete)]);
    while ([this, ...members].some(({ isUpdatePending }) => isUpdatePending));
    return true;
  }

  #connect(): void {
    this.#configure();
    this.store.dispatch({ type: 'connect' });
    warmUpIntl();
  }

  #configure(): void {
    this.store.dispatch({ type: 'configure', settings: settingsOf(this, this.#localizer.locale) });
  }

  #redrawIfOutdated(): void {
    if (!isAlike(frameOf(this, this.store.state), this.#frame)) this.requestUpdate();
  }
}
