import { toText } from '../../body/bytes';
import { openBody } from '../../body/read';
import type { CallContext } from '../../call/call-context';
import type { Context } from '../../call/context';
import { isShallotError, messageOf, ShallotError } from '../../errors';
import type { RequestHeaders } from '../../http/headers';
import type { Reply, ShallotResponse } from '../../http/message';
import type { Transport, WireRequest } from '../transport';

/** A request as the mock received it. */
export interface MockCall {
  /** The method, such as `GET`. */
  readonly method: string;
  /** The absolute URL, with its query. */
  readonly url: URL;
  /** The headers as they would be sent, under lower-case names. */
  readonly headers: RequestHeaders;
  /** The whole body. It is empty if there was none. */
  readonly body: Uint8Array;
  /** The body as UTF-8. */
  readonly text: string;
  /** What the route's `{name}` placeholders matched. */
  readonly params: Record<string, string>;
}

/** A reply; an Error, which stands for a network failure; or a function that gives either. */
export type MockReply = Reply | Error | ((call: MockCall) => Reply | Error | Promise<Reply | Error>);

/**
 * Keys are `[METHOD ]path` or `[METHOD ]URL`, with `{name}` for one segment and `*` for any text.
 * The query counts only if the key has one. A list is used in order, and its last reply repeats.
 */
export type MockRoutes = Record<string, MockReply | readonly MockReply[]>;

export interface MockTransport extends Transport {
  /** Every request so far, misses included. */
  readonly calls: MockCall[];
}

interface Route {
  match(request: WireRequest): Record<string, string> | undefined;
  next(): MockReply;
}

function compile([key, given]: [string, MockRoutes[string]]): Route {
  const [, method, target = ''] = /^(?:([A-Za-z-]+)\s+)?(.*)$/s.exec(key) as RegExpExecArray;
  const source = target.replace(/\{(\w+)\}|[^\w/]/g, (text, name?: string) => {
    if (name) return `(?<${name}>[^/?&]+)`;
    return text === '*' ? '.*' : text < '\x7f' && text > ' ' ? `\\${text}` : encodeURI(text);
  });
  const pattern = new RegExp(`^${source}$`);
  const replies = [given].flat();
  if (replies.length === 0) throw new TypeError(`the route "${key}" has no reply`);
  return {
    match({ method: asked, url }) {
      if (method && method.toUpperCase() !== asked) return undefined;
      const found = pattern.exec(
        (target.includes('://') ? url.origin : '') + url.pathname + (target.includes('?') ? url.search : ''),
      );
      if (!found) return undefined;
      return Object.fromEntries(
        Object.entries(found.groups ?? {}).map(([name, text]) => [name, decodeURIComponent(text)]),
      );
    },
    next: () => (replies.length > 1 ? replies.shift() : replies[0]) as MockReply,
  };
}

const isError = (value: unknown): value is Error => Object.prototype.toString.call(value) === '[object Error]';

/**
 * A transport for tests. The first route that matches answers; a miss is a `NO_MATCH` error.
 *
 * @example
 * const transport = mockTransport({ 'GET /users/{id}': ({ params }) => ({ body: { id: params.id } }) });
 */
export function mockTransport(routes: MockRoutes = {}): MockTransport {
  const table = Object.entries(routes).map(compile);
  const calls: MockCall[] = [];

  async function send(request: WireRequest, ctx: Context): Promise<ShallotResponse> {
    const body = (await openBody(request.body).readAll(Number.POSITIVE_INFINITY)) as Uint8Array;
    const route = table.find((candidate) => candidate.match(request));
    const call = { ...request, body, text: toText(body), params: route?.match(request) ?? {} };
    calls.push(call);
    if (!route) {
      const known = Object.keys(routes)
        .map((key) => key.replace(/\?.*/, '?…'))
        .join(', ');
      throw new ShallotError('NO_MATCH', `no mock route matches; the routes are: ${known || 'none'}`, { request });
    }
    ctx.phase = 'headers';
    // Layers such as the cache learn this way what was really sent.
    for (const observer of (ctx as CallContext).observers) {
      observer({ request, fail: (error) => ctx.abort(error) })('done');
    }
    const next = route.next();
    const reply = typeof next === 'function' ? await next(call) : next;
    if (!isError(reply)) return ctx.respond(reply);
    throw isShallotError(reply) ? reply : new ShallotError('NETWORK', messageOf(reply), { request, cause: reply });
  }

  return { name: 'mock', calls, send };
}
