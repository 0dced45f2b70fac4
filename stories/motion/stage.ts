import { html } from 'lit';
import '../../src/elements/fancy-button/index.js';

export const gallery = (cells: unknown) => html`
  <style>
    .gallery {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(9.5em, 1fr));
      gap: 1em;
    }
    .cell {
      display: grid;
      grid-template-rows: 7em auto;
      gap: 0.5em;
      padding: 0.75em;
      border: 1px solid light-dark(#dde2df, #36403c);
      border-radius: 0.75em;
      font-size: 0.875em;
    }
    .cell > :first-child {
      place-self: center;
    }
    .tile {
      width: 64px;
      height: 64px;
      border-radius: 12px;
      background: #1a9481 repeating-linear-gradient(45deg, #fff4 0 6px, #0000 6px 16px);
    }
  </style>
  <div class="gallery">${cells}</div>
`;

/** Something to animate, above the button that starts it. */
export const cell = (label: string, start: (subject: HTMLElement) => unknown, subject?: unknown) =>
  html`<div class="cell">
    ${subject ?? html`<div class="tile"></div>`}
    <gable-fancy-button
      @click=${({ currentTarget }: { currentTarget: Element }) =>
        start(currentTarget.previousElementSibling as HTMLElement)}
    >
      ${label}
    </gable-fancy-button>
  </div>`;
