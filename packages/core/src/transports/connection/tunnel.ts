import http from 'node:http';
import type { RequestOptions } from 'node:https';
import type { Socket } from 'node:net';
import { authorityOf } from './host';
import { loginHeaders, type Route } from './proxy';

/** Asks the http or https proxy at the other end of `socket` to relay it to `target` (RFC 9110 9.3.6). */
export function requestTunnel(socket: Socket, route: Route, target: RequestOptions): Promise<Socket> {
  const authority = authorityOf(target);
  return new Promise((resolve, reject) => {
    const request = http.request({
      method: 'CONNECT',
      host: route.proxy.hostname,
      path: authority,
      headers: { host: authority, connection: 'keep-alive', ...loginHeaders(route) },
      createConnection: () => socket,
    });
    request.once('connect', ({ statusCode = 0 }, tunnel, head) => {
      if (statusCode >= 200 && statusCode < 300) {
        if (head.length > 0) tunnel.unshift(head);
        return resolve(tunnel);
      }
      tunnel.destroy();
      const refusal = new Error(`the proxy ${route.proxy.host} refused a tunnel with status ${statusCode}`);
      reject(Object.assign(refusal, { code: 'ERR_PROXY_TUNNEL', statusCode }));
    });
    request.on('error', reject).end();
  });
}
