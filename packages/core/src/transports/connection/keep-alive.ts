/** How long an idle connection is kept, unless its server names a shorter time. */
export const IDLE_MS = 30_000;

// A request must have time to reach the server before it closes the connection.
const MARGIN_MS = 1000;

/**
 * When a connection that is idle from now must no longer be used, given the response's Keep-Alive header.
 * It is a time of day, which goes on while the process is busy or suspended and its timers cannot run.
 */
export function idleUntil(keepAlive: string | string[] | undefined): number {
  const seconds = keepAlive && /\btimeout="?(\d+)/i.exec(String(keepAlive))?.[1];
  return Date.now() + (seconds ? Math.min(IDLE_MS, Number(seconds) * 1000 - MARGIN_MS) : IDLE_MS);
}
