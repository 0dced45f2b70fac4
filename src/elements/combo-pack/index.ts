import { define } from '../../foundation/define.js';
import '../combobox/index.js';
import { GableComboPack } from './combo-pack.js';
import type { ComboPackLoadEvent, ComboPackSubmitEvent } from './events.js';

define('gable-combo-pack', GableComboPack);

declare global {
  interface HTMLElementTagNameMap {
    'gable-combo-pack': GableComboPack;
  }
  interface GlobalEventHandlersEventMap {
    'gable-load': ComboPackLoadEvent;
    'gable-submit': ComboPackSubmitEvent;
  }
}

export { GableComboPack };
export { OptionsErrorEvent } from '../combobox/events.js';
export { ComboPackLoadEvent, ComboPackSubmitEvent, type ComboPackSubmitDetail } from './events.js';
export type { ComboPackField, ComboPackValue } from './fields.js';
