import ts from 'typescript';

export function descendants(node, found = []) {
  ts.forEachChild(node, (child) => {
    found.push(child);
    descendants(child, found);
  });
  return found;
}

export const replace = (node, text) => ({ start: node.getStart(), end: node.end, text });

/** Runs a pass, which is a function from a parsed file to edits that do not overlap. */
export function applyPass(code, pass) {
  return pass(ts.createSourceFile('module.ts', code, ts.ScriptTarget.Latest, true))
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);
}
