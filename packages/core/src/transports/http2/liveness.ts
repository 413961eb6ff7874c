import type { ClientHttp2Session } from 'node:http2';
import type { Socket } from 'node:net';

/** After this long without the answer to a PING, new requests take another connection. A mistake costs only that. */
const DOUBT_MS = 1000;

/** After this much longer without a single byte, the connection is dead. */
const SILENCE_MS = 5000;

/** What is found out about a connection that was pinged. */
export interface PingOutcomes {
  onAnswer(): void;
  onDoubt(): void;
  onDead(): void;
}

/** Asks whether the server is still there (RFC 9113 6.7). A connection can die with no sign, as when a NAT forgets it. */
export function ping(session: ClientHttp2Session, socket: Socket, { onAnswer, onDoubt, onDead }: PingOutcomes): void {
  const { bytesRead } = socket;
  let settled = false;
  let timer: NodeJS.Timeout | undefined;
  const after = (ms: number, act: () => void): void => {
    // The second timer lets a process that has been busy read what came meanwhile.
    const check = (): void => {
      timer = setTimeout(() => settled || act(), 1).unref();
    };
    timer = setTimeout(check, ms).unref();
  };
  after(DOUBT_MS, () => {
    onDoubt();
    after(SILENCE_MS, () => socket.bytesRead === bytesRead && onDead());
  });
  session.ping((error) => {
    if (error) return;
    settled = true;
    clearTimeout(timer);
    onAnswer();
  });
}
