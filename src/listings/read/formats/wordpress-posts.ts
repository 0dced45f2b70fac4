// The posts of a WordPress export and of a REST reply, in one shape.
import { decodeEntities } from '../../sanitize.js';
import { textUnder } from '../feeds/feed.js';
import { isNode, type Node } from './flatten.js';

export interface Post {
  /** Its place in the file. */
  row: number;
  id: string;
  type: string;
  /** What WordPress itself keeps of every post. */
  own: Node;
  /** Custom fields, by key. */
  meta: Map<string, unknown[]>;
  /** The names of its terms, by taxonomy. */
  terms: Map<string, unknown[]>;
  /** An address, or the id of an attachment. */
  cover?: string;
  /** For an attachment: its file, and the post that it belongs to. */
  file?: string;
  parent?: string;
}

/** The keys of a REST reply that are not custom fields. */
// prettier-ignore
const REST_KEYS = new Set([
  'id', 'date', 'date_gmt', 'guid', 'modified', 'modified_gmt', 'slug', 'status', 'type', 'link', 'title',
  'content', 'excerpt', 'author', 'featured_media', 'parent', 'menu_order', 'comment_status', 'ping_status',
  'template', 'class_list', 'yoast_head', 'yoast_head_json', '_links', '_embedded',
]);
/** Easy Property Listings shows a part only where its box is ticked, and saves an empty value where it is not. */
const TICK_BOX = /^property_(?:address|price|rent)_display$/;
/** Page builders leave these in a post's content. */
const SHORTCODE = /\[\/?(?:[a-z]+_\w+|gallery|caption|embed)(?: [^\]]{0,500})?\]/g;
const META_HOLDERS = ['meta', 'acf', 'property_meta', 'meta_box', 'metadata', 'custom_fields'];

function nodesIn(value: unknown): Node[] {
  return [value].flat(2).filter(isNode);
}

function append(lists: Map<string, unknown[]>, key: string | undefined, value: unknown): void {
  if (key && value != null && value !== '' && !lists.get(key)?.push(value)) lists.set(key, [value]);
}

function decodedText(node: unknown, ...keys: string[]): string {
  return decodeEntities(textUnder(node, ...keys) ?? '');
}

function fromItem(item: Node, index: number): Post {
  const text = (key: string): string | undefined => textUnder(item, key) || undefined;
  const [meta, terms] = [new Map(), new Map()];
  const pairs = nodesIn(item.postmeta);
  const hasTickBoxes = pairs.some((pair) => textUnder(pair, 'meta_key') === 'property_address_street');
  for (const pair of pairs) {
    const key = textUnder(pair, 'meta_key');
    const value =
      textUnder(pair, 'meta_value') || (hasTickBoxes && TICK_BOX.test(`${key}`) ? 'no' : undefined);
    // Beside `city`, Advanced Custom Fields keeps the id of its definition in `_city`.
    if (!/^field_\w+$/.test(value ?? '')) append(meta, key, value);
  }
  for (const term of nodesIn(item.category)) append(terms, textUnder(term, '@domain'), decodedText(term));
  const own = {
    post_id: text('post_id'),
    post_title: decodedText(item, 'title'),
    // The content and the excerpt differ only in their namespace.
    post_content: [item.encoded]
      .flat()
      .map((content) => textUnder(content)?.replace(SHORTCODE, ''))
      .find(Boolean),
    post_status: text('post_password') ? 'password' : text('status'),
    post_date: text('post_date'),
    post_modified: text('post_modified'),
    link: text('link'),
  };
  const [id = '', type = ''] = [own.post_id, text('post_type')];
  return {
    row: index + 1,
    id,
    type,
    own,
    meta,
    terms,
    cover: meta.get('_thumbnail_id')?.[0],
    file: text('attachment_url'),
    parent: text('post_parent'),
  };
}

function fromReply(reply: Node, index: number): Post {
  const [meta, terms] = [new Map(), new Map()];
  const embedded = isNode(reply._embedded) ? reply._embedded : {};
  for (const term of nodesIn(embedded['wp:term']))
    append(terms, textUnder(term, 'taxonomy'), decodedText(term, 'name'));
  // Without embedded terms, a post's classes still name them: `property_city-new-york`.
  const classes = terms.size > 0 ? [] : Object.values(reply.class_list ?? {});
  for (const [key, value] of Object.entries(reply)) {
    if (REST_KEYS.has(key)) continue;
    const slugs = classes.map(String).filter((name) => name.startsWith(`${key}-`));
    for (const slug of slugs)
      append(
        terms,
        key,
        slug
          .slice(key.length + 1)
          .replaceAll('-', ' ')
          .replace(/\b[a-z]/g, (initial) => initial.toUpperCase()),
      );
    const isTermIds =
      Array.isArray(value) && value.every(Number.isInteger) && !/image|gallery|photo/.test(key);
    const fields =
      META_HOLDERS.includes(key) && isNode(value) ? Object.entries(value) : isTermIds ? [] : [[key, value]];
    for (const [name, values] of fields)
      for (const each of [values].flat()) append(meta, name as string, each);
  }
  const own = {
    post_id: reply.id,
    post_title: decodedText(reply, 'title', 'rendered'),
    post_content: textUnder(reply, 'content', 'rendered') || textUnder(reply, 'excerpt', 'rendered'),
    post_status: textUnder(reply, 'content', 'protected') === 'true' ? 'password' : reply.status,
    post_date: reply.date,
    post_modified: reply.modified,
    link: reply.link,
  };
  const cover =
    textUnder(embedded, 'wp:featuredmedia', 'source_url') ??
    textUnder(reply, 'yoast_head_json', 'og_image', 'url') ??
    textUnder(reply, 'featured_media');
  return { row: index + 1, id: String(reply.id), type: String(reply.type), own, meta, terms, cover };
}

export function postsIn(document: unknown): Post[] {
  const rss = isNode(document) ? document.rss : undefined;
  return isNode(rss) ? nodesIn((rss.channel as Node).item).map(fromItem) : nodesIn(document).map(fromReply);
}
