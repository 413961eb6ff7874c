import type { Transport } from '@shallot/core';
import { nodeTransport } from '@shallot/core/node';
import { proxyFor } from './proxy';

// A program that rotates through proxies must not gather a pool for each.
const MAX_PROXIES = 32;

/** The node transport, whose proxy is a setting, as one that takes each request's proxy from its call. */
export function proxyingTransport(): Transport {
  const direct = nodeTransport({ proxy: false });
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
    ...direct,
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
