// Counts and sizes that are written in words, among other things.
import { fold } from '../../fold.js';
import type { Role } from '../knowledge/roles.js';
import { BATHROOM_WORDS, ROOM_WORDS } from '../knowledge/words.js';
import {
  type Cell,
  type Row,
  sampleColumn,
  share,
  sourcesOf,
  type Value,
  valueOf,
  valuesOf,
} from '../table.js';
import { bedroomsInLayout, bedroomsInText, isMeasuredArea } from '../values/measures.js';
import { memoize } from '../values/memoize.js';
import { splitList } from '../values/plain.js';
import { floorAndPlotIn } from '../values/sizes-in-prose.js';
import { type Choice, isOpen } from './choice.js';
import { deriveColumn } from './derive.js';

/** A column of such a name lists the home's own facts, even if few homes fill it. */
const OF_FACTS = /spec|fact|detail|summary/i;
const OF_THE_PLOT = /terr|lot|land|parcel/i;
/** A dot, a slash or a dash, or only the step from one fact's word to the next one's number. */
const BETWEEN_FACTS =
  / [·/–-] |(?<=\d ?\p{L}[\p{L}²2. ]{0,20})[ /]+(?=\d)|(?<=\d ?(?:bds?|ba|beds?|baths?))(?=\d)|(?<=sqft)-/u;
/** "Bedrooms: 3". */
const LABEL_FIRST = /^([^:\d]{2,30}2?): ?(\d[\d.,]*)(.*)/;
/** A table that was saved as one text has its labels and numbers in turn: "Bedrooms | 3 | Baths | 2". */
const BEFORE_BARE_NUMBER = / \| (?=[\d.,]+(?: \||$))/g;
/** In Chile, "2D1B" counts the bathrooms too. */
const SHORT_BEDROOMS = /^(\d{1,2}) ?(?:(?:qts?|q|ch|dorms?|rec)\.?$|d[ +/]?\d ?b\b)/i;
/** "3 beds", or a building's "2BHK, 3BHK". */
const ONLY_COUNTS = /^(?:\d[\d.]{0,2} ?\p{L}+(?:$| ?[,&/+] ?))+(?:Study)?$|^Studio$/iu;
/** In Portugal a T2 has two bedrooms. In France it has two rooms. */
const TYPOLOGY = /\b(?:apartamento|moradia|andar)\b.{0,20} [TV](\d)\b/i;

function counts(words: string): (item: string) => boolean {
  const pattern = new RegExp(`^[\\d.,]+ ?(?:${words})(?:\\.?$|/)`);
  return (item) => pattern.test(fold(item));
}

/** A word after the unit may name something else: "600 sq ft deck". */
function isFloorArea(item: string): boolean {
  const isExplained = /(?:[²2]|ft|sqm) (?!tot|ap+rox|carrez|commerc|brut|gross|nett)\p{L}{4}/iu.test(
    item.replace(/^[\d.,]+/, ''),
  );
  return isMeasuredArea(item) && (!isExplained || Boolean(floorAndPlotIn(item, { form: 'list' }).floor));
}

const FACTS = {
  area: isFloorArea,
  bedrooms: (item: string) => bedroomsInText(item) !== undefined || SHORT_BEDROOMS.test(item),
  bathrooms: counts(`${BATHROOM_WORDS}|ban|banh|bths?|wcs?|casas? de banho`),
  rooms: counts(ROOM_WORDS),
};

/** "Living area m²: 60" as "60 m² Living area". */
function numberFirst(item: string): string {
  const [, label, number, rest] = LABEL_FIRST.exec(item) ?? [];
  if (!label) return item;
  const [name, unit = ''] = label.split(/ \(?(m[²2]|sq ?ft)\)?$/i);
  return [number, rest.trim(), unit, name].filter(Boolean).join(' ');
}

function itemsOf(cell: Cell): string[] {
  return valuesOf(cell)
    .map(String)
    .flatMap((text) => (text.length > 600 ? [] : splitList(text.replace(BEFORE_BARE_NUMBER, ': '))))
    .map(numberFirst)
    .flatMap((item) => item.split(BETWEEN_FACTS))
    .filter((item) => item.length < 30 && /^\d/.test(item));
}

/** Portals list a home's facts in one cell: "3 beds", "2 baths", "90 m²". */
export async function settleListedFacts(
  { table, rows, mapping, given, reading }: Choice,
  free: number[],
): Promise<void> {
  const lists = [free, mapping.features, mapping.description, mapping.area, mapping.bedrooms].flatMap(
    (each) => each ?? [],
  );
  const sample = rows.slice(0, 40);
  for (const [role, isFact] of Object.entries(FACTS) as [Role, (item: string) => boolean][]) {
    if (mapping[role] || role in given || (role === 'bathrooms' && mapping.fullBaths)) continue;
    const factIn = (cell: Cell): string | undefined => {
      const facts = itemsOf(cell).filter((item) => isFact(item) && !OF_THE_PLOT.test(item));
      return facts.find((fact) => !/tot/i.test(fact)) ?? facts[0];
    };
    // The bedrooms in a title are read even where it lists nothing else.
    const titles = role === 'bedrooms' ? [] : (mapping.title ?? []);
    const listing = (among: Row[], each: number): number =>
      share(among, (row) => itemsOf(row[each]).length > 1 && factIn(row[each]));
    const filled = (each: number): Row[] => sample.filter((row) => valueOf(row[each]) !== undefined);
    const column =
      [...lists, ...titles].find((each) => listing(sample, each) >= 0.5) ??
      free.find((each) => OF_FACTS.test(table.columns[each]) && listing(filled(each), each) >= 0.5);
    if (column !== undefined)
      mapping[role] = [await deriveColumn(table, [column], (row) => factIn(row[column]), reading)];
  }
}

/** One column may count both: "3/2" under "Beds/Baths", or "3室2厅1卫" under any name. */
export async function settleBedsAndBaths(choice: Choice): Promise<void> {
  const { table, rows, mapping, reading } = choice;
  if (!isOpen(choice, 'bathrooms') || mapping.fullBaths || !mapping.bedrooms?.length) return;
  const [source] = sourcesOf(table, mapping.bedrooms[0]);
  const pattern = /b(?:ed|[dr]).*ba|방\/욕실/i.test(table.columns[source])
    ? /^\d+ ?[/|x] ?(\d[\d.]*)$/
    : /(\d) ?(?:[卫衛]|(?<=D[ +/]?\d ?)B\b)/;
  const bathsIn = (row: Row): string | undefined => pattern.exec(`${valueOf(row[source])}`)?.[1];
  if (rows.some(bathsIn)) mapping.bathrooms = [await deriveColumn(table, [source], bathsIn, reading)];
}

/** Where no column counts the bedrooms, `3 beds` or a layout such as `2LDK` may, in a column of its own or in the title. */
export async function settleLayout(choice: Choice, free: number[]): Promise<void> {
  const { table, rows, mapping, reading } = choice;
  if (!isOpen(choice, 'bedrooms')) return;
  const read = memoize((value: Value): number | undefined => {
    const text = String(value);
    const short = SHORT_BEDROOMS.exec(text) ?? TYPOLOGY.exec(text);
    if (short) return Number(short[1]);
    return bedroomsInLayout(text) ?? (ONLY_COUNTS.test(text) ? bedroomsInText(text) : undefined);
  });
  const column = [...free, ...(mapping.type ?? []), ...(mapping.title ?? [])].find((each) => {
    const values = sampleColumn(rows, each, 20);
    return (
      share(values, (value) => read(value) !== undefined) >= 0.4 &&
      (!free.includes(each) || values.every((value) => `${value}`.length < 80))
    );
  });
  if (column === undefined) return;
  mapping.bedrooms = [
    await deriveColumn(table, [column], (row) => read(valueOf(row[column]) ?? ''), reading),
  ];
}
