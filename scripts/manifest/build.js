// Writes what tools need into dist/: the manifest, editor completion and JSX types.
import { mkdirSync, writeFileSync } from 'node:fs';
import { analyze } from './analyze.js';
import { customElements, vscodeCss, vscodeHtml, webTypes } from './editors.js';
import { jsxTypes } from './jsx.js';

const api = await analyze();
const data = {
  'custom-elements.json': customElements,
  'vscode.html-data.json': vscodeHtml,
  'vscode.css-data.json': vscodeCss,
  'web-types.json': webTypes,
};

mkdirSync('dist/types', { recursive: true });
for (const [name, describe] of Object.entries(data))
  writeFileSync(`dist/${name}`, JSON.stringify(describe(api)));
for (const [name, text] of Object.entries(jsxTypes(api))) writeFileSync(`dist/types/${name}`, `${text}\n`);
