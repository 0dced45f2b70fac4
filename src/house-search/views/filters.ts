import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { GableButtonGroup } from '../../elements/button-group/index.js';
import type { GableComboPack } from '../../elements/combo-pack/index.js';
import { icon } from '../../foundation/icon.js';
import { isComposing } from '../../foundation/layers.js';
import type { Offer } from '../../listings/listing.js';
import { clearing } from '../filters.js';
import type { Session } from '../session.js';
import { dismissal } from './dialog.js';
import { changeIn, mainFields, moreFields, type Field } from './fields.js';
import { paths } from './icons.js';
import { renderPriceSlider } from './price-slider.js';

export function renderFilters(session: Session): TemplateResult {
  const { host, layout, words } = session;
  const { filtersOpen } = layout;
  const more = moreFields(session);
  const toggle = html`<button
    class="button"
    aria-expanded=${filtersOpen}
    aria-haspopup=${layout.narrow ? 'dialog' : nothing}
    @click=${() => session.showFilters(!filtersOpen)}
  >
    ${icon(paths.filters)}${words.text(layout.narrow ? 'filters' : 'moreFilters')}
  </button>`;
  const submit = html`<gable-fancy-button
    part="submit"
    variant="primary"
    .busy=${session.searcher.busy}
    @click=${() => session.submit()}
  >
    ${words.text('search')}
  </gable-fancy-button>`;

  return html`<div part="filters" @gable-submit=${() => host.manual && session.submit()}>
    <div class="line">
      ${layout.narrow ? nothing : renderOffers(session)} ${renderText(session)}
      ${layout.narrow || more.length ? toggle : nothing}
    </div>
    ${
      layout.narrow
        ? filtersOpen
          ? renderSheet(session, more)
          : nothing
        : html`<div class="line main">
              ${renderPack(session, mainFields(session))} ${renderPriceSlider(session)}
            </div>
            ${filtersOpen && more.length ? renderPack(session, more) : nothing}`
    }
    ${host.manual ? submit : nothing}
  </div>`;
}

function renderText(session: Session): unknown {
  const { host, words, url, data } = session;
  if (data.lacksText && !host.text) return html`<span class="text"></span>`;

  const onInput = ({ target }: Event): void => {
    url.continueGesture('text');
    session.change({ text: (target as HTMLInputElement).value });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && !isComposing(event) && host.manual) session.submit();
  };
  return html`<label class="text">
    ${icon(paths.search)}
    <input
      part="text"
      type="search"
      enterkeyhint="search"
      aria-label=${words.text('searchLabel')}
      placeholder=${words.text('searchHint')}
      .value=${live(host.text ?? '')}
      @input=${onInput}
      @keydown=${onKeyDown}
      @change=${() => url.endGesture()}
    />
  </label>`;
}

function renderOffers(session: Session): unknown {
  const { words, searcher, offer } = session;
  const offers = searcher.overview?.facets?.offer;
  if (!offers?.some(({ value }) => value !== offer)) return nothing;
  // Rents and sale prices are on different scales, so a price range cannot carry over.
  const onChange = ({ target }: Event): void =>
    session.change({ ...clearing(['price']), offer: (target as GableButtonGroup).value as Offer });
  return html`<gable-button-group
    class="offers"
    effect="none"
    label=${words.text('offer')}
    .value=${live(offer)}
    @change=${onChange}
  >
    <gable-fancy-button value="sale">${words.text('sale')}</gable-fancy-button>
    <gable-fancy-button value="rent">${words.text('rent')}</gable-fancy-button>
  </gable-button-group>`;
}

function renderPack(session: Session, fields: Field[]): TemplateResult {
  return html`<gable-combo-pack
    .fields=${fields}
    .value=${Object.fromEntries(fields.map(({ name, value }) => [name, value]))}
    @change=${({ target }: Event) => session.change(changeIn(fields, (target as GableComboPack).value))}
  ></gable-combo-pack>`;
}

function renderSheet(session: Session, more: Field[]): TemplateResult {
  const { host, words, searcher, data } = session;
  const count = host.manual && data.isRemote ? undefined : searcher.counted?.result.total;
  const close = (): void => {
    session.showFilters(false);
    session.focus.afterUpdate(() => host.renderRoot.querySelector('[aria-haspopup=dialog]'));
  };
  const onShow = (): void => {
    if (host.manual) session.submit();
    close();
  };
  return html`<dialog
    part="sheet"
    aria-labelledby="sheet-title"
    @cancel=${dismissal(close)}
    @pointerdown=${dismissal(close)}
  >
    <header>
      <h2 id="sheet-title">${words.text('filters')}</h2>
      <button class="round" aria-label=${words.text('close')} @click=${close}>${icon(paths.close)}</button>
    </header>
    <div class="fields">
      ${renderOffers(session)} ${renderPack(session, mainFields(session))} ${renderPriceSlider(session)}
      ${more.length ? renderPack(session, more) : nothing}
    </div>
    <footer>
      <button class="link" @click=${() => session.change(clearing())}>${words.text('clearAll')}</button>
      <gable-fancy-button variant="primary" @click=${onShow}>
        <span aria-live="polite"
          >${count === undefined ? words.text('search') : words.text('showHomes', { count })}</span
        >
      </gable-fancy-button>
    </footer>
  </dialog>`;
}
