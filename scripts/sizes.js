// What a page loads before first use, when it bundles one entry of dist/: minified, gzip -9, Lit included.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const sixElements = ['slider', 'paginator', 'scrollbar', 'fancy-button', 'context-menu', 'combobox'];
const importing = (...names) => names.map((name) => `import 'gable-elements/${name}';`).join('');

/** In kB of 1,000 bytes. CI enforces `goal`, or `held` where the goal is not reached. */
export const entries = [
  { name: 'slider', code: importing('slider'), goal: 13, held: 14.9 },
  { name: 'paginator', code: importing('paginator'), goal: 10, held: 10.6 },
  { name: 'scrollbar', code: importing('scrollbar'), goal: 10, held: 10.9 },
  { name: 'fancy-button', code: importing('fancy-button'), goal: 12 },
  { name: 'context-menu', code: importing('context-menu'), goal: 16 },
  { name: 'combobox', code: importing('combobox'), goal: 18 },
  { name: 'those six with combo-pack', code: importing(...sixElements, 'combo-pack'), goal: 36, held: 38.9 },
  { name: 'house-search', code: importing('house-search'), goal: 50, held: 60.7 },
  { name: 'tween alone', code: `export { tween } from 'gable-elements/motion';`, goal: 3.5 },
];

export const kilobytes = (content) => gzipSync(content, { level: 9 }).length / 1000;

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The file of dist/ behind each `gable-elements/…` import. */
export const exportedFiles = Object.fromEntries(
  Object.entries(exports).flatMap(([path, target]) =>
    target.default ? [[`gable-elements${path.slice(1)}`, target.default]] : [],
  ),
);

const withoutOnDemand = {
  name: 'without-on-demand',
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
};

const bundle = (code, options) =>
  build({
    stdin: { contents: code, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    outdir: 'unwritten',
    write: false,
    ...options,
  });

/** The size of every chunk that a splitting bundler leaves for later. */
async function onDemandSize(code) {
  const { outputFiles, metafile } = await bundle(code, { splitting: true, metafile: true });
  const atOnce = new Set(['unwritten/stdin.js']);
  for (const file of atOnce) {
    for (const { kind, path } of metafile.outputs[file].imports)
      if (kind === 'import-statement') atOnce.add(path);
  }
  const isLater = ({ path }) => !atOnce.has(`unwritten/${basename(path)}`);
  return outputFiles.filter(isLater).reduce((sum, { contents }) => sum + kilobytes(contents), 0);
}

export async function measureSizes() {
  const sizes = [];
  for (const { code, ...entry } of entries) {
    const { outputFiles } = await bundle(code, { plugins: [withoutOnDemand] });
    sizes.push({ ...entry, size: kilobytes(outputFiles[0].contents), onDemand: await onDemandSize(code) });
  }
  return sizes;
}
