import type { ClientRequest } from 'node:http';
import type { Socket } from 'node:net';
import type { Run } from './run';
import type { StandIn } from './stand-in';

const HANDOVERS = ['upgrade', 'connect'];

function relay(standIn: StandIn, run: Run, event: string, ...args: unknown[]): void {
  if (standIn.listenerCount(event) > 0) run.guard(() => standIn.emit(event, ...args));
}

/** Passes what happens to a real request on to its stand-in. */
export function relayEvents(real: ClientRequest, standIn: StandIn, run: Run): void {
  // One tap costs less than five listeners, most of which would never be called.
  const { emit } = real;
  const tapped = (...args: [string, ...unknown[]]): boolean => {
    const heard = Reflect.apply(emit, real, args);
    const event = args[0];
    if (event === 'socket') {
      standIn.socket = args[1] as Socket;
      standIn.reusedSocket = real.reusedSocket;
      relay(standIn, run, event, args[1]);
    } else if (event === 'finish') {
      run.guard(() => standIn.markSent());
    } else if (event === 'timeout' || event === 'continue' || event === 'information') {
      relay(standIn, run, ...args);
    }
    return heard;
  };
  real.emit = tapped;

  // Node hands the socket over only if somebody listens.
  for (const event of HANDOVERS) {
    if (standIn.listenerCount(event) === 0) continue;
    real.on(event, (...args: unknown[]) => {
      relay(standIn, run, event, ...args);
      standIn.fail(undefined);
      run.failed(new Error(`the connection was handed over by ${event}`));
    });
  }
}
