import type { CallContext } from '../call/call-context';
import { ShallotError } from '../errors';

function abortAll(contexts: ReadonlySet<CallContext>): void {
  for (const ctx of [...contexts]) ctx.abort(new ShallotError('ABORTED', 'the client was closed', ctx));
}

/** What a client and those derived from it have in common. */
interface Family {
  /** Requests that a layer makes for all of them, such as one for a token. */
  readonly shared: Set<CallContext>;
  calls: number;
}

/** A client's unfinished calls, for `close()` to abort. */
export class OpenCalls {
  readonly #calls = new Set<CallContext>();
  readonly #family: Family;
  readonly #isDerived: boolean;

  constructor(parent?: OpenCalls) {
    this.#family = parent ? parent.#family : { shared: new Set(), calls: 0 };
    this.#isDerived = parent !== undefined;
  }

  readonly register = (ctx: CallContext, shared: boolean): void => {
    const [list, count] = shared ? [this.#family.shared, 0] : [this.#calls, 1];
    list.add(ctx);
    this.#family.calls += count;
    ctx.onEnd(() => {
      list.delete(ctx);
      this.#family.calls -= count;
    });
  };

  /** Shared requests end only with the client that `createClient` made, and only if no derived client may be waiting for them. */
  abort(): void {
    abortAll(this.#calls);
    if (!this.#isDerived && this.#family.calls === 0) abortAll(this.#family.shared);
  }
}
