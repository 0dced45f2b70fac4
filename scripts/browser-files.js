// How dist/browser/ is cut into files.
import { resolve } from 'node:path';
import { browserEntries } from './manifest/entries.js';

const idOf = (source) => resolve(source).replaceAll('\\', '/');
const ENTRY = '\0entry:';
/** This entry is a script of its own, which loads the rest in stages. */
const STAGED = { script: 'house-search', source: 'src/house-search/script.ts' };

/**
 * Keeps shared code out of the entry files, and so in files with a hash in their names. No file then imports an
 * entry, so `gable.js?v=2` neither loads a second copy of anything nor meets an older file in the cache.
 */
export const thinEntries = {
  name: 'thin-entries',
  buildStart() {
    for (const { script } of browserEntries) {
      this.emitFile({
        type: 'chunk',
        id: script === STAGED.script ? idOf(STAGED.source) : ENTRY + script,
        fileName: `${script}.js`,
        preserveSignature: 'strict',
      });
    }
  },
  resolveId: (id) => (id.startsWith(ENTRY) ? id : undefined),
  load(id) {
    const entry = browserEntries.find(({ script }) => ENTRY + script === id);
    if (entry) return `export * from ${JSON.stringify(idOf(entry.source))};`;
  },
  /** Names the imports of each import too, so that a browser fetches them all side by side. */
  renderChunk(code, { isEntry, imports, fileName }, _options, { chunks }) {
    const loaded = filesFrom(fileName, chunks);
    // Vite's own preloading, which does the same, is off for a library.
    const preloading = code.replace(/import\("\.\/(.+?)"\)/g, (call, file) => {
      const others = filesFrom(file, chunks).filter((each) => !loaded.includes(each));
      const calls = [call, ...others.map((each) => `import("./${each}")`)];
      return others.length ? `Promise.all([${calls}]).then(([module]) => module)` : call;
    });
    const indirect = isEntry ? loaded.filter((file) => !imports.includes(file)) : [];
    const whole = fileName === `${STAGED.script}.js` ? awaitingExports(preloading, this) : preloading;
    // No line moves, so the source map still holds.
    return { code: whole + indirect.map((file) => `\nimport "./${file}";`).join(''), map: null };
  },
};

/** A top-level `await` in the source would stop the bundler merging files, and cost a visitor four more requests. */
function awaitingExports(code, context) {
  const statement = 'export { wholeEntry };';
  if (!code.includes(statement)) throw new Error(`${STAGED.source} must export wholeEntry, and no more.`);
  const { source } = browserEntries.find(({ script }) => script === STAGED.script);
  const { exports } = context.getModuleInfo(idOf(source));
  return code.replace(statement, `export const { ${exports.toSorted().join(', ')} } = await wholeEntry;`);
}

/** All the files that a file imports at once. */
function filesFrom(file, chunks) {
  const needed = new Set(chunks[file].imports);
  for (const each of needed) for (const next of chunks[each].imports) needed.add(next);
  return [...needed];
}

/** A module, and all that it imports at once. */
function modulesFrom(root, context) {
  const modules = new Set([root]);
  for (const id of modules) for (const next of context.getModuleInfo(id).importedIds) modules.add(next);
  return modules;
}

/** The modules of each entry, and those of each `import()` that `gable.js` can make. */
function readGraph(context) {
  const entries = browserEntries.map(({ script, source }) => {
    const root = idOf(source);
    return {
      script,
      root,
      modules: modulesFrom(root, context),
      isElement: source.startsWith('src/elements/'),
    };
  });
  const { modules } = entries.find(({ script }) => script === 'gable');
  const laterRoots = new Set([...modules].flatMap((id) => context.getModuleInfo(id).dynamicallyImportedIds));
  const from = (...sources) => new Set(sources.flatMap((source) => [...modulesFrom(idOf(source), context)]));
  const firstResults = from('src/house-search/first-results.ts');
  // Most formats end as a grid, which is too small for a file of its own.
  const reader = from('src/listings/read/read-listings.ts', 'src/listings/read/formats/grid.ts');
  // Its tables take a while to build, which can be done before the rest of the reader has come.
  const names = from('src/listings/read/columns/match-name.ts');
  const index = from('src/listings/sources/memory/memory-source.ts');
  return {
    entries,
    firstResults,
    reader,
    names,
    index,
    onDemand: [...laterRoots].map((root) => modulesFrom(root, context)),
  };
}

const isReadersOwn = (id) => /\/listings\/read\/(?!error|links-to-files)/.test(id);

/** Code that this many elements use goes in a file that they all load. */
const WIDELY_USED = 3;
let graph;

/**
 * Left alone, the bundler cuts what loads with `gable.js` into some thirty files, many of them tiny. This gathers
 * that code. Nearly all that loads on demand is left to the bundler.
 */
function chunkOf(id, context) {
  const { entries, firstResults, reader, names, index, onDemand } = (graph ??= readGraph(context));
  const users = entries.filter(({ modules }) => modules.has(id));
  const isUsedBy = (name) => users.some(({ script }) => script === name);
  if (!isUsedBy('gable')) {
    // What the reader and the sources share would otherwise hold each of them up for one more request.
    const neededBy = onDemand.filter((modules) => modules.has(id) && ![...modules].some(isReadersOwn));
    if (reader.has(id)) return neededBy.length ? 'model' : names.has(id) ? 'names' : 'reader';
    if (index.has(id)) return neededBy.length > 1 ? 'model' : 'index';
    return neededBy.length > 1 && isUsedBy('listings') ? 'model' : null;
  }

  // Code belongs to an entry if all who use it load that whole entry anyway.
  const owner = users.find(({ root }) => users.every(({ modules }) => modules.has(root)));
  if (owner?.script === STAGED.script) return firstResults.has(id) ? 'first-results' : 'controls';
  // The first results must not wait for a whole element, for the sake of one helper that it shares with them.
  if (owner?.isElement && firstResults.has(id)) return null;
  if (owner) return owner.script === 'gable' ? null : owner.script;
  if (isUsedBy('listings')) return 'model';
  if (firstResults.has(id) && isUsedBy('motion')) return 'common';
  if (users.filter(({ isElement }) => isElement).length < WIDELY_USED) return null;
  // `motion.js` must not load Lit.
  return isUsedBy('motion') ? 'common' : 'base';
}

/**
 * Has Chromium compile a file in the background as it downloads, instead of function by function on the main thread.
 * A file is loaded when it is about to run, except that most of Leaflet never does.
 */
export function compileHint({ moduleIds }) {
  const isMostlyRun = moduleIds.length > 0 && !moduleIds.some((id) => id.includes('leaflet'));
  return isMostlyRun ? '//# allFunctionsCalledOnLoad' : '';
}

export const browserChunks = { includeDependenciesRecursively: false, groups: [{ name: chunkOf }] };
