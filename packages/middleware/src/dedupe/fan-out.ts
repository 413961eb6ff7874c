import { ByteStream, openBody } from '@shallot/core/kit';
import { ownCopy } from '../async/shared-work';

interface Branch {
  readonly stream: ByteStream;
  /** Bytes given to it since its reader last kept up. */
  lag: number;
}

/**
 * Splits a body into `count` bodies. It moves at the pace of the fastest reader, since waiting for the
 * slowest would hang a program that reads one after another. One that lags past `maxLag` bytes fails.
 */
export function fanOut(
  body: AsyncIterable<Uint8Array>,
  count: number,
  maxLag: number,
  lagError: () => unknown,
): ByteStream[] {
  const source = openBody(body);
  const open = new Set<Branch>();
  let wake: (() => void) | undefined;

  const branch = (): ByteStream => {
    const pull = (): void => {
      self.lag = 0;
      wake?.();
    };
    const cancel = (): void => {
      open.delete(self);
      if (open.size === 0) source.cancel();
      wake?.();
    };
    const self: Branch = { stream: new ByteStream({ pull, cancel }), lag: 0 };
    open.add(self);
    return self.stream;
  };
  const deliver = (chunk: Uint8Array): void => {
    for (const one of open) {
      // A copy each, for callers who write to their bytes. Buffer's own slice would not copy.
      if (!one.stream.push(Uint8Array.prototype.slice.call(chunk))) one.lag += chunk.length;
      if (one.lag > maxLag) one.stream.fail(lagError());
    }
  };
  const allBehind = (): boolean => open.size > 0 && [...open].every(({ lag }) => lag > 0);
  const pump = async (): Promise<void> => {
    for await (const chunk of source) {
      deliver(chunk);
      while (allBehind()) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    }
    for (const { stream } of open) stream.end();
  };

  const streams = Array.from({ length: count }, branch);
  pump().catch((error: unknown) => {
    for (const { stream } of open) stream.fail(ownCopy(error));
  });
  return streams;
}
