import { define } from '../../foundation/define.js';
import { GableSlider } from './slider.js';

define('gable-slider', GableSlider);

declare global {
  interface HTMLElementTagNameMap {
    'gable-slider': GableSlider;
  }
}

export { GableSlider };
export type { SliderFormat } from './format.js';
export type { SliderBin, SliderHistogram } from './histogram.js';
export type { SliderTicks } from './ticks.js';
