import { Pacer } from '../pacer.js';
import { ListingsError } from './error.js';
import type { Table } from './table.js';
import type { Problem, ProblemCode, ReadLimits, ReadOptions } from './types.js';

const DEFAULT_LIMITS: ReadLimits = { bytes: 200_000_000, rows: 2_000_000, depth: 64 };
const REFUSALS = {
  bytes: ['too-large', 'is larger than', 'bytes'],
  rows: ['too-many-rows', 'has more than', 'rows'],
  depth: ['too-deep', 'is nested deeper than', 'levels'],
} as const;

const ITEMS_PER_CLOCK_CHECK = 256;

export type Place = Pick<Problem, 'row' | 'column' | 'field'>;

/** What all stages of one read share: its options, limits, problems and share of the main thread. */
export class Reading {
  readonly options: ReadOptions;
  readonly limits: ReadLimits;
  readonly problems: Problem[] = [];
  /** Once the read has ended: its table, and the index there of each listing's row. A prepared file has none. */
  origin?: { table: Table; rows: number[] };
  private readonly reported = new Set<string>();
  private readonly pacer = new Pacer();

  constructor(options: ReadOptions) {
    const {
      bytes = DEFAULT_LIMITS.bytes,
      rows = DEFAULT_LIMITS.rows,
      depth = DEFAULT_LIMITS.depth,
    } = options.limits ?? {};
    this.options = options;
    this.limits = { bytes, rows, depth };
  }

  report(code: ProblemCode, message: string, place?: Place): void {
    this.problems.push({ code, message: place?.row ? `Row ${place.row}: ${message}` : message, ...place });
  }

  /** For what concerns a whole column or file, however many rows show it. */
  reportOnce(code: ProblemCode, message: string, place?: Place): void {
    if (this.reported.has(message)) return;
    this.reported.add(message);
    this.report(code, message, place);
  }

  enforce(limit: keyof ReadLimits, amount: number): void {
    if (amount <= this.limits[limit]) return;
    const [code, exceeds, unit] = REFUSALS[limit];
    const allowed = this.limits[limit].toLocaleString('en');
    throw new ListingsError(
      code,
      `The file ${exceeds} ${allowed} ${unit}. Raise limits.${limit} to read it.`,
    );
  }

  /** Lets the page run if this task has had its share, and throws if the read was aborted. */
  async breathe(): Promise<void> {
    await this.pacer.breathe();
    this.options.signal?.throwIfAborted();
  }

  /** `forEach`, in slices. */
  async each<Item>(items: readonly Item[], visit: (item: Item, index: number) => void): Promise<void> {
    for (let start = 0; start < items.length; start += ITEMS_PER_CLOCK_CHECK) {
      const end = Math.min(start + ITEMS_PER_CLOCK_CHECK, items.length);
      for (let index = start; index < end; index++) visit(items[index], index);
      await this.breathe();
    }
  }
}
