import { fixture, nextFrame } from '@open-wc/testing';
import '../../../src/elements/combobox/index.js';
import { part, parts, textOf } from '../../support/observe.js';

export const towns = [
  { value: 'bergen', label: 'Bergen' },
  { value: 'berlin', label: 'Berlin', disabled: true },
  { value: 'bern', label: 'Bern' },
  { value: 'lodz', label: 'Łódź' },
  { value: 'sao', label: 'São Paulo' },
  { value: 'sal', label: 'São Luís' },
];

export async function mount(attributes = '', properties: object = { options: towns }, children = '') {
  const box = await fixture(
    `<div style="--gable-duration: 0s">
      <gable-combobox label="Town" ${attributes}>${children}</gable-combobox><button>Next</button>
    </div>`,
  );
  const combobox = Object.assign(box.querySelector('gable-combobox'), properties);
  await nextFrame();
  combobox.focus();
  return combobox;
}

export const control = (combobox: Element) => part(combobox, 'control') as HTMLInputElement;
export const shownText = (combobox: Element) => control(combobox).value ?? textOf(control(combobox));
export const listed = (combobox: Element) => parts(combobox, 'option').map(textOf);
export const optionNamed = (combobox: Element, text: string) =>
  parts(combobox, 'option').find((option) => textOf(option).startsWith(text));
export const spoken = (combobox: Element) => textOf(combobox.shadowRoot.querySelector('[role=status]'));

/** The option at which a screen reader is pointed. */
export const activeOption = (combobox: Element) =>
  combobox.shadowRoot.getElementById(control(combobox).getAttribute('aria-activedescendant'));
export const activeText = (combobox: Element) => activeOption(combobox) && textOf(activeOption(combobox));
