// What each size in a text measures: the home or its plot. Any other, such as that of a barn, is passed over.
import { fold } from '../../fold.js';
import { BATHROOM_WORDS, BEDROOM_WORDS, ROOM_WORDS } from '../knowledge/words.js';
import { kindIn, sizesIn, withoutSizes } from './in-prose.js';
import type { Area } from './measures.js';

// These are for folded text, and model-written.
/** The end of a sentence or an item. A number's own marks have no space after them. */
const BETWEEN_CLAUSES =
  /(?<!sq|aprox|approx|sup|ca|env|кв)\. |[,;!] |[\n•|+(]| [-–·] | (?:and|y|e|et|und|i|и|plus|mas) /;
const WITH = 'with|con|com|mit|avec|met|z|с';
const IN = 'in|en|em|w|в';
/** What follows such a word is something that the home has, or stands on. */
const LINK = `(?:${WITH}|${IN}|on|sur|auf|op|su|sobre|na|на)`;
const BEFORE_LINK = new RegExp(` (?=${LINK} )`);
const LINKED = new RegExp(`^${LINK} `);
const ROOMS = `(?:${BEDROOM_WORDS}|${ROOM_WORDS}|${BATHROOM_WORDS}|pok\\w*|комн\\S*)`;
/** With "@" for the size: "with @", "in Ely @", "with 3 beds @". */
const STILL_OF_HOME = new RegExp(`^(?:(?:${WITH}) |(?:${IN}) .+(?<! of| de| di) |.*${ROOMS} )@\\W*$`);
const NAMES_ROOMS = new RegExp(
  `\\d[ -]?${ROOMS}(?!\\p{L}| (?:de|of|di) @)|\\bhome\\b|квартир|mieszkan|kawalerk|woning`,
  'u',
);
const ALONE =
  /^\W*(?:(?:total |property |unit )?(?:size|area|surface|superficie|powierzchnia|площадь|ap+rox\w*|desde)\W*)?@(?:\W*$| (?:por|for|a|pour) [^a-z]*(?:r ?\$|\d))/;
/** "45.47 de área privativa". */
const UNIT_UNSAID = /(?<=\d)(?= de (?:[aá]rea|superficie) )/gi;
const PLOT =
  /terreno|terrain|\b(?:p?lot|lote|land|solar|arsa|tanah)s?\b|parcel|grundst|perceel|dzial[kc]|участ/;
const PART =
  /terr(?!aced)|garden|jardi|giardin|garten|\btuin|ogrod|yard|bal[ck]|v[ae]ran|sacada|patio|deck|pool|piscin|gara[gj]|parking|cochera|kitchen|cocina|cozinha|cuisine|cucina|kuch|кухн|sejour|salon|\bsala\b|soggiorno|piece (?:de vie|principale)|(?:living|dining|family|reception) room|master|basement|annex|extension|planning|dependan|club|guest|comun|common|descubiert|exter|outdoor|each|cada|per |\bpar\b/;
const FLOOR =
  /constru[ci]|built|buil[dt] ?up|carpet|living (?:area|space)|floor (?:area|space)|interi|internal|habitable|abitabil|\butil|privativ|\bcubiert|wohnfl|woonopp|uzytkow|bangunan|общ/;

export interface Sizes {
  floor?: Area;
  plot?: Area;
}

type Subject = 'floor' | 'plot' | 'whole';

/** A title names the home, whatever its words. The items of a list, and a description, tell of other things too. */
export type TextForm = 'title' | 'list' | 'description';

function subjectOf(phrase: string, clause: string, form: TextForm): Subject | undefined {
  if (PLOT.test(phrase)) return 'plot';
  if (PART.test(phrase)) return undefined;
  if (FLOOR.test(phrase)) return 'floor';
  const words = withoutSizes(phrase, '@');
  const isOfHome = LINKED.test(words)
    ? STILL_OF_HOME.test(words) && !PART.test(clause) && !PLOT.test(clause) && namesHome(clause)
    : form === 'title' || ALONE.test(words) || namesHome(words);
  return isOfHome ? 'whole' : undefined;
}

function namesHome(text: string): boolean {
  return Boolean(kindIn(text)) || NAMES_ROOMS.test(text);
}

function onlyOne(sizes: Area[]): Area | undefined {
  return sizes.every(({ amount }) => amount === sizes[0].amount) ? sizes[0] : undefined;
}

/** `isPlot`: the text is about land, whose whole size is that of the plot. */
export function floorAndPlotIn(
  text: string,
  { form = 'description', isPlot = false }: { form?: TextForm; isPlot?: boolean },
): Sizes {
  const isShort = form !== 'description';
  const said = text.replace(UNIT_UNSAID, ' m2');
  const { length: sizeCount } = sizesIn(said);
  if (sizeCount === 0) return {};
  const found: Record<Subject, Area[]> = { floor: [], plot: [], whole: [] };
  const clauses = fold(said).split(BETWEEN_CLAUSES);
  for (const clause of clauses.filter((each) => /\d/.test(each))) {
    for (const phrase of clause.split(BEFORE_LINK)) {
      const [size, another] = sizesIn(phrase);
      const subject = size?.amount && !another && subjectOf(phrase, clause, form);
      if (subject) found[isPlot && subject === 'whole' ? 'plot' : subject].push(size);
    }
  }
  // In a description, a size that no word explains is trusted only if there is no other of its kind.
  const isCrowded = !isShort && sizeCount > found.whole.length + found.plot.length;
  // A description tells of neighbouring plots and of whole estates too, unless it is a list of the home's sizes.
  const isOwnPlot = isShort || isPlot || found.floor.length > 0;
  return {
    floor: onlyOne(found.floor.length > 0 || isCrowded ? found.floor : found.whole),
    plot: isOwnPlot ? onlyOne(found.plot) : undefined,
  };
}
