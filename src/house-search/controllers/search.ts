import type { ReactiveController, ReactiveElement } from 'lit';
import type { Offer } from '../../listings/listing.js';
import { pagingOf } from '../../listings/query.js';
import type { Facets, ListingSource, Query, SearchResult } from '../../listings/source.js';
import { HouseErrorEvent, HouseResultsEvent } from '../events.js';
import { activeFilters, clearing, type FilterName } from '../filters.js';
import type { DataController } from './data.js';

/** A result, with the query that it answers. */
export interface Answer {
  query: Query;
  result: SearchResult;
  /** With no matches: the one filter whose removal gives the most homes. */
  suggestion?: { filter: FilterName; count: number };
}

/** An unfiltered result. It says which controls the data can feed, and in which units. */
interface Overview {
  source: ListingSource;
  offer: Offer;
  result: SearchResult;
}

export interface SearchRequest {
  query: Query;
  /** Only for the controls' options and counts: the matches are not shown. */
  preview?: boolean;
  /** More changes are likely to follow, as in typing or dragging. */
  midGesture?: boolean;
}

/** How long a gesture must rest before a server is asked, in milliseconds. */
const remoteRest = 200;

/** Runs searches, and lets only the newest reach the screen. */
export class SearchController implements ReactiveController {
  answer?: Answer;
  /** The latest counts. In a manual search they can be ahead of `answer`. */
  counted?: Answer;
  /** The source that gave them. */
  source?: ListingSource;
  error?: Error;
  /** The offer to search when the query names none. */
  defaultOffer: Offer = 'sale';
  private known?: Overview;
  private fromMemory = false;
  private running?: AbortController;
  private latest?: SearchRequest;
  private waiting: { resolve(result: Promise<SearchResult>): void; reject(error: Error): void }[] = [];

  constructor(
    private readonly host: ReactiveElement,
    private readonly data: DataController,
    private readonly onAnswer: (answer: Answer) => void,
  ) {
    host.addController(this);
  }

  /** Whether results, and not only counts, are on their way. */
  get busy(): boolean {
    return !!this.running && !this.latest?.preview;
  }

  /** Whether the results on their way will be here before the next frame. */
  get imminent(): boolean {
    return this.busy && this.fromMemory;
  }

  /** Whether to show that something is on its way. Showing it restyles every card, even if nobody sees it. */
  get loading(): boolean {
    return !!this.running && !this.fromMemory;
  }

  get overview(): SearchResult | undefined {
    return (this.known ?? this.counted)?.result;
  }

  get facets(): Facets | undefined {
    return this.counted?.result.facets;
  }

  hostConnected(): void {
    if (this.running) this.retry();
  }

  hostDisconnected(): void {
    this.running?.abort();
  }

  /** Settles with the results of the search that is about to start, or with its failure. */
  next(): Promise<SearchResult> {
    // The one under way could still answer before the update that starts the next.
    this.running?.abort();
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  retry(): void {
    if (this.latest) void this.run(this.latest);
  }

  /** Ends the running search, and takes the results off the screen. */
  stop(reason: Error): void {
    this.running?.abort();
    this.running = this.latest = this.answer = this.error = undefined;
    for (const { reject } of this.waiting.splice(0)) reject(reason);
  }

  /** Forgets what was learnt of the data. Its results stay on screen until new ones come. */
  forgetData(): void {
    this.known = this.counted = undefined;
    this.defaultOffer = 'sale';
  }

  async run(request: SearchRequest): Promise<void> {
    // A search that overtakes a slow one waits for the same index.
    this.fromMemory = this.data.isAtHand && (!this.running || this.fromMemory);
    this.running?.abort();
    const { signal } = (this.running = new AbortController());
    this.latest = request;
    this.host.requestUpdate();
    if (!this.host.isConnected) return;
    try {
      if (request.midGesture && this.data.isRemote)
        await new Promise((rested) => setTimeout(rested, remoteRest));
      const source = await this.data.sourceFor(request.query);
      const answer = await this.ask(source, request.query, signal);
      signal.throwIfAborted();
      this.running = this.error = undefined;
      this.counted = answer;
      this.source = source;
      this.host.requestUpdate();
      if (request.preview) return;
      const shown = this.show(answer);
      for (const { resolve } of this.waiting.splice(0)) resolve(shown);
      await shown;
    } catch (thrown) {
      if (signal.aborted) return;
      const error = thrown instanceof Error ? thrown : new Error(`${thrown}`);
      this.running = undefined;
      this.error = error;
      this.host.requestUpdate();
      const waiting = this.waiting.splice(0);
      await this.host.updateComplete;
      this.host.dispatchEvent(new HouseErrorEvent(error));
      for (const { reject } of waiting) reject(error);
    }
  }

  private async show(answer: Answer): Promise<SearchResult> {
    this.answer = answer;
    this.onAnswer(answer);
    await this.host.updateComplete;
    this.host.dispatchEvent(new HouseResultsEvent(answer.result));
    return answer.result;
  }

  private async ask(source: ListingSource, asked: Query, signal: AbortSignal): Promise<Answer> {
    const search = async (query: Query): Promise<SearchResult> => {
      signal.throwIfAborted();
      const result = await source.search(query, { signal });
      // A source may ignore the signal.
      signal.throwIfAborted();
      if (!Array.isArray(result?.items) || !(result.total >= 0)) {
        throw new TypeError('The source must answer with `{ total, page, items }`.');
      }
      return result;
    };
    // Another region's file may have brought homes for sale.
    if (this.known?.source !== source) this.defaultOffer = 'sale';
    const offer = asked.offer ?? this.defaultOffer;
    const { page, pageSize } = pagingOf(asked);
    const query = { ...asked, offer, page, pageSize };
    const result = await search(query);
    const filters = activeFilters(query);

    // These only improve the page, so their failure must not take the results away.
    const glance = (change: Query): Promise<SearchResult | undefined> =>
      search({ ...query, ...change, page: 1, pageSize: 1 }).catch(() => undefined);

    if (result.facets && (this.known?.source !== source || this.known.offer !== offer)) {
      const unfiltered = filters.length ? await glance(clearing()) : result;
      signal.throwIfAborted();
      if (unfiltered) this.known = { source, offer, result: unfiltered };
      const offers = unfiltered?.facets?.offer;
      if (!asked.offer && offers?.length && !offers.some(({ value }) => value === offer)) {
        this.defaultOffer = offers[0].value;
        return this.ask(source, { ...asked, offer: this.defaultOffer }, signal);
      }
    }

    let suggestion: Answer['suggestion'];
    if (!result.total) {
      const wider = await Promise.all(filters.map((filter) => glance(clearing([filter]))));
      signal.throwIfAborted();
      wider.forEach((other, index) => {
        if (other && other.total > (suggestion?.count ?? 0))
          suggestion = { filter: filters[index], count: other.total };
      });
    }
    return { query, result, suggestion };
  }
}
