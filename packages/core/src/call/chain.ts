/** One item of a {@link Chain}. */
export class Link<T> {
  readonly item: T;
  previous: Link<T> | undefined;
  next: Link<T> | undefined;

  constructor(item: T) {
    this.item = item;
  }
}

/**
 * A linked list, for what comes and goes with each call. A busy Set or array ends up in V8's old
 * space, and from there keeps whole finished calls alive until the next full collection.
 */
export class Chain<T> {
  #first: Link<T> | undefined;
  #last: Link<T> | undefined;

  get empty(): boolean {
    return this.#first === undefined;
  }

  add(item: T): Link<T> {
    const link = new Link(item);
    link.previous = this.#last;
    if (this.#last) this.#last.next = link;
    else this.#first = link;
    this.#last = link;
    return link;
  }

  /** Does nothing if the link has been removed already. */
  remove(link: Link<T>): void {
    const { previous, next } = link;
    if (!previous && this.#first !== link) return;
    if (previous) previous.next = next;
    else this.#first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    link.previous = undefined;
    link.next = undefined;
  }

  /** Removes the oldest item. */
  shift(): T | undefined {
    const link = this.#first;
    if (link) this.remove(link);
    return link?.item;
  }

  /** The oldest item that passes `test`. */
  find(test: (item: T) => unknown): T | undefined {
    let link = this.#first;
    while (link && !test(link.item)) link = link.next;
    return link?.item;
  }
}
