// axios's `http2Options.sessionTimeout`.
import type { Http2Session, Http2Stream } from 'node:http2';

const uses = new WeakMap<Http2Session, { streams: number; timer?: NodeJS.Timeout }>();

/** Closes the session of `stream` once it has had no stream for `timeout` milliseconds. */
export function closeWhenIdle(stream: Http2Stream, timeout: number): void {
  const { session } = stream;
  if (!session) return;
  const use = uses.get(session) ?? { streams: 0 };
  uses.set(session, use);
  clearTimeout(use.timer);
  use.streams += 1;
  stream.once('close', () => {
    use.streams -= 1;
    if (use.streams === 0) use.timer = setTimeout(() => session.close(), timeout).unref();
  });
}
