import type { Bounds, ListingSource, Pin, PinResult, Query } from '../../listings/source.js';
import { filtersOf, isSameQuery } from '../filters.js';
import { overlap, toQueryBounds } from './geometry.js';

/** The most pins to ask of a server at once. */
const remoteLimit = 2000;

/** Gets the pins of a search: all at once, or else those of each view when the source caps its answer. */
export class PinLoader {
  pins: Pin[] = [];
  unplaced = 0;
  /** How many homes are in the view, when that is more than there are pins. */
  cappedTotal?: number;
  failed = false;
  private search?: { source: ListingSource; query: Query; limit?: number; followsView?: boolean };
  private request?: AbortController;

  /** `isNew` means that the pins are those of another search, not of another view. */
  constructor(private readonly onPins: (isNew: boolean) => void) {}

  follow(source: ListingSource, asked: Query, isRemote: boolean): void {
    const query = filtersOf(asked);
    if (this.search?.source === source && isSameQuery(query, this.search.query)) return;
    const search: PinLoader['search'] = (this.search = {
      source,
      query,
      limit: isRemote ? remoteLimit : undefined,
    });
    void this.load(query, (result) => {
      search.followsView = result.total > result.pins.length;
      this.unplaced = result.unplaced;
    });
  }

  viewChanged(view: Bounds): void {
    if (!this.search?.followsView) return;
    const shared = overlap(view, this.search.query.bounds);
    if (shared) void this.load({ ...this.search.query, bounds: toQueryBounds(shared) });
  }

  /** Ends the request, and forgets the search so that the next `follow` asks again. */
  stop(): void {
    this.request?.abort();
    this.search = undefined;
  }

  private async load(query: Query, onWhole?: (result: PinResult) => void): Promise<void> {
    const { source, limit } = this.search!;
    this.request?.abort();
    const { signal } = (this.request = new AbortController());
    let result: PinResult | undefined;
    try {
      result = await source.locate!(query, { signal, limit });
    } catch {
      // Reported through `failed`.
    }
    if (signal.aborted) return;
    this.failed = !result;
    this.pins = result?.pins ?? [];
    this.cappedTotal = result && result.total > result.pins.length ? result.total : undefined;
    if (result) onWhole?.(result);
    this.onPins(!!onWhole);
  }
}
