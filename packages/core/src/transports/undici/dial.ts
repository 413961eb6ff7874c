import type { Socket } from 'node:net';
import type { buildConnector as Connector } from 'undici';
import { openTunnel, type Route } from '../connection/proxy';
import type { ConnectionSettings } from '../connection/settings';
import { buildConnector } from './parts';

/** Makes one connection. Returns a function that gives up. */
export type Dial = (target: Connector.Options, callback: Connector.Callback) => (reason: Error) => void;

// undici's connector returns its socket, which its typings leave out.
type Connect = (target: Connector.Options, callback: Connector.Callback) => Socket;

export function createDial({ tls: targetTls, socketPath }: ConnectionSettings, route: Route | undefined): Dial {
  const tls = route && !route.tunnel ? route.tls : targetTls;
  const connect = buildConnector({ ...tls, socketPath, timeout: 0 } as Connector.BuildOptions) as Connect;

  return (target, callback) => {
    const secure = target.protocol === 'https:';
    let socket: Socket | undefined;
    const open = (httpSocket?: Socket): void => {
      socket = connect({ ...target, servername: tls?.servername ?? target.servername, httpSocket }, callback);
    };
    if (!route?.tunnel) {
      open();
      return (reason) => socket?.destroy(reason);
    }
    const giveUp = openTunnel(route, target.hostname, target.port || (secure ? 443 : 80), (error, tunnel) => {
      if (error) callback(error, null);
      else if (secure) open(tunnel);
      else callback(null, tunnel as Socket);
    });
    return (reason) => (socket ? socket.destroy(reason) : giveUp(reason));
  };
}
