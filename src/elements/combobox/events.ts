import { GableEvent } from '../../foundation/events.js';

/** Options could not be loaded. */
export class OptionsErrorEvent extends GableEvent<{ error: unknown }> {
  constructor(error: unknown) {
    super('gable-error', { error });
  }
}
