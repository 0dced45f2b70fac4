import { GableEvent } from '../../foundation/events.js';
import type { ComboboxOption } from '../combobox/options.js';
import type { ComboPackValue } from './fields.js';

export interface ComboPackSubmitDetail {
  value: ComboPackValue;
  /** The chosen options of each field, with their `data`. */
  options: Record<string, ComboboxOption[]>;
}

/** The user submitted a valid pack. Cancelling it keeps the form around the pack from being submitted. */
export class ComboPackSubmitEvent extends GableEvent<ComboPackSubmitDetail> {
  constructor(detail: ComboPackSubmitDetail) {
    super('gable-submit', detail, true);
  }
}

/** The menu file has been read. */
export class ComboPackLoadEvent extends GableEvent<{ src: string }> {
  constructor(src: string) {
    super('gable-load', { src });
  }
}
