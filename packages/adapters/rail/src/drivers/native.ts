import { once } from 'node:events';
import {
  isShallotError,
  type RequestBody,
  ShallotError,
  type ShallotRequest,
  type ShallotResponse,
} from '@shallot/core';
import { isBytesInput, isRequestBody, messageOf, openBody, toBytes, withoutCredentials } from '@shallot/core/kit';
import { decompress } from '@shallot/middleware/decompress';
import { unbracketed } from '../address';
import { Call } from '../call/call';
import type * as api from '../plugin-api';
import type { Configuration, Rail } from '../plugin-api';
import { nativeError } from '../request/errors';
import type { Sending } from '../request/roles';
import type { CallOptions, Response } from '../types';
import { Driver, type LayerCall } from './driver';
import { NativeResponse } from './native-response';

const decode = decompress({ acceptEncoding: false });

const NOT_FOR_PLUGINS = new Set(['method', 'headers', 'body', 'url', 'proto', 'request', 'call', 'node']);

/**
 * Shows each option of `source` on `target` without reading it: the client reports an option that
 * nothing has read, and a mistyped one should still be caught.
 */
function showOptions(target: object, names: readonly string[], source: object): void {
  for (const name of names) {
    if (name in target) continue;
    Object.defineProperty(target, name, {
      configurable: true,
      enumerable: true,
      get: () => (source as Record<string, unknown>)[name],
      set: (value: unknown) => Object.defineProperty(target, name, { value, writable: true }),
    });
  }
}

/** A native call, played to rail plugins as a Call. */
export class NativeDriver extends Driver {
  readonly chunksBodies = false;
  readonly #rail: Rail;
  #layerCall!: LayerCall;
  #call!: api.Call;
  #optionNames: string[] = [];
  /** The body, if it does not go by way of the call's replay buffer. */
  #body: unknown;
  #converted: NativeResponse | undefined;
  /** What a layer beneath threw for the status of the last response. */
  #statusError: ShallotError | undefined;
  #over = false;

  constructor(rail: Rail) {
    super();
    this.#rail = rail;
  }

  begin(layerCall: LayerCall): void {
    const { ctx } = layerCall;
    const { method, url, headers, body } = ctx.request;
    const options: CallOptions = {
      proto: url.protocol.slice(0, -1) as 'http',
      request: {
        method,
        host: unbracketed(url.hostname),
        port: Number(url.port),
        path: url.pathname + url.search,
        headers,
      },
    };
    this.#layerCall = layerCall;
    this.#optionNames = Object.keys(ctx.options).filter((name) => !NOT_FOR_PLUGINS.has(name));
    showOptions(options, this.#optionNames, ctx.options);
    this.guard(() => {
      const call = new Call(this.#rail, options, this);
      ctx.onEnd((reason) => reason && this.failed(reason));
      if (this.#over) return;
      if (call._buffer && isRequestBody(body) && !isBytesInput(body)) {
        this.#pump(body).catch((cause) => {
          const reason = `the request body could not be read: ${messageOf(cause)}`;
          this.failed(new ShallotError('INVALID_REQUEST', reason, { request: ctx.request, cause }));
        });
        return;
      }
      if (!call._buffer || !isBytesInput(body)) this.#body = body;
      call.end(isBytesInput(body) && toBytes(body).length > 0 ? toBytes(body) : undefined);
    });
  }

  override adopt(call: api.Call): void {
    // Its errors become the layer's, and are not to be thrown as unhandled.
    this.#call = call.on('error', () => {});
  }

  override configured(configuration: Configuration): void {
    showOptions(configuration, this.#optionNames, this.#call._stack.at(-2) ?? this.#layerCall.ctx.options);
  }

  dispatch(attempt: Sending): void {
    const request = attempt.toRequest();
    this.#complete(request);
    this.#statusError = undefined;
    attempt.follow(this.#layerCall.send, this.#answer(attempt, request));
  }

  override deliver({ response, message }: Sending, answer: () => void): void {
    this.#converted = new NativeResponse(this.#layerCall.ctx, message as Response, response);
    answer();
  }

  guard(task: () => unknown): void {
    try {
      task();
    } catch (error) {
      this.failed(error);
    }
  }

  responded(message: Response): void {
    if (this.#over) return;
    const last = this.#converted;
    const response = (last?.message === message ? last : new NativeResponse(this.#layerCall.ctx, message)).finish();
    if (this.#statusError?.response === response && this.#statusError.status === response.status) {
      this.failed(this.#statusError);
      return;
    }
    this.#over = true;
    this.#layerCall.resolve(response);
  }

  failed(error: unknown): void {
    if (this.#over) return;
    this.#over = true;
    this.#layerCall.reject(nativeError(error));
    this.defer(() => this.#call.abort());
  }

  aborted(): void {
    this.failed(
      new ShallotError('ABORTED', 'a rail plugin aborted the call', { request: this.#layerCall.ctx.request }),
    );
  }

  /** The response as plugins know it from rail, which never asks for compression and throws for no status. */
  async #answer(attempt: Sending, request: ShallotRequest): Promise<ShallotResponse> {
    const { ctx } = this.#layerCall;
    const send = async (): Promise<void> => {
      ctx.response = await this.transmit(this.#layerCall, attempt, request);
    };
    try {
      await (ctx.layers.some(({ name }) => name === decode.name) ? decode(ctx, send) : send());
      return ctx.response;
    } catch (error) {
      if (!isShallotError(error, 'HTTP_STATUS') || !error.response) throw error;
      this.#statusError = error;
      return error.response;
    }
  }

  /** Restores what rail's options cannot hold, and keeps the caller's credentials with their origin. */
  #complete(request: ShallotRequest): void {
    const first = this.#layerCall.ctx.request;
    const { url } = request;
    const again = request.method === first.method && url.pathname === first.url.pathname;
    if (again) request.body ??= this.#body;
    if (url.origin === first.url.origin) {
      url.username = first.url.username;
      url.password = first.url.password;
      return;
    }
    const harmless = withoutCredentials(first.headers);
    for (const name in first.headers) {
      if (!(name in harmless) && request.headers[name] === first.headers[name]) delete request.headers[name];
    }
  }

  async #pump(body: RequestBody): Promise<void> {
    const call = this.#call;
    const stream = openBody(body);
    this.#layerCall.ctx.onEnd(() => stream.cancel());
    for await (const chunk of stream) {
      if (call.aborted) return;
      if (!call.write(chunk)) await once(call, 'drain');
    }
    call.end();
  }
}
