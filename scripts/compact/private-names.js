import ts from 'typescript';
import { descendants, replace } from './syntax.js';

const privateKeyword = (member) =>
  member.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword);

/** Whether a node is the `this` of the class, and not that of a function or class inside it. */
function isThisOf(owner, node) {
  const bindsThis = (each) =>
    ts.isClassElement(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each));
  return node?.kind === ts.SyntaxKind.ThisKeyword && ts.findAncestor(node, bindsThis)?.parent === owner;
}

/** Whether a node is `{ a, b: c } = this`, with no default, rest or nesting. */
function unpacksThis(owner, node) {
  const isPlain = (element) =>
    !element.initializer && !element.dotDotDotToken && ts.isIdentifier(element.name);
  return (
    ts.isVariableDeclaration(node) &&
    isThisOf(owner, node.initializer) &&
    !!node.name.elements?.every(isPlain)
  );
}

const keyOf = (element) => (element.propertyName ?? element.name).getText();

/** The name that a node reads in some way that may or may not reach the class's own member. */
function doubtfulName(owner, node) {
  if (ts.isPropertyAccessExpression(node) && !isThisOf(owner, node.expression)) return node.name.text;
  if (ts.isBindingElement(node) && !unpacksThis(owner, node.parent.parent)) return keyOf(node);
  if (ts.isObjectLiteralExpression(node.parent) && node.parent.parent.left === node.parent)
    return node.name?.text;
  if (ts.isElementAccessExpression(node)) return node.argumentExpression.text;
}

function editsOf(owner) {
  const nodes = descendants(owner);
  const kept = new Set([
    ...nodes.map((node) => doubtfulName(owner, node)),
    // Lit reaches a reactive property by its name.
    ...owner.members.filter((member) => ts.getDecorators(member)).map(({ name }) => name.text),
  ]);
  const members = owner.members.filter(
    (each) => each.name && privateKeyword(each) && !kept.has(each.name.text),
  );
  const names = new Set(members.map(({ name }) => name.text));
  const access = (name) => `this.${names.has(name) ? '#' : ''}${name}`;

  const uses = nodes.flatMap((node) => {
    if (ts.isPropertyAccessExpression(node) && names.has(node.name.text))
      return replace(node, access(node.name.text));
    if (!unpacksThis(owner, node) || !node.name.elements.some((each) => names.has(keyOf(each)))) return [];
    return replace(
      node,
      node.name.elements.map((each) => `${each.name.text} = ${access(keyOf(each))}`).join(),
    );
  });
  const declarations = members.flatMap((member) => [
    replace(privateKeyword(member), ''),
    replace(member.name, `#${member.name.text}`),
  ]);
  return [...uses, ...declarations];
}

/** Turns `private name` into `#name`, which any minifier can shorten and no subclass can collide with. */
export function privateNames(file) {
  return file.statements.filter(ts.isClassDeclaration).flatMap(editsOf);
}
