// The loopback servers that answer for the hosts that samples name.
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { require } from 'tsx/cjs/api';
import { practiceApi } from '../../examples/server.mjs';

export const certificates = require('../../testing/tls.ts', import.meta.url).certificates();
const identity = certificates.forHosts('example.com', '*.example.com');

function answer(reply, request, response) {
  if (typeof reply === 'function') return reply(request, response);
  const { status = 200, headers, body = '' } = reply;
  const isText = typeof body === 'string';
  response.writeHead(status, { 'content-type': isText ? 'text/plain' : 'application/json', ...headers });
  response.end(isText ? body : JSON.stringify(body));
}

/** Answers from a page's own routes, and else as the practice API. */
function listenerFor(routes) {
  const api = practiceApi();
  return (request, response) => {
    const { hostname, pathname } = new URL(request.url, `http://${request.headers.host}`);
    if (hostname === 'mtls.example.com' && !request.socket.authorized) return request.socket.destroy();
    const route = routes[`${request.method} ${hostname}${pathname}`] ?? routes[`${request.method} ${pathname}`];
    if (!route) return api(request, response);
    const replies = [route].flat();
    if (replies.length > 1) route.shift();
    answer(replies[0], request, response);
  };
}

/** Starts one sample's servers. The plain one is also a proxy, whose tunnels all lead to the secure one. */
export async function startHosts(routesSource = 'export default {}') {
  // The fragment makes it a new module each time, so that no sample sees another's state.
  const routes = await import(`data:text/javascript,${encodeURIComponent(routesSource)}#${crypto.randomUUID()}`);
  const listener = listenerFor(routes.default);
  const tls = { ...identity, ca: certificates.ca, requestCert: true, rejectUnauthorized: false };
  const servers = [http.createServer(listener), https.createServer(tls, listener)];
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const [plain, secure] = servers.map((server) => server.address().port);

  servers[0].on('connect', (_, client) => {
    const tunnel = net.connect(secure, '127.0.0.1');
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    client.pipe(tunnel).pipe(client);
    client.on('error', () => tunnel.destroy());
    tunnel.on('error', () => client.destroy());
  });
  const stop = () => {
    for (const server of servers) server.close().closeAllConnections();
  };
  return { ports: { plain, secure }, stop };
}
