import { ListingsError } from '../error.js';
import { wordPressFeed } from '../feeds/wordpress.js';
import type { Reading } from '../reading.js';
import type { Table } from '../table.js';
import { flatten, type Found, isNode } from './flatten.js';
import { type Post, postsIn } from './wordpress-posts.js';
import { marketTerms, positionIn, themePrefix } from './wordpress-themes.js';

const HOME_TYPE =
  /^(?:[a-z]{2,8}[_-])?(?:propert(?:y|ies)|listings?|rental|land|rural|commercial|estate|real[_-]?estate|homes?|houses?|apartments?|im[oó]ve(?:l|is)|inmuebles?|propiedad(?:es)?|immobilien?|biens?|annonces?)$/;
/** These may have a price, but are not homes. */
const OTHER_TYPE = /product|package|invoice|order|membership|plan|attachment|revision|booking|^page$/;
const NO_FIELDS =
  'the WordPress reply has no custom fields. Turn on "Show in REST API" for them, or use Tools > Export';
const PHOTOS_KEY = /(?:images|gallery|photos|photo_urls|image_to_attach|featured_image(?:_url)?)$/i;
const OTHER_PHOTOS_KEY = /slider|video|plan|banner|agent|logo|enable|show/i;
const PICTURE = /https?:[^\s"\\]{1,500}\.(?:jpe?g|png|webp|gif)/gi;
const ADDRESS_KEYS = ['full_url', 'source_url', 'url', 'src'];

function listingPosts(posts: Post[]): Post[] {
  const known = posts.filter(({ type }) => HOME_TYPE.test(type));
  if (known.length > 0) return known;
  const hasPrice = ({ meta }: Post): boolean =>
    [...meta.keys()].some((key) => /price|preis|precio|preco|prix|prezzo|(?:^|_)rent$/i.test(key));
  const types = new Set(
    posts.filter((post) => !OTHER_TYPE.test(post.type) && hasPrice(post)).map(({ type }) => type),
  );
  return posts.filter(({ type }) => types.has(type));
}

/** The addresses, or else the ids of attachments, in a custom field: alone, in a list, or serialised by PHP. */
function photosIn(value: unknown): string[] {
  if (isNode(value)) {
    const address = ADDRESS_KEYS.map((key) => value[key]).find((each) => typeof each === 'string');
    return address
      ? [address]
      : Object.entries(value).flatMap(([key, each]) => (/^\d+$/.test(key) ? photosIn(each) : []));
  }
  const text = String(value);
  const addresses = text.match(/https?:[^\s",|]+/g);
  if (addresses) return addresses;
  if (!text.startsWith('a:')) return text.match(/\d+/g) ?? [];
  return [...text.matchAll(/i:\d+;(?:i:|s:\d+:")(\d+)/g)].map(([, id]) => id);
}

/** Reads the listing posts, with a column for each custom field and taxonomy, and their attachments as photos. */
export async function readWordPress(document: unknown, reading: Reading): Promise<Table> {
  const posts = postsIn(document);
  const homes = listingPosts(posts);
  if (homes.length === 0) {
    const types = [...new Set(posts.map(({ type }) => type))].slice(0, 8).join(', ');
    throw new ListingsError(
      'no-listings',
      `This WordPress file has no listing posts, only: ${types || 'none'}. Export the listings, or "All content".`,
    );
  }
  const files = new Map<string, string>();
  const attached = new Map<string | undefined, string[]>();
  for (const { id, file, parent } of posts) {
    if (!file) continue;
    files.set(id, file);
    if (/\.(?:jpe?g|png|webp|avif)$/i.test(file) && !attached.get(parent)?.push(file))
      attached.set(parent, [file]);
  }

  let missing = 0;
  const keys = new Set<string>();
  const found: Found[] = [];
  await reading.each(homes, (post) => {
    const { row, id, own, meta, terms, cover } = post;
    const holdsPhotos = (key: string): boolean => PHOTOS_KEY.test(key) && !OTHER_PHOTOS_KEY.test(key);
    const gallery = [...meta].flatMap(([key, values]) => (holdsPhotos(key) ? values.flatMap(photosIn) : []));
    const named = [cover, ...gallery].filter((photo) => photo && photo !== '0') as string[];
    const photos = named.flatMap((photo) => (/^\d+$/.test(photo) ? (files.get(photo) ?? []) : photo));
    // Themes without a gallery show all that is attached to the post.
    if (gallery.length === 0) photos.push(...(attached.get(id) ?? []));
    if (named.length > 0 && photos.length === 0) missing++;
    const holdsPlans = (key: string): boolean => /floor_?plans?$|floors$/i.test(key);
    const plans = [...meta].flatMap(([key, values]) =>
      holdsPlans(key) ? (JSON.stringify(values).match(PICTURE) ?? []) : [],
    );
    const fields = [...meta].filter(
      ([key]) =>
        !holdsPhotos(key) &&
        !holdsPlans(key) &&
        !/^_(?:edit|wp|thumbnail|yoast|elementor|oembed|transient)/.test(key),
    );
    for (const key of [...fields.map(([name]) => name), ...terms.keys()]) keys.add(key);
    found.push({
      row,
      node: {
        ...Object.fromEntries(fields),
        terms: Object.fromEntries(terms),
        ...own,
        '#terms': marketTerms(post),
        '#position': positionIn(post),
        photos,
        floor_plans: plans,
      },
    });
  });
  const isExport = isNode(document) && 'rss' in document;
  if (missing > 0) {
    const advice = isExport ? 'Export "All content"' : 'Add ?_embed to the address';
    reading.report(
      'unread-data',
      `The file lacks the photos that ${missing} of its homes refer to. ${advice} to include them.`,
      { field: 'images' },
    );
  }
  const feed = wordPressFeed([...keys], themePrefix([...keys]));
  if (!isExport && !homes.some(({ meta }) => meta.size > 0)) feed.whyNoPrice = NO_FIELDS;
  return flatten(found, reading, feed);
}
