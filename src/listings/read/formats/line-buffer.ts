import { inPieces } from '../decode.js';

/** The window is copied as it moves, and a long string costs far more to allocate than several short ones. */
const STEP = 1 << 14;

/** A moving window on text that comes in pieces, with every line ending in LF or CRLF. */
export class LineBuffer {
  private readonly pieces: string[];
  private next = 0;
  private text = '';
  /** The CRs that ended the last piece, whose LF may start the next. */
  private held = '';

  constructor(pieces: string[]) {
    this.pieces = pieces.flatMap((piece) => inPieces(piece, STEP));
  }

  get isDone(): boolean {
    return this.text === '' && this.next === this.pieces.length;
  }

  /** The coming lines: at least `size` characters if there are so many, and without the last line's end. */
  peek(size: number): { lines: string; length: number; isLast: boolean } {
    let end = this.text.indexOf('\n', size);
    while (end < 0 && this.next < this.pieces.length) {
      const searched = this.text.length;
      const piece = this.takePiece();
      const found = piece.indexOf('\n', size - searched);
      if (found >= 0) end = searched + found;
      this.text += piece;
    }
    if (end < 0) return { lines: this.text, length: this.text.length, isLast: true };
    return {
      lines: this.text.slice(0, this.text[end - 1] === '\r' ? end - 1 : end),
      length: end + 1,
      isLast: false,
    };
  }

  skip(length: number): void {
    this.text = this.text.slice(length);
  }

  private takePiece(): string {
    const whole = this.held + this.pieces[this.next++];
    this.held = this.next < this.pieces.length ? (/\r+$/.exec(whole.slice(-2))?.[0] ?? '') : '';
    const piece = whole.slice(0, whole.length - this.held.length);
    // A CR before an LF can stay, since cells are trimmed.
    return piece.includes('\r') && /\r(?!\n)/.test(piece) ? piece.replace(/\r\r\n|\r\n?/g, '\n') : piece;
  }
}
