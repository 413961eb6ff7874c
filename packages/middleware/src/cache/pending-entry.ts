import type { ResponseHeaders, ShallotResponse } from '@shallot/core';
import { ByteStream, openBody } from '@shallot/core/kit';
import { contentLength } from '../http/message';
import { ByteBuffer } from '../streams/byte-buffer';
import type { Entries, Lookup } from './entries';
import type { Head } from './entry';
import { Policy } from './policy';

export interface Storage {
  readonly entries: Entries;
  readonly shared: boolean;
  readonly maxEntryBytes: number;
}

// The headers by which a layer can say how long, and for whom, a response may be kept.
const CACHING_HEADERS = ['cache-control', 'expires', 'pragma', 'vary'];

/** Passes a body on as it comes. It ends once `keep` has the whole, so a call's successor finds it stored. */
async function* copying(
  body: AsyncIterable<Uint8Array>,
  limit: number,
  keep: (whole: Buffer | undefined) => Promise<unknown>,
): AsyncGenerator<Uint8Array> {
  const copy = new ByteBuffer();
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size <= limit) copy.append(chunk);
    else copy.take();
    yield chunk;
  }
  await keep(size <= limit ? Buffer.from(copy.take()) : undefined);
}

/** A response on its way to the store. It is stored once its body has arrived and the layers have accepted it. */
export class PendingEntry {
  readonly #storage: Storage;
  readonly #lookup: Lookup;
  #head: Head;
  #body: Buffer | undefined;
  /** The body, while no copy of it is being made. */
  #uncopied: ShallotResponse['body'] | undefined;
  #arriving = false;
  #accepted = false;

  /** `body` is given where it is known already, as after a 304. */
  constructor(storage: Storage, lookup: Lookup, head: Head, body?: Buffer) {
    this.#storage = storage;
    this.#lookup = lookup;
    this.#head = head;
    this.#body = body;
  }

  /** Has the body copied as it is read, if the response may be kept. Tells whether it may. */
  copyFrom(response: ShallotResponse): boolean {
    const { maxEntryBytes } = this.#storage;
    this.#arriving = (contentLength(this.#head) ?? 0) <= maxEntryBytes && this.#timeToKeep() > 0;
    this.#uncopied = this.#arriving ? undefined : response.body;
    const arrived = (whole: Buffer | undefined): Promise<void> => {
      this.#body = whole;
      this.#arriving = false;
      return this.#storeIfReady();
    };
    if (this.#arriving) response.body = openBody(copying(response.body, maxEntryBytes, arrived));
    return this.#arriving;
  }

  /** `response` is what the layers listed after the cache made of it: they may have changed how long it is fresh. */
  accept(response: ShallotResponse): Promise<void> {
    const changed = CACHING_HEADERS.filter((name) => response.headers[name] !== this.#head.headers[name]);
    if (changed.length > 0 && response.status === this.#head.status) {
      const changes = Object.fromEntries(changed.map((name) => [name, response.headers[name]]));
      this.#head = { ...this.#head, headers: { ...this.#head.headers, ...changes } as ResponseHeaders };
      const { body } = response;
      if (body === this.#uncopied && !(ByteStream.is(body) && body.taken)) this.copyFrom(response);
    }
    this.#accepted = true;
    return this.#storeIfReady();
  }

  #timeToKeep(): number {
    return new Policy(this.#head, this.#storage.shared).keepFor(this.#lookup.headers);
  }

  /** What cannot be stored still makes the stored response out of date. */
  async #storeIfReady(): Promise<void> {
    if (!this.#accepted || this.#arriving) return;
    const { entries } = this.#storage;
    const body = this.#body;
    const ttl = body ? this.#timeToKeep() : 0;
    await (body && ttl > 0 ? entries.put(this.#lookup, { ...this.#head, body }, ttl) : entries.drop(this.#lookup));
  }
}
