// The files that tools read: the Custom Elements Manifest, and completion data for editors.
import { packageJson } from './entries.js';

/** `messages`, an event's `detail` and `designTokens` are additions of ours to the format. */
export function customElements({ modules, tokens }) {
  return {
    schemaVersion: '2.1.0',
    modules: modules.map(({ built, elements, values }) => ({
      kind: 'javascript-module',
      path: built,
      declarations: elements,
      exports: [
        ...values.map((name) => ({
          kind: 'js',
          name,
          declaration: { name, module: homeOf(name, modules) ?? built },
        })),
        ...elements.map(({ name, tagName }) => ({
          kind: 'custom-element-definition',
          name: tagName,
          declaration: { name, module: built },
        })),
      ],
    })),
    designTokens: tokens,
  };
}

const homeOf = (name, modules) =>
  modules.find(({ elements }) => elements.some((each) => each.name === name))?.built;
const wordsOf = (type) => [...(type?.text ?? '').matchAll(/'([^']+)'/g)].map(([, name]) => ({ name }));
const named = ({ name, description }) => ({ name, description });

export function vscodeHtml({ elements }) {
  const attribute = (each) => ({
    ...named(each),
    ...(each.type?.text === 'boolean' ? { valueSet: 'v' } : { values: wordsOf(each.type) }),
  });
  const tags = elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: { kind: 'markdown', value: description },
    attributes: attributes.map(attribute),
  }));
  return { version: 1.1, tags };
}

export function vscodeCss({ elements, tokens }) {
  const properties = [...tokens, ...elements.flatMap(({ cssProperties }) => cssProperties)];
  return { version: 1.1, properties: properties.map(named) };
}

/** For JetBrains editors. */
export function webTypes({ elements, tokens }) {
  const typed = (each) => ({ ...named(each), type: each.type?.text });
  const element = ({
    tagName,
    description,
    attributes,
    members,
    events,
    slots,
    cssParts,
    cssProperties,
  }) => ({
    name: tagName,
    description,
    attributes: attributes.map((each) => ({ ...named(each), value: { type: each.type?.text } })),
    slots: slots.map(named),
    js: { properties: members.filter(({ kind }) => kind === 'field').map(typed), events: events.map(typed) },
    css: { parts: cssParts.map(named), properties: cssProperties.map(named) },
  });
  return {
    name: packageJson.name,
    version: packageJson.version,
    'description-markup': 'markdown',
    'js-types-syntax': 'typescript',
    contributions: { html: { elements: elements.map(element) }, css: { properties: tokens.map(named) } },
  };
}
