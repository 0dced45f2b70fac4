import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import '../../src/elements/slider/index.js';

const dollars = { style: 'currency', currency: 'USD', notation: 'compact', maximumSignificantDigits: 3 };
const bell = Array.from({ length: 48 }, (_, i) =>
  Math.round(200 * Math.exp(-(((i - 22) / 11) ** 2)) * (1 + Math.sin(i * 2.3) / 6)),
);

export default {
  title: 'Elements/Slider',
  component: 'gable-slider',
  argTypes: { step: { control: 'text' } },
  args: {
    label: 'Amount',
    min: 0,
    max: 100,
    step: '1',
    value: 40,
    range: false,
    start: 20,
    end: 70,
    minGap: 0,
    scale: 'linear',
    orientation: 'horizontal',
    bubble: 'auto',
    variant: 'line',
    thumb: 'round',
    ticks: false,
    disabled: false,
  },
  render: (args) =>
    html`<gable-slider
      label=${args.label}
      min=${args.min}
      max=${args.max}
      step=${args.step}
      value=${args.value}
      ?range=${args.range}
      start=${args.start}
      end=${args.end}
      min-gap=${args.minGap}
      scale=${args.scale}
      orientation=${args.orientation}
      bubble=${args.bubble}
      variant=${args.variant}
      thumb=${args.thumb}
      ?disabled=${args.disabled}
      style=${args.style ?? nothing}
      .ticks=${args.ticks}
      .format=${args.format}
      .histogram=${args.histogram}
    ></gable-slider>`,
  decorators: [(story) => html`<div style="max-width: 28em">${story()}</div>`],
} satisfies Meta;

export const Default: StoryObj = {};

export const RangeWithAGap: StoryObj = { args: { range: true, minGap: 10, bubble: 'always' } };

export const MergedBubbles: StoryObj = { args: { range: true, start: 48, end: 52, bubble: 'always' } };

export const PricesWithHistogram: StoryObj = {
  args: {
    label: 'Price',
    range: true,
    scale: 'log',
    min: 50_000,
    max: 5_000_000,
    step: '5000',
    start: 250_000,
    end: 900_000,
    ticks: true,
    format: dollars,
    histogram: bell,
  },
};

export const HistogramFromBins: StoryObj = {
  args: {
    histogram: [
      { from: 0, to: 10, count: 4 },
      { from: 10, to: 40, count: 19 },
      { from: 40, to: 100, count: 11 },
    ],
  },
};

/** Labels drop out evenly as the slider narrows. */
export const Ticks: StoryObj = { args: { ticks: 5, step: '5' } };

export const TriangleThumb: StoryObj = {
  args: { thumb: 'triangle', ticks: true, step: '10', bubble: 'always' },
};

export const FormatFunction: StoryObj = {
  args: {
    label: 'Bedrooms',
    max: 5,
    value: 2,
    bubble: 'always',
    ticks: [0, 1, 2, 3, 4, 5],
    format: (value: number) => (value ? `${value} bed` : 'Studio'),
  },
};

export const AnyStep: StoryObj = { args: { max: 1, step: 'any', value: 0.333, bubble: 'always' } };

export const Gradient: StoryObj = {
  args: {
    label: 'Temperature',
    min: -10,
    max: 40,
    value: 21,
    ticks: 10,
    format: { style: 'unit', unit: 'celsius' },
    style: '--gable-slider-gradient: #3b82f6, #facc15, #ef4444; --gable-slider-track-size: 0.5em',
  },
};

export const Volume: StoryObj = { args: { label: 'Volume', variant: 'volume', value: 65 } };

export const Vertical: StoryObj = {
  args: { orientation: 'vertical', range: true, ticks: 25, bubble: 'always' },
};

export const VerticalVolume: StoryObj = {
  args: { orientation: 'vertical', variant: 'volume', thumb: 'triangle', ticks: 20 },
};

export const Themed: StoryObj = {
  args: {
    bubble: 'always',
    ticks: 20,
    style: `--gable-accent: #c2410c; --gable-slider-track-size: 0.75em; --gable-slider-thumb-size: 1.75em;
      --gable-slider-bubble-color: #c2410c; --gable-slider-bubble-text-color: white;
      --gable-slider-label-font-size: 0.875em`,
  },
};

export const UnderATransform: StoryObj = {
  args: { bubble: 'always', style: 'margin: 3em 0; transform: rotate(-12deg) scale(0.8)' },
};

export const Disabled: StoryObj = { args: { disabled: true } };
