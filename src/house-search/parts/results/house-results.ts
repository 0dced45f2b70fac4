import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { focusedElement } from '../../../foundation/tree.js';
import type { Field } from '../../../listings/fields/field.js';
import { pagingOf } from '../../../listings/query.js';
import { fadeIn } from '../../../motion/fade-in.js';
import { isAlike } from '../../../search/alike.js';
import { appliedQuery, hasPart, isAwaitingResults, isLoading, shownView } from '../../../search/selectors.js';
import type { SearchState, ShownAnswer } from '../../../search/state.js';
import { CardList, cardsOf, type Cards } from '../../cards/card-list.js';
import { cardStyles } from '../../cards/card.styles.js';
import { paths } from '../../shared/icons.js';
import { messageStyles, renderMessage } from '../../shared/message.js';
import { hiddenWhenEmpty, partStyles } from '../../shared/part.styles.js';
import { photoStyles } from '../../shared/photo.js';
import { SearchPart } from '../../shared/search-part.js';
import { noMatchesMessage } from './no-matches.js';
import { resultsStyles } from './results.styles.js';
import { unappliedText } from './unapplied.js';

type Content =
  | { name: 'nothing' | 'welcome' | 'noData' }
  | { name: 'skeleton'; count: number }
  | { name: 'failure'; error: Error }
  | { name: 'noMatches'; answer: ShownAnswer }
  // Without the answer, whose counts change on every move of a drag while the cards often do not.
  | { name: 'cards'; isPageTurn: boolean };

interface Slice {
  content: Content;
  cards: Cards;
  /** What the source has ignored of the query. */
  unapplied?: string;
  asOf?: string;
  ownFields: readonly Field[];
  nearName?: string;
  alternative?: SearchState['alternative'];
  /** Present while something is on its way. */
  loading?: { progress?: number };
}

const mostSkeletonCards = 8;

function contentOf(state: SearchState): Content {
  const { answer, error, data, query } = state;
  const skeleton: Content = {
    name: 'skeleton',
    count: Math.min(mostSkeletonCards, pagingOf(query).pageSize),
  };
  if (shownView(state) === 'saved') return { name: 'nothing' };
  if (error) return isAwaitingResults(state) ? skeleton : { name: 'failure', error };
  if (!appliedQuery(state)) return { name: 'welcome' };
  if (data.kind === 'none' && data.version) return { name: 'noData' };
  if (!answer) return skeleton;
  return answer.result.total
    ? { name: 'cards', isPageTurn: answer.isPageTurn }
    : { name: 'noMatches', answer };
}

/**
 * The matching homes as cards, or why there are none.
 *
 * @tag house-results
 * @slot - A `<template>` that replaces the card.
 * @slot welcome - Replaces what a `manual` search shows at first.
 * @slot card-{id} - Replaces the content of one home's card.
 * @csspart results - The list of cards.
 * @csspart card - One home.
 * @csspart photo - A card's photo, or its placeholder.
 * @csspart price - A card's price.
 * @csspart facts - A card's bedrooms, bathrooms and area.
 * @csspart badge - A label on a card, such as "Under offer".
 * @csspart save - A card's heart.
 * @csspart more - The button of a card's menu.
 * @csspart menu - The menu of a card.
 * @csspart menu-item - One of its items.
 * @csspart progress - The bar that shows during a long load.
 * @csspart message - The welcome, or why there are no results.
 * @csspart button - A button in that message.
 * @cssprop [--gable-house-card-width=14.25em] - The least width of a card in the grid.
 * @cssprop [--gable-house-photo-ratio=3/2] - The shape of a card's photo.
 * @cssstate empty - The saved homes are showing in its place.
 */
export class HouseResults extends SearchPart<Slice> {
  static override styles = [
    partStyles,
    hiddenWhenEmpty,
    photoStyles,
    cardStyles,
    messageStyles,
    resultsStyles,
  ];

  readonly #cards = new CardList(this.tools);
  #drawnIds: string[] = [];
  #handledFocusRequest?: Cards['focusRequest'];
  /** The focus lay below the cards, as on a lower paginator, when they were last replaced. */
  #wasFocusBelow = false;

  protected select(state: SearchState): Slice {
    const content = contentOf(state);
    const answer = content.name === 'cards' || content.name === 'noMatches' ? state.answer : undefined;
    return {
      content,
      cards: cardsOf(state, answer?.result.items ?? []),
      unapplied: answer && unappliedText(this.words, answer, state.ownFields),
      asOf: answer?.result.asOf,
      ownFields: state.ownFields,
      nearName: state.nearName,
      alternative: state.alternative?.answer === state.answer ? state.alternative : undefined,
      loading: isLoading(state) ? { progress: state.data.progress } : undefined,
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.#hasNewHomes && this.#isPageTurn) {
      const focused = focusedElement()?.getBoundingClientRect();
      this.#wasFocusBelow = !!focused && focused.top >= this.getBoundingClientRect().bottom - 1;
    }
    if (!this.hasUpdated) this.#handledFocusRequest = this.slice.cards.focusRequest;
    this.#cards.prepare(this.slice.cards);
  }

  protected override updated(changed: PropertyValues): void {
    this.setState('empty', this.slice.content.name === 'nothing');
    if (this.#hasNewHomes) this.#onArrival();
    this.#drawnIds = this.#ids;
    this.#takeLostFocus();
    super.updated(changed);
  }

  protected draw({ content, loading, unapplied, asOf }: Slice): unknown {
    const time = asOf && this.words.time(asOf);
    const progress = html`<progress
      part="progress"
      aria-label=${this.words.text('loading')}
      value=${loading?.progress ?? nothing}
    ></progress>`;
    return html`<div class="top" tabindex="-1"></div>
      ${loading ? progress : nothing}
      ${unapplied ? html`<p class="note" role="status">${unapplied}</p>` : nothing}
      ${this.#renderContent(content)}
      ${time ? html`<p class="as-of">${this.words.text('asOf', { time })}</p>` : nothing}`;
  }

  get #ids(): string[] {
    return this.slice.cards.homes.map(({ id }) => id);
  }

  get #hasNewHomes(): boolean {
    return !isAlike(this.#ids, this.#drawnIds);
  }

  get #isPageTurn(): boolean {
    const { content } = this.slice;
    return content.name === 'cards' && content.isPageTurn;
  }

  get #top(): HTMLElement | null {
    return this.renderRoot.querySelector('.top');
  }

  #onArrival(): void {
    if (this.#isPageTurn) {
      if (this.#wasFocusBelow) this.#cards.focusCard(this.#ids[0]);
      this.#top?.scrollIntoView({ block: 'nearest' });
    }
    const list = this.renderRoot.querySelector('[part=results]');
    // The first cards must not wait, and during a drag a fade for every frame would only flicker.
    if (list && this.#drawnIds.length && this.state.gesture !== 'dragging') fadeIn(list, { from: 0.3 });
  }

  /** The count takes a focus that has lost its place. A layout may have no count. */
  #takeLostFocus(): void {
    const request = this.slice.cards.focusRequest;
    if (request !== this.#handledFocusRequest && !request?.homeId && !hasPart(this.state, 'count'))
      this.#top?.focus({ preventScroll: true });
    this.#handledFocusRequest = request;
  }

  #renderContent(content: Content): unknown {
    const { words, dispatch } = this;
    switch (content.name) {
      case 'nothing':
        return nothing;
      case 'welcome': {
        const [title, text] = [words.text('welcomeTitle'), words.text('welcomeText')];
        return html`<slot name="welcome">${renderMessage({ icon: paths.home, title, text })}</slot>`;
      }
      case 'noData':
        return renderMessage({ icon: paths.home, title: words.text('noData') });
      case 'skeleton':
        return renderSkeleton(content.count, this.slice.cards.layout);
      case 'failure':
        return html`<div role="alert">
          ${renderMessage({
            icon: paths.warning,
            title: words.text('failed'),
            // The cause is for the site's owner, who finds it in the console and in `house-error`.
            text: words.text(navigator.onLine ? 'failedText' : 'failedOffline'),
            actions: [[words.text('retry'), () => dispatch({ type: 'retry' })]],
          })}
        </div>`;
      case 'noMatches':
        return renderMessage(noMatchesMessage(this.tools, content.answer, this.slice));
      case 'cards':
        return this.#cards.render();
    }
  }
}

function renderSkeleton(count: number, layout: Cards['layout']): TemplateResult {
  const card = html`<div>
    <div class="photo"></div>
    <i></i><i></i><i></i>
  </div>`;
  return html`<div class="${layout} skeleton" aria-hidden="true">${Array(count).fill(card)}</div>`;
}
