import { SaxesParser } from 'saxes';
import { decodeEntities } from '../../sanitize.js';
import { ListingsError } from '../error.js';
import { textUnder } from '../feeds/feed.js';
import type { Reading } from '../reading.js';
import type { Table } from '../table.js';
import { errorAnswer, findRecords } from './find-records.js';
import type { Node } from './flatten.js';

interface Element {
  name: string;
  text: string;
  /** Only once it has an attribute or a child. */
  node?: Node;
  /** How many HTML tags are open inside it. */
  openMarkup: number;
}

const SLICE = 1 << 16;
const MARKUP = /^(?:p|br|b|i|u|a|em|strong|span|div|font|ul|ol|li|h\d|hr|sup|script|style)$/i;
const PROSE = /desc|content|text|remarks|summary|beschr|details|opis|^[a-z]{2}$/i;
const STRAY_AMPERSANDS =
  /<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)(?:\w{2,8};)?/g;
const BREAKS_STRUCTURE = /close tag|closing tag|unclosed|tag name/;

/** Settles bare ampersands and HTML's entities. Any other entity stays as the text that it is. */
function escapeAmpersands(xml: string): string {
  return xml.replace(STRAY_AMPERSANDS, (match) =>
    match[0] === '<' ? match : decodeEntities(match).replace('&', '&amp;'),
  );
}

async function feedParser(parser: SaxesParser, xml: string, reading: Reading): Promise<void> {
  for (let start = 0; start < xml.length; start += SLICE) {
    parser.write(xml.slice(start, start + SLICE));
    await reading.breathe();
  }
}

function addChild(parent: Element, name: string, value: unknown, reading: Reading): void {
  // Without a prototype, `__proto__` is a name like any other.
  const node = (parent.node ??= Object.create(null) as Node);
  const earlier = node[name];
  if (earlier === undefined) node[name] = value;
  else if (Array.isArray(earlier)) reading.enforce('rows', earlier.push(value) / 2 - 100);
  else node[name] = [earlier, value];
}

export async function readXml(content: string, reading: Reading): Promise<Table> {
  const parser = new SaxesParser();
  const stack: Element[] = [{ name: '', text: '', openMarkup: 0 }];
  const places = new Map<Node, number>();
  let current = stack[0];
  let closedMarkup = false;

  parser.on('opentag', ({ name, attributes }) => {
    reading.enforce('depth', stack.length + current.openMarkup / 100);
    const holdsProse =
      stack.length > 2 && !current.node?.[name] && (current.text.trim() || PROSE.test(current.name));
    if (current.openMarkup > 0 || (MARKUP.test(name) && holdsProse)) {
      current.text += `<${name}>`;
      current.openMarkup++;
      return;
    }
    stack.push((current = { name: name.slice(name.indexOf(':') + 1), text: '', openMarkup: 0 }));
    for (const key in attributes) {
      if (!/^xmlns|^xsi:/.test(key)) addChild(current, `@${key}`, attributes[key], reading);
    }
  });
  parser.on('closetag', (tag) => {
    closedMarkup = current.openMarkup > 0;
    if (closedMarkup) {
      if (!/^br$/i.test(tag.name)) current.text += `</${tag.name}>`;
      current.openMarkup--;
      return;
    }
    const { name, node, text } = stack.pop()!;
    const trimmed = text.trim();
    if (node && trimmed) node['#text'] = trimmed;
    if (node) places.set(node, places.size);
    addChild((current = stack.at(-1)!), name, node ?? trimmed, reading);
  });
  const addText = (text: string): void => {
    if (current.text || text.trim()) current.text += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', (cause) => {
    const reason = cause.message.replace(/^[\d:]+ /, '');
    // HTML leaves `<br>` and `<p>` open.
    if (closedMarkup && reason.startsWith('unexpected close tag')) return;
    if (BREAKS_STRUCTURE.test(reason)) {
      throw new ListingsError('malformed', `The XML is broken on line ${parser.line}: ${reason}`, { cause });
    }
    reading.reportOnce('malformed', `The XML was read despite a fault: ${reason}`);
  });

  // The declaration has done its work by now, and is often mistyped.
  await feedParser(parser, escapeAmpersands(content.replace(/^(\s*)<\?xml\s[^>]*>/i, '$1')), reading);
  if (stack.length > 1 || !current.node) {
    const where = current.name ? `inside <${current.name}>` : 'before its first element';
    throw new ListingsError('truncated', `The XML is cut off: it ends ${where}.`);
  }
  // File stores such as S3 answer so.
  const refusal = Object.keys(current.node).length === 1 && textUnder(current.node, 'Error', 'Message');
  if (refusal) throw errorAnswer(refusal);
  return findRecords(current.node, reading, (node) => places.get(node));
}
