import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { icon } from '../../foundation/icon.js';
import type { Listing } from '../../listings/listing.js';
import { copyLink, linkTo, pageOf } from '../links.js';
import type { Session } from '../session.js';
import { dismissal } from '../views/dialog.js';
import { paths } from '../views/icons.js';
import { renderNotice } from '../views/notice.js';
import { detailsStyles } from './details.styles.js';
import { factsOf } from './facts.js';
import { Gallery } from './gallery.js';

export const styles = [detailsStyles];

/** The dialog that shows one home. */
export class View {
  private readonly gallery: Gallery;

  constructor(private readonly session: Session) {
    this.gallery = new Gallery(session);
  }

  render(listing: Listing): TemplateResult {
    const { host, words } = this.session;
    const close = (): unknown => (host.home = undefined);
    const facts = factsOf(listing, words).filter(([, value]) => value);
    const paragraphs = listing.description?.split(/\n{2,}/) ?? [];
    const content = html`<div class="scroller">
      ${this.gallery.render(listing)}
      <div class="story">
        <div class="heading">
          <div>
            <p class="amount">${words.price(listing)}</p>
            <h2 id="home-name"><bdi>${words.name(listing)}</bdi></h2>
            <p class="where"><bdi>${words.place(listing)}</bdi></p>
          </div>
          ${this.renderActions(listing)}
        </div>
        <dl>
          ${facts.map(
            ([label, value]) =>
              html`<div>
                <dt>${label}</dt>
                <dd><bdi>${value}</bdi></dd>
              </div>`,
          )}
        </dl>
        ${paragraphs.map((paragraph) => html`<p class="prose" dir="auto">${paragraph}</p>`)}
        <div class="own">${host.renderDetails?.(listing)}<slot name="details"></slot></div>
      </div>
    </div>`;

    return html`<dialog
      part="details"
      aria-labelledby="home-name"
      @cancel=${dismissal(close)}
      @pointerdown=${dismissal(close)}
      @keydown=${(event: KeyboardEvent) => this.onKeyDown(event)}
    >
      <header>
        ${this.renderStep(-1)} ${this.renderStep(1)}
        <p class="spoken" role="status">${words.name(listing)}, ${words.price(listing)}</p>
        <button class="round shut" autofocus aria-label=${words.text('close')} @click=${close}>
          ${icon(paths.close)}
        </button>
      </header>
      ${keyed(listing.id, content)} ${renderNotice(this.session)}
    </dialog>`;
  }

  /** The arrows turn the photos, except in a site's own content, which may have fields. */
  private onKeyDown(event: KeyboardEvent): void {
    if (!event.composedPath().some((node) => (node as Element).className === 'own'))
      this.gallery.onKeyDown(event);
  }

  private renderStep(direction: number): TemplateResult {
    const { selection, words } = this.session;
    const label = words.text(direction < 0 ? 'previousHome' : 'nextHome');
    return html`<button
      class="step"
      aria-disabled=${!selection.hasNeighbour(direction)}
      @click=${() => selection.step(direction)}
    >
      ${direction < 0 ? [icon(paths.previous), label] : [label, icon(paths.next)]}
    </button>`;
  }

  private renderActions(listing: Listing): TemplateResult {
    const { session } = this;
    const { words, saved } = session;
    const isSaved = saved.has(listing.id);
    const link = linkTo(session, listing);
    const page = pageOf(listing);
    return html`<div class="line">
      <button class="button" aria-pressed=${isSaved} @click=${() => saved.set(listing, !isSaved)}>
        ${icon(paths.heart)}${words.text('save')}
      </button>
      ${link ? html`<button class="button" @click=${() => copyLink(session, link)}>${icon(paths.link)}${words.text('copyLink')}</button>` : nothing}
      ${
        page
          ? html`<gable-fancy-button variant="primary" href=${page} target="_blank" rel="noopener"
              >${words.text('openPage')}${icon(paths.external)}</gable-fancy-button
            >`
          : nothing
      }
    </div>`;
  }
}
