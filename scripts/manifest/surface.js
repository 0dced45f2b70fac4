// Every name that users may rely on, one a line.
import { readFileSync } from 'node:fs';
import { packageJson } from './entries.js';

export const surfaceFile = 'tests/checks/fixtures/surface.txt';

export const recordedSurface = () => readFileSync(surfaceFile, 'utf8').split(/\r?\n/).filter(Boolean);

function namesOf({
  tagName,
  members,
  attributes,
  events,
  slots,
  cssParts,
  cssProperties,
  cssStates,
  messages,
}) {
  const kinds = {
    attribute: attributes,
    property: members.filter(({ kind }) => kind === 'field'),
    method: members.filter(({ kind }) => kind === 'method'),
    event: events,
    slot: slots,
    part: cssParts,
    'custom-property': cssProperties,
    state: cssStates,
    message: messages,
  };
  const lines = Object.entries(kinds).flatMap(([kind, all]) =>
    all.map(({ name }) => `${tagName} ${kind} ${name || '(default)'}`),
  );
  return [`${tagName} tag`, ...lines];
}

export const surfaceOf = ({ modules, elements, tokens }) => [
  ...Object.keys(packageJson.exports).map((subpath) => `entry ${subpath}`),
  ...modules.flatMap(({ specifier, values, types }) => [
    ...values.map((name) => `export ${specifier} ${name}`),
    ...types.map((name) => `export ${specifier} type ${name}`),
  ]),
  ...elements.flatMap(namesOf),
  ...tokens.map(({ name }) => `token ${name}`),
];
