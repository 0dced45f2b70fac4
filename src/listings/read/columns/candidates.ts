import type { Role } from '../knowledge/roles.js';
import type { Reading } from '../reading.js';
import { fillOf, median, type Row, sampleColumn, share, type Table, type Value, valueOf } from '../table.js';
import { isMeasuredArea, readArea } from '../values/measures.js';
import { readPrice } from '../values/price.js';
import { withoutExtraWords } from '../values/wordy.js';
import type { Candidate } from './choice.js';
import type { NameMatch } from './dictionaries.js';
import { isFlag, valuesSuit } from './evidence.js';
import { matchInstruction } from './instructions.js';
import { isForeign, matchCoreName, matchName } from './match-name.js';
import { isMisnamed } from './misnamed.js';

/** The name that a record stands under may tell its offer: `<rental>`, `forSale`. */
const RECORD_NAME: NameMatch = { role: 'offer', score: 50, isExact: true, isSure: false };
/** WordPress themes and plugins put their own name before that of each field. */
const THEME_PREFIX =
  /^(?:meta[:._ ] ?)?_?(?:fave|houzez|real_homes|inspiry|real_estate|es|ere|rem|tax)_(?=property|prop_|featured|geolocation|video|virtual|feature)/i;
/** What a serialiser says of an object, and not of the home. */
const TYPE_TAG = /(?:^|\.)(?:__typename|@xsi\.type|\$type|_class)$/;
/** What MongoDB, Firestore, DynamoDB and converters from XML put around each value. */
const WRAPPER =
  /\.(?:\$(?:number\w+|date|oid|t)|(?:string|integer|double|boolean|timestamp|map|array)Value(?:\.(?:fields|values))?|_{1,2}(?:text|cdata)|data\.attributes|S|N|BOOL)(?=\.|$)|^gsx\$/g;
/** A form's question, with the name in it: "Which county is it in?" */
const QUESTION =
  /^(?:what|which|how many)(?: is the)? (.+?)(?: (?:is it(?: in)?|are there|does it have))?\?$/i;
/** What an empty column loses beside a full one: more than a tier, and than a few steps of a path. */
const EMPTINESS_PENALTY = 40;
/** Which of these columns is meant does not depend on how many homes have one. */
const SPARSE_ROLES: Role[] = ['id', 'offer', 'priceNote', 'images'];
// prettier-ignore
const UNSEEN_ROLES: Role[] = [
  'id', 'status', 'visibility', 'allowedUses', 'addressPrecision', 'currency', 'shownFrom', 'shownUntil',
];
/** Any yes or no in an object of features is named for one. */
const IN_FEATURES = /(?:^|\.)(?:features|amenities|amenityFeature|facilities)\.[^.]+$/i;
const NAMED_FEATURE: NameMatch = { role: 'amenity', score: 20, isExact: false, isSure: false };
const TEXT_ROLES: Role[] = ['title', 'type'];
const PRICE_ROLES: Role[] = ['price', 'rent'];

async function findSuited(
  table: Table,
  matchesOf: (name: string, column: number) => NameMatch[],
  reading: Reading,
  suits = valuesSuit,
): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const [column, name] of table.columns.entries()) {
    const matches =
      name === '#name' ? [RECORD_NAME] : table.derived?.has(column) ? [] : matchesOf(name, column);
    const values = matches.length > 0 ? sampleColumn(table.rows, column) : [];
    const suited = new Set<Role>();
    for (const match of matches) {
      if (suited.has(match.role) || !suits(match, values)) continue;
      suited.add(match.role);
      const score = name.startsWith('#parent.') ? 30 : match.score;
      candidates.push({ ...match, column, score, nameScore: score });
    }
    await reading.breathe();
  }
  return candidates.sort((a, b) => b.score - a.score);
}

/** A "price" that gives another column when multiplied by the area is a price per unit of area. */
function isPerArea(rows: Row[], price: number, other: number, area: number): boolean {
  const amount = (value?: Value): number =>
    value === undefined ? NaN : (readPrice(value, '.').amount ?? NaN);
  const ratios = rows.map((row) => {
    const size = readArea(valueOf(row[area]) ?? '', '.')?.amount ?? NaN;
    return (amount(valueOf(row[price])) * size) / amount(valueOf(row[other]));
  });
  const ratio = median(ratios.filter(Number.isFinite)) ?? 0;
  return ratio > 0.5 && ratio < 1.5;
}

function dropPerAreaPrice(candidates: Candidate[], rows: Row[]): Candidate[] {
  const [best, ...others] = candidates.filter(({ role }) => role === 'price');
  const area = candidates.find(({ role }) => role === 'area');
  const isRate = area && others.some(({ column }) => isPerArea(rows, best.column, column, area.column));
  return isRate ? candidates.filter((candidate) => candidate !== best) : candidates;
}

/** The path of the object inside each record that holds most of it, such as `listing.`. */
function homePath({ columns, records }: Table): string {
  let path = '';
  while (records) {
    const counts = new Map<string, number>();
    for (const name of columns) {
      const end = name.startsWith(path) ? name.indexOf('.', path.length) + 1 : 0;
      if (end) counts.set(name.slice(0, end), (counts.get(name.slice(0, end)) ?? 0) + 1);
    }
    const [longer] = [...counts].find(([, count]) => count > 3 && count > columns.length / 2) ?? [];
    if (!longer || matchName(longer.slice(0, -1)).length > 0 || isForeign(longer)) break;
    path = longer;
  }
  return path;
}

/** What a database or a plugin puts before most of a table's names, such as `re_`. */
function commonPrefix({ columns }: Table): string {
  const prefixes = columns.map((name) => /^(?:[\w-]+?__|_?[a-z]+[_-])(?=..)/i.exec(name)?.[0] ?? '');
  const common = prefixes.slice(0, 20).find((one) => one && share(prefixes, (other) => other === one) > 0.5);
  return common && columns.length > 3 && !isForeign(common) && matchName(common).length === 0 ? common : '';
}

/** Returns what takes from a name the parts that say nothing of its column. */
export function nameTrimmer(table: Table): (name: string) => string {
  const path = homePath(table) || commonPrefix(table);
  // Spanish feeds call English "uk".
  const english = table.columns.some((name) => name.endsWith('.en')) ? '.uk' : '.en';
  return (name) =>
    (name.startsWith(path) ? name.slice(path.length) : name)
      .replace(THEME_PREFIX, '')
      .replace(QUESTION, '$1')
      .replace(WRAPPER, '')
      .replace(/\.uk$/, english)
      .replace(/\[\d*\]|^#(?=floorPlans|tours)/g, '');
}

export async function findCoreCandidates(table: Table, rows: Row[], reading: Reading): Promise<Candidate[]> {
  const language = reading.options.locale?.slice(0, 2).toLowerCase();
  const candidates = await findSuited(
    table,
    (name, column) => (table.unpacked?.has(column) ? [] : matchCoreName(name, language)),
    reading,
  );
  // Units in other scripts are no part of the core.
  const hasLaterUnit = (value: Value): boolean =>
    /[\u0400-\uffff]/.test(String(value).replace(/м[2²]|\s/g, ''));
  const isCore = ({ role, column }: Candidate): boolean =>
    role !== 'area' || share(sampleColumn(rows, column, 20), hasLaterUnit) <= 0.7;
  return dropPerAreaPrice(candidates.filter(isCore), rows);
}

/** Best first: by name, and by how many records fill the column. */
export async function findCandidates(table: Table, rows: Row[], reading: Reading): Promise<Candidate[]> {
  const language = reading.options.locale?.slice(0, 2).toLowerCase();
  const trim = nameTrimmer(table);
  const matchesOf = (name: string, column: number): NameMatch[] => {
    if (TYPE_TAG.test(name) || table.superseded?.has(column)) return [];
    const rename = table.feed?.rename;
    const names = new Set(rename ? [rename(trim(name))] : [name, trim(name)]);
    const matches = [...names].flatMap((each) => matchName(each, language)).sort((a, b) => b.score - a.score);
    if (matches.length === 0 && IN_FEATURES.test(name) && !isForeign(name)) matches.push(NAMED_FEATURE);
    if (!matches.some(({ role }) => /^(?:show|hide)[A-Z]/.test(role)))
      matches.push(...matchInstruction(trim(name)));
    // A hidden column is not shown, but what it says of showing a home still holds.
    const isObeyed = ({ role }: NameMatch): boolean => isFlag(role) || UNSEEN_ROLES.includes(role);
    return table.hiddenColumns?.has(column) ? matches.filter(isObeyed) : matches;
  };
  const suited = await findSuited(table, matchesOf, reading, (match, values) => {
    // Units settle that an "area" is a size, even among cells such as "Varies".
    if (match.role === 'area' && match.isExact && share(values, isMeasuredArea) >= (match.isSure ? 0.1 : 0.4))
      return true;
    // Québec gives an area in two units at once.
    if (/area$/i.test(match.role) && share(values, (value) => /\d ?[pm]c\b/.test(`${value}`)) > 0.5)
      return true;
    return valuesSuit(
      match,
      values.map((value) => withoutExtraWords(value, match.role, match.isSure)),
    );
  });
  const candidates = suited.filter(
    (each) => !isMisnamed(each, trim(table.columns[each.column]), { table, rows, candidates: suited }),
  );
  const fills = candidates.map(({ column }) => fillOf(rows, column));
  const fullestByRole = new Map<Role, number>();
  candidates.forEach(({ role }, at) =>
    fullestByRole.set(role, Math.max(fullestByRole.get(role) ?? 0, fills[at])),
  );
  for (const [at, candidate] of candidates.entries()) {
    const { role, column } = candidate;
    const isTranslation = /\.[a-z]{2}$/.test(table.columns[column]);
    if (isTranslation || isFlag(role) || SPARSE_ROLES.includes(role)) continue;
    if (!table.records && !table.unpacked?.has(column) && PRICE_ROLES.includes(role)) continue;
    // What is written for search engines is second best.
    if (/(?:^|\.)(?:seo|og)\./i.test(table.columns[column])) candidate.score -= EMPTINESS_PENALTY;
    // A home has one title, but each of its sections or rooms has another.
    if (TEXT_ROLES.includes(role) && share(rows, (row) => typeof row[column] === 'object') > 0.5)
      candidate.score -= EMPTINESS_PENALTY;
    const [fill, fullest] = [fills[at], fullestByRole.get(role)!];
    if (fill < fullest / 2) candidate.score -= EMPTINESS_PENALTY * (1 - fill / fullest);
  }
  candidates.sort((a, b) => b.score - a.score);
  // Cents are about the price times the area too, where homes have about 100 m².
  const hasCents = candidates.some(
    ({ role, column }) => role === 'price' && /cents?\b/i.test(table.columns[column]),
  );
  return hasCents ? candidates : dropPerAreaPrice(candidates, rows);
}
