import { createHash } from 'node:crypto';
import type { Context } from '@shallot/core';
import { isBodySource, isBytesInput, messageOf, openBody, toBytes } from '@shallot/core/kit';
import { unwatchedBody } from '../http/message';
import { invalidRequest } from '../settings/check';

/** The hash of the request's body, in hex. A stream has none, since reading it would leave nothing to send. */
export async function hashBody(ctx: Context, algorithm: string): Promise<string | undefined> {
  const body = unwatchedBody(ctx.request) ?? '';
  const hash = createHash(algorithm);
  if (isBytesInput(body)) return hash.update(toBytes(body)).digest('hex');
  if (!isBodySource(body)) return undefined;
  try {
    const chunks = openBody(body);
    ctx.onEnd(() => chunks.cancel());
    for await (const chunk of chunks) hash.update(chunk);
  } catch (cause) {
    ctx.throwIfAborted();
    throw invalidRequest(ctx, `the request body could not be read: ${messageOf(cause)}`, cause);
  }
  return hash.digest('hex');
}
