import { BASE_NAMES, unreadReason } from '../call/advice';
import { CallContext } from '../call/call-context';
import type { CallOptions, CallSource } from '../call/context';
import type { HeldBodies } from '../call/held-bodies';
import { UnreadOptions } from '../call/unread-options';
import { ShallotError } from '../errors';
import { withoutCredentials } from '../http/credentials';
import { mergeHeaders } from '../http/headers';
import { headerRanks } from '../pipeline/precedence';
import { optionsOfCall } from './options';
import { isAbsolute, resolveUrl } from './resolve-url';
import { rankHeaders, type Settings } from './settings';
import type { Stack } from './stack';

/** What the caller wrote. */
export interface Arguments {
  readonly target: string | URL;
  readonly given?: CallOptions | undefined;
  /** A third argument, which is a mistake. */
  readonly extra?: unknown;
  /** From the name of the function that was called, as in `api.get`. */
  readonly method: string | undefined;
}

function watchUndeclared(
  options: CallOptions,
  given: CallOptions | undefined,
  stack: Stack,
): UnreadOptions | undefined {
  let unread: UnreadOptions | undefined;
  for (const name of Object.keys(options)) {
    // A client's default may be meant for a layer inside `when`, which not every call reaches.
    if (stack.declared.has(name) || (stack.known.has(name) && Reflect.get(given ?? {}, name) === undefined)) continue;
    unread ??= new UnreadOptions();
    unread.watch(options, name);
  }
  return unread;
}

function urlOf(method: string, target: string | URL, options: CallOptions, source: CallSource, stack: Stack): URL {
  let text = String(target);
  let base = source.baseUrl;
  for (const expand of stack.expanders) {
    if (typeof target === 'string') text = expand(text, options, source);
    base &&= expand(base, options, source);
  }
  try {
    return resolveUrl(method, text, base);
  } catch (error) {
    // A base URL under another client's name for it is the likelier fault.
    const misnamed = base === undefined && !isAbsolute(text) && BASE_NAMES.find((name) => name in options);
    if (!misnamed) throw error;
    throw new ShallotError('INVALID_REQUEST', unreadReason([misnamed], method), { request: { method, url: text } });
  }
}

/** Makes the context of a call from the caller's arguments and the client's settings. */
export function startCall(settings: Settings, stack: Stack, written: Arguments, bodies: HeldBodies): CallContext {
  const { target, given } = written;
  const options = optionsOfCall(settings.defaults, given, stack.merged);
  if (written.method) options.method = written.method;
  const method = String(options.method ?? 'GET').toUpperCase();
  const unread = watchUndeclared(options, given, stack);
  const isRelative = !isAbsolute(String(target));
  const source = {
    given: given ?? {},
    defaults: settings.defaults,
    baseUrl: isRelative ? settings.baseUrl : undefined,
  };
  const url = urlOf(method, target, options, source, stack);
  const origin = options.credentialOrigin ? resolveUrl(method, options.credentialOrigin, undefined).origin : url.origin;
  const merged = mergeHeaders(settings.headers, options.headers);
  const headers = origin === url.origin ? merged : withoutCredentials(merged);
  const request = { method, url, headers, body: options.body };
  if (options.signal && typeof options.signal.addEventListener !== 'function') {
    throw new ShallotError('INVALID_REQUEST', 'signal must be an AbortSignal', { request });
  }

  const { transport, open } = settings;
  const { layers } = stack;
  const call = {
    target: String(target),
    source,
    layers,
    transport,
    fields: {},
    unread,
    holdBody: bodies.hold,
    register: open.register,
  };
  const ctx = new CallContext(call, request, options, origin);
  if (stack.isRanked)
    headerRanks.set(ctx, rankHeaders(settings.headerRanks, options.headers, Number.POSITIVE_INFINITY));
  open.register(ctx, false);
  ctx.onEnd(bodies.close);
  if (options.signal) ctx.obey(options.signal);
  return ctx;
}
