import type { Feed } from '../feeds/feed.js';
import { FEEDS } from '../feeds/index.js';
import type { Reading } from '../reading.js';
import type { Row, Table, Value } from '../table.js';
import { attachmentKind, isCover, linkIn } from './attachments.js';

/** A JSON object, or an XML element with its attributes under `@name` and its text under `#text`. */
export type Node = Record<string, unknown>;

export interface Found {
  node: Node;
  row: number;
  /** Values from around the record: the name that it stands under, or the town of its group. */
  context?: Node;
  parent?: Node;
}

const MOST_COLUMNS = 5000;
const ORDER_KEYS = ['Order', 'order', 'position', 'sequence'];
const PAIR_NAMES = ['@name', 'name', 'label', 'key', '@key', '@lang', '@language', '@xml:lang'];
const PAIR_VALUES = ['#text', 'value', '@value'];

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The name and value of an entry like `{ "name": "Bedrooms", "value": 3 }` or `<field name="price">…`. */
export function asPair(item: unknown): [string, unknown] | undefined {
  if (!isNode(item)) return undefined;
  const valueKey = PAIR_VALUES.find((key) => key in item);
  const name = valueKey && PAIR_NAMES.map((key) => item[key]).find((text) => typeof text === 'string');
  return name && Object.keys(item).length <= 4 ? [name, item[valueKey]] : undefined;
}

function inStatedOrder(items: unknown[]): unknown[] {
  const key = ORDER_KEYS.find((name) => items.some((item) => isNode(item) && name in item));
  if (!key)
    return items.some(isCover) ? items.toSorted((a, b) => Number(isCover(b)) - Number(isCover(a))) : items;
  const rank = (item: unknown): number => {
    const order = isNode(item) ? parseFloat(String(item[key])) : NaN;
    return Number.isNaN(order) ? Number.MAX_SAFE_INTEGER : order;
  };
  return items.toSorted((a, b) => rank(a) - rank(b));
}

/** A path, and the paths that go on from it. */
class Path {
  readonly name: string;
  column?: number;
  private readonly steps = new Map<string, Path>();

  constructor(name: string) {
    this.name = name;
  }

  to(key: string): Path {
    if (key === '#text') return this;
    let path = this.steps.get(key);
    if (!path) this.steps.set(key, (path = new Path(this.name ? `${this.name}.${key}` : key)));
    return path;
  }
}

/** A table with a column for each path that has a value in some record. */
export async function flatten(found: Found[], reading: Reading, feed?: Feed): Promise<Table> {
  reading.enforce('rows', found.length);
  const columns: string[] = [];
  const root = new Path('');

  const put = (row: Row, path: Path, value: Value): void => {
    if (path.column === undefined && columns.length === MOST_COLUMNS) {
      reading.reportOnce('unread-data', `Only the first ${MOST_COLUMNS} different paths were read.`);
      return;
    }
    const column = (path.column ??= columns.push(path.name) - 1);
    const cell = row[column];
    if (cell === undefined) row[column] = value;
    else if (typeof cell === 'object') cell.push(value);
    else row[column] = [cell, value];
  };

  const visit = (row: Row, path: Path, value: unknown, depth: number): void => {
    if (value == null) return;
    if (typeof value !== 'object') return put(row, path, typeof value === 'number' ? value : String(value));
    reading.enforce('depth', depth);
    if (isNode(value)) {
      const kind = depth > 1 ? attachmentKind(value, path.name) : undefined;
      if (kind === 'other') return;
      if (kind) return visit(row, root.to(`#${kind}`), linkIn(value), depth);
      for (const key of Object.keys(value)) visit(row, path.to(key), value[key], depth + 1);
      return;
    }
    for (const item of inStatedOrder(value as unknown[])) {
      const pair = asPair(item);
      visit(row, pair ? path.to(pair[0]) : path, pair ? pair[1] : item, depth + 1);
    }
  };

  const rows: Row[] = [];
  await reading.each(found, ({ node, context }) => {
    const row: Row = [];
    visit(row, root, node, 1);
    visit(row, root, context, 1);
    rows.push(row);
  });
  return {
    columns,
    rows,
    rowNumbers: found.map(({ row }) => row),
    records: found.map(({ node }) => node),
    parents: found.map(({ parent }) => parent),
    feed: feed ?? (await FEEDS.find(({ marks }) => marks?.every((mark) => columns.includes(mark)))?.load()),
  };
}
