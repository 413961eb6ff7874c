import type { ClientRequest } from 'node:http';
import type { Dispatcher, Outgoing } from './roles';

/** Passes what happens to a real request on to the one that plugins hold. */
export function relayEvents(real: ClientRequest, outgoing: Outgoing, driver: Dispatcher): void {
  const relay = (event: string, ...args: unknown[]): void => driver.guard(() => outgoing.emit(event, ...args));

  real.on('socket', (socket) => {
    outgoing.socket = socket;
    outgoing.reusedSocket = real.reusedSocket;
    relay('socket', socket);
  });
  real.on('finish', () => driver.guard(() => outgoing.markSent()));
  for (const event of ['timeout', 'continue', 'information']) real.on(event, (...args) => relay(event, ...args));

  // Node hands the socket over only if somebody listens.
  for (const event of ['upgrade', 'connect']) {
    if (outgoing.listenerCount(event) === 0) continue;
    real.on(event, (...args) => {
      relay(event, ...args);
      outgoing.fail(undefined);
      driver.failed(new Error(`the connection was handed over by ${event}`));
    });
  }
}
