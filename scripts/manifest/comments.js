import ts from 'typescript';

const docOf = (node) => ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
const textOf = (comment) => (ts.getTextOfJSDocComment(comment) ?? '').replace(/\s+/g, ' ');

/** A declaration's doc comment, without its tags. */
export const descriptionOf = (node) => textOf(docOf(node)?.comment);

/** Each `@tag {Type} [name=default] - text` on a declaration. Any piece may be missing. */
export function tagsOf(node, tagName) {
  const pieces = /^(?:\{(\S+)\} )?(?:\[([^=]+)=(.+?)\]|(?!- )(\S*))?(?: ?- (.*))?/;
  return (docOf(node)?.tags ?? [])
    .filter((tag) => tag.tagName.text === tagName)
    .map(({ comment }) => {
      const [, type, bracketedName, fallback, name, description] = pieces.exec(textOf(comment));
      return {
        name: bracketedName ?? name ?? '',
        description,
        type: type && { text: type },
        default: fallback,
      };
    });
}
