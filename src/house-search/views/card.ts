import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { icon } from '../../foundation/icon.js';
import type { Listing } from '../../listings/listing.js';
import type { Session } from '../session.js';
import { paths } from './icons.js';
import { renderPhoto } from './photo.js';

/** About a row of cards: their photos are fetched first. */
const urgentPhotos = 4;
const interactive = 'a,button,input,select,textarea,label,summary,[role=button]';

/** What the saved view has to say about a home. */
export type Remark = (listing: Listing) => string | undefined;

export function renderCards(session: Session, homes: Listing[], remark?: Remark): TemplateResult {
  const layout = session.view === 'list' ? 'list' : 'grid';
  const hasPhotos = homes.some(({ images }) => images?.length);
  // Another home gets new elements: a card that is reused would flash the old photo, and one that moves is a layout shift.
  const cards = homes.map((home, index) => keyed(home.id, renderCard(session, home, index, remark?.(home))));
  return html`<ul part="results" class="${layout}${hasPhotos ? '' : ' plain'}">
    ${cards}
  </ul>`;
}

export function cardOf({ host }: Session, id?: string): HTMLElement | undefined {
  return [...host.renderRoot.querySelectorAll<HTMLElement>('[part~=card]')].find(
    (card) => card.dataset.id === id,
  );
}

export function renderFacts(facts: string[]): TemplateResult {
  return html`<p class="facts">${facts.map((fact) => html`<span>${fact}</span> `)}</p>`;
}

function renderCard(session: Session, listing: Listing, index: number, remark?: string): TemplateResult {
  const { host, words, saved, selection } = session;
  const home = words.name(listing);
  const isSaved = saved.has(listing.id);
  const custom = host.renderCard?.(listing);
  const onClick = (event: MouseEvent): void => {
    const path = event.composedPath() as Element[];
    const control = path
      .slice(0, path.indexOf(event.currentTarget as Element))
      .find((node) => node.matches?.(interactive));
    if (!control || control.matches('.open')) selection.open(listing);
  };
  const onMore = ({ currentTarget }: Event): void =>
    host.renderRoot.querySelector('gable-context-menu')!.toggle(currentTarget as Element);

  return html`<li part="card" data-id=${listing.id} @click=${onClick}>
    <button
      class="open"
      aria-label=${words.text('openHome', { home: `${home}, ${words.price(listing)}` })}
    ></button>
    <slot name="card-${listing.id}">
      ${custom == null ? renderContent(session, listing, index) : html`<div class="custom">${custom}</div>`}
    </slot>
    ${remark ? html`<p class="remark">${remark}</p>` : nothing}
    <button
      part="save"
      class="round"
      aria-pressed=${isSaved}
      aria-label=${words.text('saveHome', { home })}
      @click=${() => saved.set(listing, !isSaved)}
    >
      ${icon(paths.heart)}
    </button>
    <button
      class="round more"
      aria-haspopup="menu"
      aria-label=${words.text('moreActions', { home })}
      @click=${onMore}
    >
      ${icon(paths.more)}
    </button>
  </li>`;
}

function renderContent({ words, view }: Session, listing: Listing, index: number): TemplateResult {
  const { type, yearBuilt, description } = listing;
  const name = words.name(listing);
  const kind = [type !== name && type, yearBuilt && words.text('built', { year: words.year(yearBuilt) })];
  return html`<div part="photo" class="photo">
      ${renderPhoto(listing, listing.images?.[0], index < urgentPhotos)}
    </div>
    <div class="about">
      <p part="price">${words.price(listing)}</p>
      ${renderFacts(words.facts(listing))}
      <h3><bdi>${name}</bdi></h3>
      <p class="place"><bdi>${words.place(listing)}</bdi></p>
      ${view === 'list' && description ? html`<p class="summary" dir="auto">${description.slice(0, 400)}</p>` : nothing}
      <p class="kind">${kind.filter(Boolean).join(' · ')}</p>
    </div>`;
}
