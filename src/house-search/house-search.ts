import { noChange, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { json, oneOf } from '../foundation/attributes.js';
import { baseStyles, spokenStyles } from '../foundation/base.styles.js';
import type { Messages } from '../foundation/localizer.js';
import type { Listing } from '../listings/listing.js';
import type { ReadOptions } from '../listings/read/types.js';
import type { ListingSource, SearchResult } from '../listings/source.js';
import { views } from './controllers/url-state.js';
import type { HouseSearchMessage } from './messages.js';
import { QueryElement } from './query-element.js';
import { Session } from './session.js';
import { cardStyles } from './views/card.styles.js';
import { showDialogs } from './views/dialog.js';
import { filterStyles } from './views/filters.styles.js';
import { renderPage } from './views/page.js';
import { pageStyles } from './views/page.styles.js';

const innerEvents = [
  'input',
  'change',
  'gable-page-change',
  'gable-submit',
  'gable-before-open',
  'gable-select',
];

/** Gives a DOM node, text, or a Lit template. Text is never read as HTML. */
export type ListingRenderer = (listing: Listing) => unknown;

/**
 * A real-estate search over a file, an endpoint, or listings from code.
 *
 * @tag house-search
 * @slot - `house-region` elements.
 * @slot welcome - Replaces what a `manual` search shows at first.
 * @slot details - Your content in the details dialog, such as an enquiry form.
 * @slot footer - Your content under the results, such as a legal notice.
 * @slot card-{id} - Replaces the content of one home's card.
 * @fires {HouseLoadEvent} house-load - A file, or `listings`, has been read.
 * @fires {HouseResultsEvent} house-results - New results are on screen.
 * @fires {HouseSelectEvent} house-select - The visitor chose a home. Cancel it, and the details do not open.
 * @fires {HouseSaveEvent} house-save - A home was saved, or removed from the saved ones.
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
 * @cssprop [--gable-house-card-width=14.25em] - The least width of a card in the grid.
 * @cssprop [--gable-house-photo-ratio=3/2] - The shape of a card's photo.
 * @cssprop [--gable-house-map-height=80vh] - The height of the map view, unless the element has a height.
 * @cssstate loading - Results are on their way.
 * @cssstate empty - No home matches.
 * @cssstate error - Loading or searching failed.
 */
export class HouseSearch extends QueryElement {
  static override styles = [baseStyles, spokenStyles, pageStyles, filterStyles, cardStyles];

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
  /** How the homes are shown. */
  @property({ ...oneOf(...views), reflect: true, useDefault: true })
  view: 'grid' | 'list' | 'map' | 'saved' = 'grid';
  /** The id of the home whose details are open. */
  @property({ reflect: true }) home?: string;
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

  private readonly session = new Session(this);

  /** The results on screen. */
  get results(): SearchResult | undefined {
    return this.session.searcher.answer?.result;
  }

  /** The ids of the saved homes, oldest first. */
  get saved(): string[] {
    return [...this.session.saved.store.homes.keys()];
  }

  /** Searches now. Resolves once the results are on screen, and rejects if they cannot be had. */
  search(): Promise<SearchResult> {
    const results = this.session.searcher.next();
    // The failure is on screen and in `house-error` too, so a caller need not handle it.
    results.catch(() => {});
    this.session.submit();
    return results;
  }

  /** Clears the filters, the sort and the page. A `manual` search goes back to its welcome. */
  reset(): void {
    this.query = { pageSize: this.query.pageSize };
    this.session.withdraw();
  }

  /** Saves a home. Rejects if no home has this id. */
  async save(id: string): Promise<void> {
    const { data, saved, shown } = this.session;
    data.sync();
    const listing =
      shown.homes.find((home) => home.id === id) ?? data.peek(id) ?? (await data.lookUp([id]))[0];
    if (!listing) throw new RangeError(`No home has the id "${id}".`);
    saved.set(listing, true);
  }

  /** Removes a home from the saved ones. */
  unsave(id: string): void {
    const { data, saved } = this.session;
    const home = saved.store.homes.get(id);
    if (home) saved.set(data.peek(id) ?? home.listing, false);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Those of slotted content are the page's own, and pass.
    const containOwn = (event: Event): unknown =>
      root.contains(event.target as Node) && event.stopPropagation();
    for (const type of innerEvents) root.addEventListener(type, containOwn);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    this.session.sync();
    super.update(changed);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    showDialogs(this.renderRoot);
    const { loading, error, answer } = this.session.searcher;
    this.setState('loading', loading);
    this.setState('empty', answer?.result.total === 0);
    this.setState('error', !!error);
  }

  protected override render(): unknown {
    const { searcher, url } = this.session;
    // During a drag, one render a frame is enough: the one that brings the results.
    return url.held && searcher.imminent ? noChange : renderPage(this.session);
  }
}
