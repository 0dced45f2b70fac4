import { define } from '../../foundation/define.js';
import { GableButtonGroup } from './button-group.js';

define('gable-button-group', GableButtonGroup);

declare global {
  interface HTMLElementTagNameMap {
    'gable-button-group': GableButtonGroup;
  }
}

export { GableButtonGroup };
export {
  registerDisablerEffect,
  type DisablerChoice,
  type DisablerEffect,
} from '../fancy-button/disabler-effects.js';
