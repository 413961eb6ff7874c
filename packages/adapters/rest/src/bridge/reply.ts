import type { Reply } from '@shallot/core';
import { isOneShot } from '@shallot/core/kit';
import { bytesOf } from '../message/entity';
import type { Response } from '../types';

// What the two bridges share.

function asJson(entity: unknown): string | undefined {
  try {
    return JSON.stringify(entity);
  } catch {
    return undefined; // `data` has it all the same.
  }
}

/** A legacy response for `ctx.respond`. A parsed entity is the `data`, and its JSON is the body. */
export function toReply(response: Partial<Response>): Reply {
  const { status, headers, entity } = response;
  const body = isOneShot(entity) ? entity : bytesOf(response);
  const head = { status: status?.code, statusText: status?.text, headers };
  return body ? { ...head, body } : { ...head, body: asJson(entity), data: entity };
}

/** A URL's text with the braces of a template, which the URL parser escapes, as they were written. */
export function withBraces(url: string, written: string): string {
  return written.includes('{') ? url.replace(/%7[BD]/g, decodeURIComponent) : url;
}
