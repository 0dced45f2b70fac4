import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import '../../src/elements/combo-pack/index.js';

const prices = [100, 200, 300, 500, 750].map((k) => ({ value: `${k}000`, label: `€${k},000` }));
const region = {
  name: 'region',
  label: 'Region',
  options: [
    { value: '', label: 'Anywhere' },
    { value: 'north', label: 'North', count: 312, data: { file: 'north.xml' } },
    { value: 'south', label: 'South', count: 148, data: { file: 'south.xml' } },
  ],
};
const town = {
  name: 'town',
  label: 'Town',
  parent: 'region',
  placeholder: 'Any town',
  filterable: true,
  clearable: true,
  options: [
    { value: 'braga', label: 'Braga', parent: 'north' },
    { value: 'porto', label: 'Porto', parent: 'north' },
    { value: 'evora', label: 'Évora', parent: 'south' },
    { value: 'faro', label: 'Faro', parent: 'south' },
  ],
};
const min = { name: 'min', label: 'Min price', minOf: 'max', placeholder: 'No min', options: prices };
const max = { name: 'max', label: 'Max price', placeholder: 'No max', options: prices };

const xml = `<menu>
  <field name="region" label="Region">
    <option value="north" data-file="north.xml" selected="">North</option>
    <option value="south" data-file="south.xml">South</option>
  </field>
  <field name="town" label="Town" parent="region" placeholder="Any town">
    <option data-parent="north">Porto</option>
    <option data-parent="south">Faro</option>
  </field>
</menu>`;
const asFile = (text: string) => `data:,${encodeURIComponent(text)}`;

function showSubmitted({ target, detail }: CustomEvent) {
  (target as Element).nextElementSibling!.textContent = JSON.stringify(detail, null, 2);
}

const pack = (args: Args, children?: unknown) =>
  html`<gable-combo-pack
      label=${args.label}
      submit-label=${args.submitLabel ?? nothing}
      src=${args.src ?? nothing}
      ?disabled=${args.disabled}
      .fields=${args.fields}
      .value=${args.value}
      @gable-submit=${showSubmitted}
      >${children}</gable-combo-pack
    >
    <pre></pre>`;

export default {
  title: 'Elements/Combo pack',
  component: 'gable-combo-pack',
  args: { label: 'Find a home', submitLabel: 'Search', disabled: false, value: {} },
  render: (args) => pack(args),
} satisfies Meta;

/** Search shows the submitted value, and the data that the chosen options carry. */
export const Default: StoryObj = { args: { fields: [region, town, min, max] } };

/** Changing the region clears a town that is not in it. */
export const LinkedFields: StoryObj = {
  args: { fields: [region, town], value: { region: 'north', town: 'porto' }, submitLabel: undefined },
};

export const InvertedRange: StoryObj = {
  args: { fields: [min, max], value: { min: '500000', max: '200000' } },
};

export const RequiredAndMultiple: StoryObj = {
  args: {
    fields: [
      { ...region, required: true },
      { ...town, multiple: true },
    ],
    value: { town: ['faro'] },
  },
};

export const FromChildren: StoryObj = {
  render: (args) =>
    pack(
      args,
      html`
        <gable-combobox name="region" label="Region" placeholder="Anywhere">
          <option value="north">North</option>
          <option value="south">South</option>
        </gable-combobox>
        <gable-combobox name="town" label="Town" parent="region" placeholder="Any town">
          <option data-parent="north">Porto</option>
          <option data-parent="south">Faro</option>
        </gable-combobox>
      `,
    ),
};

export const FromAnXmlFile: StoryObj = { args: { src: asFile(xml) } };

export const FromAJsonFile: StoryObj = { args: { src: asFile(JSON.stringify({ fields: [region, town] })) } };

export const BrokenFile: StoryObj = { args: { src: asFile('<menu><field>'), submitLabel: undefined } };

export const Narrow: StoryObj = {
  args: { fields: [region, town, min, max], value: { town: 'braga', max: '500000' } },
  decorators: [(story) => html`<div style="max-width: 288px">${story()}</div>`],
};

export const Disabled: StoryObj = { args: { fields: [region, town], disabled: true } };
