import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type { BeforeOpenEvent } from '../../elements/context-menu/index.js';
import { icon } from '../../foundation/icon.js';
import type { Field } from '../../listings/fields/field.js';
import type { Listing } from '../../listings/listing.js';
import { declaredFields, savedIds } from '../../search/selectors.js';
import type { ListingRenderer, SearchState } from '../../search/state.js';
import { menuParts } from '../shared/exported-parts.js';
import { paths } from '../shared/icons.js';
import { linkTo, opensElsewhere } from '../shared/links.js';
import { urgentPhotos } from '../shared/photo.js';
import { copySettingsOf, copySlotOf, TemplateCopies, type CopySettings } from '../shared/template-copies.js';
import type { Tools } from '../shared/tools.js';
import { menuItemsFor } from './card-menu.js';
import { CardPhotos } from './card-photos.js';
import { availabilityText, renderAbout } from './card.js';

const interactive = 'a[href],button,input,select,textarea,label,summary,[role=button]';
const opener = '.open, a[data-field=link][href]';

export interface Cards {
  homes: Listing[];
  layout: 'grid' | 'list';
  savedIds: string[];
  /** Those whose pin is pointed at. */
  litIds: string[];
  ownFields: Field[];
  renderCard?: ListingRenderer;
  copySettings: CopySettings;
  focusRequest?: SearchState['focusRequest'];
}

export function cardsOf(state: SearchState, homes: Listing[]): Cards {
  const { view, pointed, settings, focusRequest } = state;
  const among = (ids: string[]): string[] => homes.map(({ id }) => id).filter((id) => ids.includes(id));
  return {
    homes,
    layout: view === 'list' ? 'list' : 'grid',
    savedIds: among(savedIds(state)),
    litIds: pointed?.on === 'pin' ? among(pointed.ids) : [],
    ownFields: declaredFields(state, 'isOnCard'),
    renderCard: settings.renderCard,
    copySettings: copySettingsOf(state),
    focusRequest,
  };
}

/** The cards of a part: the results, or the saved homes. */
export class CardList implements ReactiveController {
  readonly #copies: TemplateCopies;
  readonly #photos: CardPhotos;
  #cards?: Cards;
  #handledFocusRequest?: Cards['focusRequest'];

  constructor(private readonly tools: Tools) {
    this.#copies = new TemplateCopies(tools);
    this.#photos = new CardPhotos(tools);
    tools.element.addController(this);
  }

  /** Before each render. */
  prepare(cards: Cards): void {
    if (!this.#cards) this.#handledFocusRequest = cards.focusRequest;
    this.#cards = cards;
    this.#photos.keep(cards.homes);
    this.#copies.show(cards.homes, cards.copySettings);
  }

  hostUpdated(): void {
    const request = this.#cards?.focusRequest;
    if (request === this.#handledFocusRequest) return;
    this.#handledFocusRequest = request;
    if (request?.homeId) this.focusCard(request.homeId)?.scrollIntoView({ block: 'nearest' });
  }

  /** Gives the element that took the focus. */
  focusCard(id?: string): HTMLElement | undefined {
    const cards = this.tools.element.renderRoot.querySelectorAll<HTMLElement>('[part~=card]');
    const card = [...cards].find(({ dataset }) => dataset.id === id);
    const content = card?.querySelector('slot')?.assignedElements({ flatten: true }) ?? [];
    const target = [...(card ? [card] : []), ...content]
      .map((root) => (root.matches(opener) ? root : root.querySelector(opener)))
      .find(Boolean) as HTMLElement | undefined;
    target?.focus({ preventScroll: true });
    return target;
  }

  /** `remarkOn` gives a badge for a home, such as its old price. */
  render(remarkOn?: (listing: Listing) => string | undefined): TemplateResult {
    const { homes, layout } = this.#cards!;
    const hasPhotos = homes.some(({ images }) => images?.length);
    const classes = [layout, !hasPhotos && 'plain', this.#copies.template && 'templated'];
    // Another home gets new elements: a card that is reused would flash the old photo, and one that moves is a layout shift.
    const cards = homes.map((home, index) => keyed(home.id, this.#renderCard(home, index, remarkOn?.(home))));
    return html`<ul part="results" class=${classes.filter(Boolean).join(' ')}>
        ${cards}
      </ul>
      <p class="spoken" role="status">${this.#photos.announcement}</p>
      <gable-context-menu
        selector="[part~=card]"
        exportparts=${menuParts}
        label=${this.tools.words.text('actions')}
        @gable-before-open=${(event: BeforeOpenEvent) => this.#fillMenu(event)}
      ></gable-context-menu>`;
  }

  #renderCard(listing: Listing, index: number, remark?: string): TemplateResult {
    const { words, dispatch, element } = this.tools;
    const home = words.name(listing);
    const isSaved = this.#cards!.savedIds.includes(listing.id);
    const isTemplated = !!this.#copies.template;
    const photos = isTemplated || this.#cards!.renderCard ? undefined : this.#photos;
    const point = (): void => {
      photos?.wake(listing);
      dispatch({ type: 'point', pointed: { on: 'card', ids: [listing.id] } });
    };
    const onPointer = (event: PointerEvent): void => photos?.onPointer(event, listing);
    // Content in the card's slot may have keys of its own.
    const onKeyDown = (event: KeyboardEvent): unknown =>
      element.renderRoot.contains(event.target as Node) && photos?.onKeyDown(event, listing);
    const leave = (): void => dispatch({ type: 'point' });
    const onMore = ({ currentTarget }: Event): void =>
      element.renderRoot.querySelector('gable-context-menu')!.toggle(currentTarget as Element);
    const more = html`<button
      part="more"
      class="round more"
      aria-haspopup="menu"
      aria-label=${words.text('moreActions', { home })}
      @click=${onMore}
    >
      ${icon(paths.more)}
    </button>`;

    return html`<li
      part="card"
      class=${this.#cards!.litIds.includes(listing.id) ? 'lit' : nothing}
      data-id=${listing.id}
      @click=${(event: MouseEvent) => this.#onClick(event, listing)}
      @keydown=${onKeyDown}
      @pointerdown=${onPointer}
      @pointermove=${onPointer}
      @pointerenter=${point}
      @pointerleave=${leave}
      @focusin=${point}
      @focusout=${leave}
    >
      ${this.#copies.hasLink(listing) ? nothing : this.#renderOpener(listing)}
      <slot name="card-${listing.id}">
        ${isTemplated ? html`<slot name=${copySlotOf(listing)}></slot>` : this.#renderContent(listing, index)}
      </slot>
      ${this.#renderBadges(listing, remark)}
      <button
        part="save"
        class="round"
        aria-pressed=${isSaved}
        aria-label=${words.text('saveHome', { home })}
        @click=${() => dispatch({ type: 'save', listing, isSaved: !isSaved })}
      >
        ${icon(paths.heart)}
      </button>
      ${isTemplated ? nothing : more}
    </li>`;
  }

  /** It covers the card. As a link, it can also be opened in a new tab, and followed by a crawler. */
  #renderOpener(listing: Listing): TemplateResult {
    const { words } = this.tools;
    const label = words.text('openHome', { home: `${words.name(listing)}, ${words.price(listing)}` });
    const link = linkTo(listing, this.#cards!.copySettings.linkBase);
    return link
      ? html`<a class="open" href=${link} aria-label=${label}></a>`
      : html`<button class="open" aria-label=${label}></button>`;
  }

  #renderContent(listing: Listing, index: number): unknown {
    const { words } = this.tools;
    const { renderCard, ownFields, layout, savedIds, copySettings } = this.#cards!;
    const standard = (): TemplateResult =>
      html`${this.#photos.render(listing, index < urgentPhotos)}
      ${renderAbout(words, listing, { ownFields, hasSummary: layout === 'list' })}`;
    if (!renderCard) return standard();
    // The page's function may make new nodes each time, which a passing pointer must not replace.
    const inputs = [listing, renderCard, layout, savedIds.includes(listing.id), copySettings.dataVersion];
    return guard([...inputs, JSON.stringify(words.signature)], () => {
      const custom = this.tools.callRenderer(renderCard, listing);
      return custom == null ? standard() : html`<div class="custom">${custom}</div>`;
    });
  }

  #renderBadges(listing: Listing, remark?: string): unknown {
    const { words } = this.tools;
    const isStandard = !this.#copies.template && !this.#cards!.renderCard;
    const badges = Object.entries({
      remark,
      availability: isStandard && availabilityText(words, listing),
      featured: isStandard && listing.featured && words.text('featured'),
    }).flatMap(([kind, text]) => (text ? html`<p part="badge" class=${kind}>${text}</p> ` : []));
    return badges.length ? html`<div class="badges">${badges}</div>` : nothing;
  }

  #onClick(event: MouseEvent, listing: Listing): void {
    const path = event.composedPath() as Element[];
    const control = path
      .slice(0, path.indexOf(event.currentTarget as Element))
      .find((node) => node.matches?.(interactive));
    if (control && (!control.matches(opener) || (control.matches('a') && opensElsewhere(event)))) return;
    event.preventDefault();
    if (this.#photos.endsSwipe(event)) return;
    // The details give the focus back to where it was, and a click does not always put it on the card.
    this.focusCard(listing.id);
    this.tools.dispatch({ type: 'chooseHome', listing });
  }

  #fillMenu({ detail }: BeforeOpenEvent): void {
    const { homes, savedIds, copySettings } = this.#cards!;
    const listing = homes.find(({ id }) => id === (detail.target as HTMLElement).dataset.id);
    if (!listing) return;
    const link = linkTo(listing, copySettings.linkBase);
    detail.items = menuItemsFor(this.tools, listing, { isSaved: savedIds.includes(listing.id), link });
  }
}
