import { css } from 'lit';

export const savedStyles = css`
  .saved {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1em;
  }

  .tools {
    flex-wrap: wrap;
    font-size: 0.875em;
  }

  .tools [aria-pressed='true'] {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
  }

  @media (forced-colors: active) {
    .tools [aria-pressed='true'] {
      border: 3px solid Highlight;
    }
  }

  [part~='card'] > p.remark {
    inset-block-start: 1em;
    inset-inline: 0.9em auto;
    max-width: calc(100% - 5.5em);
    padding: 0.3em 0.7em;
    border: 1px solid #0000;
    border-radius: var(--_radius);
    background: var(--_text);
    color: var(--_surface);
    font-size: 0.8125em;
    font-weight: 600;
    pointer-events: none;
  }

  table {
    border-collapse: separate;
    border-spacing: 0;
    font-size: 0.9375em;
  }

  th,
  td {
    padding: 0.55em 0.6em;
    border-bottom: 1px solid var(--_border);
    text-align: start;
    vertical-align: top;
  }

  [scope='col'] {
    width: 14em;
    min-width: 9em;
  }

  [scope='col'] .photo {
    border-radius: var(--_radius);
  }

  [scope='col'] .link {
    padding: 0.5em 0 0;
    text-align: start;
  }

  [scope='row'] {
    color: var(--_muted);
    font-weight: 400;
  }

  small {
    display: block;
    color: var(--_muted);
  }

  @media print {
    :host(:not([hidden])) {
      height: auto !important;
      max-height: none !important;
      color-scheme: light;
    }

    .saved-view :is([part='filters'], .views, .tools, .round) {
      display: none;
    }

    /* Flex and grid boxes that scroll do not break across sheets of paper. */
    .saved-view,
    .saved-view :is(.body, .saved, gable-scrollbar) {
      display: block;
    }

    .saved-view gable-scrollbar::part(viewport) {
      overflow: visible;
    }

    .saved-view gable-scrollbar::part(bar) {
      display: none;
    }

    .saved .grid {
      grid-template-columns: repeat(3, minmax(0, 1fr));
      margin-top: 1em;
      font-size: 0.8125em;
    }

    [part~='card'] > p.remark {
      border-color: currentColor;
      background: var(--_surface);
      color: inherit;
      print-color-adjust: exact;
    }

    table {
      width: 100%;
      table-layout: fixed;
      font-size: 0.75em;
      overflow-wrap: anywhere;
    }

    [scope='col'] {
      width: auto;
      min-width: 0;
    }
  }
`;
