import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { icon } from '../../foundation/icon.js';
import type { Bounds, Pin } from '../../listings/source.js';
import { webAddress } from '../links.js';
import type { Session } from '../session.js';
import { paths } from '../views/icons.js';
import { Canvas } from './canvas.js';
import type { Group } from './clusters.js';
import { boxAround, toQueryBounds } from './geometry.js';
import { mapStyles } from './map.styles.js';
import { PinLoader } from './pin-loader.js';

export const styles = [mapStyles];

const fitMargin = 40;
/** In degrees, about ten metres: homes this close cannot be told apart by zooming. */
const sameSpot = 0.0001;
const stackStep = 50;

/** Text in which `[words](address)` is a link. */
function renderCredit(credit: string): unknown[] {
  return credit.split(/(\[[^[\]]+]\([^()\s]+\))/).map((piece) => {
    const [, words, address] = /^\[(.+)]\((.+)\)$/.exec(piece) ?? [];
    const href = webAddress(address);
    return href ? html`<a href=${href} target="_blank" rel="noopener">${words}</a>` : (words ?? piece);
  });
}

/** All the matches on a map, in step with the cards beside it. */
export class View implements ReactiveController {
  private readonly loader = new PinLoader((isNew) => this.onPins(isNew));
  private canvas?: Canvas;
  private listening?: AbortController;
  /** The view has left the area that was searched. */
  private strayed = false;
  /** The bounds that "Search this area" set, which the view shows already. */
  private searched?: Bounds;
  private tilesFailed = false;
  /** Changes with the locale, and again when its translation arrives. */
  private language?: string;
  /** Homes at one address, listed so that each can be opened. */
  private stack?: { pins: Pin[]; shown: number; opener: HTMLElement | null };

  constructor(private readonly session: Session) {
    session.host.addController(this);
  }

  private get root(): ShadowRoot {
    return this.session.host.shadowRoot!;
  }

  hostConnected(): void {
    this.session.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.release();
  }

  hostUpdated(): void {
    const { host, searcher, data, words } = this.session;
    const element = host.isConnected ? this.root.querySelector<HTMLElement>('.canvas') : null;
    if (element !== this.canvas?.element) this.release();
    if (!element) return;
    this.canvas ??= this.create(element);
    const language = words.text('home') + words.locale;
    if (language !== this.language) this.canvas.markers.draw();
    this.language = language;
    if (this.canvas.hasTiles) this.canvas.showTiles(host.mapTiles!);
    // During a drag the pins wait, since clustering them is too slow for every frame.
    if (searcher.answer && !this.session.url.held)
      this.loader.follow(searcher.source!, searcher.answer.query, data.isRemote);
  }

  render(): TemplateResult {
    const { words, host } = this.session;
    return html`<section part="map" aria-label=${words.text('map')}>
      <div class="zoom">
        <button aria-label=${words.text('zoomIn')} @click=${() => this.canvas?.zoomBy(1)}>
          ${icon('M5 12h14m-7-7v14')}
        </button>
        <button aria-label=${words.text('zoomOut')} @click=${() => this.canvas?.zoomBy(-1)}>
          ${icon('M5 12h14')}
        </button>
      </div>
      ${this.strayed ? html`<button class="button here" @click=${() => this.searchHere()}>${icon(paths.search)}${words.text('searchArea')}</button>` : nothing}
      <div class="canvas" role="group" aria-label=${words.text('map')} tabindex="0" dir="ltr"></div>
      ${this.renderStack()}
      <div class="margin">
        <div role="status">${this.renderNotes()}</div>
        ${host.mapAttribution ? html`<p class="credit">${renderCredit(host.mapAttribution)}</p>` : nothing}
      </div>
    </section>`;
  }

  private renderNotes(): unknown[] {
    const { words, host } = this.session;
    const { unplaced, cappedTotal, pins, failed } = this.loader;
    const retry = (): void => {
      this.loader.stop();
      host.requestUpdate();
    };
    return [
      failed &&
        html`${words.text('pinsFailed')}
          <button class="link" @click=${retry}>${words.text('retry')}</button>`,
      cappedTotal && words.text('capped', { count: pins.length, total: cappedTotal }),
      unplaced && words.text('unplaced', { count: unplaced }),
      this.tilesFailed && words.text('tilesFailed'),
    ].map((note) => (note ? html`<p>${note}</p>` : nothing));
  }

  private renderStack(): unknown {
    const { stack, session } = this;
    const { words } = session;
    if (!stack) return nothing;
    const close = (): void => {
      this.stack = undefined;
      session.focus.afterUpdate(() => (stack.opener?.isConnected ? stack.opener : this.canvas?.element));
    };
    const showMore = (): void => {
      const first = stack.shown;
      stack.shown += stackStep;
      session.focus.afterUpdate(() => this.root.querySelectorAll<HTMLElement>('.stack > button')[first]);
    };
    const title = words.text('homes', { count: stack.pins.length });
    const left = Math.min(stackStep, stack.pins.length - stack.shown);
    return html`<div
      class="stack"
      role="group"
      aria-label=${title}
      @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && close()}
    >
      <div class="line">
        <b>${title}</b>
        <button class="round" aria-label=${words.text('close')} @click=${close}>${icon(paths.close)}</button>
      </div>
      ${stack.pins.slice(0, stack.shown).map((pin) => html`<button @click=${() => this.open(pin)}><b>${words.price(pin)}</b> ${pin.address}</button>`)}
      ${left > 0 ? html`<button class="link" @click=${showMore}>${words.text('showHomes', { count: left })}</button>` : nothing}
    </div>`;
  }

  private create(element: HTMLElement): Canvas {
    const { host, words } = this.session;
    const canvas = new Canvas(element, words, {
      choose: (group) => this.choose(group),
      point: (group) => this.highlightCards(group),
      moved: (view, byUser) => {
        this.strayed ||= byUser;
        this.loader.viewChanged(view);
        host.requestUpdate();
      },
      tilesLoaded: (failed) => {
        this.tilesFailed = failed;
        host.requestUpdate();
      },
    });
    const { signal } = (this.listening = new AbortController());
    const follow = ({ type, target }: Event): void => {
      const card = (target as Element).closest?.<HTMLElement>('[part~=card]');
      if (card) canvas.markers.highlight(type.endsWith('out') ? undefined : card.dataset.id);
    };
    for (const type of ['pointerover', 'pointerout', 'focusin', 'focusout'])
      this.root.addEventListener(type, follow, { signal });
    return canvas;
  }

  private release(): void {
    this.loader.stop();
    this.listening?.abort();
    this.canvas?.destroy();
    this.canvas = this.stack = this.searched = undefined;
    this.strayed = false;
  }

  private onPins(isNew: boolean): void {
    const { canvas, loader, session } = this;
    if (!canvas) return;
    canvas.markers.setPins(loader.pins);
    if (isNew) {
      const { bounds } = session.searcher.answer?.query ?? {};
      const isShown = bounds && JSON.stringify(bounds) === JSON.stringify(this.searched);
      if (isShown) loader.viewChanged(canvas.view);
      else if (bounds) canvas.fit(bounds, 0);
      else if (loader.pins.length) canvas.fit(boxAround(loader.pins), fitMargin);
      this.strayed &&= !!isShown;
      this.stack = undefined;
    }
    // Only now, so that no tile is fetched for a view that is about to change.
    canvas.showTiles(session.host.mapTiles!);
    canvas.markers.draw();
    session.host.requestUpdate();
  }

  private searchHere(): void {
    const { session, canvas } = this;
    this.searched = toQueryBounds(canvas!.view);
    this.strayed = false;
    session.change({ bounds: this.searched });
    session.submit();
    session.focus.afterUpdate(() => canvas!.element);
  }

  private choose(group: Group): void {
    const pins = group.pins();
    if (pins.length === 1) return void this.open(pins[0]);
    const box = boxAround(pins);
    const isOneSpot = box.north - box.south < sameSpot && box.east - box.west < sameSpot;
    if (!isOneSpot && !this.canvas!.isZoomedIn) return this.canvas!.zoomInto(box);
    const byPrice = [...pins].sort((a, b) => (a.price ?? Infinity) - (b.price ?? Infinity) || 0);
    this.stack = { pins: byPrice, shown: stackStep, opener: this.root.activeElement as HTMLElement | null };
    this.session.focus.afterUpdate(() => this.root.querySelector('.stack > button'));
  }

  private async open({ id }: Pin): Promise<void> {
    const listing = await this.session.selection.fetch(id);
    if (listing) this.session.selection.open(listing);
  }

  private highlightCards(group?: Group): void {
    const ids = new Set(group?.pins().map(({ id }) => id));
    for (const card of this.root.querySelectorAll<HTMLElement>('[part~=card]'))
      card.classList.toggle('lit', ids.has(card.dataset.id!));
  }
}
