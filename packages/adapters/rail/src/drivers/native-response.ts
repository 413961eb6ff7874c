import { type Context, ShallotError, type ShallotResponse } from '@shallot/core';
import { ByteStream, DEFAULT_MAX_BYTES, openBody } from '@shallot/core/kit';
import { nativeError } from '../request/errors';
import type { Response } from '../types';

/** Turns the message that plugins have had back into a native response, whatever they have read of it. */
export class NativeResponse {
  readonly message: Response;
  readonly #ctx: Context;
  readonly #response: ShallotResponse | undefined;
  /** What plugins have read; nothing, once it is too much to keep. */
  #read: Uint8Array[] | undefined = [];
  #size = 0;

  /** Without `response`, the message is one that a plugin made up. */
  constructor(ctx: Context, message: Response, response?: ShallotResponse) {
    this.message = message;
    this.#ctx = ctx;
    this.#response = response;
    if (!response) return;
    // A listener for `data` would set the stream flowing.
    const { emit } = message;
    const tapped = (event: string, ...args: unknown[]): boolean => {
      if (event === 'data') this.#keep(args[0] as Buffer | string);
      return Reflect.apply(emit, message, [event, ...args]);
    };
    message.emit = tapped;
  }

  finish(): ShallotResponse {
    const { message } = this;
    const status = message.statusCode ?? 200;
    const body = this.#body();
    this.#read = undefined;
    const response = this.#response ?? this.#ctx.respond({ headers: message.headers });
    if (this.#response) response.headers = message.headers as ShallotResponse['headers'];
    if (message.json !== undefined) response.data = message.json;
    return Object.assign(response, { status, statusText: message.statusMessage ?? '', body });
  }

  #bytes(chunk: Buffer | string): Uint8Array {
    return typeof chunk === 'string' ? Buffer.from(chunk, this.message.readableEncoding ?? 'utf8') : chunk;
  }

  #keep(chunk: Buffer | string): void {
    this.#size += chunk.length;
    if (this.#size > DEFAULT_MAX_BYTES) this.#read = undefined;
    this.#read?.push(this.#bytes(chunk));
  }

  #body(): ByteStream {
    const { message } = this;
    if (message.buffer !== undefined || typeof message.on !== 'function') return openBody(message.buffer ?? undefined);
    if (!message.readableEnded) return this.#relay();
    if (this.#read) return openBody(Buffer.concat(this.#read));
    const reason = `a rail plugin read a response body of more than ${DEFAULT_MAX_BYTES} bytes`;
    throw new ShallotError('TOO_LARGE', reason, { request: this.#ctx.request });
  }

  /** By events, not by iteration: plugins may be listening to the same data. */
  #relay(): ByteStream {
    const { message } = this;
    const source = this.#response && openBody(this.#response.body);
    const stream = new ByteStream({ pull: () => message.resume(), cancel: () => message.destroy() });
    const cut = (cause?: unknown): void =>
      stream.fail(
        nativeError(cause) ??
          new ShallotError('NETWORK', 'the response body was cut short', { request: this.#ctx.request }),
      );
    message.on('data', (chunk: Buffer | string) => stream.push(this.#bytes(chunk)) || message.pause());
    // The exchange may outlast the message, to finish an upload.
    message.on('end', () => (source ? source.onSettled((error) => (error ? cut(error) : stream.end())) : stream.end()));
    message.on('error', cut).on('close', () => message.readableEnded || cut());
    if (message.destroyed) cut(message.errored);
    message.resume();
    return stream;
  }
}
