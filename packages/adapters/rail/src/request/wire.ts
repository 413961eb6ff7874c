import type { ClientRequest, OutgoingHttpHeaders } from 'node:http';
import type { RequestOptions } from 'node:https';
import type { Context, RequestHeaders, ShallotRequest } from '@shallot/core';
import { requestTarget } from '../address';
import type { Proto } from '../types';
import type { Outgoing } from './roles';

// Between rail's request options, the native request, and the options that reach node:http.

/** What a configuration said when the request was made. */
export interface Target {
  readonly proto: Proto;
  readonly port: number | string;
  /** The Host header, if the caller gave none. */
  readonly impliedHost: string | undefined;
  /** The options that a native request cannot hold. */
  readonly extras: Readonly<Record<string, unknown>>;
}

const IN_NATIVE_REQUEST = new Set(['method', 'protocol', 'host', 'hostname', 'port', 'path', 'headers']);
const FOR_ONE_ORIGIN = new Set(['auth', 'servername', 'socketPath']);

const joined = (name: string, values: readonly string[]): string => values.join(name === 'cookie' ? '; ' : ', ');

export function extrasOf(options: Readonly<Record<string, unknown>>): Target['extras'] {
  const extras: Record<string, unknown> = {};
  for (const name of Object.keys(options)) {
    const value = options[name];
    const isDefault = value === null || value === undefined || (name === 'rejectUnauthorized' && value);
    if (!isDefault && !IN_NATIVE_REQUEST.has(name)) extras[name] = value;
  }
  return extras;
}

export function nativeRequest(outgoing: Outgoing, target: Target, url: URL, body: unknown): ShallotRequest {
  const headers: RequestHeaders = {};
  for (const name of outgoing.getHeaderNames()) {
    const value = outgoing.getHeader(name);
    if (name === 'host' && value === target.impliedHost) continue;
    headers[name] = Array.isArray(value) ? joined(name, value) : String(value);
  }
  return { method: outgoing.method, url, headers, body };
}

/** Adds what a native request cannot say, unless a layer has changed the request since it was `sent`. */
export function applyOptions(
  options: RequestOptions,
  ctx: Context,
  outgoing: Outgoing,
  target: Target,
  sent: URL,
): void {
  const { url } = ctx.request;
  const unmoved = url.href === sent.href;
  // A URL has no form for `*`, a proxy's absolute target or dot segments. The transport's own proxy path stays.
  if (unmoved && options.path?.[0] === '/') options.path = requestTarget(outgoing.path);

  for (const name in target.extras) {
    if (name === 'agent' && url.protocol !== sent.protocol) continue;
    if (FOR_ONE_ORIGIN.has(name) && url.origin !== sent.origin) continue;
    (options as Record<string, unknown>)[name] = target.extras[name];
  }
  // As an option it also covers the time to connect.
  if (outgoing.timeout !== undefined && target.proto !== 'http2') options.timeout = outgoing.timeout;

  const headers = options.headers as OutgoingHttpHeaders;
  for (const name in headers) {
    const given = outgoing.getHeader(name);
    if (Array.isArray(given) && headers[name] === joined(name.toLowerCase(), given)) headers[name] = given;
  }
}

/** Node frames the stream of such a request itself, and spells the header as rail's servers have seen it. */
export function leaveFraming({ method, headers }: RequestOptions, { request }: Context): void {
  if (request.headers['transfer-encoding'] !== undefined || !/^(POST|PUT|PATCH)$/.test(method ?? '')) return;
  if (request.body !== undefined) delete (headers as OutgoingHttpHeaders)['transfer-encoding'];
}

/** rail sends a body in chunks unless told its length, even if it has all of it. */
export function leaveChunked(real: ClientRequest, { request }: Context): void {
  if (request.body === undefined || real.headersSent || !real.useChunkedEncodingByDefault) return;
  if (request.headers['content-length'] === undefined) real.removeHeader('content-length');
}
