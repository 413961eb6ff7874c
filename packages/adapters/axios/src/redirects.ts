// The redirect rules of the middleware, with axios's limit, hook and errors.
import { type Middleware, repeatable, type ShallotRequest, type ShallotResponse } from '@shallot/core';
import { basicCredentials, isOneShot, messageOf } from '@shallot/core/kit';
import { redirectMethod, redirectRequest } from '@shallot/middleware/redirect';
import type { AxiosCall } from './call';
import { KeptStream } from './kept-stream';
import { toRequestHeaders } from './request';

const DEFAULT_LIMIT = 21;

/** axios follows any 3xx that has a Location. A `transport` in the config is left to do so itself. */
export function isFollowed({ config }: AxiosCall, { status, headers }: ShallotResponse): boolean {
  return status >= 300 && status < 400 && Boolean(headers.location) && config.maxRedirects !== 0 && !config.transport;
}

function failure(call: AxiosCall, code: string, message: string, cause?: unknown): Error {
  return call.wrap(Object.assign(new Error(message, { cause }), { name: `Error [${code}]`, code }));
}

/** Runs `beforeRedirect`, which edits the next request as options of `http.request`. */
function applyHook(call: AxiosCall, last: ShallotRequest, response: ShallotResponse, next: ShallotRequest) {
  const { config } = call;
  const names = Object.keys(config.headers);
  const spelled = ({ headers }: ShallotRequest): Record<string, string> =>
    Object.fromEntries(
      Object.entries(headers).map(([name, value]) => [names.find((one) => one.toLowerCase() === name) ?? name, value]),
    );
  const { protocol, host, hostname, port, pathname, search, hash, href } = next.url;
  const options = {
    ...{ protocol, host, hostname, port: port && Number(port), pathname, search, hash, href },
    path: pathname + search,
    method: next.method,
    headers: spelled(next),
    auth: undefined as string | undefined,
    agents: call.agents,
    maxRedirects: config.maxRedirects ?? DEFAULT_LIMIT,
  };
  config.beforeRedirect?.(
    options,
    { headers: response.headers as Record<string, string>, statusCode: response.status },
    { url: last.url.href, method: last.method, headers: { Host: last.url.host, ...spelled(last) } },
  );
  call.agents = options.agents;
  const headers = toRequestHeaders(options.headers);
  if (options.auth) {
    const [username = '', ...password] = options.auth.split(':');
    headers.authorization ??= basicCredentials(username, password.join(':'));
  }
  const url = new URL(`${options.protocol}//${options.hostname}:${options.port ?? ''}${options.path}${hash}`);
  return { ...next, method: options.method, url, headers };
}

function nextRequest(call: AxiosCall, request: ShallotRequest, response: ShallotResponse): ShallotRequest {
  const { protocol } = new URL(response.headers.location as string, request.url);
  if (!/^https?:$/.test(protocol)) throw new TypeError(`Unsupported protocol ${protocol}`);
  const next = redirectRequest(request, response, redirectMethod(request, response) || request.method);
  if (next.body === undefined) {
    for (const name of Object.keys(next.headers)) if (name.startsWith('content-')) delete next.headers[name];
  }
  if (next.url.origin !== request.url.origin) {
    for (const name of call.config.sensitiveHeaders ?? []) delete next.headers[name.toLowerCase()];
  }
  return call.config.beforeRedirect ? applyHook(call, request, response, next) : next;
}

export function redirects(): Middleware {
  return repeatable(
    async function redirect(ctx, send, next) {
      const call = ctx.options.axios;
      if (!call || call.config.maxRedirects === 0) return next();
      const limit = call.config.maxRedirects ?? DEFAULT_LIMIT;
      let { request } = ctx;
      const kept = isOneShot(request.body) ? new KeptStream(request.body, ctx) : undefined;
      let response = await send(kept && { body: kept.read() });
      for (let hops = 0; isFollowed(call, response); hops += 1) {
        if (hops >= limit) throw failure(call, 'ERR_FR_TOO_MANY_REDIRECTS', 'Maximum number of redirects exceeded');
        try {
          request = nextRequest(call, kept?.whole && request.body ? { ...request, body: kept } : request, response);
        } catch (cause) {
          throw failure(call, 'ERR_FR_REDIRECTION_FAILURE', `Redirected request failed: ${messageOf(cause)}`, cause);
        }
        send.discard(response);
        response = await send(request.body === kept ? { ...request, body: kept?.read() } : request);
      }
      return response;
    },
    { role: 'message' },
  );
}
