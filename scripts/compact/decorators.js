import ts from 'typescript';
import { descendants, replace } from './syntax.js';

function declarationOf({ expression: call, parent: member }) {
  const decorator = call.expression?.getText();
  const options = call.arguments?.[0]?.getText();
  const name = member.name.getText();
  if (decorator === 'property') return `${name}: ${options ?? '{}'}`;
  if (decorator === 'state') return `${name}: { ${options ? `...${options}, ` : ''}state: true }`;
  throw new Error(`The build knows @property() and @state(), but not @${call.getText()}.`);
}

/** Turns `@property()` and `@state()` into Lit's `static properties`, which needs no decorator runtime. */
export function staticProperties(file) {
  const imports = file.statements.filter((each) => each.moduleSpecifier?.text === 'lit/decorators.js');
  const edits = descendants(file)
    .filter(ts.isClassLike)
    .flatMap(({ members }) => {
      const decorators = members.flatMap((member) => ts.getDecorators(member) ?? []);
      if (!decorators.length) return [];
      const text = `\nstatic get properties() { return {\n${decorators.map(declarationOf).join(',\n')}\n}; }`;
      return [{ start: members.pos, end: members.pos, text }, ...decorators.map((each) => replace(each, ''))];
    });
  return [...imports.map((each) => replace(each, '')), ...edits];
}
