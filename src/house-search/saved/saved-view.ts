import { html, nothing, type TemplateResult } from 'lit';
import type { Listing } from '../../listings/listing.js';
import { sanitizeListing } from '../../listings/sanitize.js';
import { factsOf } from '../details/facts.js';
import type { Session } from '../session.js';
import { renderCards } from '../views/card.js';
import { paths } from '../views/icons.js';
import { renderMessage } from '../views/message.js';
import { renderPhoto } from '../views/photo.js';
import { toCsv, type SavedRow } from './csv.js';
import { savedStyles } from './saved.styles.js';

export const styles = [savedStyles];

/** The saved homes as they are today, beside what they were when saved. */
export class View {
  /** Today's listing for each id that has been looked up; `null` for one that is gone. */
  private today = new Map<string, Listing | null | undefined>();
  private version?: number;
  private failed = false;
  private comparing = false;

  constructor(private readonly session: Session) {}

  get homes(): Listing[] {
    return this.rows.map(({ listing }) => listing);
  }

  private get rows(): SavedRow[] {
    return [...this.session.saved.store.homes].map(([id, { savedAt, listing }]) => {
      const then = sanitizeListing(listing) ?? { id, images: [] };
      const now = this.today.get(id);
      return {
        listing: now ?? then,
        savedAt,
        savedPrice: then.price,
        listed: now === undefined ? undefined : !!now,
      };
    });
  }

  render(): TemplateResult {
    this.lookUp();
    const { session, rows } = this;
    const { host, words, saved } = session;
    const homes = rows.map(({ listing }) => listing);
    const remarks = new Map(rows.map((row) => [row.listing, this.remarkOn(row)]));
    const retry = (): void => {
      this.version = undefined;
      host.requestUpdate();
    };
    const none = renderMessage({
      icon: paths.heart,
      title: words.text('nothingSaved'),
      text: words.text('nothingSavedText'),
      actions: [[words.text('browse'), () => (host.view = 'grid')]],
    });
    return html`<div class="saved">
      ${saved.store.hasUnreadable ? html`<p class="note">${words.text('storageSetAside')}</p>` : nothing}
      ${
        this.failed && rows.length
          ? html`<p class="note" role="alert">
              ${words.text('checkFailed')}
              <button class="link" @click=${retry}>${words.text('retry')}</button>
            </p>`
          : nothing
      }
      ${rows.length ? this.renderActions() : none}
      ${rows.length ? (this.comparing ? this.renderComparison(rows) : renderCards(session, homes, (home) => remarks.get(home))) : nothing}
    </div>`;
  }

  /** Asks for the homes that have not been looked up in this data yet. */
  private lookUp(): void {
    const { data, saved, host } = this.session;
    if (this.version !== data.version) {
      this.version = data.version;
      this.today = new Map();
      this.failed = false;
    }
    const { today } = this;
    const ids = [...saved.store.homes.keys()].filter((id) => !today.has(id));
    if (!ids.length || data.isEmpty) return;
    for (const id of ids) today.set(id, undefined);
    void data
      .lookUp(ids)
      .then(
        (found) => {
          for (const id of ids) today.set(id, null);
          for (const listing of found) today.set(listing.id, listing);
        },
        // A failure says nothing of whether a home is still listed.
        () => (this.failed ||= today === this.today),
      )
      .then(() => host.requestUpdate());
  }

  private remarkOn({ listing, listed, savedPrice }: SavedRow): string | undefined {
    const { words } = this.session;
    if (listed === false) return words.text('notListed');
    if (savedPrice === undefined || savedPrice === listing.price) return;
    return words.text('priceWas', { price: words.price({ ...listing, price: savedPrice }) });
  }

  private renderActions(): TemplateResult {
    const { host, words } = this.session;
    const onCompare = (): void => {
      this.comparing = !this.comparing;
      host.requestUpdate();
    };
    return html`<div class="line tools">
      <button class="button" aria-pressed=${this.comparing} @click=${onCompare}>
        ${words.text('compare')}
      </button>
      <button class="button" @click=${() => print()}>${words.text('print')}</button>
      <button class="button" @click=${() => this.download()}>${words.text('export')}</button>
    </div>`;
  }

  private renderComparison(rows: SavedRow[]): TemplateResult {
    const { words, selection } = this.session;
    const columns = rows.map(({ listing }) => factsOf(listing, words));
    const facts = columns[0].map(([label], index) => ({
      label,
      values: columns.map((column) => column[index][1]),
    }));
    const heading = ({ listing }: SavedRow): TemplateResult =>
      html`<th scope="col">
        <div class="photo">${renderPhoto(listing, listing.images?.[0], true)}</div>
        <button class="link" @click=${() => selection.open(listing)}>${words.name(listing)}</button>
      </th>`;
    return html`<gable-scrollbar axis="x" label=${words.text('compare')}>
      <table part="comparison">
        <tr>
          <td></td>
          ${rows.map(heading)}
        </tr>
        <tr>
          <th scope="row">${words.text('price')}</th>
          ${rows.map((row) => html`<td><b>${words.price(row.listing)}</b> <small>${this.remarkOn(row)}</small></td>`)}
        </tr>
        ${facts
          .filter(({ values }) => values.some(Boolean))
          .map(
            ({ label, values }) =>
              html`<tr>
                <th scope="row">${label}</th>
                ${values.map((value) => html`<td>${value ?? '–'}</td>`)}
              </tr>`,
          )}
      </table>
    </gable-scrollbar>`;
  }

  private download(): void {
    const href = URL.createObjectURL(new Blob([toCsv(this.rows)], { type: 'text/csv' }));
    Object.assign(document.createElement('a'), { href, download: 'saved-homes.csv' }).click();
    // Safari reads the address some time after the click.
    setTimeout(URL.revokeObjectURL, 60_000, href);
  }
}
