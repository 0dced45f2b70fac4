import { fixture, nextFrame } from '@open-wc/testing';
import '../../../src/elements/slider/index.js';
import { part } from '../../support/observe.js';
import { pointIn } from '../../support/user.js';

/** A slider whose track is 400 pixels long. */
export async function mount(attributes = '', properties = {}, around = '') {
  const box = await fixture(
    `<div style="margin: 100px; width: 422px; --gable-slider-length: 422px; ${around}">
      <gable-slider label="Amount" ${attributes}></gable-slider>
    </div>`,
  );
  const slider = Object.assign(box.querySelector('gable-slider'), properties);
  await painted();
  return slider;
}

/** Resize observers run after a frame's callbacks, so their work shows on the next. */
export const painted = () => nextFrame().then(nextFrame);

export const onTrack = (slider: Element, across: number) => pointIn(part(slider, 'track'), across);

export function centreOf(element: Element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}
