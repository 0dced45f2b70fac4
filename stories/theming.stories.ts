import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { designTokens } from '../.storybook/manifest.js';
import { drawShot } from '../examples/demo/invented/draw.js';
import { inventHomes } from '../examples/demo/invented/homes.js';
import { asDataUrl } from '../examples/demo/invented/shapes.js';
import '../src/house-search/index.js';

const homes = inventHomes(60, (shot) => asDataUrl(drawShot(shot)));

const isColour = (token) => token.default.startsWith('light-dark');
const tokenControl = (token) => [
  token.name,
  { description: token.description, control: isColour(token) ? 'color' : 'text' },
];

/** The story's tokens and its other rules, as a stylesheet to copy. */
function stylesheet(theme: string, tokens: object, rules = '') {
  // A colour that is only half typed would blank whatever uses it.
  const isWhole = (value: string) => value && (!value.startsWith('#') || CSS.supports('color', value));
  const lines = Object.entries(tokens).flatMap(([name, value]) =>
    isWhole(value) ? `  ${name}: ${value};` : [],
  );
  return [`.${theme} {`, ...lines, '}', rules.replace(/^ {6}/gm, '').trim()].join('\n');
}

export default {
  title: 'Theming',
  argTypes: Object.fromEntries(designTokens.map(tokenControl)),
  parameters: {
    docs: {
      source: {
        language: 'css',
        transform: (_, { args, parameters }) => stylesheet(parameters.theme, args, parameters.rules),
      },
    },
  },
  render: (args, { parameters: { theme, rules } }) =>
    html`${Object.assign(document.createElement('style'), { textContent: stylesheet(theme, args, rules) })}
      <div class=${theme} style="padding: 1.5em">
        <house-search
          .listings=${homes}
          page-size="3"
          bedrooms="3+"
          storage-key="gable-themes"
        ></house-search>
      </div>`,
} satisfies Meta;

export const LiveTokens: StoryObj = {
  args: Object.fromEntries(designTokens.map((token) => [token.name, isColour(token) ? '' : token.default])),
  parameters: { theme: 'my-theme' },
};

/** Serif type on paper, square corners and hairlines. */
export const Broadsheet: StoryObj = {
  args: {
    '--gable-accent': 'light-dark(#8c1c13, #f2a69b)',
    '--gable-on-accent': 'light-dark(#fff, #2b0a06)',
    '--gable-text': 'light-dark(#231c14, #f3ead9)',
    '--gable-muted': 'light-dark(#63574a, #c0b39d)',
    '--gable-surface': 'light-dark(#fbf6ea, #1f1a14)',
    '--gable-subtle': 'light-dark(#efe5cf, #332b21)',
    '--gable-border': 'light-dark(#231c14, #8c7f6a)',
    '--gable-control-border': 'light-dark(#231c14, #c0b39d)',
    '--gable-radius': '0px',
  },
  parameters: {
    theme: 'broadsheet',
    rules: `
      .broadsheet {
        background: var(--gable-surface);
        font-family: Georgia, serif;
        --gable-house-photo-ratio: 1;
      }
      .broadsheet ::part(card) {
        border-width: 4px 0 1px;
      }
      .broadsheet ::part(photo) {
        filter: sepia(0.8) brightness(0.92);
      }
      .broadsheet ::part(price) {
        font-style: italic;
      }`,
  },
};

/** Always dark, dense and monospaced. */
export const Terminal: StoryObj = {
  args: {
    '--gable-accent': '#ffc94d',
    '--gable-on-accent': '#1a1300',
    '--gable-text': '#8dfca6',
    '--gable-muted': '#63c47c',
    '--gable-surface': '#07130b',
    '--gable-subtle': '#10281a',
    '--gable-border': '#1f5c33',
    '--gable-control-border': '#36935a',
    '--gable-radius': '2px',
    '--gable-control-height': '2.25em',
    '--gable-duration': '0s',
  },
  parameters: {
    theme: 'terminal',
    rules: `
      .terminal {
        color-scheme: dark;
        background: #030805;
        font: 14px ui-monospace, monospace;
        --gable-house-photo-ratio: 5/2;
      }
      .terminal ::part(photo) {
        filter: grayscale(1) sepia(1) hue-rotate(75deg) saturate(3) brightness(0.7);
      }
      .terminal ::part(price) {
        color: var(--gable-accent);
      }`,
  },
};

/** Round, roomy and bright. */
export const Sorbet: StoryObj = {
  args: {
    '--gable-accent': 'light-dark(#b5106b, #ff9ad0)',
    '--gable-on-accent': 'light-dark(#fff, #3d0423)',
    '--gable-text': 'light-dark(#35165c, #f6ecff)',
    '--gable-muted': 'light-dark(#634889, #cdb9ea)',
    '--gable-surface': 'light-dark(#fff, #2e1a4d)',
    '--gable-subtle': 'light-dark(#f7e8ff, #432a6b)',
    '--gable-border': 'light-dark(#f0d4ff, #553785)',
    '--gable-control-border': 'light-dark(#9a6fd0, #a582d9)',
    '--gable-radius': '1.25em',
    '--gable-control-height': '3em',
    '--gable-duration': '0.3s',
  },
  parameters: {
    theme: 'sorbet',
    rules: `
      .sorbet {
        border-radius: 2em;
        background: light-dark(#ffedf6, #1d0f33);
        font-family: ui-rounded, system-ui, sans-serif;
        font-weight: 500;
        --gable-slider-track-size: 0.625em;
        --gable-slider-gradient: #ffb347, #ff4fa3, #8a4fff;
      }
      .sorbet ::part(card) {
        border: 0;
        box-shadow: 0 0.5em 0 #ff4fa366;
      }
      .sorbet ::part(price) {
        color: var(--gable-accent);
      }`,
  },
};
