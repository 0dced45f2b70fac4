import { html, type TemplateResult } from 'lit';

/** A decorative line icon in the text's colour, from a path on a 24 by 24 grid. */
export function icon(path: string): TemplateResult {
  return html`<svg
    viewBox="0 0 24 24"
    width="1.25em"
    height="1.25em"
    fill="none"
    stroke="currentColor"
    stroke-width="1.8"
    stroke-linecap="round"
    stroke-linejoin="round"
    aria-hidden="true"
  >
    <path d=${path} />
  </svg>`;
}
