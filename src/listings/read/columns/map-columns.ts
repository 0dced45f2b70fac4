import type { Feed } from '../feeds/feed.js';
import type { Mapping, Role } from '../knowledge/roles.js';
import type { Reading } from '../reading.js';
import { type Row, sampleColumn, sampleRows, share, type Table, valueOf } from '../table.js';
import { mapByValues } from './by-values.js';
import { findCandidates, findCoreCandidates } from './candidates.js';
import { type Candidate, type Choice, takenColumns } from './choice.js';
import { deriveColumn } from './derive.js';
import { reportDoubts } from './doubts.js';
import { isFlag, isSerialised } from './evidence.js';
import { priceTermsInName } from './hints.js';
import { nameKey } from './name-words.js';
import { applyOverrides } from './overrides.js';

export interface Mappings {
  mapping: Mapping;
  /** By the core names alone. Made-up ids are worked out from this, so that reading a file better keeps them. */
  core: Mapping;
}

/** Roles that may read a column that has another role already: "For rent" is a status and an offer. */
// prettier-ignore
const SHARING: Role[] = [
  'offer', 'rentPeriod', 'priceNote', 'bedrooms', 'availability', 'amenity', 'soldPrice',
];
/** These may too, if the name leaves no doubt: "Ref" is an id and a reference. */
const SHARING_IF_SURE: Role[] = ['reference', 'district'];
/** Roles that read all of their columns. */
// prettier-ignore
const GATHERING: Role[] = [
  'offer', 'priceNote', 'availability', 'features', 'amenity', 'floorPlans', 'tours', 'visibility',
  'allowedUses', 'shownFrom', 'shownUntil',
];
const COPIED: Role[] = ['bedrooms', 'bathrooms', 'area', 'city', 'postcode', 'latitude', 'longitude'];
/** Paths after the column of a role that tell more about it, as `price.@currency` does. */
const DETAILS: [Role, Role, RegExp][] = [
  ['price', 'currency', /^(?:currency|currencycode)$/],
  ['rent', 'currency', /^(?:currency|currencycode)$/],
  ['price', 'rentPeriod', /^(?:period|frequency|per)$/],
  ['rent', 'rentPeriod', /^(?:period|frequency|per)$/],
  ['price', 'priceNote', /^(?:unitcode|unittext)$/],
  ['monthlyFees', 'feePeriod', /^(?:period|frequency|per)$/],
  ['lotArea', 'lotAreaUnit', /^(?:unit|units|unitcode|unittext|uom)$/],
  ['area', 'areaUnit', /^(?:unit|units|unitcode|unittext|uom)$/],
];

/** Whether a lesser column should stand in where the best has no value. */
function standsIn(best: Candidate, other: Candidate, table: Table, rows: Row[]): boolean {
  if (isFlag(other.role) || GATHERING.includes(other.role)) return true;
  const [bestName, otherName] = [best, other].map(({ column }) => table.columns[column]);
  if (other.role === 'images') {
    const stem = (name: string): string => nameKey(name).replace(/\d+/g, '');
    const isAnotherSize = /[./]/.test(bestName) && bestName.split(/[./]/)[0] === otherName.split(/[./]/)[0];
    return stem(bestName) === stem(otherName) || (other.isSure && !isAnotherSize);
  }
  // A holiday home may be let by the month, the week or the night.
  if (other.role === 'rent' && [bestName, otherName].every((name) => priceTermsInName(name).period))
    return true;
  // Translations of one text.
  if (/\.[a-z]{2}$/.test(otherName) && bestName.slice(0, -2) === otherName.slice(0, -2)) return true;
  // Records that spell one field in several ways.
  const inBoth = rows.some((row) => row[best.column] !== undefined && row[other.column] !== undefined);
  const isAsSure = other.isSure && best.nameScore - other.nameScore < 4;
  return Boolean(table.records) && isAsSure && !inBoth;
}

function addDetails(mapping: Mapping, { columns }: Table, settled: Set<Role>): void {
  for (const [role, detail, pattern] of DETAILS) {
    if (settled.has(detail)) continue;
    const stems =
      mapping[role]?.flatMap((column) => [columns[column], columns[column].replace(/[./][^./]*$/, '')]) ?? [];
    const isDetail = (name: string): boolean =>
      stems.some((stem) => name.startsWith(stem) && pattern.test(nameKey(name.slice(stem.length))));
    const found = columns.flatMap((name, column) => (isDetail(name) ? [column] : []));
    if (found.length > 0) mapping[detail] = [...new Set([...found, ...(mapping[detail] ?? [])])];
  }
}

/** A "street" with no house numbers that only repeats a short word or two tells a kind of street, not its name. */
function isKindOfStreet({ street, streetNumber }: Mapping, { rows }: Table): boolean {
  const values = street && !streetNumber ? sampleColumn(rows, street[0]) : [];
  const distinct = new Set(values).size;
  return (
    distinct < values.length && distinct <= 2 && values.every((value) => /^\p{L}{1,6}$/u.test(`${value}`))
  );
}

/** Gives each role that is not settled its best candidate. */
function choose(
  given: Mapping,
  candidates: Candidate[],
  table: Table,
  rows: Row[],
): { mapping: Mapping; chosen: Map<Role, Candidate> } {
  const mapping = { ...given };
  const settled = new Set(Object.keys(given) as Role[]);
  const taken = takenColumns(given);
  const chosen = new Map<Role, Candidate>();
  for (const candidate of candidates) {
    const { role, column, isSure } = candidate;
    const isShared = SHARING.includes(role) || isFlag(role) || (isSure && SHARING_IF_SURE.includes(role));
    if (settled.has(role) || (taken.has(column) && !isShared) || mapping[role]?.includes(column)) continue;
    const best = chosen.get(role);
    if (best && !standsIn(best, candidate, table, rows)) continue;
    if (!best) chosen.set(role, candidate);
    (mapping[role] ??= []).push(column);
    if (!isShared) taken.add(column);
  }
  for (const role of ['images', 'features', 'floorPlans'] as const)
    if (chosen.has(role)) mapping[role]!.sort((a, b) => a - b);
  if (chosen.has('street') && isKindOfStreet(mapping, table)) delete mapping.street;
  addDetails(mapping, table, settled);
  return { mapping, chosen };
}

/** Records that give a value in two places may lack it in one, and records of two makes may each have their own. */
function addCopies({ table, rows, mapping, given, candidates }: Choice): void {
  for (const { role, column, isSure, isExact } of table.records ? candidates : []) {
    const [best] = mapping[role] ?? [];
    if (
      !(isSure || (isExact && role === 'area')) ||
      !COPIED.includes(role) ||
      role in given ||
      best === undefined ||
      mapping[role]!.includes(column)
    )
      continue;
    const both = rows.filter((row) => row[best] !== undefined && row[column] !== undefined);
    if ((both.length > 0 || role === 'area') && both.every((row) => row[best] === row[column]))
      mapping[role]!.push(column);
  }
}

function findPaths({ columns }: Table, paths: Feed['paths'] = {}): Mapping {
  const lowerNames = columns.map((name) => name.toLowerCase());
  const find = (path: string): number[] => [lowerNames.indexOf(path.toLowerCase())].filter((at) => at >= 0);
  return Object.fromEntries(Object.entries(paths).map(([role, each]) => [role, each.flatMap(find)]));
}

/** The columns that a feed's specification gives each role, and those that it works out. */
async function mapFeed(table: Table, overrides: Mapping, reading: Reading): Promise<Mapping> {
  const { feed, records, parents } = table;
  const mapping = findPaths(table, { ...feed?.corePaths, ...feed?.paths });
  // A feed that lacks its usual list of photos may have them under another name.
  if ((feed?.corePaths?.images ?? feed?.paths?.images)?.length && !mapping.images!.length)
    delete mapping.images;
  const columnAt = new Map(table.columns.map((name, column) => [name.toLowerCase(), column]));
  for (const [role, derive] of Object.entries(feed?.derived ?? {})) {
    if (role in overrides) continue;
    const sources: number[] = [];
    const compute = (row: Row, index: number): ReturnType<typeof derive> => {
      const text = (path: string): string | undefined => {
        const column = columnAt.get(path.toLowerCase()) ?? -1;
        const value = valueOf(row[column]);
        if (value !== undefined && !sources.includes(column)) sources.push(column);
        return value?.toString();
      };
      return derive(text, { record: records?.[index], parent: parents?.[index] });
    };
    const column = await deriveColumn(table, sources, compute, reading);
    const isFilled = sampleColumn(table.rows, column, 1).length > 0;
    mapping[role as Role] = [
      ...(isFilled ? [column] : []),
      ...(findPaths(table, feed?.paths)[role as Role] ?? []),
    ];
  }
  return mapping;
}

function withoutEmpty(mapping: Mapping): Mapping {
  return Object.fromEntries(Object.entries(mapping).filter(([, columns]) => columns.length > 0));
}

/** Decides what each column is: by the caller's word, then by the feed's, then by its name and values. */
export async function mapColumns(table: Table, reading: Reading): Promise<Mappings> {
  const rows = sampleRows(table);
  const holdsObjects = (column: number): boolean =>
    !table.hiddenColumns?.has(column) &&
    share(sampleColumn(rows, column, 5), (value) => `${value}`[0] === '{' && isSerialised(value)) > 0.5;
  const packed = table.records ? [] : [...table.columns.keys()].filter(holdsObjects);
  if (packed.length > 0) await (await import('../formats/unpack.js')).unpack(table, packed, reading);

  const overrides = await applyOverrides(table, reading);
  const coreGiven = { ...findPaths(table, table.feed?.corePaths), ...overrides };
  const core = withoutEmpty(
    choose(coreGiven, await findCoreCandidates(table, rows, reading), table, rows).mapping,
  );

  // A column that has given homes their ids goes on doing so.
  const given = {
    ...(core.id && !table.superseded?.has(core.id[0]) && { id: core.id }),
    ...(await mapFeed(table, overrides, reading)),
    ...overrides,
  };
  const candidates = await findCandidates(table, rows, reading);
  const { mapping, chosen } = choose(given, candidates, table, rows);
  const choice = { table, rows, mapping, given, candidates, reading };
  addCopies(choice);
  await mapByValues(choice);
  for (const [role, { column }] of chosen) {
    const better = candidates.find((each) => each.role === role && each.column === mapping[role]?.[0]);
    if (better && better.column !== column) chosen.set(role, better);
  }
  reportDoubts(chosen, candidates, withoutEmpty(mapping), table, reading);
  return { mapping: withoutEmpty(mapping), core };
}
