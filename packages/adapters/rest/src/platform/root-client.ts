import {
  type CallOptions,
  type Context,
  createClient,
  layer,
  readBody,
  type ShallotResponse,
  type Transport,
} from '@shallot/core';
import { bufferForRetry } from '@shallot/middleware/buffer';
import { whenCanceled } from '../chain/cancel';
import { asClient, toRequest } from '../chain/client';
import { withResponseMethods } from '../chain/response-promise';
import { contentOf } from '../message/entity';
import { setRefused, toRejection } from '../message/outcome';
import type { Client, Request, Response } from '../types';
import { isQualified, parseUrl } from '../url/origin';
import { pipeline } from './pipeline';

/** One legacy call, as it travels in the native call's options. It is a class, as plain data there is copied. */
export class RootCall {
  readonly request: Request;
  readonly response: Partial<Response>;
  readonly limit: number | undefined;
  canceled = false;
  ctx?: Context;
  /** The URL before any layer had it. */
  href?: string;

  constructor(request: Request) {
    this.request = request;
    this.response = { request, url: pathOf(request) };
    this.limit = limitOf(request);
  }
}

/** What differs between the node, xhr and jsonp clients. */
export interface Platform {
  readonly transport: Transport;
  /** The absolute URL for a path. It may add to, or change, the call's options. */
  prepare(path: string, options: CallOptions, call: RootCall): string;
  /** Writes the outcome into `call.response`. */
  describe(call: RootCall, native: ShallotResponse, bytes: Uint8Array): void;
  /** The `error` of a failed response. */
  errorOf(error: unknown, call: RootCall): unknown;
}

export const callOf = (ctx: Context): RootCall => (ctx.options as { restCall: RootCall }).restCall;

const restCall = layer({ reads: ['restCall'] }, function rest(ctx, next) {
  const call = callOf(ctx);
  call.ctx = ctx;
  call.href = ctx.request.url.href;
  return next();
});

// A request that a layer makes for itself belongs to no legacy call.
const buffer = bufferForRetry({ limit: (ctx) => callOf(ctx)?.limit });

export function limitOf({ maxResponseBytes, mixin }: Request): number | undefined {
  const limit = maxResponseBytes ?? mixin?.maxResponseBytes;
  if (limit === undefined || (typeof limit === 'number' && limit >= 0)) return limit;
  throw new TypeError('maxResponseBytes must be a number, zero or more');
}

function pathOf({ path, linkBase }: Request): string {
  const text = String(path || '');
  return linkBase === undefined || isQualified(text) ? text : (parseUrl(text, linkBase)?.href ?? text);
}

/** A client at the bottom of a chain: it turns a request into a native call, through `rest.pipeline`. */
export function rootClient(platform: Platform): Client {
  const native = createClient({ transport: platform.transport, use: [restCall, buffer, pipeline] });

  async function send(request: Request): Promise<unknown> {
    if (request.canceled) throw { request, error: 'precanceled' };
    const call = new RootCall(request);
    const { response } = call;
    request.method ||= request.entity ? 'POST' : 'GET';
    const { headers, body } = contentOf(request);
    const options = {
      method: request.method,
      headers,
      body,
      credentialOrigin: request.credentialOrigin,
      restCall: call,
    };
    const url = platform.prepare(response.url, options, call);
    request.canceled = false;
    const forget = whenCanceled(request, () => {
      call.canceled = true;
      call.ctx?.abort();
    });
    try {
      const head = await native.request<unknown, CallOptions>(url, options);
      const bytes = await readBody({ request: (call.ctx as Context).request, response: head }, call.limit);
      platform.describe(call, head, bytes);
      return response;
    } catch (error) {
      if (call.ctx) await setRefused(response, error, call.ctx.request, call.limit);
      throw toRejection(response, error, platform.errorOf(error, call));
    } finally {
      forget();
    }
  }

  return asClient((request) => withResponseMethods(send(toRequest(request))));
}
