import type { CallContext } from '../call/call-context';
import { ShallotError } from '../errors';

/** An unordered list of contexts, each of which leaves it when it ends. A Set costs a typical call 8% more. */
class Unfinished {
  readonly #entries: { ctx: CallContext; index: number }[] = [];

  add(ctx: CallContext, onEnd?: () => void): void {
    const entry = { ctx, index: this.#entries.length };
    this.#entries.push(entry);
    ctx.onEnd(() => {
      // The last entry takes the place of the one that leaves.
      const last = this.#entries.pop() as typeof entry;
      last.index = entry.index;
      if (last !== entry) this.#entries[last.index] = last;
      onEnd?.();
    });
  }

  abort(): void {
    for (const { ctx } of [...this.#entries]) ctx.abort(new ShallotError('ABORTED', 'the client was closed', ctx));
  }
}

/** What a client and those derived from it have in common. */
interface Family {
  /** Requests that a layer makes for all of them, such as one for a token. */
  readonly shared: Unfinished;
  calls: number;
}

/** A client's unfinished calls, for `close()` to abort. */
export class OpenCalls {
  readonly #calls = new Unfinished();
  readonly #family: Family;
  readonly #isDerived: boolean;

  constructor(parent?: OpenCalls) {
    this.#family = parent ? parent.#family : { shared: new Unfinished(), calls: 0 };
    this.#isDerived = parent !== undefined;
  }

  readonly register = (ctx: CallContext, shared: boolean): void => {
    if (shared) {
      this.#family.shared.add(ctx);
      return;
    }
    this.#family.calls += 1;
    this.#calls.add(ctx, () => {
      this.#family.calls -= 1;
    });
  };

  /** Shared requests end only with the client that `createClient` made, and only if no derived client may be waiting for them. */
  abort(): void {
    this.#calls.abort();
    if (!this.#isDerived && this.#family.calls === 0) this.#family.shared.abort();
  }
}
