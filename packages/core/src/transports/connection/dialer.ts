import { once } from 'node:events';
import type { RequestOptions } from 'node:https';
import net, { type Socket } from 'node:net';
import tls from 'node:tls';
import { nothing } from '../../call/scheduling';
import type { AddressRule } from '../send-rules';
import { serverNameOf, serverOf } from './host';
import { proxyOptions, type Route } from './proxy';
import { screenLookup } from './screen-lookup';
import { requestRelay, resolveTarget } from './socks';
import { requestTunnel } from './tunnel';

/** The options of `https.request`, and those that it passes on to `tls.connect`. */
export type DialOptions = RequestOptions & Pick<tls.ConnectionOptions, 'ALPNProtocols'>;

/** Where a connection leads, and how it is made. */
export interface Destination {
  readonly options: DialOptions;
  readonly route: Route | undefined;
  /** Which addresses the server may have. */
  readonly rule?: AddressRule | undefined;
  /** Tells apart connections to one server that cannot stand in for each other, as with another certificate. */
  readonly variant: string;
}

/** Follows the making of a connection. */
export interface DialProgress {
  /** A step has ended. */
  finished(step: 'dns' | 'tcp' | 'tls'): void;
  /**
   * The IP address at the far end, before any byte is sent there. It is undefined where it cannot be
   * seen: over a unix socket, or behind a proxy that resolves names.
   */
  reached(address: string | undefined): void;
}

const MAX_TLS_SESSIONS = 100;
const TCP_KEEP_ALIVE_MS = 30_000;

const addresses = new WeakMap<Socket, string | undefined>();

/** What {@link DialProgress.reached} was told of a socket. Undefined for one that no dialer made. */
export const addressOf = (socket: Socket): string | undefined => addresses.get(socket);

/** Connections with the same name can stand in for each other. */
export const poolName = ({ options, variant }: Omit<Destination, 'route'>): string => `${serverOf(options)} ${variant}`;

/** Reports the steps of a socket that is still connecting. */
export function timeSteps(socket: Socket, progress: DialProgress): void {
  const lookedUp = (): void => progress.finished('dns');
  socket.once('lookup', lookedUp).prependOnceListener('connect', () => {
    // An IP address needs no lookup, and the listener would keep the call for as long as the socket.
    socket.off('lookup', lookedUp);
    progress.finished('tcp');
  });
  if ('encrypted' in socket) socket.once('secureConnect', () => progress.finished('tls'));
}

/** Waits until a socket can carry a request. From now until it closes, `signal` destroys it. */
async function established(socket: Socket, signal: AbortSignal): Promise<Socket> {
  // An error that comes before the socket has its next user must not crash the process.
  socket.on('error', nothing);
  if (signal.aborted) socket.destroy();
  else signal.addEventListener('abort', () => socket.destroy());
  await once(socket, 'encrypted' in socket ? 'secureConnect' : 'connect', { signal });
  return socket;
}

/** Node wants the check's error returned. One that is thrown would crash the process, in the midst of a handshake. */
function returningErrors(check: typeof tls.checkServerIdentity): typeof tls.checkServerIdentity {
  return (hostname, certificate) => {
    try {
      return check(hostname, certificate);
    } catch (error) {
      return (error || new Error('checkServerIdentity refused the certificate')) as Error;
    }
  };
}

/** Makes every connection of a transport, whichever engine and HTTP version will use it. */
export class Dialer {
  readonly #tlsSessions = new Map<string, Buffer>();

  /** Starts a connection that needs no tunnel, and returns its socket at once. */
  open(destination: Destination, progress: DialProgress): Socket {
    const { options, route } = destination;
    const socket = route ? this.#toProxy(route, destination) : this.#socket(destination);
    // Ahead of the listeners that begin the TLS handshake or write the request.
    socket.prependOnceListener('connect', () => {
      addresses.set(socket, route || options.socketPath ? undefined : socket.remoteAddress);
      progress.reached(addressOf(socket));
    });
    timeSteps(socket, progress);
    return socket;
  }

  /** Makes a connection, through any tunnel and TLS handshake. `signal` gives it up. */
  async connect(destination: Destination, progress: DialProgress, signal: AbortSignal): Promise<Socket> {
    const { options, route } = destination;
    if (!route?.tunnel) return established(this.open(destination, progress), signal);
    const tunnel = await this.#tunnel(route, destination, progress, signal);
    progress.finished('tcp');
    if (options.protocol !== 'https:') return tunnel;
    const socket = await established(this.#socket(destination, tunnel), signal);
    addresses.set(socket, addressOf(tunnel));
    progress.finished('tls');
    return socket;
  }

  async #tunnel(route: Route, destination: Destination, progress: DialProgress, signal: AbortSignal): Promise<Socket> {
    const { options } = destination;
    // Lets the caller finish setting up before it hears of any progress.
    await Promise.resolve();
    const toProxy = (address?: string): Promise<Socket> => {
      progress.reached(address);
      signal.throwIfAborted();
      const socket = this.#toProxy(route, destination);
      addresses.set(socket, address);
      return established(socket, signal);
    };
    const relayTo = async (host: string, address?: string): Promise<Socket> =>
      requestRelay(await toProxy(address), route.proxy, { host, port: Number(options.port) });

    if (route.proxy.protocol === 'socks5h:') return relayTo(options.host ?? 'localhost');
    if (route.proxy.protocol !== 'socks5:') return requestTunnel(await toProxy(), route, options);
    const candidates = await resolveTarget(options);
    progress.finished('dns');
    let failure: unknown = new Error(`${options.host} has no address`);
    for (const address of candidates) {
      try {
        return await relayTo(address, address);
      } catch (error) {
        signal.throwIfAborted();
        failure = error;
      }
    }
    throw failure;
  }

  #toProxy(route: Route, { options, variant }: Destination): Socket {
    return this.#socket({ options: proxyOptions(route, options), variant: `proxy ${variant}` });
  }

  #socket(destination: Omit<Destination, 'route'>, tunnel?: Socket): Socket {
    const { options, rule } = destination;
    // These two belong to one request, and the socket outlives it.
    const { timeout: _timeout, signal: _signal, ...rest } = options;
    const settings = { ...rest, path: options.socketPath, port: Number(options.port) };
    if (rule) settings.lookup = screenLookup(rule, options.lookup);
    if (options.checkServerIdentity) settings.checkServerIdentity = returningErrors(options.checkServerIdentity);
    const socket =
      options.protocol === 'https:'
        ? this.#secure(poolName(destination), {
            ...settings,
            servername: serverNameOf(options),
            socket: tunnel,
          } as tls.ConnectionOptions)
        : net.connect(settings as net.NetConnectOpts);
    return socket.setNoDelay().setKeepAlive(true, TCP_KEEP_ALIVE_MS);
  }

  /** Resumes the last TLS session of the same name, which spares most of a handshake. */
  #secure(name: string, options: tls.ConnectionOptions): Socket {
    const sessions = this.#tlsSessions;
    const socket = tls.connect({ session: sessions.get(name), ...options });
    // A session that a handshake failed with is not tried again.
    const forget = (): unknown => sessions.delete(name);
    socket.once('error', forget).once('secureConnect', () => socket.off('error', forget));
    return socket.on('session', (session) => {
      if (sessions.size >= MAX_TLS_SESSIONS && !sessions.has(name)) sessions.clear();
      sessions.set(name, session);
    });
  }
}
