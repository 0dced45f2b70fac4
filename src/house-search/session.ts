import { Localizer } from '../foundation/localizer.js';
import { revealTop } from '../foundation/reveal.js';
import type { Listing, Offer } from '../listings/listing.js';
import { pagingOf } from '../listings/query.js';
import type { Query } from '../listings/source.js';
import { fadeIn } from '../motion/fade-in.js';
import { DataController } from './controllers/data.js';
import { FocusController } from './controllers/focus.js';
import { LayoutController } from './controllers/layout.js';
import { LazyView } from './controllers/lazy-view.js';
import { SavedController } from './controllers/saved.js';
import { SearchController, type Answer } from './controllers/search.js';
import { Selection } from './controllers/selection.js';
import type { View } from './controllers/url-state.js';
import { UrlController } from './controllers/url.js';
import { filtersOf, isSameQuery, tidyQuery } from './filters.js';
import type { HouseSearch } from './house-search.js';
import { english, type HouseSearchMessage } from './messages.js';
import { Wording } from './wording.js';

const defaultStorageKey = 'gable-saved-homes';

/** One search at work: it joins the controllers, and is all that the views see. */
export class Session {
  /** Unique on the page, even among copies of the library. */
  readonly name = `house-search-${Math.random()}`;
  readonly localizer: Localizer<HouseSearchMessage>;
  readonly words: Wording;
  readonly data: DataController;
  readonly searcher: SearchController;
  readonly saved: SavedController;
  readonly url: UrlController;
  readonly layout: LayoutController;
  readonly focus: FocusController;
  readonly selection = new Selection(this);

  readonly detailsView = new LazyView(
    this,
    () => import('./details/details-view.js'),
    () => (this.host.home = undefined),
  );
  readonly savedView = new LazyView(
    this,
    () => import('./saved/saved-view.js'),
    () => (this.host.view = 'grid'),
  );
  readonly mapView = new LazyView(
    this,
    () => import('./map/map-view.js'),
    () => (this.host.view = 'grid'),
  );

  /** A passing message, such as "Link copied". */
  notice?: { text: string };
  /** In a manual search, the filters as last submitted. */
  private submitted?: Query;
  /** What has been asked for, so that an update does not ask again. */
  private asked: { version?: number; locale?: string; results?: Query; counts?: Query } = {};
  private afterAnswer?: () => void;

  constructor(readonly host: HouseSearch) {
    this.localizer = new Localizer(host, 'house-search', english);
    this.data = new DataController(host, this.localizer);
    this.searcher = new SearchController(host, this.data, (answer) => this.onAnswer(answer));
    this.saved = new SavedController(host, () => host.storageKey || defaultStorageKey);
    this.layout = new LayoutController(host);
    this.focus = new FocusController(host);
    host.addController(this.selection);
    this.url = new UrlController(host, {
      setting: () => host.urlSync,
      state: () => ({
        query: this.applied ?? this.url.defaults?.query ?? host.query,
        view: host.view,
        home: host.home || undefined,
      }),
      restore: ({ query, view, home }, isDefault) => {
        Object.assign(host, { query, view, home });
        this.submitted = isDefault && !this.submitted ? undefined : host.query;
      },
    });
    this.words = new Wording(this.localizer, () => {
      const homes = [this.searcher.overview, this.searcher.answer?.result].flatMap(
        (result) => result?.items ?? [],
      );
      return {
        statedCurrency: host.currency,
        currency: homes.find(({ currency }) => currency)?.currency ?? host.currency,
        areaUnit: homes.find(({ areaUnit }) => areaUnit)?.areaUnit,
      };
    });
  }

  /** The query that the results should answer. Nothing while a manual search waits for its first Submit. */
  get applied(): Query | undefined {
    return this.host.manual ? this.submitted : this.host.query;
  }

  get offer(): Offer {
    return this.host.query.offer ?? this.searcher.defaultOffer;
  }

  get hasMap(): boolean {
    const { source, overview } = this.searcher;
    const ranges = overview?.facets?.ranges;
    return !!this.host.mapTiles && !!this.applied && !!source?.locate && (!ranges || !!ranges.latitude);
  }

  /** The view on screen: the grid stands in for a map that cannot be had. */
  get view(): View {
    const { view } = this.host;
    return view === 'map' && !this.hasMap ? 'grid' : view;
  }

  /** The homes on screen, and their place among all that could be. */
  get shown(): { homes: Listing[]; offset: number; total: number } {
    if (this.view === 'saved') {
      const homes = this.savedView.loaded?.homes ?? [];
      return { homes, offset: 0, total: homes.length };
    }
    const { query = {}, result } = this.searcher.answer ?? {};
    return {
      homes: result?.items ?? [],
      offset: pagingOf(query, result?.total).offset,
      total: result?.reachable ?? result?.total ?? 0,
    };
  }

  /** Whether the filters of a manual search have changed since they were submitted. */
  private get isEdited(): boolean {
    return !!this.submitted && !isSameQuery(filtersOf(this.submitted), filtersOf(this.host.query));
  }

  /** Before each render: starts whatever the host's properties now call for. */
  sync(): void {
    const { host, data, searcher } = this;
    this.url.sync();
    data.sync();
    if (this.asked.version !== data.version) {
      searcher.forgetData();
      this.asked = { version: data.version };
    }
    // Towns sort by the language.
    if (this.asked.locale !== this.words.locale && host.sort.includes('city')) this.asked.results = undefined;
    this.asked.locale = this.words.locale;

    if (this.submitted && !this.isEdited) this.submitted = host.query;
    if (!host.manual) this.submitted = undefined;
    else if (!this.submitted && this.asked.results) this.withdraw();
    if (data.isEmpty)
      searcher.stop(new Error('There is nothing to search: set `src`, `endpoint`, `listings` or `source`.'));
    else this.request();
    this.selection.sync();
  }

  /** The visitor changed part of the query. Any change but the page leads to the first page. */
  change(change: Query): void {
    const { host } = this;
    const next = tidyQuery({ ...host.query, ...change });
    // A page turn that this overtakes must not move the focus later.
    this.afterAnswer = undefined;
    if (!isSameQuery(next, host.query)) host.query = { ...next, page: change.page };
    if (host.view === 'saved') host.view = 'grid';
  }

  /** Changes how the results are arranged, which even a manual search does at once. */
  arrange(change: Pick<Query, 'sort' | 'page'>): void {
    this.submitted &&= tidyQuery({ ...this.submitted, page: undefined, ...change });
    // Filters that have been edited since will start on their own first page.
    this.change(this.isEdited ? { ...change, page: undefined } : change);
    this.host.requestUpdate();
  }

  /** Shows another page from its top. */
  turnTo(page: number, focusFirst = false): void {
    this.arrange({ page });
    this.afterAnswer = () => {
      const root = this.host.renderRoot;
      if (focusFirst) root.querySelector<HTMLElement>('.open')?.focus({ preventScroll: true });
      const list = root.querySelector('gable-scrollbar');
      if (list) revealTop(list);
    };
  }

  /** Searches for the query as it stands, even if that has been done. */
  submit(): void {
    this.submitted = this.host.query;
    this.refresh();
  }

  /** Asks for the results again, without submitting filters that have been edited. */
  refresh(): void {
    this.asked.results = undefined;
    this.host.requestUpdate();
  }

  /** Puts a manual search back to its welcome. */
  withdraw(): void {
    if (!this.host.manual) return;
    this.submitted = undefined;
    this.asked = { version: this.data.version };
    this.searcher.stop(new DOMException('The search was reset.', 'AbortError'));
    this.host.requestUpdate();
  }

  showFilters(open: boolean): void {
    this.layout.filtersOpen = open;
    this.host.requestUpdate();
  }

  notify(text?: string): void {
    this.notice = text ? { text } : undefined;
    this.host.requestUpdate();
  }

  private request(): void {
    const { applied, asked, data, searcher, host } = this;
    if (applied && !(asked.results && isSameQuery(applied, asked.results))) {
      asked.results = applied;
      asked.counts = this.countsQuery(applied);
      void searcher.run({ query: applied, midGesture: this.url.isMidGesture });
    }
    // Counts that arrive would clear a failure, with no results to put in its place.
    if (!host.manual || searcher.busy || (applied && searcher.error)) return;
    // Before the first Submit, a region's file loads only when that region is chosen.
    if (!applied && data.regions.length && !host.query.region) return;
    const counts = this.countsQuery(host.query);
    if (asked.counts && isSameQuery(counts, asked.counts)) return;
    asked.counts = counts;
    void searcher.run({ query: counts, preview: true });
  }

  /** What a manual search asks between Submits. A server is asked only for what changes the options. */
  private countsQuery(query: Query): Query {
    return filtersOf(this.data.isRemote ? { offer: query.offer, region: query.region } : query);
  }

  private onAnswer({ query, result }: Answer): void {
    const { host, afterAnswer } = this;
    this.afterAnswer = undefined;
    this.selection.recover();
    if (result.page >= 1 && result.page !== query.page) {
      this.url.correct();
      this.submitted &&= tidyQuery({ ...this.submitted, page: result.page });
      host.query = { ...host.query, page: result.page };
      this.asked.results = this.applied;
    }
    void host.updateComplete.then(() => {
      afterAnswer?.();
      const homes = host.renderRoot.querySelector<HTMLElement>('[part=results]');
      // Not during a drag, where a fade for every frame would only flicker.
      if (homes && !this.url.held && this.view !== 'saved') fadeIn(homes);
    });
  }
}
