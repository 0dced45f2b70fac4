import type { ReactiveController, ReactiveElement } from 'lit';
import { readUrlState, writeUrlState, type UrlState } from './url-state.js';

export interface UrlBinding {
  /** The `url-sync` attribute. */
  setting(): string | boolean | undefined;
  state(): UrlState;
  /** `isDefault` means that the address holds nothing of this search. */
  restore(state: UrlState, isDefault: boolean): void;
}

/** The prefixes in use on the page, so that no two searches share one. */
const taken = new Set<string>();

/** Keeps the page's address and the search in step, with one history entry for each step. */
export class UrlController implements ReactiveController {
  /** While true, as during a drag, the address waits. */
  held = false;
  /** What the page itself asked for. The address holds only what differs from it. */
  defaults?: UrlState;
  private prefix?: string;
  private claimedFor?: string;
  /** The search's own parameters, as last written or read. */
  private written?: string;
  private gesture?: string;
  private lastGesture?: string;
  private correcting = false;

  constructor(
    private readonly host: ReactiveElement,
    private readonly binding: UrlBinding,
  ) {
    host.addController(this);
  }

  /** Whether the change now being rendered is part of a drag, or of a run of typing. */
  get isMidGesture(): boolean {
    return this.held || !!this.gesture;
  }

  hostConnected(): void {
    addEventListener('popstate', this);
  }

  hostDisconnected(): void {
    removeEventListener('popstate', this);
    this.release();
  }

  /** Starts or stops following the address, as the setting now says. */
  sync(): void {
    const setting = this.binding.setting();
    const off = setting == null || setting === false || setting === 'false' || !this.host.isConnected;
    const name = off ? undefined : `${setting}`.replace(/^(true|url-sync)$/, '');
    if (name === this.claimedFor) return;
    this.release();
    if (name === undefined) return;
    let prefix = name && `${name}.`;
    for (let number = 2; taken.has(prefix); number++) prefix = `${name || 'search'}${number}.`;
    taken.add((this.prefix = prefix));
    this.claimedFor = name;
    this.defaults ??= this.binding.state();
    this.handleEvent();
  }

  /** On `popstate`. A router may own `history.state`, so only the address is read. */
  handleEvent(): void {
    if (this.prefix === undefined) return;
    const state = readUrlState(location.search, this.prefix, this.defaults!);
    const own = this.ownPart(state);
    this.lastGesture = undefined;
    // After a move, or somebody else's step, changes that the address does not hold yet must stand.
    if (own === this.written) return;
    this.binding.restore(state, !own);
    this.written = this.ownPart(this.binding.state());
  }

  /** Names the gesture that the next change belongs to. The changes of one gesture are one step. */
  continueGesture(name: string): void {
    this.gesture = name;
  }

  endGesture(): void {
    this.lastGesture = undefined;
  }

  /** The next change is the element's own correction, and no step. */
  correct(): void {
    this.correcting = true;
  }

  /** The address of the page in another state, if the address is followed. */
  linkTo(change: Partial<UrlState>): string | undefined {
    if (this.prefix === undefined) return;
    const url = new URL(location.href);
    url.search = writeUrlState(
      url.search,
      this.prefix,
      { ...this.binding.state(), ...change },
      this.defaults!,
    );
    return url.href;
  }

  hostUpdated(): void {
    const { gesture, correcting } = this;
    this.gesture = undefined;
    this.correcting = false;
    if (this.prefix === undefined || this.held) return;
    const own = this.ownPart(this.binding.state());
    if (own === this.written) return;
    const sameStep = correcting || (gesture && gesture === this.lastGesture);
    try {
      history[sameStep ? 'replaceState' : 'pushState'](history.state, '', this.linkTo({}));
    } catch {
      // Safari refuses more than 100 writes in 10 seconds. The next update tries again.
      return;
    }
    this.written = own;
    if (!correcting) this.lastGesture = gesture;
  }

  private ownPart(state: UrlState): string {
    return writeUrlState('', '', state, this.defaults!);
  }

  private release(): void {
    taken.delete(this.prefix!);
    this.prefix = this.claimedFor = undefined;
  }
}
