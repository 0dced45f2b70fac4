// A feed lists photos, plans, films and papers together, and says of each what it is and who may see it.
import { fold } from '../../fold.js';
import { Lexicon } from '../knowledge/lexicon.js';
import { matchName } from '../columns/match-name.js';
import { spaceOut } from '../columns/name-words.js';
import { memoize } from '../values/memoize.js';
import { readAnswer } from '../values/plain.js';
import { readOffMarket, readUnpublished } from '../values/states.js';

type Attachment = Record<string, unknown>;

// prettier-ignore
const KINDS = new Lexicon({
  floorPlans: ['floor plan', 'floor plans', 'grundriss', 'plan'],
  tours: [
    'video', 'film', 'filmlink', 'virtual tour', 'branded virtual tour', 'unbranded virtual tour', 'tour',
  ],
  page: ['anbobjurl'],
  other: [
    'document', 'documents', 'dokumente', 'pdf', 'brochure', 'epc', 'epc graph', 'epass skala',
    'karten lageplan', 'agent photo', 'office photo', 'office logo', 'logo', 'anbieterlogo', 'links',
    'qrcode', 'private', 'agent only', 'firm only', 'office only',
  ],
});
const KIND_KEYS = ['MediaCategory', '@gruppe', 'MimeType', 'format', '@AnhangArt'];
/** Anything may have these keys, so they count only on an object that holds a link. */
// prettier-ignore
const VAGUE_KIND_KEYS = [
  'type', '@type', '@medium', 'category', 'kind', 'tag', 'mediaType', 'media_type', '@tag',
];
// prettier-ignore
const COVER_KEYS = [
  '@primary', 'Principal', 'IsDefault', 'PreferredPhotoYN', 'titlePicture', 'isPrimary', 'is_primary',
  'isMain', 'is_main', 'isCover', 'is_cover', 'principal',
];
/** Captions that are all there is to tell a plan or a certificate from a photo. */
const CAPTIONS = /^(?:floor ?plan|grundriss|epc(?: graph)?)(?: \d+)?$/i;
const HIDING_KEYS = ['private', 'isPrivate', 'is_private', 'hidden', 'PrivateYN', 'PrivateYn'];

/** The objects under such a key are pictures, so a switch in one is not the home's. */
const GALLERY =
  /(?:(?:photo|image|picture|foto|imagen|bild)(?:e?s|er)?|(?:^|\.)(?:gallery|galeria|media|img|attachments))(?:\.(?:data|items))?$/i;
const SHOWS_PICTURE =
  /^(?:is |internet )?(?:publi(?:c|sh|shed|cad[ao]|car)|visible|display|show|a[ct]+iv[eoa]|enabled|mostrar|exibir)(?: yn| on (?:web ?site|web|site))?$/;
const HIDES_PICTURE = /^(?:is )?(?:private|hidden|hide|deleted|draft|archived|internal|ocult[ao])$/;

const kindIn = memoize((text: string) => KINDS.find(fold(text)));
const kindNamed = memoize((text: string) => KINDS.exact(spaceOut(text)));
const isTrue = (value: unknown): boolean =>
  value === true || value === 1 || value === 'true' || value === '1';

/** The first address in an attachment: a whole one if there is one. */
export function linkIn(attachment: unknown): string | undefined {
  const textsIn = (value: unknown, depth: number): unknown[] =>
    typeof value === 'object' && value && depth < 5
      ? Object.values(value).flatMap((inner) => textsIn(inner, depth + 1))
      : [value];
  const texts = textsIn(attachment, 0).filter((text) => typeof text === 'string');
  return (
    texts.find((text) => /^https?:/.test(text)) ??
    texts.find((text) => /\.(?:jpe?g|png|gif|webp|pdf|mp4)$/i.test(text))
  );
}

function isWithheld(attachment: Attachment): boolean {
  const { Permission, MediaStatus, InternetEntireListingDisplayYN } = attachment;
  const permission = String(Permission ?? '');
  return (
    // VOW is for the members of a site, behind its log-in.
    (permission !== '' && (!/public|idx/i.test(permission) || kindIn(permission) === 'other')) ||
    ('MediaURL' in attachment &&
      (InternetEntireListingDisplayYN === false || /delete/i.test(String(MediaStatus)))) ||
    HIDING_KEYS.some((key) => isTrue(attachment[key]))
  );
}

/** Returns what tells whether a value under a picture's key withholds the picture. */
const switchNamed = memoize((key: string): ((value: string) => unknown) | undefined => {
  const name = spaceOut(key.replace('@', '')).trim();
  if (SHOWS_PICTURE.test(name)) return (value) => readAnswer(value) === 'no';
  if (HIDES_PICTURE.test(name)) return (value) => readAnswer(value) === 'yes';
  if (!/^(?:status|visibility|action|operation)$/.test(name)) return undefined;
  return (value) => readUnpublished(value) ?? readOffMarket(value) === 'withdrawn';
});

const isGallery = memoize((path: string) => GALLERY.test(path));

function isSwitchedOff(picture: Attachment): boolean {
  return Object.keys(picture).some((key) => switchNamed(key)?.(String(picture[key])));
}

/** A home may be "private" and have a link too, but it has a price or a place. */
function isAttachment(node: Attachment): boolean {
  return (
    ('MediaURL' in node || linkIn(node) !== undefined) &&
    !Object.keys(node).some((key) => /price|address|bedroom/i.test(key))
  );
}

/** What the object at a path is, if it is an attachment other than a public photo. */
export function attachmentKind(node: Attachment, path: string): ReturnType<typeof kindIn> {
  if (isGallery(path) && isSwitchedOff(node)) return 'other';
  // `meta.hidden` is the home's own switch, and to pass over it would show the home.
  const hidesHome = isTrue(node.hidden) && matchName(`${path}.hidden`)[0]?.role === 'hideListing';
  if (isWithheld(node) && isAttachment(node) && !hidesHome) return 'other';
  for (const key of KIND_KEYS) {
    const kind = node[key] ? kindIn(String(node[key])) : undefined;
    if (kind) return kind;
  }
  const caption = node.caption ?? node.Caption ?? node['@caption'] ?? node.name ?? node['@name'];
  const vague = isTrue(node.floorplan ?? node.is_blueprint ?? node.isFloorPlan)
    ? 'floorPlans'
    : (VAGUE_KIND_KEYS.map((key) => typeof node[key] === 'string' && kindNamed(node[key])).find(Boolean) ??
      (typeof caption === 'string' && CAPTIONS.test(caption) && kindIn(caption)));
  return vague && isAttachment(node) ? vague : undefined;
}

export function isCover(item: unknown): boolean {
  if (typeof item !== 'object' || item === null) return false;
  const attachment = item as Attachment;
  return attachment['@gruppe'] === 'TITELBILD' || COVER_KEYS.some((key) => isTrue(attachment[key]));
}
