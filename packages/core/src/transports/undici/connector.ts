import type { Socket } from 'node:net';
import { buildConnector } from 'undici';
import { openTunnel, type Route } from '../shared/proxy';
import type { ConnectionSettings } from '../shared/settings';
import type { Handler } from './handler';

type Dial = (options: buildConnector.Options, callback: buildConnector.Callback) => Socket;

/**
 * undici cannot abort a request that is still connecting, and would leave the socket open. So each
 * connection is put in the charge of the longest-waiting request to its origin, which can end it.
 */
export function createConnector(
  settings: ConnectionSettings,
  route: Route | undefined,
  waiting: Set<Handler>,
): buildConnector.connector {
  const toProxy = route && !route.tunnel;
  const tls = toProxy ? route.tls : settings.tls;
  const dial = buildConnector({
    ...tls,
    socketPath: settings.socketPath,
    timeout: 0,
  } as buildConnector.BuildOptions) as unknown as Dial;

  return (target, callback) => {
    const origin = `${target.protocol}//${target.host}`;
    let owner: Handler | undefined;
    for (const handler of waiting) {
      if (handler.stopDial || handler.origin !== origin) continue;
      owner = handler;
      break;
    }
    const finish = (error: Error | null, socket?: Socket | null): void => {
      if (owner) owner.stopDial = undefined;
      if (error) callback(error, null);
      else callback(null, socket as Socket);
    };
    const connect = (httpSocket?: Socket): void => {
      const servername = tls?.servername ?? target.servername;
      const socket = dial({ ...target, servername, httpSocket }, finish);
      if (owner) owner.stopDial = (reason) => socket.destroy(reason);
    };

    owner?.exchange.enter('connect');
    if (!route?.tunnel) return connect();
    const secure = target.protocol === 'https:';
    const giveUp = openTunnel(route, target.hostname, target.port || (secure ? 443 : 80), (error, socket) => {
      if (error || !secure) finish(error, socket);
      else connect(socket);
    });
    if (owner) owner.stopDial = giveUp;
  };
}
