// What each size in a text measures: the home, its plot, or only a part, such as a terrace.
import { fold } from '../../fold.js';
import { sizesIn } from './in-prose.js';
import type { Area } from './measures.js';

/** The end of a sentence or an item, or a word that leads to the next thing. A number's own marks have no space after them. */
const BETWEEN_CLAUSES =
  /(?<!sq|aprox|approx|sup|ca|env|кв)\. |[,;!] |[\n•|+(]| [-–·] | (?:and|y|e|et|und|i|и|plus|mas) /;
/** "45.47 de área privativa". */
const UNIT_UNSAID = /(?<=\d)(?= de (?:area|superficie) )/g;
// These are for folded text, and model-written.
const PLOT = /terreno|terrain|\b(?:p?lot|lote|land|solar|arsa|tanah)s?\b|parcel|grundst|perceel|dzialk|участ/;
const PART =
  /terr|garden|jardi|giardin|garten|\btuin|ogrod|yard|balc|balk|veran|varan|sacada|patio|loggia|deck|porch|pool|piscin|gara[gj]|parking|cochera|kitchen|cocina|cozinha|cuisine|cucina|kuch|кухн|sejour|salon|\bsala\b|soggiorno|piece (?:de vie|principale)|lounge|(?:living|dining|family|reception) room|master|cellar|\bcave\b|cantina|keller|piwnic|basement|trastero|bodega|storage|deposito|annex|dependan|atelier|workshop|shed|grange|barn|club|gym|\bparks?\b|parque|amenit|verde|comun|common|descubiert|exter|outdoor|each|cada|per |\bpar\b/;
const FLOOR =
  /constru[ci]|built|buil[dt] ?up|carpet|living (?:area|space)|floor (?:area|space)|interi|internal|habitable|abitabil|\butil|privativ|\bcubiert|wohnfl|woonopp|uzytkow|bangunan|общ/;
/** A clause that begins so tells of the home as a whole. */
const WHOLE =
  /^\W*(?:(?:total |property |unit )?(?:size|area|surface|superficie|powierzchnia|площадь)|approx|\d[\d.,]* ?\S{2,6}(?: \S{2,4})?\W*$)|\b(?:house|home|flat|apart\w+|appart\w+|villa|studio|condo|casa|piso|departamento|maison|wohnung|haus|mieszkani\w|квартир\S+)\b/;

export interface Sizes {
  floor?: Area;
  plot?: Area;
}

function onlyOne(sizes: Area[]): Area | undefined {
  return sizes.every(({ amount }) => amount === sizes[0].amount) ? sizes[0] : undefined;
}

/** A size that nothing explains counts only in a short text, such as a title. For land, it is that of the plot. */
export function floorAndPlotIn(text: string, { isShort = false, isPlot = false }): Sizes {
  const found: Record<'floor' | 'plot' | 'whole', Area[]> = { floor: [], plot: [], whole: [] };
  for (const clause of /\d/.test(text) ? fold(text).replace(UNIT_UNSAID, ' m2').split(BETWEEN_CLAUSES) : []) {
    const [size, another] = sizesIn(clause);
    if (!size?.amount || another) continue;
    if (PLOT.test(clause)) found.plot.push(size);
    else if (PART.test(clause)) continue;
    else if (FLOOR.test(clause)) found.floor.push(size);
    else if (isShort || WHOLE.test(clause)) found[isPlot ? 'plot' : 'whole'].push(size);
  }
  // A description tells of neighbouring plots and of whole estates too, unless it is a list of the home's sizes.
  const isOwnPlot = isShort || isPlot || found.floor.length > 0;
  return {
    floor: onlyOne(found.floor.length > 0 ? found.floor : found.whole),
    plot: isOwnPlot ? onlyOne(found.plot) : undefined,
  };
}
