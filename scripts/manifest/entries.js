import { readFileSync } from 'node:fs';

export const packageJson = JSON.parse(readFileSync('package.json', 'utf8'));

/** Each entry point that holds code: what a user imports, its built file, and its source. */
export const entries = Object.entries(packageJson.exports)
  .filter(([, target]) => target.types)
  .map(([subpath, target]) => ({
    specifier: packageJson.name + subpath.slice(1),
    built: target.default.slice(2),
    source: target.default.replace(/^\.\/dist(.*)js$/, 'src$1ts'),
  }));
