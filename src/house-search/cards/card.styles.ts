import { css } from 'lit';

export const cardStyles = css`
  :host {
    container-type: inline-size;
    /* A container has no width of its own, which matters in a flex row. */
    contain-intrinsic-inline-size: 60em;
    max-width: 100%;
  }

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
    touch-action: pan-y pinch-zoom;
  }

  /* A site's own content may hold links, so it lies above the button. */
  .custom,
  [part~='card'] ::slotted(*) {
    position: relative;
    z-index: 1;
    cursor: pointer;
  }

  .turn {
    position: absolute;
    z-index: 2;
    top: calc(50% - 1em);
    width: 2em;
    height: 2em;
    background: var(--_surface);
    box-shadow: 0 1px 3px #0004;
    visibility: hidden;
  }

  [part~='card']:is(:hover, :focus-within) .turn {
    visibility: visible;
  }

  .back {
    inset-inline-start: 0.5em;
  }

  .forth {
    inset-inline-end: 0.5em;
  }

  .turn:dir(rtl) svg {
    scale: -1 1;
  }

  .dots {
    position: absolute;
    inset: auto 0 0.6em;
    display: flex;
    justify-content: center;
    gap: 0.3em;
  }

  .dots span {
    width: 0.4em;
    height: 0.4em;
    border-radius: 50%;
    background: #fff;
    box-shadow: 0 0 2px #0008;
    opacity: 0.6;
  }

  .dots .current {
    opacity: 1;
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

  [part='price'] small {
    color: var(--_muted);
    font-size: 0.62em;
    font-weight: 600;
    letter-spacing: 0;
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
  .office,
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
  .office,
  .summary {
    color: var(--_muted);
  }

  .foot {
    min-height: 1.625em;
    margin-block-start: auto;
    margin-inline-end: 1.8em;
    padding-top: 0.5em;
  }

  /* The law may ask for the energy class and the office, so they wrap and are never cut. */
  .foot p {
    font-size: 0.8125em;
    white-space: normal;
  }

  .kind bdi {
    display: inline-block;
  }

  .summary {
    display: -webkit-box;
    margin-top: 0.5em;
    white-space: normal;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }

  [part~='card'] > .round {
    position: absolute;
    z-index: 1;
    inset-block-start: 0.5em;
    inset-inline-end: 0.5em;
  }

  [part='save'] {
    background: var(--_surface);
    box-shadow: 0 1px 3px #0003;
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

  /* The page's template is the whole card. */
  .templated > [part~='card'] {
    border: 0;
    background: none;
    color: inherit;
    box-shadow: none;
  }

  .templated [part~='card'] ::slotted(*) {
    flex: 1;
  }

  .templated [part='save'] {
    color: var(--_text);
  }

  [part~='card'].lit {
    outline: 2px solid var(--_accent);
  }

  .badges {
    position: absolute;
    z-index: 1;
    inset-block-start: 0.8em;
    inset-inline: 0.8em 3.5em;
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em;
    pointer-events: none;
  }

  [part='badge'] {
    padding: 0.3em 0.7em;
    border: 1px solid #0000;
    border-radius: var(--_radius);
    background: var(--_text);
    color: var(--_surface);
    font-size: 0.8125em;
    font-weight: 600;
  }

  [part='badge'].featured {
    background: var(--_accent);
    color: var(--_on-accent);
  }

  .list .badges {
    max-width: min(30%, 17em);
  }

  @media print {
    .grid:not(.templated) {
      grid-template-columns: repeat(3, minmax(0, 1fr));
      font-size: 0.8125em;
    }

    .round {
      display: none;
    }

    [part='badge'],
    [part='badge'].featured {
      border-color: currentColor;
      background: var(--_surface);
      color: inherit;
      print-color-adjust: exact;
    }
  }
`;
