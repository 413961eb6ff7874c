import type { Context, OneShotBody } from '@shallot/core';
import { openBody } from '@shallot/core/kit';

// axios keeps all of an upload in memory in case of a redirect. Servers mostly redirect at its start.
const MAX_KEPT_BYTES = 16 * 1024 * 1024;

/** A request's stream that can be read again from its start, as a 307 needs, until too much of it has gone by. */
export class KeptStream {
  /** Whether it can still be read again. */
  whole = true;
  readonly #source: AsyncIterator<Uint8Array>;
  /** Promises, so that a chunk that an abandoned reader asked for is there for the next. */
  readonly #reads: Promise<IteratorResult<Uint8Array>>[] = [];
  #size = 0;

  constructor(body: OneShotBody, ctx: Context) {
    const stream = openBody(body);
    this.#source = stream[Symbol.asyncIterator]();
    ctx.onEnd(() => stream.cancel());
  }

  async *read(): AsyncGenerator<Uint8Array> {
    for (let index = 0; ; index += 1) {
      const { done, value } = await (this.#reads[index] ?? this.#readOn());
      if (done) return;
      yield value;
    }
  }

  #readOn(): Promise<IteratorResult<Uint8Array>> {
    this.whole = this.#size <= MAX_KEPT_BYTES;
    const read = this.#source.next().then((result) => {
      if (!result.done) this.#size += result.value.length;
      return result;
    });
    if (this.whole) this.#reads.push(read);
    else this.#reads.length = 0;
    return read;
  }
}
