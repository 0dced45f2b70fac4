import { css } from 'lit';

export const cardStyles = css`
  .grid,
  .list {
    display: grid;
    gap: 1.25em;
    list-style: none;
  }

  .grid {
    grid-template-columns: repeat(auto-fill, minmax(min(var(--gable-house-card-width, 14.25em), 100%), 1fr));
  }

  [part~='card'],
  .skeleton > * {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_surface);
    color: var(--_text);
    transition: box-shadow var(--_duration);
    break-inside: avoid;
    -webkit-touch-callout: none;
  }

  [part~='card']:hover {
    box-shadow: 0 0.2em 0.8em #0002;
  }

  .open {
    position: absolute;
    inset: 0;
    z-index: 1;
    width: 100%;
    border-radius: inherit;
  }

  /* A site's own content may hold links, so it lies above the button. */
  .custom,
  [part~='card'] ::slotted(*) {
    position: relative;
    z-index: 1;
    cursor: pointer;
  }

  .photo {
    position: relative;
    flex: none;
    aspect-ratio: var(--gable-house-photo-ratio, 3 / 2);
    border-radius: calc(var(--_radius) * 1.5 - 1px);
    border-end-start-radius: 0;
    border-end-end-radius: 0;
    background: color-mix(in srgb, var(--_subtle), var(--_accent) 5%);
    overflow: hidden;
  }

  /* Where no home has a photo, the facts matter more than a row of drawings. */
  .plain .photo {
    aspect-ratio: var(--gable-house-photo-ratio, 5 / 2);
  }

  .photo > * {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }

  .drawing {
    fill: none;
    stroke: color-mix(in srgb, var(--_subtle), var(--_accent) 50%);
    stroke-width: 0.9;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .walls {
    fill: var(--_surface);
  }

  .about {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    padding: 0.8em 1em 0.9em;
  }

  [part='price'] {
    font-size: 1.3125em;
    font-weight: 700;
    font-variant-numeric: tabular-nums;
    letter-spacing: -0.02em;
  }

  .facts {
    margin: 0.1em 0 0.5em;
    font-size: 0.875em;
  }

  .facts span {
    white-space: nowrap;
  }

  .facts span:not(:last-child)::after {
    content: '·' / '';
    margin-inline: 0.35em 0.1em;
    color: var(--_muted);
  }

  .about h3,
  .place,
  .kind,
  .summary {
    overflow: hidden;
    font-size: 0.875em;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .about h3 {
    font-weight: 600;
  }

  .place,
  .kind,
  .summary {
    color: var(--_muted);
  }

  .about > :last-child {
    min-height: 2em;
    margin-block-start: auto;
    margin-inline-end: 2.25em;
    padding-top: 0.6em;
    font-size: 0.8125em;
  }

  .summary {
    display: -webkit-box;
    margin-top: 0.5em;
    white-space: normal;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }

  [part~='card'] > :is(.round, .remark) {
    position: absolute;
    z-index: 1;
    inset-block-start: 0.5em;
    inset-inline-end: 0.5em;
  }

  [part='save'] {
    background: var(--_surface);
    box-shadow: 0 1px 3px #0003;
  }

  [aria-pressed='true'] svg {
    color: var(--_accent);
    fill: currentColor;
  }

  [part~='card'] > .round.more {
    inset-block: auto 0.3em;
    color: var(--_muted);
  }

  .more svg {
    stroke-width: 2.6;
  }

  .list > [part~='card'] {
    flex-direction: row;
  }

  .list .photo {
    width: min(34%, 19em);
    border-end-start-radius: calc(var(--_radius) * 1.5 - 1px);
    border-start-end-radius: 0;
  }

  @container (width < 30em) {
    .list {
      gap: 0.6em;
      font-size: 0.875em;
    }

    .list [part='price'] {
      margin-inline-end: 1.6em;
    }

    .list .summary {
      display: none;
    }
  }

  .skeleton {
    padding-top: 2.9em;
  }

  .skeleton > * {
    padding-bottom: 3.5em;
  }

  .skeleton i {
    height: 0.9em;
    margin: 1em 1em 0;
    border-radius: 1em;
    background: var(--_subtle);
  }

  .skeleton i:first-of-type {
    width: 40%;
  }
`;
