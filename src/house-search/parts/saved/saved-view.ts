import { html, nothing, type TemplateResult } from 'lit';
import type { Field } from '../../../listings/fields/field.js';
import type { SavedRow } from '../../../search/selectors.js';
import type { SearchState } from '../../../search/state.js';
import type { CardList, Cards } from '../../cards/card-list.js';
import { exportedBy } from '../../shared/exported-parts.js';
import { paths } from '../../shared/icons.js';
import { addressOf } from '../../shared/links.js';
import { renderMessage } from '../../shared/message.js';
import { renderShareButton } from '../../shared/share-button.js';
import type { Tools } from '../../shared/tools.js';
import { renderComparison } from './comparison.js';
import { toCsv } from './csv.js';
import { savedStyles } from './saved.styles.js';

export const styles = [savedStyles];

export interface SavedSlice {
  rows: SavedRow[];
  cards: Cards;
  ownFields: Field[];
  hasUnreadable: boolean;
  hasCheckFailed: boolean;
  /** It shows in place of the results, and not beside them. */
  isOwnView: boolean;
  hasEnquiry: boolean;
  address?: SearchState['address'];
}

/** The saved homes as they are today, beside what they were when saved. */
export class SavedView {
  #isComparing = false;

  constructor(
    private readonly tools: Tools,
    private readonly cards: CardList,
  ) {}

  render(slice: SavedSlice): TemplateResult {
    const { words, dispatch } = this.tools;
    const { rows, hasUnreadable, hasCheckFailed } = slice;
    const checkFailed = html`<p class="note" role="alert">
      ${words.text('checkFailed')}
      <button class="link" @click=${() => dispatch({ type: 'retrySavedCheck' })}>
        ${words.text('retry')}
      </button>
    </p>`;
    const enquiry = html`<house-enquiry about="saved" exportparts=${exportedBy.enquiry}>
      <slot name="consent" slot="consent"></slot>
    </house-enquiry>`;
    return html`<div class="saved">
      ${hasUnreadable ? html`<p class="note">${words.text('storageSetAside')}</p>` : nothing}
      ${hasCheckFailed && rows.length ? checkFailed : nothing}
      ${rows.length ? [this.#renderTools(slice), this.#renderHomes(slice)] : this.#renderNone(slice)}
      ${slice.hasEnquiry ? enquiry : nothing}
    </div>`;
  }

  #renderNone({ isOwnView }: SavedSlice): TemplateResult {
    const { words, dispatch } = this.tools;
    return renderMessage({
      icon: paths.heart,
      title: words.text('nothingSaved'),
      text: words.text('nothingSavedText'),
      actions: isOwnView ? [[words.text('browse'), () => dispatch({ type: 'showView', view: 'grid' })]] : [],
    });
  }

  #renderHomes({ rows, ownFields }: SavedSlice): TemplateResult {
    if (this.#isComparing) return renderComparison(this.tools, rows, ownFields, (row) => this.#remarkOn(row));
    return this.cards.render((home) => this.#remarkOn(rows.find(({ listing }) => listing === home)!));
  }

  #remarkOn({ listing, isListed, savedPrice }: SavedRow): string | undefined {
    const { words } = this.tools;
    if (isListed === false) return words.text('notListed');
    if (savedPrice === undefined || savedPrice === listing.price) return;
    return words.text('priceWas', { price: words.amount({ ...listing, price: savedPrice }) });
  }

  #renderTools({ rows, ownFields, address }: SavedSlice): TemplateResult {
    const { words, dispatch, element } = this.tools;
    const onCompare = (): void => {
      this.#isComparing = !this.#isComparing;
      element.requestUpdate();
    };
    const onExport = (): void => {
      const file = new Blob([toCsv(rows, ownFields)], { type: 'text/csv' });
      dispatch({ type: 'download', name: 'saved-homes.csv', file });
    };
    const ids = rows.filter(({ isListed }) => isListed !== false).map(({ listing }) => listing.id);
    const link =
      address && ids.length
        ? addressOf(address, { query: { ids, pageSize: address.defaults.query.pageSize }, view: 'grid' })
        : undefined;
    return html`<div class="line tools">
      <button part="button" class="button" aria-pressed=${this.#isComparing} @click=${onCompare}>
        ${words.text('compare')}
      </button>
      <button part="button" class="button" @click=${() => dispatch({ type: 'print' })}>
        ${words.text('print')}
      </button>
      <button part="button" class="button" @click=${onExport}>${words.text('export')}</button>
      ${link ? renderShareButton(this.tools, link, words.text('chosenHomes')) : nothing}
    </div>`;
  }
}
