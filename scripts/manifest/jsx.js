// Declarations that teach JSX our tags. React 19 and Preact both set properties, and listen with `on<event>`.

function propsOf({ name, members, attributes, events }, exported) {
  const qualified = (text) =>
    text.replace(/\b[A-Z]\w+/g, (word) => (exported.has(word) ? `gable.${word}` : word));
  // The class's own type covers the names that no entry point exports.
  const typeOf = ({ name: key, type: { text } }) =>
    /(?<!gable\.)\b(?!Partial)[A-Z]\w+/.test(qualified(text)) ? `gable.${name}['${key}']` : qualified(text);
  const line = (key, type, description) => `  /** ${description} */\n  '${key}'?: ${type} | undefined;`;

  const fields = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
  return [
    `export interface ${name}Props {`,
    ...fields.map((field) => line(field.name, typeOf(field), field.description)),
    ...attributes
      .filter(({ name, fieldName }) => name !== fieldName)
      .map(({ name, description }) => line(name, 'string | number | boolean', description)),
    ...events.map(({ name: event, type, description }) =>
      line(
        `on${event}`,
        `((event: ${qualified(type.text)} & { currentTarget: gable.${name} }) => void)`,
        description,
      ),
    ),
    '}',
  ].join('\n');
}

function sharedTypes({ modules: [root], elements }) {
  const exported = new Set([...root.values, ...root.types]);
  const interfaces = elements.map((element) => propsOf(element, exported));
  return ["import type * as gable from '../index.js';", ...interfaces].join('\n\n');
}

function frameworkTypes({ elements }, framework, imports, common) {
  const tags = elements.map(
    ({ name, tagName, description }) =>
      `      /** ${description} */\n      '${tagName}': Tag<gable.${name}, props.${name}Props>;`,
  );
  return `import type { ${imports} } from '${framework}';
import type * as gable from '../index.js';
import type * as props from './props.js';

type Tag<Element extends HTMLElement, Props> = Props & Omit<${common}, keyof Props>;

declare module '${framework}' {
  namespace JSX {
    interface IntrinsicElements {
${tags.join('\n')}
    }
  }
}`;
}

/** File names and their text. The empty modules let a bundler follow a plain `import` of the types. */
export const jsxTypes = (api) => ({
  'props.d.ts': sharedTypes(api),
  'react.d.ts': frameworkTypes(
    api,
    'react',
    'ClassAttributes, HTMLAttributes',
    'HTMLAttributes<Element> & ClassAttributes<Element>',
  ),
  'preact.d.ts': frameworkTypes(api, 'preact', 'HTMLAttributes', 'HTMLAttributes<Element>'),
  'react.js': 'export {};',
  'preact.js': 'export {};',
});
