import { EventEmitter } from 'node:events';
import type { ClientRequest, IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { RequestOptions as NodeRequestOptions } from 'node:https';
import {
  type CallOptions,
  type Context,
  isShallotError,
  type Client as NativeClient,
  type ShallotRequest,
  type ShallotResponse,
} from '@shallot/core';
import { outsidePromises } from '@shallot/core/kit';
import { ensureRequest, type NodeCallOptions, rawMessage } from '@shallot/core/node';
import type { Description } from './describe';
import { legacyError } from './errors';
import type { NrcCallOptions } from './layers';
import { XML_FAILURE } from './stock';
import { Timeouts } from './timeouts';
import { prepareForTunnel } from './tunnel';
import type { Callback, Client, Request, RequestOptions, Response } from './types';

// Those of `connection` that have gone into the URL and the headers.
const DESCRIBED = /^(protocol|host|hostname|port|path|method|headers|auth|agents?)$/;

function redirectOption({ followRedirects, maxRedirects }: RequestOptions): CallOptions['redirect'] {
  if (followRedirects === false) return false;
  return maxRedirects === undefined ? undefined : { limit: Number(maxRedirects) };
}

/** What a verb returns. */
class LegacyRequest extends EventEmitter {
  readonly #cancel: () => void;
  declare _httpRequest?: ClientRequest;

  constructor(cancel: () => void) {
    super();
    this.#cancel = cancel;
  }

  abort(): void {
    this.#cancel();
  }

  end(): void {}

  setHttpRequest(request: ClientRequest): void {
    this._httpRequest = request;
  }
}

/** One legacy call: the hooks that the layers and the node transport call, and the way back to the caller. */
export class Call implements NodeCallOptions, NrcCallOptions {
  readonly handle = new LegacyRequest(() => this.#stop()) as unknown as Request;
  request: RequestOptions | undefined;
  headerNames: string[] | undefined;

  readonly #client: Client;
  readonly #callback: Callback | undefined;
  #description!: Description;
  #timeouts: Timeouts | undefined;
  #ctx: Context | undefined;
  #hop: ShallotRequest | undefined;
  #over = false;
  #message: IncomingMessage | undefined;
  #codingHeaders: IncomingHttpHeaders | undefined;

  constructor(client: Client, callback: Callback | undefined) {
    this.#client = client;
    this.#callback = callback;
  }

  send(native: NativeClient, description: Description, body: unknown): void {
    const { options, target, headers, requestConfig, responseConfig } = description;
    this.#description = description;
    this.request = this.handle.options = options;
    this.handle.href = options.href;
    this.headerNames = ['Content-Length', ...Object.keys(headers)];
    if (requestConfig.timeout || responseConfig.timeout) {
      const end = (error?: Error): void => (error ? this.fail(error) : this.#stop());
      this.#timeouts = new Timeouts(this.handle, description, this.#client.useProxy, end);
    }
    native
      .request(target, {
        method: options.method,
        headers,
        body,
        redirect: redirectOption(options),
        maxResponseBytes: responseConfig.maxResponseBytes,
        nrc: this,
        node: this,
      })
      .then(
        (response) => this.#answer(response),
        // A layer may throw on an error status. Here that is an answer like any other.
        (error) =>
          isShallotError(error, 'HTTP_STATUS') && error.response ? this.#answer(error.response) : this.fail(error),
      );
  }

  /** The native call has begun, and from now on can be aborted at any point. */
  begin(ctx: Context): void {
    this.#ctx = ctx;
    if (this.#over) ctx.abort();
  }

  /** The first request, or that of a redirect, is about to enter the user's layers. */
  beginHop({ request }: Context): void {
    this.#hop = request;
  }

  /** Reports on the request; on the client, if only that has a listener. */
  fail(thrown: unknown): void {
    if (this.#over) return;
    const { handle } = this;
    const silenced = handle._httpRequest?.aborted;
    this.#stop(thrown);
    if (silenced) return;
    const heard = handle.listenerCount('error') > 0 || this.#client.listenerCount('error') === 0;
    outsidePromises(() => (heard ? handle : this.#client).emit('error', legacyError(thrown, handle, this.#message)));
  }

  emit(event: string, payload?: unknown): void {
    if (this.#over) return;
    if (event !== 'error' || this.#client.listenerCount('error') > 0) {
      outsidePromises(() => this.#client.emit(event, payload));
    } else if (this.handle.listenerCount('error') > 0 || !String(payload).startsWith(XML_FAILURE)) {
      this.#stop();
      // A serializer may fail before the caller has had the chance to listen.
      process.nextTick(() => this.handle.emit('error', legacyError(payload, this.handle, this.#message)));
    }
  }

  prepare(options: NodeRequestOptions, { request: { method, url, body } }: Context): void {
    const { connection, useProxy } = this.#client;
    const { target, isEmpty, options: described } = this.#description;
    if (isEmpty && body === undefined && method === described.method) {
      options.headers = { ...options.headers, 'Content-Length': 0 };
    }
    for (const name in connection) {
      if (!DESCRIBED.test(name)) options[name as never] = connection[name as never];
    }
    const isTunnelled = useProxy && options.path?.startsWith('/');
    const agent = connection?.agents?.[options.protocol === 'https:' ? 'https' : 'http'] ?? connection?.agent;
    // Without one, Node's global agent is used, which programs tune and replace. A tunnel is its own agent.
    if (isTunnelled) prepareForTunnel(options, agent);
    else options.agent = agent;
    // The path goes as it was written, which URL would normalise.
    const path = useProxy && !isTunnelled ? url.origin + described.path : described.path;
    if (options.path !== path && url.href === new URL(target).href) options.path = path;
    this.#timeouts?.prepare(options);
  }

  onRequest(outgoing: ClientRequest): void {
    const { noDelay, keepAlive, keepAliveDelay } = this.#description.requestConfig;
    // A layer's background work, such as refreshing a cache, is no news for the caller.
    if (this.#over) return;
    this.#message = undefined;
    this.handle.setHttpRequest(outgoing);
    if (noDelay) outgoing.setNoDelay(true);
    if (keepAlive) outgoing.setSocketKeepAlive(true, keepAliveDelay || 0);
    outgoing.on('abort', () => this.#stop());
    outgoing.on('response', (message) => {
      const { 'content-encoding': coding, 'content-length': length } = message.headers;
      this.#message = message;
      this.#codingHeaders = coding
        ? { 'content-encoding': coding, ...(length && { 'content-length': length }) }
        : undefined;
    });
    this.#timeouts?.watch(outgoing);
  }

  /** Programs see the headers as they came, and decompression has just dropped two. */
  onResponse(message: IncomingMessage): void {
    if (message === this.#message) Object.assign(message.headers, this.#codingHeaders);
    this.#message = this.#completed(message);
    this.#timeouts?.clear();
  }

  /** A message that a layer made gets the request that it answers. */
  #completed(message: IncomingMessage): IncomingMessage {
    if (this.#hop) this.handle.setHttpRequest(ensureRequest(message, this.#hop));
    return message;
  }

  #answer(response: ShallotResponse): void {
    if (this.#over) return;
    this.#over = true;
    this.#timeouts?.clear();
    const message = this.#message?.headers === response.headers ? this.#message : this.#completed(rawMessage(response));
    Object.assign(message, { responseUrl: response.url, redirects: [] });
    const callback = this.#callback;
    if (callback) outsidePromises(() => callback(response.data, message as Response));
  }

  #stop(reason?: unknown): void {
    this.#over = true;
    this.#timeouts?.clear();
    this.#ctx?.abort(reason);
  }
}
