// Reads the public surface out of src/. It imports TypeScript, so it runs under tsx.
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { baseStyles } from '../../src/foundation/base.styles.js';
import { tagsOf } from './comments.js';
import { describeElement } from './element.js';
import { entries } from './entries.js';

function createProgram() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  return ts.createProgram(
    entries.map(({ source }) => source),
    options,
  );
}

/** The `--gable-*` properties that every element reads. */
function tokensOf(program) {
  const { statements } = program.getSourceFile('src/foundation/base.styles.ts');
  const documented = statements.flatMap((statement) => tagsOf(statement, 'cssprop'));
  return [...baseStyles.cssText.matchAll(/--_[\w-]+: var\((--gable-[\w-]+), (.+)\);/g)].map(
    ([, name, fallback]) => ({
      name,
      description: documented.find((token) => token.name === name)?.description,
      default: fallback,
    }),
  );
}

/** What each event class carries as its `detail`, spelt out one level deep. */
function detailOf(checker, node) {
  const detail = checker.getTypeAtLocation(node).getProperty('detail');
  const keys = detail && checker.getTypeOfSymbol(detail).getProperties();
  return keys?.map(({ name, flags }) => name + (flags & ts.SymbolFlags.Optional ? '?' : ''));
}

async function describeEntry(program, entry) {
  const checker = program.getTypeChecker();
  const values = await import(pathToFileURL(entry.source));
  const symbols = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry.source)),
  );
  const nodeOf = (symbol) =>
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations[0];
  const nodes = new Map(symbols.map((symbol) => [symbol.name, nodeOf(symbol)]));

  // The root entry point only gathers the others.
  const tagged = entry === entries[0] ? [] : [...nodes].filter(([, node]) => tagsOf(node, 'tag').length);
  const elements = await Promise.all(
    tagged.map(([name, node]) => describeElement(checker, node, values[name])),
  );
  for (const event of elements.flatMap(({ events }) => events)) {
    if (nodes.has(event.type.text)) event.detail = detailOf(checker, nodes.get(event.type.text));
  }
  const names = [...nodes.keys()].sort();
  return {
    ...entry,
    elements,
    values: names.filter((name) => name in values),
    types: names.filter((name) => !(name in values)),
  };
}

/** Every entry point with its exports and elements, and the design tokens. */
export async function analyze() {
  const program = createProgram();
  const modules = await Promise.all(entries.map((entry) => describeEntry(program, entry)));
  return { modules, elements: modules.flatMap(({ elements }) => elements), tokens: tokensOf(program) };
}
