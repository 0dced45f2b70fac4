// What Storybook takes from the Custom Elements Manifest: API tables, controls and actions.
import type { Decorator } from '@storybook/web-components-vite';
import { action } from 'storybook/actions';
import { useEffect } from 'storybook/preview-api';
import manifest from '../dist/custom-elements.json';

export const { designTokens } = manifest;
const elements = manifest.modules.flatMap(({ declarations }) => declarations);
const elementOf = (tag?: string) => elements.find(({ tagName }) => tagName === tag);

function controlFor({ type: { text }, readonly }) {
  const control = (type: string, options?: string[]) => ({ control: { type }, options });
  if (readonly || /Renderer|Provider|Source|^Transition/.test(text)) return {};
  if (/^'[^']+'( \| '[^']+')*$/.test(text)) return control('inline-radio', text.match(/[\w-]+/g));
  if (text === 'boolean' || text === 'number') return control(text);
  return control(/\bstring\b(?![[,>])|^Offer$|'format'/.test(text) ? 'text' : 'object');
}

const row = (category, { name, description, type, default: fallback }) => ({
  name: name || '(default)',
  description,
  control: false,
  table: { category, type: { summary: type?.text }, defaultValue: { summary: fallback } },
});

function propertyRow(field) {
  const kind = field.readonly ? 'Read-only.' : field.attribute ? '' : 'No attribute.';
  const attribute =
    field.attribute && field.attribute !== field.name ? `Attribute: \`${field.attribute}\`.` : kind;
  return {
    ...row('Properties', { ...field, description: `${field.description} ${attribute}` }),
    ...controlFor(field),
  };
}

export function extractArgTypes(tag: string) {
  const { members, attributes, events, slots, cssParts, cssProperties, cssStates, messages } = elementOf(tag);
  const others = {
    Attributes: attributes.filter(({ fieldName }) => !fieldName),
    Methods: members
      .filter(({ kind }) => kind === 'method')
      .map((each) => ({ ...each, name: `${each.name}()` })),
    Events: events,
    Slots: slots,
    Parts: cssParts,
    'Custom properties': cssProperties,
    States: cssStates,
    Messages: messages.map(({ name, default: description }) => ({ name, description })),
  };
  return Object.fromEntries([
    ...members.filter(({ kind }) => kind === 'field').map((field) => [field.name, propertyRow(field)]),
    ...Object.entries(others).flatMap(([category, all]) =>
      all.map((each) => [`${category}: ${each.name}`, row(category, each)]),
    ),
  ]);
}

/** Sets each property whose control was changed, so that a story need not bind them all. */
export const withControls: Decorator = (story, { component, canvasElement, args, initialArgs }) => {
  useEffect(() => {
    const element = component && canvasElement.querySelector(component);
    const changed = Object.keys(args).filter(
      (name) =>
        element && name in element && JSON.stringify(args[name]) !== JSON.stringify(initialArgs[name]),
    );
    for (const name of changed) element[name] = args[name];
    return () => {
      for (const name of changed)
        element[name] = initialArgs[name] ?? document.createElement(component)[name];
    };
  });
  return story();
};

/** Shows the element's events in the Actions panel. */
export const withActions: Decorator = (story, { component, canvasElement }) => {
  useEffect(() => {
    const stop = new AbortController();
    const log = ({ type, detail, target }) =>
      action(type)(typeof detail === 'object' ? detail : { value: target.value });
    for (const { name } of elementOf(component)?.events ?? []) {
      for (const element of canvasElement.querySelectorAll(component)) {
        element.addEventListener(name, log, { signal: stop.signal });
      }
    }
    return () => stop.abort();
  });
  return story();
};
