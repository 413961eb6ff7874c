import { holdStream, isOneShot } from '../body/request-body';
import { Call, CallContext, type Sequel } from '../call/call-context';
import { Chain } from '../call/chain';
import { ShallotError } from '../errors';
import { withoutCredentials } from '../http/credentials';
import { mergeHeaders, type RequestHeaders } from '../http/headers';
import { newRequest, type ShallotResponse } from '../http/message';
import { LayerList } from '../pipeline/pipeline';
import type { Transport } from '../transports/transport';
import { type CallSite, callSites, rethrowFrom } from './call-site';
import type { Caller, Client, ClientOptions } from './client';
import { type CallOptions, mergeOptions, watchUndeclared } from './options';
import { resolveUrl } from './resolve-url';
import { buildStack, mergedOptions, refuseUnreadOptions, type Stack } from './stack';

interface Settings {
  readonly baseUrl: string | undefined;
  readonly headers: RequestHeaders;
  readonly defaults: CallOptions;
  readonly transport: Transport;
  readonly pipeline: LayerList;
}

function startCall(
  settings: Settings,
  stack: Stack,
  active: Chain<CallContext>,
  target: string | URL,
  options: CallOptions,
): CallContext {
  const method = String(options.method ?? 'GET').toUpperCase();
  if (typeof target !== 'string' && typeof target?.href !== 'string') {
    throw new ShallotError('INVALID_REQUEST', `the URL must be a string or a URL, not ${typeof target}`);
  }
  const unread = watchUndeclared(options, stack.declared);
  const written = String(target);
  let text = written;
  let base = settings.baseUrl;
  for (const expand of stack.expanders) {
    if (typeof target === 'string') text = expand(text, options);
    base &&= expand(base, options);
  }
  const url = resolveUrl(method, text, base);
  const origin = options.credentialOrigin ? resolveUrl(method, options.credentialOrigin, undefined).origin : url.origin;
  let headers = mergeHeaders(settings.headers, options.headers);
  if (options.credentialOrigin && origin !== url.origin) headers = withoutCredentials(headers);

  const call = new Call(written, stack.layers, unread, active);
  const ctx = new CallContext(call, newRequest(method, url, headers, options.body), options, origin);
  if (options.signal) {
    if (typeof options.signal.addEventListener !== 'function') {
      throw new ShallotError('INVALID_REQUEST', 'signal must be an AbortSignal', ctx);
    }
    ctx.obey(options.signal);
  }
  ctx.stayIn(active);
  return ctx;
}

const TO_CALLER: Sequel<ShallotResponse> = {
  answered(ctx) {
    refuseUnreadOptions(ctx);
    ctx.endWithBody();
    return ctx.response;
  },
};

function clientWith(settings: Settings): Client {
  const { pipeline, transport } = settings;
  const active = new Chain<CallContext>();
  const noteSite = callSites();
  let composed: Stack | undefined;

  function currentStack(): Stack {
    const { layers } = pipeline;
    if (composed?.layers !== layers) composed = buildStack(layers, transport);
    return composed;
  }

  // Not an async function: a waiting call would hold its frame, and the caller's options with it.
  function call(
    target: string | URL,
    given: CallOptions | undefined,
    method: string | undefined,
    site: CallSite | undefined,
  ): Promise<ShallotResponse> {
    let release: (() => void) | undefined;
    try {
      if (isOneShot(given?.body)) release = holdStream(given.body);
      const stack = given?.use
        ? buildStack(new LayerList().use(pipeline, given.use).layers, transport)
        : currentStack();
      const options = mergeOptions(settings.defaults, given, stack.merged);
      if (method) options.method = method;
      const ctx = startCall(settings, stack, active, target, options);
      if (release) ctx.onEnd(release);
      return ctx.run(stack.run, TO_CALLER).catch(rethrowFrom(site));
    } catch (error) {
      release?.();
      return Promise.reject(error).catch(rethrowFrom(site));
    }
  }

  const caller = (method?: string): Caller =>
    function request(target, options) {
      return call(target, options, method, noteSite(request)) as never;
    };

  const client: Client = {
    request: caller(),
    get: caller('GET'),
    post: caller('POST'),
    put: caller('PUT'),
    patch: caller('PATCH'),
    delete: caller('DELETE'),
    head: caller('HEAD'),
    options: caller('OPTIONS'),
    use(...layers) {
      pipeline.use(layers);
      return client;
    },
    extend: (options = {}) => clientWith(derive(settings, options)),
    async close() {
      for (let ctx = active.shift(); ctx; ctx = active.shift()) {
        ctx.abort(new ShallotError('ABORTED', 'the client was closed', ctx));
      }
      await transport.close?.();
    },
  };
  return client;
}

function derive(parent: Settings, { baseUrl, headers, transport, use, ...defaults }: ClientOptions): Settings {
  const pipeline = new LayerList().use(parent.pipeline.entries, use);
  return {
    baseUrl: baseUrl === undefined ? parent.baseUrl : String(baseUrl),
    headers: mergeHeaders(parent.headers, headers),
    defaults: mergeOptions(parent.defaults, defaults, mergedOptions(pipeline.layers)),
    transport: transport ?? parent.transport,
    pipeline,
  };
}

/** `createClient`, given the platform's default transport. */
export function createClientOn(defaultTransport: () => Transport, options: ClientOptions): Client {
  const transport = options.transport ?? defaultTransport();
  if (typeof transport.send !== 'function') {
    throw new TypeError('transport must be what a factory such as nodeTransport() returns');
  }
  return clientWith(
    derive({ baseUrl: undefined, headers: {}, defaults: {}, transport, pipeline: new LayerList() }, options),
  );
}
