// What stands in the place of the cards.
import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../../foundation/icon.js';
import type { Query } from '../../listings/source.js';
import type { Answer } from '../controllers/search.js';
import { activeFilters, clearing, swapOfInverted } from '../filters.js';
import type { Session } from '../session.js';
import { paths } from './icons.js';

interface Message {
  icon: string;
  title: string;
  text?: string;
  /** The ways out, the best one first. */
  actions?: [label: string, act: () => void][];
}

export function renderMessage({ title, text, actions = [], icon: path }: Message): TemplateResult {
  return html`<div part="message">
    ${icon(path)}
    <h3>${title}</h3>
    ${text ? html`<p dir="auto">${text}</p>` : nothing}
    <div class="line">
      ${actions.map(
        ([label, act], index) =>
          html`<gable-fancy-button variant=${index ? nothing : 'primary'} @click=${act}
            >${label}</gable-fancy-button
          >`,
      )}
    </div>
  </div>`;
}

export function renderWelcome({ words }: Session): TemplateResult {
  const welcome = { icon: paths.home, title: words.text('welcomeTitle'), text: words.text('welcomeText') };
  return html`<slot name="welcome">${renderMessage(welcome)}</slot>`;
}

export function renderFailure({ words, searcher }: Session, error: Error): TemplateResult {
  return html`<div role="alert">
    ${renderMessage({
      icon: paths.warning,
      title: words.text('failed'),
      text: error.message,
      actions: [[words.text('retry'), () => searcher.retry()]],
    })}
  </div>`;
}

export function renderNoMatches(session: Session, { query, suggestion }: Answer): TemplateResult {
  const { words } = session;
  const apply = (change: Query) => () => {
    session.change(change);
    session.submit();
  };
  const clearAll: [string, () => void] = [words.text('clearAll'), apply(clearing())];
  const swap = swapOfInverted(query);
  const message = { icon: paths.search, title: words.text('noMatches') };

  if (!activeFilters(query).length) return renderMessage({ icon: paths.home, title: words.text('noData') });
  if (swap)
    return renderMessage({
      ...message,
      title: words.text('inverted'),
      actions: [[words.text('swap'), apply(swap)], clearAll],
    });
  if (!suggestion)
    return renderMessage({ ...message, text: words.text('noMatchesText'), actions: [clearAll] });
  const { count } = suggestion;
  const filter = words.text('quoted', {
    text: suggestion.filter === 'text' ? query.text! : words.filter(suggestion.filter, query),
  });
  return renderMessage({
    ...message,
    text: words.text('dropFilter', { filter, count }),
    actions: [[words.text('showHomes', { count }), apply(clearing([suggestion.filter]))], clearAll],
  });
}
