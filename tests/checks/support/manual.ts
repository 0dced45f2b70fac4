// The README and docs/, taken apart.
import { readdirSync, readFileSync } from 'node:fs';

const fence = /^```(\w*)\n([^]*?)^```$/gm;
const inDocs = readdirSync('docs', { recursive: true }).filter((file) => file.endsWith('.md'));

/** GitHub's anchor for a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

export const pages = ['README.md', ...inDocs.map((file) => `docs/${file}`)].map((path) => {
  const text = readFileSync(path, 'utf8');
  const prose = text.replace(fence, '');
  return {
    path,
    text,
    anchors: [...prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading)),
    links: [...prose.replace(/`[^`\n]*`/g, '').matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link),
    snippets: [...text.matchAll(fence)].map(({ 1: language, 2: code, index }) => ({
      language,
      code,
      line: text.slice(0, index).split('\n').length,
    })),
  };
});
