import type { ReactiveController, ReactiveElement } from 'lit';
import type { Listing } from '../../listings/listing.js';
import { HouseSaveEvent } from '../events.js';
import { SavedStore } from '../saved/store.js';

const connected = new Set<SavedController>();

/** The visitor's saved homes, in step with other searches on the page and in other tabs. */
export class SavedController implements ReactiveController {
  private opened?: SavedStore;

  constructor(
    private readonly host: ReactiveElement,
    private readonly name: () => string,
  ) {
    host.addController(this);
  }

  get store(): SavedStore {
    const name = this.name();
    if (this.opened?.name !== name) this.opened = new SavedStore(name, () => window.localStorage);
    return this.opened;
  }

  hostConnected(): void {
    connected.add(this);
    addEventListener('storage', this);
    this.handleEvent();
  }

  hostDisconnected(): void {
    connected.delete(this);
    removeEventListener('storage', this);
  }

  /** On `storage`: another tab has written. */
  handleEvent(): void {
    this.opened?.read();
    this.host.requestUpdate();
  }

  has(id: string): boolean {
    return this.store.homes.has(id);
  }

  set(listing: Listing, saved: boolean): void {
    if (saved === this.has(listing.id)) return;
    if (saved) this.store.add(listing);
    else this.store.remove(listing.id);
    for (const controller of connected) controller.handleEvent();
    this.host.dispatchEvent(new HouseSaveEvent(listing, saved));
  }
}
