import { fold } from '../../fold.js';
import { rowsWhere, wordWithin, type RowSet } from './row-set.js';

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

/** One facet's value in every row. */
export class Column {
  private readonly codes: Uint16Array | Uint32Array;
  /** How many bits a code has. */
  private readonly depth: number;
  /** The codes turned on their side: for every 32 rows, a word of their first bits, one of their second, and so on. */
  private readonly planes: Int32Array;

  /** `codeAt` holds the code of each listing, and `places` the listing of each row. */
  constructor(
    readonly dictionary: Dictionary,
    codeAt: Uint32Array,
    places: Uint32Array,
  ) {
    const depth = (this.depth = 32 - Math.clz32(dictionary.keys.length - 1));
    const codes = (this.codes = new (depth > 16 ? Uint32Array : Uint16Array)(places.length));
    const planes = (this.planes = new Int32Array(Math.ceil(places.length / 32) * depth));
    for (let row = 0; row < codes.length; row++) codes[row] = codeAt[places[row]];
    for (let first = 0, at = 0; first < codes.length; first += 32) {
      const end = Math.min(first + 32, codes.length);
      for (let bit = 0; bit < depth; bit++) {
        let word = 0;
        for (let row = first; row < end; row++) word |= ((codes[row] >> bit) & 1) << row;
        planes[at++] = word;
      }
    }
  }

  /** Makes `rows` the rows whose folded value passes a test. */
  select(rows: RowSet, test: (key: Value) => boolean): void {
    const { codes, depth } = this;
    const passes = this.dictionary.keys.map(test);
    const wanted = [...passes.keys()].filter((code) => passes[code]);
    // For many codes, looking at each row is less work.
    if (wanted.length * depth > 64) return rows.set(rowsWhere(codes.length, (row) => passes[codes[row]]));
    rows.fill(0);
    for (const code of wanted) this.addRowsOf(code, rows);
  }

  private addRowsOf(code: number, rows: RowSet): void {
    const { planes, depth } = this;
    for (let word = 0, at = 0; word < rows.length; word++) {
      let differing = 0;
      // The code's bit, negated, fills a word.
      for (let bit = 0; bit < depth; bit++) differing |= planes[at++] ^ -((code >> bit) & 1);
      rows[word] |= ~differing;
    }
  }

  /** Counts by code the rows of a set between two positions, or takes them away when `to` comes first. */
  count(counts: Int32Array, rows: RowSet, from: number, to: number): void {
    const { codes } = this;
    const [start, end, step] = from < to ? [from, to, 1] : [to, from, -1];
    for (let word = start >> 5; word << 5 < end; word++) {
      for (let bits = wordWithin(rows, word, start, end); bits; bits &= bits - 1) {
        const lowest = 31 - Math.clz32(bits & -bits);
        counts[codes[(word << 5) + lowest]] += step;
      }
    }
  }
}
