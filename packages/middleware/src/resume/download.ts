import { type Context, type Send, ShallotError, type ShallotResponse } from '@shallot/core';
import { sleep } from '../async/sleep';
import { isTransientError, jitteredBackoff, retryAfter, TRANSIENT_STATUSES } from '../retry/policy';
import { extentOf, isSameVersion, type Version } from './version';

export interface Patience {
  limit: number;
  delay: number | undefined;
}

const MAX_RETRY_AFTER = 60_000;

/** One body, put together from as many responses as it takes. */
export class Download {
  readonly #ctx: Context;
  readonly #send: Send;
  readonly #version: Version;
  /** The place in the resource of the next byte to give out. */
  #position: number;
  /** Why the last response stopped. */
  #failure: unknown;
  #retryAfter: number | undefined;
  #refused = false;

  constructor(ctx: Context, send: Send, version: Version) {
    this.#ctx = ctx;
    this.#send = send;
    this.#version = version;
    this.#position = version.start;
  }

  async *chunks(
    first: ShallotResponse,
    body: AsyncIterable<Uint8Array>,
    { limit, delay }: Patience,
  ): AsyncGenerator<Uint8Array> {
    let source = this.#read(first, body, this.#position);
    for (let tries = 0; ; tries += 1) {
      const before = this.#position;
      try {
        yield* source;
        if (this.#version.end === undefined) return;
        this.#failure = this.#error('the server sent less than was asked for');
      } catch (error) {
        this.#ctx.throwIfAborted();
        if (this.#refused || !isTransientError(error)) throw error;
        this.#failure = error;
      }
      if (this.#position === this.#version.end) return;
      if (this.#position > before) tries = 0;
      const wait = this.#retryAfter ?? delay ?? (tries > 0 ? jitteredBackoff(tries) : 0);
      if (tries >= limit || (this.#retryAfter ?? 0) > MAX_RETRY_AFTER) throw this.#failure;
      this.#ctx.phase = 'backoff';
      await sleep(this.#ctx, wait);
      source = this.#rest();
    }
  }

  async *#rest(): AsyncGenerator<Uint8Array> {
    const version = this.#version;
    const last = version.end === undefined || version.end === version.size ? '' : version.end - 1;
    const range = `bytes=${this.#position}-${last}`;
    this.#retryAfter = undefined;
    const response = await this.#send({
      headers: { ...this.#ctx.request.headers, range, 'if-range': version.validator },
    });
    const { status, headers } = response;
    const extent = extentOf(response);
    if (extent && extent.start <= this.#position && isSameVersion(version, response, extent)) {
      version.size ??= extent.size;
      version.end ??= extent.size;
      yield* this.#read(response, response.body, extent.start);
      // With no total stated, only a 416 shows that there is no more.
      if (status === 206 && version.end === undefined) throw this.#error('the server does not say where it ends');
      return;
    }
    this.#send.discard(response);
    // The cut came after the last byte of a body of no stated length.
    if (status === 416 && version.end === undefined && headers['content-range'] === `bytes */${this.#position}`) return;
    this.#retryAfter = retryAfter(response);
    this.#refused = !TRANSIENT_STATUSES.includes(status);
    if (!extent) throw this.#error(status === 206 ? 'its Content-Range is not valid' : `the server answered ${status}`);
    throw this.#error(extent.start > this.#position ? 'the server sent another range' : 'the resource has changed');
  }

  /** Gives out the new part of a body that starts at `start`. A server may send more than was asked for. */
  async *#read(response: ShallotResponse, body: AsyncIterable<Uint8Array>, start: number): AsyncGenerator<Uint8Array> {
    const { end = Number.POSITIVE_INFINITY } = this.#version;
    let offset = start;
    try {
      for await (const chunk of body) {
        const piece = chunk.subarray(this.#position - offset, end - offset);
        offset += chunk.length;
        this.#position += piece.length;
        if (piece.length > 0) yield piece;
        if (offset > end) return;
      }
    } finally {
      this.#send.discard(response);
    }
  }

  #error(reason: string): ShallotError {
    const message = `the download stopped at byte ${this.#position} and could not go on: ${reason}`;
    // The cause is unwrapped, so that a long download builds no chain of errors.
    const cause = (this.#failure as Error | undefined)?.cause ?? this.#failure;
    return new ShallotError('NETWORK', message, { request: this.#ctx.request, cause });
  }
}
