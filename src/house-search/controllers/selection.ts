import type { ReactiveController } from 'lit';
import { focusedElement } from '../../foundation/tree.js';
import type { Listing } from '../../listings/listing.js';
import { HouseSelectEvent } from '../events.js';
import type { Session } from '../session.js';
import { cardOf } from '../views/card.js';

/** The home whose details are open, and the way to its neighbours. */
export class Selection implements ReactiveController {
  listing?: Listing;
  /** The version of the data that `listing` is from. */
  private version?: number;
  private sought?: { id: string; version: number };
  private failed = false;
  /** What had the focus before the details opened. */
  private opener?: HTMLElement | null;

  constructor(private readonly session: Session) {}

  /** Leaving aborts the load, which says nothing about the home. It is sought again on return. */
  hostDisconnected(): void {
    this.sought = undefined;
  }

  /** The data answers again, so a home that could not be looked up is sought again. */
  recover(): void {
    if (this.failed) this.sought = undefined;
    this.failed = false;
  }

  /** Finds the home that the host's `home` names. */
  sync(): void {
    const { host, data } = this.session;
    const id = host.home || undefined;
    if (!id) this.close();
    const { version } = data;
    if (!id || data.isEmpty || !host.isConnected) return;
    if (this.sought?.id === id && this.sought.version === version) return;
    this.sought = { id, version };
    this.opener ??= focusedElement();
    if (this.listing?.id !== id || this.version !== version) void this.find(this.sought);
  }

  /** The visitor chose a home. */
  open(listing: Listing): void {
    const { host, data } = this.session;
    if (!host.dispatchEvent(new HouseSelectEvent(listing))) return;
    this.listing = listing;
    this.version = data.version;
    host.home = listing.id;
  }

  /** The home with this id: `null` if it is gone, and nothing if the lookup failed. The visitor is told of both. */
  async fetch(id: string, isStillWanted = () => true): Promise<Listing | null | undefined> {
    const { session } = this;
    // Until new data has answered, the homes on screen are those of the old.
    let listing: Listing | null | undefined =
      session.searcher.counted && session.shown.homes.find((home) => home.id === id);
    try {
      listing ??= (await session.data.lookUp([id]))[0] ?? null;
    } catch {
      // `listing` stays undefined.
    }
    if (!listing && isStillWanted())
      session.notify(session.words.text(listing === null ? 'homeGone' : 'viewFailed'));
    return listing;
  }

  /** Whether there is a home before (-1) or after (1) the open one. */
  hasNeighbour(direction: number): boolean {
    const { homes, offset, total } = this.session.shown;
    const index = homes.findIndex(({ id }) => id === this.listing?.id);
    const place = offset + index + direction;
    return index >= 0 && place >= 0 && place < total;
  }

  /** Opens the neighbour, turning the page if it lies on another. */
  async step(direction: number): Promise<void> {
    const { session, listing } = this;
    if (!this.hasNeighbour(direction) || session.searcher.busy) return;
    const { homes } = session.shown;
    let next: Listing | undefined = homes[homes.findIndex(({ id }) => id === listing!.id) + direction];
    if (!next) {
      const turned = session.searcher
        .next()
        .catch(() => void session.notify(session.words.text('viewFailed')));
      // The page and the home change as one step of the history.
      session.url.held = true;
      session.turnTo(session.searcher.answer!.result.page + direction);
      // After a failure the query names that page already.
      session.refresh();
      next = (await turned)?.items.at(direction > 0 ? 0 : -1);
      session.url.held = false;
      session.host.requestUpdate();
    }
    if (next && this.listing === listing) this.open(next);
  }

  /** The focus goes to the card of the home last shown, which need not be the one first opened. */
  private close(): void {
    const { session, listing, opener } = this;
    this.listing = this.sought = this.opener = undefined;
    if (!listing) return;
    session.focus.afterUpdate(() => {
      const card = cardOf(session, listing.id);
      const returns =
        opener?.isConnected &&
        opener !== document.body &&
        (!opener.closest('[part~=card]') || card?.contains(opener));
      const target = returns ? opener : card?.querySelector('button');
      target?.scrollIntoView({ block: 'nearest' });
      return target;
    });
  }

  private async find(sought: { id: string; version: number }): Promise<void> {
    const { host, url } = this.session;
    const listing = await this.fetch(sought.id, () => sought === this.sought);
    if (sought !== this.sought) return;
    this.listing = listing ?? undefined;
    this.version = sought.version;
    this.failed = listing === undefined;
    host.requestUpdate();
    if (listing !== null) return;
    url.correct();
    host.home = undefined;
  }
}
