import { concatBytes } from '@shallot/core/kit';

const LF = 0x0a;
const CR = 0x0d;

/** Cuts bytes into lines at LF, CRLF or CR, wherever the chunks happen to end. */
export class LineSplitter {
  #pieces: Uint8Array[] = [];
  #size = 0;
  #afterCr = false;

  /** The size of the unfinished line. */
  get pending(): number {
    return this.#size;
  }

  /** The lines that `chunk` finishes, without their endings. */
  *push(chunk: Uint8Array): Generator<Uint8Array> {
    let start = 0;
    let lf = chunk.indexOf(LF);
    let cr = chunk.indexOf(CR);
    while (lf >= 0 || cr >= 0) {
      const atCr = cr >= 0 && (lf < 0 || cr < lf);
      const end = atCr ? cr : lf;
      // A line is given out at its CR: waiting to see if an LF follows could take for ever.
      const endsCrLf = !atCr && this.#afterCr && end === start;
      this.#afterCr = atCr;
      this.#keep(chunk.subarray(start, end));
      start = end + 1;
      if (atCr) cr = chunk.indexOf(CR, start);
      else lf = chunk.indexOf(LF, start);
      if (!endsCrLf) yield this.flush();
    }
    if (start < chunk.length) this.#afterCr = false;
    this.#keep(chunk.subarray(start));
  }

  /** Takes the unfinished line. */
  flush(): Uint8Array {
    const line = concatBytes(this.#pieces, this.#size);
    this.#pieces = [];
    this.#size = 0;
    return line;
  }

  #keep(piece: Uint8Array): void {
    if (piece.length === 0) return;
    this.#pieces.push(piece);
    this.#size += piece.length;
  }
}
