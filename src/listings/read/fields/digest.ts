const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';

function mix(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}

/** Two 32-bit multiplicative hashes of a run of values, given as ten letters and digits. Saved homes rely on it. */
export class Digest {
  private a = 0x811c9dc5 | 0;
  private b = 0x1b873593;

  addText(text = ''): this {
    let { a, b } = this;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      a = Math.imul(a ^ code, 0x01000193);
      b = Math.imul(b ^ code, 0x5bd1e995) ^ (b >>> 15);
    }
    this.a = a;
    this.b = b;
    return this.addNumber(text.length);
  }

  addNumber(value = -1): this {
    const code = Math.round(value * 1e6) | 0;
    this.a = Math.imul(this.a ^ code, 0x01000193) ^ (this.a >>> 13);
    this.b = Math.imul(this.b ^ code, 0x5bd1e995) ^ (this.b >>> 15);
    return this;
  }

  get hash(): number {
    return mix(this.a);
  }

  toString(): string {
    const [a, b] = [mix(this.a), mix(this.b)];
    const at = (hash: number, shift: number): number => ALPHABET.charCodeAt((hash >>> shift) & 31);
    // prettier-ignore
    return String.fromCharCode(
      at(a, 0), at(a, 5), at(a, 10), at(a, 15), at(a, 20),
      at(b, 0), at(b, 5), at(b, 10), at(b, 15), at(b, 20),
    );
  }
}
