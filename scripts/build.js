// Writes dist/: modules and types for bundlers and Node, and dist/browser/ for a script tag.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'vite';
import { minifyTemplates } from './minify-templates.js';

const { dependencies, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports).flatMap(
  ({ types }) => types?.replace('./dist', 'src').replace('.d.ts', '.ts') ?? [],
);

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

const bundle = (options) =>
  build({
    configFile: false,
    logLevel: 'warn',
    plugins: [minifyTemplates, leafletWithoutProbes],
    build: { target: 'es2022', emptyOutDir: false, copyPublicDir: false, ...options },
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
    output: {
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
