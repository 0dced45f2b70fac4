import { GableEvent } from '../../foundation/events.js';

/** The base state is named by the empty string. */
export interface StateChange {
  from: string;
  to: string;
}

/** `gable-state-changing`, which can be cancelled, and `gable-state-change`. */
export class StateChangeEvent extends GableEvent<StateChange> {}

/** `gable-state-enter` and `gable-state-exit`. */
export class StateEvent extends GableEvent<{ state: string }> {}

declare global {
  interface GlobalEventHandlersEventMap {
    'gable-state-changing': StateChangeEvent;
    'gable-state-change': StateChangeEvent;
    'gable-state-enter': StateEvent;
    'gable-state-exit': StateEvent;
  }
}
