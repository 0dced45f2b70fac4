import { fold } from '../../fold.js';
import { countRows, noRows, unite, wordWithin, type RowSet } from './row-set.js';

export type Value = string | number | undefined;

/** Numbers the distinct values of one facet. Spellings that fold alike share a code; 0 is "missing". */
export class Dictionary {
  /** For each code: its first spelling, and what that folds to. */
  readonly values: Value[] = [undefined];
  readonly keys: Value[] = [undefined];
  private readonly codes = new Map<Value | null, number>([undefined, null, '', NaN].map((none) => [none, 0]));

  codeOf(value: Value): number {
    return this.codes.get(value) ?? this.add(value);
  }

  private add(value: Value): number {
    const key = typeof value === 'string' ? fold(value) : value;
    let code = this.codes.get(key);
    if (code === undefined) {
      code = this.values.push(value) - 1;
      this.keys.push(key);
      this.codes.set(key, code);
    }
    this.codes.set(value, code);
    return code;
  }
}

/** Up to this many codes, a set of rows for each takes at most four bytes a row. */
const fewCodes = 32;

/** One facet's value in every row. */
export class Column {
  private readonly codes: Uint16Array | Uint32Array;
  /** The rows of each code, when the codes are few. */
  private readonly sets?: RowSet[];

  /** `codeAt` holds the code of each listing, and `places` the listing of each row. */
  constructor(
    readonly dictionary: Dictionary,
    codeAt: Uint32Array,
    places: Uint32Array,
  ) {
    const { keys } = dictionary;
    const codes = (this.codes = new (keys.length > 2 ** 16 ? Uint32Array : Uint16Array)(places.length));
    for (let row = 0; row < codes.length; row++) codes[row] = codeAt[places[row]];
    if (keys.length > fewCodes) return;
    const sets = (this.sets = keys.map(() => noRows(codes.length)));
    for (let row = 0; row < codes.length; row++) sets[codes[row]][row >> 5] |= 1 << row;
  }

  /** Makes `rows` the rows whose folded value passes a test. */
  select(rows: RowSet, test: (key: Value) => boolean): void {
    const { codes, sets } = this;
    const passes = Uint8Array.from(this.dictionary.keys, (key) => +test(key));
    rows.fill(0);
    if (sets) sets.forEach((set, code) => passes[code] && unite(rows, set));
    else for (let row = 0; row < codes.length; row++) if (passes[codes[row]]) rows[row >> 5] |= 1 << row;
  }

  /** Counts by code the rows of a set between two positions, or takes them away when `to` comes first. */
  count(counts: Int32Array, rows: RowSet, from: number, to: number): void {
    const { codes, sets } = this;
    const [start, end, step] = from < to ? [from, to, 1] : [to, from, -1];
    // In a dense set, a pass over the words for each code is less work than a look at each row.
    if (sets && countRows(rows, start, end) * 64 > (end - start) * sets.length) {
      for (let code = 1; code < sets.length; code++)
        counts[code] += step * countRows(rows, start, end, sets[code]);
      return;
    }
    for (let word = start >> 5; word << 5 < end; word++) {
      for (let bits = wordWithin(rows, word, start, end); bits; bits &= bits - 1) {
        const lowest = 31 - Math.clz32(bits & -bits);
        counts[codes[(word << 5) + lowest]] += step;
      }
    }
  }
}
