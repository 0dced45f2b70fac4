import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { GableSlider } from '../../../elements/slider/index.js';
import { endsOf } from '../../../listings/fields/access.js';
import type { FacetCount, ValueRange } from '../../../listings/source.js';
import { sliderParts } from '../../shared/exported-parts.js';
import { valueText } from '../../shared/field-wording.js';
import type { Tools } from '../../shared/tools.js';
import type { FilterData } from './filter-data.js';
import { bandEnd, evenScale, priceScale } from './steps.js';

/** Nothing, when the homes do not differ in the field. */
export function extentOf({ range, allCounts }: FilterData): ValueRange | undefined {
  const values = allCounts?.map(({ value }) => value as number) ?? [];
  const extent = (range as ValueRange | undefined) ?? { min: Math.min(...values), max: Math.max(...values) };
  return extent.min < extent.max ? extent : undefined;
}

/** A range over its histogram. A thumb at its end of the track leaves that bound open. */
export function renderSlider({ words, dispatch }: Tools, data: FilterData, label: string): unknown {
  const { field, counts, allCounts } = data;
  const extent = extentOf(data);
  // The place is held while the data loads, so that nothing moves when it comes.
  if (!extent) return data.knowledge === 'nothing' ? html`<div class="range"></div>` : nothing;

  const isPrice = field.format === 'price';
  const isRange = endsOf(field).includes('max');
  const { min, max, step } = isPrice
    ? priceScale(extent, allCounts as FacetCount<number>[])
    : evenScale(extent);
  const chosen = (data.filter ?? {}) as Partial<ValueRange>;
  const bands = isPrice ? (counts as FacetCount<number>[] | undefined) : undefined;
  const histogram = bands?.map(({ value, count }) => ({ from: value, to: bandEnd(value), count }));

  const onInput = ({ target }: Event): void => {
    const slider = target as GableSlider;
    const [start, end] = isRange ? [slider.start, slider.end] : [slider.value, max];
    // A typed bound need not lie on a step, and must stay as typed while the other thumb moves.
    const hasMoved = (thumb: number, bound: number): boolean =>
      Math.abs(thumb - Math.max(min, Math.min(bound, max))) > step / 2;
    const filter = { ...chosen };
    if (hasMoved(start, chosen.min ?? min)) filter.min = start > min ? start : undefined;
    if (hasMoved(end, chosen.max ?? max)) filter.max = end < max ? end : undefined;
    if (slider.matches(':state(dragging)')) dispatch({ type: 'startDrag' });
    dispatch({ type: 'filter', field, filter });
  };
  const onRelease = (): void => dispatch({ type: 'endGesture' });

  // With both thumbs at one end, its value is a real bound.
  const isOpenBelow = chosen.min === undefined && (chosen.max ?? max) > min;
  const isOpenAbove = chosen.max === undefined && (chosen.min ?? min) < max;
  const thumbText = (value: number): string => {
    if (value <= min && isOpenBelow) return words.text('noMinimum');
    if (value >= max && isOpenAbove) return words.text('noMaximum');
    return valueText(words, field, value);
  };
  // The slider has drawn a move before it is told of it here. Anything that looks new would have it draw again.
  const thumbTextInputs = [JSON.stringify([field, min, max, isOpenBelow, isOpenAbove, words.signature])];
  const boundText = (end: 'min' | 'max'): string => {
    const bound = chosen[end];
    if (bound === undefined) return words.text(end === 'min' ? 'noMinimum' : 'noMaximum');
    return isPrice ? words.money(bound, undefined, true) : valueText(words, field, bound);
  };

  return html`<div class="range">
    <gable-slider
      part="slider"
      exportparts=${sliderParts}
      ?range=${isRange}
      scale=${isPrice ? 'log' : 'linear'}
      label=${label}
      .min=${min}
      .max=${max}
      .step=${step}
      .value=${live(chosen.min ?? min)}
      .start=${live(chosen.min ?? min)}
      .end=${live(chosen.max ?? max)}
      .histogram=${guard([JSON.stringify(histogram)], () => histogram)}
      .format=${guard(thumbTextInputs, () => thumbText)}
      @input=${onInput}
      @change=${onRelease}
      @lostpointercapture=${onRelease}
    ></gable-slider>
    <p aria-hidden="true">
      <span>${boundText('min')}</span> <b part="label">${label}</b>
      <span>${isRange ? boundText('max') : nothing}</span>
    </p>
  </div>`;
}
