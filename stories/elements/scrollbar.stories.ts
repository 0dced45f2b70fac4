import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/scrollbar/index.js';

const lines = (count: number, style = '') =>
  Array.from(
    { length: count },
    (_, index) => html`<p style="margin: 0; padding: 0.5em; ${style}">Line ${index + 1} of ${count}</p>`,
  );

export default {
  title: 'Elements/Scrollbar',
  component: 'gable-scrollbar',
  args: { axis: 'both', visibility: 'auto', overlay: false, arrows: false },
  render: (args, { parameters }) =>
    html`<gable-scrollbar
      axis=${args.axis}
      visibility=${args.visibility}
      ?overlay=${args.overlay}
      ?arrows=${args.arrows}
      style="height: 10em; max-width: 24em; ${parameters?.style}"
    >
      ${parameters?.content ?? lines(20)}
    </gable-scrollbar>`,
} satisfies Meta;

export const Gutter: StoryObj = {};
export const BothAxesWithArrows: StoryObj = {
  args: { arrows: true },
  parameters: { content: lines(20, 'width: 60em') },
};
export const OverlayOnHover: StoryObj = { args: { overlay: true, visibility: 'hover' } };
export const AlwaysShown: StoryObj = {
  args: { axis: 'y', visibility: 'always' },
  parameters: { content: lines(2) },
};

export const StickyHeader: StoryObj = {
  parameters: {
    content: html`<header
        style="position: sticky; top: 0; padding: 0.5em; background: Canvas; font-weight: 600"
      >
        A sticky header
      </header>
      ${lines(20)}`,
  },
};

export const Themed: StoryObj = {
  parameters: {
    style:
      '--gable-scrollbar-size: 1.25em; --gable-scrollbar-thumb: #c2410c; --gable-scrollbar-track: #c2410c22',
  },
};

export const ScrollSnap: StoryObj = {
  render: () =>
    html`<style>
        .snap::part(viewport) {
          display: flex;
          gap: 1em;
          padding-bottom: 0.5em;
          scroll-snap-type: x mandatory;
        }
      </style>
      <gable-scrollbar class="snap" axis="x" style="max-width: 24em">
        ${lines(8, 'flex: 0 0 60%; height: 5em; border: 1px solid #8886; border-radius: 0.5em; scroll-snap-align: start')}
      </gable-scrollbar>`,
};

export const DrivingAnotherElement: StoryObj = {
  render: () =>
    html`<div style="display: flex; gap: 2em">
      <div id="log" style="width: 16em; height: 10em; overflow: auto; border: 1px solid #8886">
        ${lines(30)}
      </div>
      <gable-scrollbar for="log" axis="y" label="Log" arrows></gable-scrollbar>
    </div>`,
};
