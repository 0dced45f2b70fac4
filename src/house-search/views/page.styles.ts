import { css } from 'lit';

export const pageStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    container-type: inline-size;
    /* A container has no width of its own, which matters in a flex row. */
    contain-intrinsic-inline-size: 80em;
    min-width: 0;
    max-width: 100%;
  }

  /* What the page's own rules pass down must not distort the controls. */
  .page,
  gable-context-menu,
  dialog {
    font-style: normal;
    line-height: 1.4;
    letter-spacing: normal;
    word-spacing: normal;
    text-align: start;
    text-indent: 0;
    text-transform: none;
    white-space: normal;
  }

  .page {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    gap: 0.75em;
    min-height: 0;
  }

  h2,
  h3,
  p,
  ul {
    margin: 0;
    padding: 0;
  }

  button,
  input {
    color: inherit;
    font: inherit;
  }

  button {
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }

  svg {
    flex: none;
  }

  .line,
  .chips,
  [part='toolbar'],
  [part='chip'],
  .button,
  .round,
  dialog > header,
  dialog > footer {
    display: flex;
    align-items: center;
    gap: 0.5em;
  }

  .round {
    flex: none;
    justify-content: center;
    width: 2.5em;
    height: 2.5em;
    border-radius: 50%;
  }

  .round:hover,
  .button:hover {
    background: var(--_subtle);
  }

  .link {
    padding: 0.25em 0.5em;
    color: var(--_accent);
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }

  [part='toolbar'] {
    flex-wrap: wrap;
    --gable-control-height: 2.5em;
  }

  [part='toolbar'] > :first-child {
    flex: 1 1 auto;
  }

  h2 {
    font-size: 1.375em;
    font-weight: 700;
    letter-spacing: -0.015em;
  }

  h2:focus {
    outline: 0;
  }

  .sort {
    width: 12em;
    min-width: 0;
    font-size: 0.9375em;
  }

  .views {
    font-size: 0.9375em;
    --gable-button-group-gap: 0.25em;
  }

  .views ::part(button) {
    gap: 0.35em;
    padding-inline: 0.6em;
  }

  .tally {
    font-size: 0.85em;
    font-variant-numeric: tabular-nums;
  }

  .narrow .word {
    position: absolute;
    clip-path: inset(50%);
    width: 1px;
    overflow: hidden;
  }

  .narrow .sort {
    flex: 1 0 100%;
    order: 1;
  }

  .chips {
    flex-wrap: wrap;
    font-size: 0.875em;
  }

  [part='chip'] {
    gap: 0.25em;
    max-width: 100%;
    padding-block: 0.35em;
    padding-inline: 0.85em 0.5em;
    border: 1px solid #0000;
    border-radius: 2em;
    background: color-mix(in srgb, var(--_surface), var(--_accent) 13%);
    color: var(--_text);
  }

  [part='chip']:hover {
    border-color: var(--_accent);
  }

  [part='chip'] bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .note {
    padding: 0.6em 0.9em;
    border-radius: var(--_radius);
    background: var(--_subtle);
    color: var(--_text);
    font-size: 0.875em;
  }

  .body {
    position: relative;
    display: grid;
    flex: 1 1 auto;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    gap: 1em;
    min-height: 8em;
  }

  /* Room inside the scroller for focus rings. */
  gable-scrollbar {
    margin-inline: -4px;
  }

  gable-scrollbar::part(viewport) {
    padding: 4px;
  }

  gable-paginator {
    font-size: 0.875em;
    --gable-paginator-size: 2.4em;
  }

  .pagesAbove {
    margin-bottom: 0.75em;
  }

  .pagesBelow {
    margin-top: 1.5em;
  }

  .pagesBelow:state(single-page) {
    visibility: hidden;
    height: 0;
    margin: 0;
    overflow: hidden;
  }

  [name='footer']::slotted(*) {
    margin-top: 1.5em;
  }

  /* It appears late, so that a quick search shows none. */
  progress {
    position: absolute;
    top: -0.6em;
    width: 100%;
    height: 0.5em;
    accent-color: var(--_accent);
    animation: appear 0.2s 0.3s backwards;
  }

  [part='message'] {
    display: grid;
    justify-items: center;
    gap: 0.6em;
    padding: 3.5em 1.25em;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    text-align: center;
  }

  [part='message'] > svg {
    color: var(--_accent);
    font-size: 2.25em;
    stroke-width: 1.2;
  }

  [part='message'] p {
    max-width: 36em;
    color: var(--_muted);
    overflow-wrap: anywhere;
  }

  [part='message'] .line {
    flex-wrap: wrap;
    justify-content: center;
    margin-top: 0.5em;
  }

  .notices {
    position: sticky;
    bottom: 1em;
    z-index: 2;
    margin-top: -0.75em;
  }

  .notices p {
    position: absolute;
    inset: auto 1em 0.5em;
    width: fit-content;
    margin: auto;
    padding: 0.6em 1.1em;
    border: 1px solid #0000;
    border-radius: var(--_radius);
    background: var(--_text);
    color: var(--_surface);
    overflow-wrap: anywhere;
    animation: stay 6s;
  }

  .notices p:hover {
    animation-play-state: paused;
  }

  dialog {
    display: flex;
    flex-direction: column;
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 2);
    background: var(--_surface);
    color: var(--_text);
    box-shadow: var(--_shadow);
    overflow: hidden;
    animation: appear var(--_duration);
  }

  dialog::backdrop {
    background: #0a100e99;
  }

  dialog > :is(header, footer) {
    justify-content: space-between;
    padding: 0.6em 1em;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }

  @keyframes stay {
    97% {
      opacity: 1;
    }

    to {
      opacity: 0;
    }
  }
`;
