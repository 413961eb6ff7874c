import type { ClientRequest } from 'node:http';
import { isIPv6 } from 'node:net';
import { type Context, isShallotError, type Middleware, repeatable, type Transport } from '@shallot/core';
import { isOneShot } from '@shallot/core/kit';
import { nodeTransport } from '@shallot/core/node';
import type { ProxyOptions } from './types';

/** How a client's requests reach the network. */
export interface Route {
  transport: Transport;
  /** Goes innermost. */
  layer?: Middleware;
}

const WITHOUT_TUNNEL = 'nrcWithoutTunnel';

function addressOf({ host, port, user, password }: ProxyOptions): string {
  if (typeof host !== 'string' || !host) throw new TypeError('the proxy has no host');
  const login = user ? `${encodeURIComponent(user)}:${encodeURIComponent(password ?? '')}@` : '';
  return `http://${login}${isIPv6(host) ? `[${host}]` : host}:${port ?? 80}`;
}

// Many proxies give tunnels to port 443 alone. Never for https: the request would cross in the clear.
const directIfRefused = repeatable(
  async function directIfRefused(ctx, send) {
    const hooks = ctx.options.node;
    let outgoing: ClientRequest | undefined;
    ctx.options.node = {
      headerNames: hooks?.headerNames,
      prepare: (options, attempt) => hooks?.prepare?.(options, attempt),
      onRequest(request, attempt) {
        outgoing = request;
        return hooks?.onRequest?.(request, attempt);
      },
    };
    try {
      return await send();
    } catch (error) {
      const { url, body } = ctx.request;
      const nothingSent = isShallotError(error, 'NETWORK') && !outgoing?.socket;
      if (!nothingSent || url.protocol !== 'http:' || isOneShot(body)) throw error;
      ctx.state[WITHOUT_TUNNEL] = ctx.request.url.href;
      return send();
    }
  },
  { inside: ['reuse'] },
);

/** Whether this attempt goes to the proxy as a plain request, with the whole URL. */
function isDirect(ctx: Context): boolean {
  return ctx.state[WITHOUT_TUNNEL] === ctx.request.url.href;
}

export function routeThrough(proxy: ProxyOptions): Route {
  const url = addressOf(proxy);
  const via = (tunnel: boolean): Transport => nodeTransport({ proxy: { url, tunnel } });
  if (proxy.tunnel !== undefined) return { transport: via(Boolean(proxy.tunnel)) };
  const [tunnelled, direct] = [via(true), via(false)];
  const send: Transport['send'] = (request, ctx) => (isDirect(ctx) ? direct : tunnelled).send(request, ctx);
  return { transport: { ...tunnelled, send }, layer: directIfRefused };
}
