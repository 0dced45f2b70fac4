import { transformSync } from 'esbuild';
import ts from 'typescript';
import { descendants } from './syntax.js';

/** esbuild leaves the spaces in custom properties. Quoted text is matched so that it is passed over. */
const minifyCss = (text) =>
  transformSync(text, { loader: 'css', minify: true })
    .code.trim()
    .replace(/("[^"]*"|'[^']*')|([,:]) /g, '$1$2');

/**
 * Collapses white space in an `html` template. A line break goes altogether beside a `div`'s tag, and between
 * two tags unless they are siblings.
 */
const minifyHtml = (text) =>
  text
    .replace(/(<\w[^<>]*(?<!\/)>)\s*\n\s*(?=<)/g, '$1')
    .replace(/>\s*\n\s*(?=<\/)/g, '>')
    .replace(/(<\/?div\b[^<>]*>)\s*\n\s*/g, '$1')
    .replace(/\s*\n\s*(?=<\/?div\b)/g, '')
    .replace(/\s+/g, ' ')
    .replaceAll(' >', '>');

/** Stands for each `${…}` while a template is minified as one text. */
const hole = '\0';

function editsOf(pieces, minify) {
  const { text } = pieces[0].getSourceFile();
  const places = pieces.map((piece) => ({
    start: piece.getStart() + 1,
    end: piece.end - (ts.isTemplateHead(piece) || ts.isTemplateMiddle(piece) ? 2 : 1),
  }));
  const minified = minify(places.map(({ start, end }) => text.slice(start, end)).join(hole)).split(hole);
  return places.map((place, index) => ({ ...place, text: minified[index] }));
}

/** Minifies Lit's `css` and `html` templates, which a JavaScript minifier leaves alone. */
export function minifyTemplates(file) {
  return descendants(file)
    .filter(ts.isTaggedTemplateExpression)
    .flatMap(({ tag, template }) => {
      const pieces = template.head
        ? [template.head, ...template.templateSpans.map((span) => span.literal)]
        : [template];
      if (tag.getText() === 'css' && !template.head) return editsOf(pieces, minifyCss);
      return tag.getText() === 'html' ? editsOf(pieces, minifyHtml) : [];
    });
}
