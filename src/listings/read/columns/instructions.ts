// An instruction to hide something is obeyed however its column is worded, if its values are yes and no, or days.
import type { Role } from '../knowledge/roles.js';
import type { NameMatch } from './dictionaries.js';
import { isForeign } from './match-name.js';
import { spaceOut, split } from './name-words.js';

const SHOW =
  /pub+li|visi[bv]|display|show|mostra|exibir|anzeigen|sichtbar|offentlich|affich|tonen|\bdisclose|divulga|freige[bg]|pokaz|goster|показ/;
const HIDE =
  /\bhid|undisclosed|withh|suppress|ocult|verberg|masque|nasco[ns]|confidential|secret|r[ie]serv(?:ed|at)|\bmask|conceal|discreet|anonym|\bcache[er]\b|ukryj|gizl|скры/;
const ADDRESS =
  /add?res|street(?! ?view)|thoroughfare|direccion|endereco|indirizzo|адрес|exact (?:loc|pos)|^\w+ (?:location|ubicacion|localizacao)(?: exa|$)/;
const PRICE =
  /price|precio|preco|preis|prix|prezzo|prijs|fiyat|valor|\bcen[ae]\b|цен[ау]|(?<=^(?:show|hide) )rent$|trattativa/;
const NOT_SHOWN = /\b(?:not|don ?t|no) (?!site)|\bprivate$|^private |address disabled$/;
const ON_THE_SITE = /\b(?:en|on|no) (?:la |the )?(?:web ?site|web|site)\b/;
const MAP = /\bmapa?\b/;

/** The first that fits counts, so "do not show" is not taken for "show". */
const ABOUT_A_PART: [role: Role, subject: RegExp, verb: RegExp][] = [
  ['hideAddress', ADDRESS, HIDE],
  ['hideAddress', ADDRESS, NOT_SHOWN],
  ['showAddress', ADDRESS, SHOW],
  ['hidePrice', PRICE, HIDE],
  [
    'hidePrice',
    PRICE,
    /request|application|consult|demande|anfrage|aanvraag|richiesta|contact for|\bprivate$|(?:not|don ?t) (?:show|display|publish)/,
  ],
  ['hidePosition', MAP, HIDE],
  ['showPosition', MAP, SHOW],
  ['showPosition', MAP, ON_THE_SITE],
  ['showAddress', ADDRESS, ON_THE_SITE],
  ['showPrice', PRICE, ON_THE_SITE],
];
const ADVERTISE = '(?:publi(?:sh|cation|car)|show|display|visible|live|online|advert(?:ise|ising)?)';
/** "Show price per m²" and "Show price reduced" are not about the price itself, so these must be the whole name. */
const ABOUT_THE_WHOLE: [role: Role, name: RegExp][] = [
  [
    'showPrice',
    new RegExp(`^(?=.*(?:${PRICE.source}))(?=.*(?:${SHOW.source}))\\S+ (?:(?:is|the|le|el|o|il) )?\\S+$`),
  ],
  [
    'showListing',
    /^(?:a[ckt]?ti(?:v[aeo]?|e?f)|live|online|enabled|advertised?|(?:upload|export|sync|send|post|push) to (?:web ?site|web|site)|approved|apro[bv]ad[ao]|(?:for )?web ?(?:site)?(?: display)?|go live|include|list|en ligne|diffus(?:e|er|ion)(?: (?:internet|web|site))?|frei(?:gabe|gegeben)|aktywn[aey])$/,
  ],
  [
    'showListing',
    /^(?:show|display|(?:(?:ready|ok) to )?pub+li(?:sh|shed|c|car|ca[dt][ao]|er?)|visi(?:bi?le|vel|bility)|sichtbar|mostrar|exibir|anzeigen|afficher|veroe?ffentlicht|zichtbaar|gepubliceerd|opublikowan[aey]|tampil(?:kan)?|hien thi)$/,
  ],
  ['showListing', new RegExp(`^${ON_THE_SITE.source}(?: (?:y|e|and) \\w+)?$`)],
  [
    'hideListing',
    /^(?:hide|draft|del(?:eted?)? fla?g|exclude(?: from (?:feed|web\w*))?|do not list|pocket|internal only|blocked|test|deleted?|removed|archived|inactive|unlisted|delisted|unpublished|trash(?:ed)?|withdrawn|offline|private|confidential|ocult(?:[ao]|ar)|suspend(?:ed|u)|paus(?:ed|ad[ao])|eliminad[ao]|borrador|rascunho|brouillon|loe?schen)$/,
  ],
  [
    'shownFrom',
    new RegExp(
      `^(?:${ADVERTISE} (?:from|starts?|ab|desde)|(?:hide|hidden|embargo(?:ed)?) (?:until|till|date))(?: date)?$`,
    ),
  ],
  [
    'shownUntil',
    new RegExp(
      `^(?:${ADVERTISE} (?:until|till|to|ends?|expir\\w+|bis|hasta)|unpublish(?: at| on)?)(?: date)?$`,
    ),
  ],
];
const FILLER =
  /^is | (?:on|in|from|en|no|na|auf|sur) (?:\w+ )?(?:web ?site|web|site|sitio|internet)$|^on | y ?n$| listing$|^(?:listing|property) /g;
const OF_THE_RECORD = /^(?:meta|metadata|settings|flags|status|system|publication|visibility)$/;
/** To whom it is shown. */
const AUDIENCE = / ?\b(?:(?:to|for) )?(?:customer|client|visitor)s?\b| (?:to public|publicly)$/;

/** What a column hides if it answers in words: "Address visibility" with "Public" and "Private". */
export function hiddenByWords(name: string): Role | undefined {
  const text = spaceOut(name);
  if (!/visib|display|privacy|stat|show|publi/.test(text) || isForeign(name)) return undefined;
  return ADDRESS.test(text) ? 'hideAddress' : PRICE.test(text) ? 'hidePrice' : undefined;
}

/** Whether a name is another with a word for showing before or after it. */
export function isSwitchOf(name: string, other: string): boolean {
  const [words, own] = [split(spaceOut(name)), split(spaceOut(other))];
  const added = words.filter((word) => !own.includes(word));
  return words.length === own.length + 1 && added.length === 1 && SHOW.test(added[0]);
}

/** `name` is without the path of the home itself. */
export function matchInstruction(name: string): NameMatch[] {
  const steps = name.split('.').map((step) => split(spaceOut(step)).join(' '));
  const last = steps.at(-1)!;
  // A lone verb is about the step before it: `price.@display`.
  const isVerb =
    steps.length > 1 &&
    !OF_THE_RECORD.test(steps.at(-2)!) &&
    /^(?:is )?\w+$/.test(last) &&
    (SHOW.test(last) || HIDE.test(last));
  const spoken = isVerb ? `${steps.at(-2)} ${last.replace('is ', '')}` : last;
  const text =
    /visib|show|display|hid/.test(spoken) && !ADDRESS.test(spoken)
      ? spoken.replace(AUDIENCE, '').trim()
      : spoken;
  // Photos and offices are "active" too, and "is private" tells who is selling.
  const isOfAnother = !steps.slice(0, -1).every((step) => OF_THE_RECORD.test(step)) && !PRICE.test(text);
  const heart = isOfAnother || text === 'is private' ? '' : text.replace(FILLER, '');
  const isForeignName = isForeign(
    name.replace(
      /(?:private|confidential)$|^private(?=.?address$)|^contact(?=.?for)|customer(?=.?visib)/i,
      '',
    ),
  );
  const [role] =
    ABOUT_A_PART.find(([, subject, verb]) => subject.test(text) && verb.test(text) && !isForeignName) ??
    ABOUT_THE_WHOLE.find(([, whole]) => whole.test(heart)) ??
    [];
  return role ? [{ role, score: 20, isExact: false, isSure: false }] : [];
}
