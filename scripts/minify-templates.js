import { transformSync } from 'esbuild';
import ts from 'typescript';

const minifyCss = (text) => transformSync(text, { loader: 'css', minify: true }).code.trim();

/**
 * Collapses white space in one static piece of an `html` template. A space between two tags goes only if it
 * holds a line break, so write a space that matters on one line.
 */
const minifyHtml = (text) =>
  text
    .replace(/>\s*\n\s*</g, '><')
    .replace(/\s+/g, ' ')
    .replace(/ (\/?>)/g, (match, end) => (end === '>' ? end : match));

/** A Vite plugin that minifies Lit's `css` and `html` templates, which a JavaScript minifier leaves alone. */
export const minifyTemplates = {
  name: 'minify-templates',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('.ts')) return;
    const edits = [];
    const edit = (literal, minify) => {
      const start = literal.getStart() + 1;
      const end = literal.end - (ts.isTemplateHead(literal) || ts.isTemplateMiddle(literal) ? 2 : 1);
      edits.push({ start, end, text: minify(code.slice(start, end)) });
    };
    const visit = (node) => {
      if (ts.isTaggedTemplateExpression(node)) {
        const { template } = node;
        const tag = node.tag.getText();
        const pieces = template.head
          ? [template.head, ...template.templateSpans.map((span) => span.literal)]
          : [template];
        if (tag === 'css' && !template.head) edit(template, minifyCss);
        if (tag === 'html') for (const piece of pieces) edit(piece, minifyHtml);
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
    return edits
      .sort((a, b) => b.start - a.start)
      .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);
  },
};
