import { ByteBuffer } from './byte-buffer';

const LF = 0x0a;
const CR = 0x0d;

/** Cuts bytes into lines at LF, CRLF or CR, wherever the chunks happen to end. */
export class LineSplitter {
  readonly #unfinished = new ByteBuffer();
  #afterCr = false;

  /** The size of the unfinished line. */
  get pending(): number {
    return this.#unfinished.size;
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
      if (!endsCrLf) yield this.#finish(chunk.subarray(start, end));
      start = end + 1;
      if (atCr) cr = chunk.indexOf(CR, start);
      else lf = chunk.indexOf(LF, start);
    }
    if (start < chunk.length) this.#afterCr = false;
    this.#unfinished.append(chunk.subarray(start));
  }

  /** Takes the unfinished line. */
  flush(): Uint8Array {
    return this.#unfinished.take();
  }

  #finish(rest: Uint8Array): Uint8Array {
    if (this.pending === 0) return rest;
    this.#unfinished.append(rest);
    return this.flush();
  }
}
