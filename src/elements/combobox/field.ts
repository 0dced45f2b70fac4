// The markup of the closed combobox.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { contain } from '../../foundation/events.js';
import { icon } from '../../foundation/icon.js';

const CROSS = 'm7 7 10 10M17 7 7 17';

export interface ControlView {
  label: string;
  text: string;
  placeholder: string;
  open: boolean;
  activeId?: string;
  required: boolean;
  invalid: boolean;
  disabled: boolean;
}

export function renderInput(view: ControlView, onInput: (text: string) => void): TemplateResult {
  return html`<input
    id="control"
    part="control"
    role="combobox"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-autocomplete="list"
    aria-controls="list"
    aria-describedby="description"
    aria-label=${view.label || nothing}
    aria-expanded=${view.open}
    aria-activedescendant=${view.activeId ?? nothing}
    aria-required=${view.required}
    aria-invalid=${view.invalid}
    placeholder=${view.placeholder || nothing}
    ?disabled=${view.disabled}
    .value=${live(view.text)}
    @input=${(event: Event) => {
      contain(event);
      onInput((event.target as HTMLInputElement).value);
    }}
  />`;
}

export function renderSelect(view: ControlView): TemplateResult {
  return html`<div
    id="control"
    part="control"
    role="combobox"
    tabindex=${view.disabled ? nothing : 0}
    aria-controls="list"
    aria-describedby="description"
    aria-label=${view.label || nothing}
    aria-expanded=${view.open}
    aria-activedescendant=${view.activeId ?? nothing}
    aria-required=${view.required}
    aria-invalid=${view.invalid}
    aria-disabled=${view.disabled}
  >
    ${view.text || html`<span part="placeholder">${view.placeholder}</span>`}
  </div>`;
}

/** These buttons are no tab stops: the control has keys that do the same. */
export function renderCross(kind: 'clear' | 'remove', label: string, onPress: () => void): TemplateResult {
  return html`<button
    class=${kind}
    part=${kind}
    tabindex="-1"
    aria-label=${label}
    @click=${onPress}
    @keydown=${({ key }: KeyboardEvent) => (key === 'Backspace' || key === 'Delete') && onPress()}
  >
    ${icon(CROSS)}
  </button>`;
}
