import { define } from '../../foundation/define.js';
import { GableFancyButton } from './fancy-button.js';

define('gable-fancy-button', GableFancyButton);

declare global {
  interface HTMLElementTagNameMap {
    'gable-fancy-button': GableFancyButton;
  }
}

export { GableFancyButton };
export { registerDisablerEffect, type DisablerChoice, type DisablerEffect } from './disabler-effects.js';
export type { Levels } from './levels.js';
