import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { PageChangeEvent } from '../../elements/paginator/index.js';
import type { Session } from '../session.js';
import { renderCardMenu } from './card-menu.js';
import { renderCards } from './card.js';
import { renderFilters } from './filters.js';
import { paths } from './icons.js';
import { renderFailure, renderMessage, renderNoMatches, renderWelcome } from './message.js';
import { renderNotice } from './notice.js';
import { renderChips, renderToolbar } from './toolbar.js';

const skeletonCards = 8;

export function renderPage(session: Session): TemplateResult {
  const { words, searcher, data, selection, view, layout } = session;
  const map =
    view === 'map' ? html`<div class="map-place">${session.mapView.get()?.render()}</div>` : nothing;
  const details = selection.listing && session.detailsView.get()?.render(selection.listing);
  const progress = html`<progress
    part="progress"
    aria-label=${words.text('loading')}
    value=${data.progress ?? nothing}
  ></progress>`;

  return html`<div class="page ${view}-view${layout.narrow ? ' narrow' : ''}">
      ${renderFilters(session)} ${renderToolbar(session)} ${view === 'saved' ? nothing : renderChips(session)}
      ${session.saved.store.isMemoryOnly ? html`<p class="note" role="status">${words.text('storageBlocked')}</p>` : nothing}
      <div class="body">
        ${searcher.loading ? progress : nothing}
        <gable-scrollbar axis="y" label=${words.text('results')} aria-busy=${searcher.loading}>
          ${view === 'saved' ? (session.savedView.get()?.render() ?? renderSkeleton()) : renderResults(session)}
          <slot name="footer"></slot>
        </gable-scrollbar>
        ${map}
      </div>
      ${details ? nothing : renderNotice(session)}
    </div>
    ${details} ${renderCardMenu(session)}`;
}

function renderResults(session: Session): unknown {
  const { answer, error, busy } = session.searcher;
  if (error) return busy ? renderSkeleton() : renderFailure(session, error);
  if (!session.applied) return renderWelcome(session);
  if (session.data.isEmpty) return renderMessage({ icon: paths.home, title: session.words.text('noData') });
  if (!answer) return renderSkeleton();
  if (!answer.result.total) return renderNoMatches(session, answer);
  return html`${renderPaginator(session, 'pagesAbove')} ${renderCards(session, answer.result.items)}
  ${renderPaginator(session, 'pagesBelow')}`;
}

function renderSkeleton(): TemplateResult {
  return html`<div class="grid skeleton" aria-hidden="true">
    ${Array.from(
      { length: skeletonCards },
      () =>
        html`<div>
          <div class="photo"></div>
          <i></i><i></i><i></i>
        </div>`,
    )}
  </div>`;
}

function renderPaginator(session: Session, place: 'pagesAbove' | 'pagesBelow'): TemplateResult {
  const { query, result } = session.searcher.answer!;
  return html`<gable-paginator
    part="paginator"
    class=${place}
    label=${session.words.text(place)}
    .sync=${session.name}
    .total=${result.reachable ?? result.total}
    .pageSize=${query.pageSize!}
    .page=${live(session.applied?.page ?? 1)}
    @gable-page-change=${({ detail }: PageChangeEvent) => session.turnTo(detail.page, place === 'pagesBelow')}
  ></gable-paginator>`;
}
