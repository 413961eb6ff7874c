import { randomUUID } from 'node:crypto';
import type { Transport } from '@shallot/core';
import { nodeTransport } from '@shallot/core/node';
import { proxyFor } from './proxy';

// A program that rotates through proxies must not gather a pool for each.
const MAX_PROXIES = 32;

const ids = new WeakMap<object, string>();

function idOf(setting: unknown): unknown {
  if (!(typeof setting === 'function' || (typeof setting === 'object' && setting))) return setting;
  if (!ids.has(setting)) ids.set(setting, randomUUID());
  return ids.get(setting);
}

/** The node transport, whose proxy is a setting, as one that takes each request's proxy from its call. */
export function proxyingTransport(): Transport {
  const direct = nodeTransport();
  const proxied = new Map<string, Transport>();

  function through(proxy: string): Transport {
    const transport = proxied.get(proxy) ?? nodeTransport({ proxy });
    proxied.delete(proxy);
    proxied.set(proxy, transport);
    for (const [oldest, unused] of proxied) {
      if (proxied.size <= MAX_PROXIES) break;
      proxied.delete(oldest);
      void unused.close?.();
    }
    return transport;
  }

  return {
    name: direct.name,
    reads: direct.reads,
    // An agent may hold a client certificate, and a socket or a lookup may lead to another server.
    identity({ axios: call }) {
      if (!call) return undefined;
      const { httpAgent, httpsAgent, socketPath, lookup, transport, http2Options } = call.config;
      const settings = [httpAgent, httpsAgent, socketPath, lookup, transport, http2Options];
      return settings.some(Boolean) ? JSON.stringify(settings.map(idOf)) : undefined;
    },
    send(request, ctx) {
      const proxy = proxyFor(request.url, ctx.options.axios);
      return (proxy ? through(proxy) : direct).send(request, ctx);
    },
    async close() {
      await Promise.all([direct, ...proxied.values()].map((transport) => transport.close?.()));
      proxied.clear();
    },
  };
}
