import ts from 'typescript';
import { staticProperties } from './decorators.js';
import { privateNames } from './private-names.js';
import { applyPass } from './syntax.js';
import { minifyTemplates } from './templates.js';

const compilerOptions = {
  target: 'es2022',
  module: 'esnext',
  verbatimModuleSyntax: true,
  // Fields must be assigned, in the order written, or they would hide Lit's accessors.
  useDefineForClassFields: false,
};

/** Compiles one TypeScript module to JavaScript that does the same, and minifies better. */
export function compact(code) {
  const edited = [minifyTemplates, privateNames, staticProperties].reduce(applyPass, code);
  return ts.transpileModule(edited, { compilerOptions }).outputText;
}
