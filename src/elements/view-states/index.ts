import { define } from '../../foundation/define.js';
import { GableViewStates } from './view-states.js';

define('gable-view-states', GableViewStates);

declare global {
  interface HTMLElementTagNameMap {
    'gable-view-states': GableViewStates;
  }
}

export { GableViewStates };
export { StateChangeEvent, StateEvent, type StateChange } from '../../motion/states/events.js';
export type { Override } from '../../motion/states/overrides.js';
export type { Transition, ViewState } from '../../motion/states/view-states.js';
