// Writes dist/: modules and types for bundlers and Node, dist/browser/ for a script tag, and the page in dist/setup/.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { build } from 'vite';
import { browserChunks, compileHint, thinEntries } from './browser-files.js';
import { packageJson } from './manifest/entries.js';
import { minifyTemplates } from './minify-templates.js';

/** On import, Leaflet 1.9 probes for inline SVG by writing HTML, which Trusted Types refuse. So we ship our own copy. */
const leafletWithoutProbes = {
  name: 'leaflet-without-probes',
  transform(code, id) {
    if (!id.includes('leaflet-src')) return;
    const probes = /div\.innerHTML = '<(svg|v:shape adj="1")\/>';/g;
    if (code.match(probes)?.length !== 2)
      throw new Error('Leaflet has changed: check how it uses innerHTML.');
    // Nothing else moves, so the source map still holds.
    return { code: code.replace(probes, (probe) => ' '.repeat(probe.length)), map: null };
  },
};

const bundle = ({ input, outDir, plugins = [], ...rolldownOptions }) =>
  build({
    configFile: false,
    logLevel: 'warn',
    plugins: [leafletWithoutProbes, minifyTemplates(), ...plugins],
    build: {
      lib: { entry: input, formats: ['es'] },
      outDir,
      target: 'es2022',
      minify: false,
      sourcemap: true,
      emptyOutDir: false,
      copyPublicDir: false,
      rolldownOptions: { checks: { pluginTimings: false }, input, ...rolldownOptions },
    },
  });

const isDependency = (id) =>
  id.startsWith('node:') ||
  Object.keys(packageJson.dependencies).some((name) => id === name || id.startsWith(`${name}/`));

rmSync('dist', { recursive: true, force: true });

await bundle({
  // Every file is an entry, so that each keeps all its exports, and a test of it can run on the build.
  input: readdirSync('src', { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts') && !file.startsWith('setup'))
    .map((file) => `src/${file}`),
  outDir: 'dist',
  external: isDependency,
  // An inlined constant leaves a bare import behind, of which a user's bundler warns.
  optimization: { inlineConst: false },
  output: {
    preserveModules: true,
    preserveModulesRoot: 'src',
    // npm leaves out any folder named node_modules.
    entryFileNames: ({ name }) => `${name.replace('node_modules', 'vendor')}.js`,
  },
});

await bundle({
  // The plugin names the entries.
  input: [],
  plugins: [thinEntries],
  outDir: 'dist/browser',
  preserveEntrySignatures: 'allow-extension',
  output: {
    codeSplitting: browserChunks,
    minify: true,
    postBanner: compileHint,
    comments: { legal: true },
    entryFileNames: '[name].js',
    chunkFileNames: '[name]-[hash].js',
  },
});

const declarations = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--stripInternal'];
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...declarations, '--outDir', 'dist'], {
  stdio: 'inherit',
});

// This comes last, since it clears away the page's declarations, which nobody can import.
await build({
  configFile: false,
  logLevel: 'warn',
  root: 'src/setup',
  base: './',
  plugins: [leafletWithoutProbes],
  build: {
    outDir: '../../dist/setup',
    emptyOutDir: true,
    target: 'es2022',
    // The page is served from the owner's own machine.
    chunkSizeWarningLimit: 800,
    // The page needs the reader at once, which the search alone loads on demand.
    rolldownOptions: { checks: { pluginTimings: false, ineffectiveDynamicImport: false } },
  },
});
console.log('Built dist/');
