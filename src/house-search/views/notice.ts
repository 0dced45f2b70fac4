import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Session } from '../session.js';

/** A passing message. It lasts as long as its animation, which needs no timer. */
export function renderNotice(session: Session): TemplateResult {
  const { notice } = session;
  return html`<div role="status" class="notices" @animationend=${() => session.notify()}>
    ${notice ? keyed(notice, html`<p>${notice.text}</p>`) : nothing}
  </div>`;
}
