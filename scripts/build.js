// Writes dist/: modules and types for bundlers and Node, and dist/browser/ for a script tag.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'vite';
import { browserChunks } from './browser-chunks.js';
import { compact } from './compact/index.js';

const { dependencies, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports).flatMap(
  ({ types }) => types?.replace('./dist', 'src').replace('.d.ts', '.ts') ?? [],
);

const compiled = new Map();
const compactModules = {
  name: 'compact',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('.ts')) return;
    if (!compiled.has(id)) compiled.set(id, compact(code));
    return compiled.get(id);
  },
};

/** On import, Leaflet 1.9 probes for inline SVG by writing HTML, which Trusted Types refuse. So we ship our own copy. */
const leafletWithoutProbes = {
  name: 'leaflet-without-probes',
  transform(code, id) {
    if (!id.includes('leaflet-src')) return;
    const probes = /div\.innerHTML = '<(svg|v:shape adj="1")\/>';/g;
    if (code.match(probes)?.length !== 2)
      throw new Error('Leaflet has changed: check how it uses innerHTML.');
    return code.replace(probes, '');
  },
};

const bundle = ({ rolldownOptions, ...options }) =>
  build({
    configFile: false,
    logLevel: 'warn',
    plugins: [compactModules, leafletWithoutProbes],
    build: {
      target: 'es2022',
      emptyOutDir: false,
      copyPublicDir: false,
      ...options,
      rolldownOptions: { checks: { pluginTimings: false }, ...rolldownOptions },
    },
  });

rmSync('dist', { recursive: true, force: true });

await bundle({
  minify: false,
  lib: { entry: entries, formats: ['es'] },
  rolldownOptions: {
    external: (id) => Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`)),
    output: {
      preserveModules: true,
      preserveModulesRoot: 'src',
      // npm leaves out any folder named node_modules.
      entryFileNames: ({ name }) => `${name.replace('node_modules', 'vendor')}.js`,
    },
  },
});

await bundle({
  outDir: 'dist/browser',
  lib: {
    entry: { gable: 'src/index.ts', listings: 'src/listings/index.ts', motion: 'src/motion/index.ts' },
    formats: ['es'],
  },
  rolldownOptions: {
    preserveEntrySignatures: 'allow-extension',
    output: {
      codeSplitting: browserChunks,
      minify: true,
      comments: { legal: true },
      entryFileNames: '[name].js',
      chunkFileNames: '[name]-[hash].js',
    },
  },
});

const declarations = '--noEmit false --declaration --emitDeclarationOnly --stripInternal --outDir dist';
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...declarations.split(' ')], {
  stdio: 'inherit',
});
console.log('Built dist/');
