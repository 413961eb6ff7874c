import {
  type CallOptions,
  type Client,
  createClient,
  type ResponseHeaders,
  type ShallotResponse,
  type Transport,
} from '@shallot/core';
import { fetchTransport } from '@shallot/core/fetch';
import { isOneShot, openBody } from '@shallot/core/kit';
// For the types of the call options that `standard()` reads.
import type {} from '@shallot/middleware';
import { bodyOf, copiedBodyOf } from './body';
import { toFailure } from './errors';
import { headerNamesOf, headersOf, withDefaultHeaders } from './headers';
import { checkIntegrity } from './integrity';
import { withFetchLayers } from './layers';
import { Redirects } from './redirects';
import { type FetchInput, platformOptionsOf, signalOf, toRequest } from './request';
import { toResponse } from './response';
import type { FetchOptions, ShallotFetch } from './types';

// Set by the fetch transport on what it asks of the global fetch, which may be the one made here.
const FOR_PLATFORM = Symbol.for('shallot.forPlatformFetch');

const DECIDED_BY_FETCH = ['method', 'body', 'responseType', 'acceptStatus', 'redirect', 'schema'] as const;

const anyStatus = (): boolean => true;

const isFetchTransport = ({ reads }: Transport): boolean => reads?.includes('fetch') ?? false;

function clientOn(transport: Transport, options: FetchOptions): Client {
  const platformSends = isFetchTransport(transport);
  const headers = platformSends ? options.headers : withDefaultHeaders(options.headers);
  return createClient({ ...options, transport, headers, use: withFetchLayers(options.use, platformSends) });
}

/** What differs between Node and other runtimes. */
interface Platform {
  /** Makes the default transport. */
  transport(): Transport;
  /** For a response of the node transport. */
  repeatedHeaders?(response: ShallotResponse): ResponseHeaders;
}

/** `createFetch` for one platform. */
export function createFetchOn(platform: Platform, options: FetchOptions): ShallotFetch {
  const misplaced = DECIDED_BY_FETCH.find((name) => options[name] !== undefined);
  if (misplaced) throw new TypeError(`createFetch cannot take "${misplaced}": the caller of fetch decides that`);

  const platformFetch = globalThis.fetch;
  const transport = options.transport ?? platform.transport();
  const onFetch = isFetchTransport(transport);
  const onNode = transport.reads?.includes('node') ?? false;
  const client = clientOn(transport, options);
  // An undici dispatcher, which Node's fetch takes, can be honoured by that fetch alone.
  let dispatching = onFetch ? client : undefined;
  if (!options.transport) dispatching ??= clientOn(fetchTransport({ fetch: platformFetch }), options);

  function send(target: string | URL, call: CallOptions, init?: RequestInit): Promise<ShallotResponse> {
    if (init?.dispatcher) {
      if (dispatching) return dispatching.request(target, call);
      throw new TypeError(`the ${transport.name} transport cannot use a call's dispatcher; give it to the transport`);
    }
    const headerNames = onNode && headerNamesOf(init);
    if (headerNames) call.node = { ...options.node, headerNames };
    return client.request(target, call);
  }

  async function fetch(input: FetchInput, init: RequestInit | undefined = undefined): Promise<Response> {
    if (init && Object.hasOwn(init, FOR_PLATFORM)) return platformFetch(input, init);
    const { request, target } = toRequest(input, init, options.baseUrl);
    const signal = signalOf(input, init, options.signal);
    if (signal?.aborted) {
      request.body?.cancel(signal.reason).catch(() => {});
      throw signal.reason;
    }
    // These name no server, so there is nothing for a layer to do.
    if (/^(data|blob):/.test(request.url)) return platformFetch(request);

    try {
      const platformSends = onFetch || Boolean(init?.dispatcher);
      const headers = headersOf(request, platformSends);
      const redirects = new Redirects(request, platformSends);
      const call: CallOptions = {
        method: request.method,
        headers,
        body: request.body === null ? undefined : (bodyOf(request, init, headers) ?? (await copiedBodyOf(request))),
        signal,
        redirect: redirects.option,
        // The caller reads the body and judges the status, with `standard()` among the layers too.
        responseType: 'stream',
        acceptStatus: anyStatus,
      };
      const platformOptions = platformSends && platformOptionsOf(request, init);
      if (platformOptions) call.fetch = { ...options.fetch, ...platformOptions };
      let response = await send(target, call, init);
      // The standard has a misdirected request sent once more. The platform's fetch has done so itself.
      if (response.status === 421 && !platformSends && !isOneShot(call.body)) {
        openBody(response.body).cancel();
        response = await send(target, call, init);
      }
      redirects.checkLast(response);
      if (request.integrity) await checkIntegrity(request, response);
      if (onNode && !platformSends) response.headers = { ...response.headers, ...platform.repeatedHeaders?.(response) };
      return toResponse(response, request.method, redirects, signal);
    } catch (error) {
      throw toFailure('fetch failed', error, signal);
    }
  }

  async function close(): Promise<void> {
    await Promise.all([client.close(), dispatching?.close()]);
  }

  return Object.assign(fetch, { close });
}
