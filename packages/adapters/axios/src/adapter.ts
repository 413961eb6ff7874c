import { type CallOptions, type Context, createClient, type ShallotResponse } from '@shallot/core';
// For the types of the call options that `standard()` reads.
import type {} from '@shallot/middleware';
import { bufferForRetry } from '@shallot/middleware/buffer';
import type { AxiosAdapter, AxiosResponse, AxiosStatic, InternalAxiosRequestConfig } from 'axios';
import { bodyOf } from './body';
import { findBuild, isFrom } from './builds';
import { AxiosCall } from './call';
import { cancellation } from './cancellation';
import { checkConfig, refuseConnectionSettings } from './config';
import { nodeOptionsOf } from './connection';
import { dataUrlResponse } from './data-url';
import { decoding } from './decoding';
import { toAxiosError } from './errors';
import { redirects } from './redirects';
import { fullUrlOf, headersOf, targetOf } from './request';
import { maxContentLength, settle, toAxiosResponse } from './response';
import { proxyingTransport } from './transport';
import type { AdapterOptions, Closable } from './types';

const DECIDED_BY_AXIOS = ['method', 'body', 'responseType', 'acceptStatus', 'redirect', 'schema'] as const;

const anyStatus = (): boolean => true;

/** How much of a body `retry()` waits for, so that one which is cut short is asked for again. */
function bufferLimit({ options: { axios: call } }: Context): number {
  return call && call.config.responseType !== 'stream' ? maxContentLength(call) : 0;
}

/** `createAdapter`, given the build of axios that was loaded the same way as the adapter. */
export function createAdapterFor(loaded: AxiosStatic, options: AdapterOptions): AxiosAdapter & Closable {
  if (!(Number.parseInt(loaded.VERSION, 10) >= 1 && loaded.AxiosHeaders)) {
    throw new TypeError(`@shallot/axios needs axios 1.x, not ${loaded.VERSION ?? '0.x'}. Run: npm install axios@1`);
  }
  const misplaced = DECIDED_BY_AXIOS.find((name) => options[name] !== undefined);
  if (misplaced) throw new TypeError(`createAdapter cannot take "${misplaced}": axios's config decides that`);

  const { transport } = options;
  const client = createClient({
    ...options,
    transport: transport ?? proxyingTransport(),
    use: [cancellation(), bufferForRetry({ limit: bufferLimit }), options.use, redirects(), decoding()],
  });

  async function send(call: AxiosCall, url: string): Promise<ShallotResponse> {
    const target = targetOf(call, url, options.baseUrl !== undefined);
    const body = await bodyOf(call);
    const callOptions: CallOptions = {
      method: call.config.method,
      headers: headersOf(call, target),
      body,
      axios: call,
      // axios parses the body, judges the status and has its own redirect rules, with `standard()` too.
      responseType: 'stream',
      acceptStatus: anyStatus,
      redirect: false,
    };
    if (!transport) callOptions.node = nodeOptionsOf(call);
    return client.request(target, callOptions).catch((error) => {
      throw toAxiosError(call, error);
    });
  }

  async function adapter(config: InternalAxiosRequestConfig): Promise<AxiosResponse> {
    const call = new AxiosCall(isFrom(loaded, config) ? loaded : ((await findBuild(config)) ?? loaded), config);
    checkConfig(call);
    if (transport) refuseConnectionSettings(call, transport.name);
    const url = fullUrlOf(call);
    if (/^data:/i.test(url)) return settle(call, await dataUrlResponse(call, url));
    return settle(call, await toAxiosResponse(call, await send(call, url)));
  }

  return Object.assign(adapter, { close: client.close });
}
