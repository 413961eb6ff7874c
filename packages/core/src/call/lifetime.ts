import type { ShallotError } from '../errors';
import { Chain, type Link } from './chain';
import { onAbort } from './on-abort';
import { nothing } from './scheduling';

type EndListener = (reason?: ShallotError) => void;

/** How long a call or an attempt lasts. It ends once, and takes its children with it. */
export abstract class Lifetime {
  // Made on first use: most calls need no signal.
  #controller: AbortController | undefined;
  #listeners: Chain<EndListener> | undefined;
  #children: Chain<this> | undefined;
  /** The list that holds it until it ends: its parent's children, or the client's calls. */
  #owner: Chain<this> | undefined;
  #link: Link<this> | undefined;
  #ended = false;
  #reason: ShallotError | undefined;

  abstract abort(reason?: unknown): void;

  get ended(): boolean {
    return this.#ended;
  }

  /** Why it was aborted, if it was. */
  protected get abortReason(): ShallotError | undefined {
    return this.#reason;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#reason) this.#controller.abort(this.#reason);
    return this.#controller.signal;
  }

  set signal(signal: AbortSignal) {
    this.follow(signal, () => this.abort(signal.reason));
  }

  /** Calls `listener` if `signal` has aborted, or does so before this ends. */
  follow(signal: AbortSignal, listener: () => void): void {
    if (signal.aborted) listener();
    else this.onEnd(onAbort(signal, listener));
  }

  throwIfAborted(): void {
    if (this.#reason) throw this.#reason;
  }

  onEnd(listener: EndListener): () => void {
    if (this.#ended) {
      listener(this.#reason);
      return nothing;
    }
    this.#listeners ??= new Chain();
    const link = this.#listeners.add(listener);
    return () => this.#listeners?.remove(link);
  }

  /** Lets go of everything that it holds. With a reason, this is an abort. */
  end(reason?: ShallotError): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#reason = reason;
    if (this.#link) this.#owner?.remove(this.#link);
    for (let child = this.#children?.shift(); child; child = this.#children?.shift()) child.end(reason);
    for (let listener = this.#listeners?.shift(); listener; listener = this.#listeners?.shift()) listener(reason);
    if (reason) this.#controller?.abort(reason);
  }

  /** Makes it end, at the latest, with `parent`. */
  endWith(parent: this): void {
    parent.#children ??= new Chain();
    if (parent.#ended) this.end(parent.#reason);
    else this.stayIn(parent.#children);
  }

  /** Keeps it in `list` until it ends. */
  stayIn(list: Chain<this>): void {
    if (this.#ended) return;
    this.#owner = list;
    this.#link = list.add(this);
  }

  /** The oldest unfinished child that passes `test`. */
  findChild(test: (child: this) => unknown): this | undefined {
    return this.#children?.find(test);
  }
}
