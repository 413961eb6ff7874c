import dns from 'node:dns';
import type { RequestOptions } from 'node:https';
import { isIP, type Socket } from 'node:net';
import querystring from 'node:querystring';
import { messageOf } from '../../errors';
import { hostOf } from './host';

/** The addresses of a target, for a socks5 proxy. Unlike a socks5h one, it is never told a name. */
export function resolveTarget({ host, family, lookup = dns.lookup }: RequestOptions): Promise<string[]> {
  const name = host ?? 'localhost';
  if (isIP(name)) return Promise.resolve([name]);
  return new Promise((resolve, reject) => {
    lookup(name, { all: true, family: family ?? 0 }, (error, found) => {
      if (error) reject(error);
      else resolve(typeof found === 'string' ? [found] : found.map(({ address }) => address));
    });
  });
}

/** Asks the SOCKS proxy at the other end of `socket` to relay it to `destination` (RFC 1928, RFC 1929). */
export async function requestRelay(
  socket: Socket,
  proxy: URL,
  destination: { host: string; port: number },
): Promise<Socket> {
  try {
    const { SocksClient } = await import('socks');
    if (socket.destroyed) throw new Error('the connection closed');
    const login = { userId: querystring.unescape(proxy.username), password: querystring.unescape(proxy.password) };
    await SocksClient.createConnection({
      command: 'connect',
      proxy: { type: 5, host: hostOf(proxy), port: socket.remotePort ?? 0, ...login },
      destination,
      existing_socket: socket,
    });
    return socket;
  } catch (error) {
    socket.destroy();
    // Not kept as the cause: the library's errors hold the password.
    const refusal = new Error(`the SOCKS proxy ${proxy.host} gave no tunnel: ${messageOf(error)}`);
    throw Object.assign(refusal, { code: 'ERR_PROXY_TUNNEL' });
  }
}
