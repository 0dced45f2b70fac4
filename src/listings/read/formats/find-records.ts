import { isForeign, matchName } from '../columns/match-name.js';
import { spaceOut } from '../columns/name-words.js';
import { ListingsError } from '../error.js';
import { textUnder } from '../feeds/feed.js';
import { FEEDS } from '../feeds/index.js';
import { NOT_HOMES, OFFERS } from '../knowledge/words.js';
import type { Reading } from '../reading.js';
import { quote, share, type Table } from '../table.js';
import { asPair, flatten, type Found, isNode, type Node } from './flatten.js';
import { type FactKeys, factKeysOf, type FactList, factsOf, markFacts } from './named-facts.js';

interface Member {
  node: Node;
  /** The key that it stands under. */
  name: string;
  /** Its place in the document. */
  order: number;

  parent?: Member;
}

/** All the objects at one path. */
interface Group {
  path: string;
  depth: number;
  members: Member[];
  /** The keys that hold plain values. */
  leaves: Set<string>;
  children: Map<string, Group>;
  /** Whether its members are the items of a list, rather than parts of their parents. */
  isList: boolean;
  /** The places in its lists that hold something other than an object. */
  strays: number[];
  /** Set if its members are facts about their parents. */
  facts?: FactKeys;
}

const MOST_LEAVES = 400;
const OBJECTS_PER_PAUSE = 256;
/** What an entry in a home's list of prices may hold. */
const PRICE_ROLES = [
  'price',
  'currency',
  'offer',
  'rentPeriod',
  'priceUnit',
  'priceNote',
  'type',
  'monthlyFees',
];
const AMOUNT_ROLES = ['price', 'rent', 'lowestPrice'];
const INHERITED = ['currency', 'city', 'region'];

/** An object such as `{ "a17": {…}, "a18": {…} }`, which is a list by another name. */
function isKeyedList(node: Node, keys: string[]): boolean {
  return keys.length > 1 && keys.every((key) => isNode(node[key]) && (keys.length > 30 || /\d/.test(key)));
}

async function groupByPath(document: unknown, reading: Reading): Promise<Group[]> {
  const groups: Group[] = [];
  const newGroup = (path: string, depth: number): Group => {
    const group: Group = {
      path,
      depth,
      members: [],
      leaves: new Set(),
      children: new Map(),
      isList: false,
      strays: [],
    };
    groups.push(group);
    return group;
  };
  let order = 0;

  const addLeaf = (owner: Group, key: string): unknown =>
    owner.leaves.size < MOST_LEAVES && owner.leaves.add(key);

  /** Pauses now and then, so that a long document does not hold the page up. */
  function* visit(
    owner: Group,
    key: string,
    name: string,
    value: unknown,
    depth: number,
    parent?: Member,
  ): Generator<void> {
    if (typeof value !== 'object' || value === null) return addLeaf(owner, key);
    reading.enforce('depth', depth);
    if (Array.isArray(value)) {
      for (const item of value) {
        const pair = parent && asPair(item);
        if (pair) addLeaf(owner, pair[0]);
        else yield* visit(owner, key, name, item, depth + 1, parent);
      }
      const group = owner.children.get(key);
      if (!group) return;
      // A schema.org home holds its price in a list of one offer.
      if (value.length > 1 || (owner.members.length <= 1 && key !== 'offers')) group.isList = true;
      for (const [index, item] of value.entries())
        if (item === null || typeof item !== 'object') group.strays.push(index);
      return;
    }
    let group = owner.children.get(key);
    if (!group) {
      group = newGroup(owner.path && key ? `${owner.path}.${key}` : key, owner.depth + 1);
      group.isList = key === '*';
      owner.children.set(key, group);
    }
    const node = value as Node;
    const member = { node, name, order: order++, parent };
    if (!NOT_HOMES.has(node['@type'] as string)) group.members.push(member);
    const keys = Object.keys(node);
    const isKeyed = isKeyedList(node, keys);
    // PHP numbers the keys of a list that it has given a total.
    const isNumbered = isNode(node[0]) && isNode(node[1]);
    for (const inner of keys) {
      const isItem = isKeyed || (isNumbered && /^\d+$/.test(inner));
      if (typeof node[inner] !== 'object') addLeaf(group, inner);
      else yield* visit(group, isItem ? '*' : inner, inner, node[inner], depth + 1, member);
    }
    if (member.order % OBJECTS_PER_PAUSE === 0) yield;
  }

  const walk = visit(newGroup('', 0), '', '', document, 1);
  while (!walk.next().done) await reading.breathe();
  return groups.filter((group) => group.members.length > 0);
}

/** Marks the lists of facts, whose names then count as keys of the objects that hold them. */
function findFacts(groups: Group[]): void {
  for (const owner of groups) {
    for (const group of owner.children.values()) {
      if (!group.isList || owner.members.length === 0) continue;
      const entries = group.members.slice(0, MOST_LEAVES).map(({ node }) => node);
      const facts = (group.facts = factKeysOf(entries));
      if (facts) for (const entry of entries) owner.leaves.add(textUnder(entry, facts.name) ?? facts.name);
    }
  }
}

/** The lists of facts inside a group, but not those of other things that it lists. */
function factListsIn(group: Group, before: string[] = []): FactList[] {
  return [...group.children].flatMap(([key, child]) => {
    const steps = [...before, key];
    return child.facts ? [{ ...child.facts, steps }] : child.isList ? [] : factListsIn(child, steps);
  });
}

/** The paths of a group's own values: those that are not inside a list. */
function ownPaths(group: Group, prefix = '', paths: string[] = []): string[] {
  for (const leaf of group.leaves) paths.push(leaf === '#text' ? prefix.slice(0, -1) : prefix + leaf);
  for (const [key, child] of group.children) {
    if (!child.isList && paths.length < MOST_LEAVES) ownPaths(child, `${prefix}${key}.`, paths);
  }
  return paths;
}

interface Candidate {
  group: Group;
  paths: string[];
  roles: Set<string>;
  score: number;
}

function assess(group: Group, reading: Reading): Candidate {
  const paths = ownPaths(group);
  const roles = new Set<string>(
    paths
      .flatMap((path) => matchName(path).slice(0, 1))
      .map(({ role }) => (AMOUNT_ROLES.includes(role) ? 'price' : role)),
  );
  for (const [field, source] of Object.entries(reading.options.fields ?? {})) {
    if (typeof source === 'string' && paths.includes(source)) roles.add(field);
  }
  const likeness =
    (roles.size + 0.1) * (roles.has('price') ? 4 : 1) * (isForeign(group.path.split('.').at(-1)!) ? 0.1 : 1);
  // Among equals, the innermost of single objects is the record, but the outermost of repeated ones.
  const tieBreak = (group.members.length > 1 ? -group.depth : group.depth) / 1e6;
  const plenty = 1 + Math.log10(group.members.length) + (group.members.length > 1 ? 1 : 0);
  return { group, paths, roles, score: likeness * plenty + tieBreak };
}

/** A group that holds only prices belongs to the homes around it, and so does a part of them that has no price. */
function homeOf(best: Candidate, candidates: Candidate[]): Candidate {
  const holderOf = (inner: Group): Candidate | undefined =>
    candidates.find(({ group }) => [...group.children.values()].includes(inner));
  const whole = best.group.isList || best.roles.has('price') ? undefined : holderOf(best.group);
  if (whole?.roles.has('price')) return whole;
  const facts = ({ roles }: Candidate): number =>
    [...roles].filter((role) => !PRICE_ROLES.includes(role)).length;
  if (facts(best) > 0) return best;
  let home: Candidate | undefined = best;
  do home = holderOf(home.group);
  while (home && facts(home) === 0);
  return home && facts(home) > 1 && best.group.members.length <= home.group.members.length * 3 ? home : best;
}

/** Whether a group's first object has a number where its price should be. */
function hasAmount({ members: [{ node }] }: Group, paths: string[]): boolean {
  const isPrice = (path: string): boolean => matchName(path).some(({ role }) => AMOUNT_ROLES.includes(role));
  return paths.some((path) => isPrice(path) && /[1-9]/.test(textUnder(node, ...path.split('.')) ?? ''));
}

/** The best group, and its like under other names: `<house>` beside `<flat>`, or `forSale` beside `toRent`. */
function chooseGroups(candidates: Candidate[]): Group[] {
  const best = homeOf(
    candidates.reduce((a, b) => (b.score > a.score ? b : a)),
    candidates,
  );
  const bestPaths = new Set(best.paths);
  const isAlike = ({ group, paths, roles }: Candidate): boolean => {
    const shared = [...roles].filter((role) => best.roles.has(role)).length;
    // The state of a search page has a title and a price too, but under keys of its own, or with no amount.
    const overlap = share(paths, (path) => bestPaths.has(path));
    const isLone = group.members.length === 1;
    if (isLone ? overlap < (hasAmount(group, paths) ? 0.3 : 0.75) : overlap < 0.3 && shared < 5) return false;
    const isHomeLike = roles.has('price')
      ? shared >= Math.min(2, best.roles.size)
      : shared >= Math.max(3, best.roles.size - 1);
    return group.depth === best.group.depth && isHomeLike && !isForeign(group.path.split('.').at(-1)!);
  };
  return candidates.filter((candidate) => candidate === best || isAlike(candidate)).map(({ group }) => group);
}

/** "Location" is French for a rental, but it is English too. */
function isOffer(text: string): boolean {
  return !/^location$/i.test(text) && OFFERS.exact(spaceOut(text).trim()) !== undefined;
}

/** The currency, offer or place that an object states for all the records inside it, by role. */
function statedAround(member: Member | undefined, known: Map<Member, Node>): Node {
  if (!member) return {};
  let stated = known.get(member);
  if (stated) return stated;
  stated = { ...statedAround(member.parent, known) };
  // A section may be named for what it holds: `<toRent><flat>`.
  if (isOffer(member.name)) stated.offer = member.name;
  else if (/^prop\w+(?:Lettings|Rentals)$/.test(member.name)) stated.offer = 'rent';
  for (const [key, value] of isForeign(member.name) ? [] : Object.entries(member.node)) {
    if (typeof value !== 'string') continue;
    const matches = matchName(/^@?name$/.test(key) ? member.name : key);
    const [match] = matches;
    if (matches.some(({ role }) => role === 'offer') && isOffer(value)) stated.offer = value;
    if (match?.isExact && INHERITED.includes(match.role)) stated[match.role] = value;
  }
  known.set(member, stated);
  return stated;
}

/** For a document that is a server's complaint. */
export function errorAnswer(message: string): ListingsError {
  return new ListingsError('no-listings', `The file holds an error in place of listings: ${quote(message)}.`);
}

/** An export, or a reply of the REST API. */
function isWordPress(document: unknown): boolean {
  const first: unknown = Array.isArray(document) ? document[0] : document;
  if (!isNode(first)) return false;
  const { rss, title } = first;
  if (isNode(rss)) return isNode(rss.channel) && 'wxr_version' in rss.channel;
  return isNode(title) && 'rendered' in title && ('slug' in first || 'link' in first || 'type' in first);
}

/** Finds the listings wherever they lie in a parsed document. `placeOf` restores the order of XML elements. */
export async function findRecords(
  document: unknown,
  reading: Reading,
  placeOf?: (node: Node) => number | undefined,
): Promise<Table> {
  if (isWordPress(document)) return (await import('./wordpress.js')).readWordPress(document, reading);
  const groups = await groupByPath(document, reading);
  if (groups.length === 0)
    throw new ListingsError('no-listings', 'The file has no listings: it holds no records.');

  const isIn = (records?: RegExp) => (group: Group) => records?.test(group.path.toLowerCase());
  const feed = FEEDS.find(({ records }) => groups.some(isIn(records)));
  const candidates: Candidate[] = [];
  if (!feed || feed.listsFacts) findFacts(groups);
  for (const group of feed ? [] : groups.filter(({ facts }) => !facts)) {
    candidates.push(assess(group, reading));
    await reading.breathe();
  }
  const chosen = feed ? groups.filter(isIn(feed.records)) : chooseGroups(candidates);

  const stated = new Map<Member, Node>();
  const place = (member: Member): number => placeOf?.(member.node) ?? member.order;
  const members = ([] as Member[])
    .concat(...chosen.map((group) => group.members))
    .sort((a, b) => place(a) - place(b));
  const strays = new Set(chosen.flatMap((group) => group.strays.map((index) => index + 1)));
  for (const row of strays) reading.report('bad-row', 'left out, because it is not a record.', { row });
  let row = 0;
  const nextRow = (): number => {
    do row++;
    while (strays.has(row));
    return row;
  };
  const found: Found[] = [];
  const lists = [
    ...new Map(chosen.flatMap((group) => factListsIn(group)).map((list) => [`${list.steps}`, list])).values(),
  ];
  const factPaths = new Set<string>();
  await reading.each(members, ({ node, name, parent }) => {
    const facts = factsOf(node, lists);
    for (const path in facts) factPaths.add(path);
    found.push({
      node,
      row: nextRow(),
      parent: parent?.node,
      // "Location" is French for a rental, but as the name of a record it is English.
      context: {
        '#name': /^(?:location)?$/i.test(name) ? undefined : name,
        '#parent': statedAround(parent, stated),
        ...facts,
      },
    });
  });
  const table = await flatten(found, reading, await feed?.load());
  markFacts(table, lists, factPaths);
  return table;
}
