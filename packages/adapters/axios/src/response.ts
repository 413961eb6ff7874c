import type { IncomingMessage } from 'node:http';
import { isShallotError, type ShallotResponse } from '@shallot/core';
import { type ByteStream, openBody } from '@shallot/core/kit';
import { toIncomingMessage } from '@shallot/core/node';
import type { AxiosResponse } from 'axios';
import type { AxiosCall } from './call';
import { isTransformed, receivedHeaders } from './decoding';
import { toAxiosError, toStreamError } from './errors';

/** The most bytes that a response may have, once decoded. */
export function maxContentLength({ config: { maxContentLength: limit = -1 } }: AxiosCall): number {
  return limit !== null && limit > -1 ? limit : Number.POSITIVE_INFINITY;
}

export const tooLarge = (call: AxiosCall): Error =>
  call.error(`maxContentLength size of ${call.config.maxContentLength} exceeded`, 'ERR_BAD_RESPONSE');

/** Text in the call's `responseEncoding`. axios drops a byte order mark only for the default. */
export function toText({ config: { responseEncoding } }: AxiosCall, bytes: Buffer): string {
  const text = bytes.toString((responseEncoding || 'utf8') as BufferEncoding);
  return text.startsWith('\ufeff') && (!responseEncoding || responseEncoding === 'utf8') ? text.slice(1) : text;
}

function toStream(call: AxiosCall, response: ShallotResponse, body: ByteStream): IncomingMessage {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let left = maxContentLength(call);
    try {
      for await (const chunk of body) {
        left -= chunk.length;
        if (left < 0) throw tooLarge(call);
        yield chunk;
      }
    } catch (error) {
      throw toStreamError(call, error);
    }
  }
  const message = toIncomingMessage({ ...response, headers: receivedHeaders(response), body: chunks() });
  // A stream that nobody is reading must hear of a cancellation too.
  body.onSettled(() => call.stopped && message.destroy(call.stopped as Error));
  const members = { req: call.request, session: call.request?.session, responseUrl: response.url };
  return Object.assign(message, members).on('close', () => body.cancel());
}

/** Programs find the last URL at `request.res.responseUrl`, where follow-redirects puts it. */
function noteLastUrl(call: AxiosCall, { url, status, statusText, headers }: ShallotResponse): void {
  // A layer may have answered before any request was made.
  call.request ??= {};
  const request = call.request as { res?: { responseUrl?: string } & object };
  request.res ??= { statusCode: status, statusMessage: statusText, headers } as object;
  request.res.responseUrl = url + call.fragment;
}

/** Reads the body as `responseType` asks. Parsing is left to axios's `transformResponse`. */
export async function toAxiosResponse(call: AxiosCall, received: ShallotResponse): Promise<AxiosResponse> {
  const { config } = call;
  noteLastUrl(call, received);
  const { status, statusText } = received;
  const headers = new call.axios.AxiosHeaders(receivedHeaders(received) as Record<string, string>);
  const response = { status, statusText, headers, config, request: call.request } as AxiosResponse;
  const body = openBody(received.body);
  try {
    if (config.responseType === 'stream') return Object.assign(response, { data: toStream(call, received, body) });
    const bytes = await body.readAll(maxContentLength(call));
    if (!bytes) throw tooLarge(call);
    // A Buffer that the caller gets is a copy: a cache may hold the same bytes.
    response.data =
      config.responseType === 'arraybuffer'
        ? Buffer.from(bytes)
        : toText(call, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    return response;
  } catch (error) {
    // Behind a decoder or a meter, axios hears of a cut body from the socket, and passes on that error.
    const fromSocket = isShallotError(error, 'NETWORK') && isTransformed(call, received);
    throw toAxiosError(call, fromSocket ? toStreamError(call, error) : error, response);
  }
}

/** Gives the response, or throws if `validateStatus` refuses it. */
export function settle(call: AxiosCall, response: AxiosResponse): AxiosResponse {
  const { status } = response;
  const { validateStatus } = call.config;
  if (!validateStatus || validateStatus(status)) return response;
  const code = status >= 400 && status < 500 ? 'ERR_BAD_REQUEST' : 'ERR_BAD_RESPONSE';
  throw call.error(`Request failed with status code ${status}`, code, response);
}
