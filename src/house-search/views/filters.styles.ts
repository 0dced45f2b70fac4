import { css } from 'lit';

export const filterStyles = css`
  [part='filters'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.9em;
    padding-bottom: 1.1em;
    border-bottom: 1px solid var(--_border);
    --gable-combo-pack-gap: 0.6em;
    --gable-combo-pack-field-width: 8.5em;
  }

  gable-combo-pack {
    font-size: 0.9375em;
  }

  .offers {
    flex: none;
    --gable-button-group-gap: 0.25em;
  }

  .text {
    position: relative;
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 0;
  }

  .text svg {
    position: absolute;
    margin-inline: 0.75em;
    color: var(--_muted);
  }

  [part='text'],
  .button {
    height: var(--_control-height);
    padding-inline: 0.9em;
    border: 1px solid var(--_control-border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    white-space: nowrap;
  }

  [part='text'] {
    width: 100%;
    padding-inline: 2.5em 0.5em;
    appearance: none;
    text-overflow: ellipsis;
  }

  ::placeholder {
    color: var(--_muted);
    opacity: 1;
  }

  .button[aria-expanded='true'] {
    background: var(--_subtle);
  }

  .main {
    flex-wrap: wrap;
    align-items: start;
    gap: 0.75em 1.5em;
  }

  .main gable-combo-pack {
    flex: 4 1 48em;
  }

  .prices {
    flex: 1 1 15em;
    min-height: 4.1em;
    --gable-slider-histogram-size: 2em;
  }

  gable-slider {
    display: block;
    width: auto;
  }

  .prices p {
    display: flex;
    justify-content: space-between;
    margin-top: -0.25em;
    color: var(--_muted);
    font-size: 0.75em;
    pointer-events: none;
  }

  .prices b {
    font-weight: 600;
  }

  [part='submit'] {
    justify-self: end;
    min-width: 9em;
  }

  .narrow [part='submit'] {
    justify-self: stretch;
  }

  [part='sheet'] {
    width: 100%;
    max-width: 32em;
    max-height: 94dvh;
    margin-bottom: 0;
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }

  .fields {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.1em;
    padding: 1em;
    border-block: 1px solid var(--_border);
    overflow: hidden auto;
    overscroll-behavior: contain;
  }
`;
