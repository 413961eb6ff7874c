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

/** How often {@link watchForSilentClose} looks at a connection. */
const WATCH_MS = 1000;

// Node's HTTP/2 writes past the socket's stream, so only its handle knows of a write that is held up.
const hasWrittenAll = (socket: Socket): boolean =>
  (socket as { _handle?: { writeQueueSize?: number } })._handle?.writeQueueSize === 0;

/**
 * At some faults of the server, such as headers that cannot be decoded, Node gives up the session and tells no one, so
 * its streams would wait for ever. What shows it is that a PING is no longer written. One is tried when the server
 * falls quiet while `isBusy`; a server that is only slow to answer it comes to no harm.
 */
export function watchForSilentClose(session: ClientHttp2Session, socket: Socket, isBusy: () => boolean): void {
  let read = 0;
  let readAtPing = 0;
  let writtenAtPing: number | undefined;
  const timer = setInterval(() => {
    if (session.destroyed) return clearInterval(timer);
    const { bytesRead, bytesWritten } = socket;
    if (bytesWritten === writtenAtPing && hasWrittenAll(socket)) {
      session.destroy(new Error('the server broke the HTTP/2 protocol'));
    } else if (bytesRead === read && bytesRead !== readAtPing && isBusy()) {
      readAtPing = bytesRead;
      writtenAtPing = bytesWritten;
      session.ping(() => {
        readAtPing = socket.bytesRead;
        writtenAtPing = undefined;
      });
    }
    read = bytesRead;
  }, WATCH_MS).unref();
  session.once('close', () => clearInterval(timer));
}
