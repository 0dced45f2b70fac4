// How dist/browser/ is cut into files, so that a page makes few requests, and few of them in a row.
import { resolve } from 'node:path';

const graphs = new Map();

/** These modules of src/, and all that they import at once. */
function graphOf(context, ...roots) {
  if (!graphs.has(`${roots}`)) {
    const ids = new Set(roots.map((root) => resolve('src', root).replaceAll('\\', '/')));
    for (const id of ids) for (const imported of context.getModuleInfo(id).importedIds) ids.add(imported);
    graphs.set(`${roots}`, ids);
  }
  return graphs.get(`${roots}`);
}

/** The reader with its commonest formats, which would otherwise be fetched only after the data. */
const reader = ['read-listings', 'formats/csv', 'formats/json'].map((name) => `listings/read/${name}.ts`);
const withoutReader = [
  'listings/sources/http/http-source.ts',
  'listings/sources/memory/memory-source.ts',
  'house-search/saved/saved-view.ts',
];
const withoutLit = ['listings/index.ts', 'motion/index.ts'];

function chunkOf(id, context) {
  const isIn = (...roots) => graphOf(context, ...roots).has(id);
  // Nothing may import gable.js itself: a page that asks for `gable.js?v=2` would load it twice.
  if (isIn('index.ts') && !id.endsWith('src/index.ts')) return isIn(...withoutLit) ? 'common' : 'elements';
  if (!isIn(...reader)) return null;
  return isIn(...withoutReader) ? 'common' : 'reader';
}

export const browserChunks = { includeDependenciesRecursively: false, groups: [{ name: chunkOf }] };
