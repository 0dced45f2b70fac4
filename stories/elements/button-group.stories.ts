import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button-group/index.js';
import '../../src/elements/fancy-button/index.js';

export default {
  title: 'Elements/Button group',
  component: 'gable-button-group',
  argTypes: {
    value: { control: 'inline-radio', options: ['list', 'grid', 'saved'] },
    effect: { control: 'select', options: ['none', 'fade', 'scale', 'blur', 'grayscale', 'fade scale'] },
  },
  args: { label: 'View', value: 'grid', effect: 'none' },
  render: (args) =>
    html`<gable-button-group label=${args.label} value=${args.value} effect=${args.effect}>
      <gable-fancy-button value="list">List</gable-fancy-button>
      <gable-fancy-button value="grid">Grid</gable-fancy-button>
      <gable-fancy-button value="saved">Saved</gable-fancy-button>
    </gable-button-group>`,
} satisfies Meta;

export const Default: StoryObj = {};

export const Morphed: StoryObj = { args: { effect: 'fade scale' } };

export const NativeButtonsAndLinks: StoryObj = {
  render: () =>
    html`<gable-button-group
      label="Sections"
      value="photos"
      style="--gable-button-group-gap: 1em"
      @click=${(event: Event) => event.preventDefault()}
    >
      <button value="photos" style="font: inherit; padding: 0.5em 1em">Photos</button>
      <button value="plan" style="font: inherit; padding: 0.5em 1em">Floor plan</button>
      <a href="#area" style="padding: 0.5em">The area</a>
      <a href="#history" style="padding: 0.5em">Price history</a>
    </gable-button-group>`,
};

export const AddedLater: StoryObj = {
  render: () => {
    const add = (event: Event & { target: Element }) => {
      const group = event.target.parentElement!.previousElementSibling!;
      const button = document.createElement('gable-fancy-button');
      button.textContent = `Floor ${group.children.length + 1}`;
      group.append(button);
    };
    return html`<gable-button-group label="Floors" value="Floor 1" effect="scale">
        <gable-fancy-button>Floor 1</gable-fancy-button>
        <gable-fancy-button>Floor 2</gable-fancy-button>
      </gable-button-group>
      <p><gable-fancy-button variant="primary" @click=${add}>Add a floor</gable-fancy-button></p>`;
  },
};
