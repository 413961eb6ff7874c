import type { ShallotResponse } from '@shallot/core';
import { parseHttpDate } from '../http/dates';
import { contentLength } from '../http/message';

type Head = Pick<ShallotResponse, 'status' | 'headers'>;

/** Which bytes of a resource a response holds. `end` is one past the last. */
export interface Extent {
  start: number;
  end: number | undefined;
  /** Of the whole resource. */
  size: number | undefined;
}

/** One version of a resource, as the first response described it. */
export interface Version extends Extent {
  /** For If-Range. */
  validator: string;
  etag: string | undefined;
  modified: string | undefined;
  coding: string;
}

const codingOf = ({ headers }: Head): string => headers['content-encoding']?.toLowerCase() || 'identity';

export function extentOf({ status, headers }: Head): Extent | undefined {
  if (status === 200) {
    const size = contentLength({ headers });
    return { start: 0, end: size, size };
  }
  const range = status === 206 && /^bytes[ =](\d+)-(\d+)\/(?:(\d+)|\*)$/i.exec(headers['content-range'] ?? '');
  if (!range) return undefined;
  return { start: Number(range[1]), end: Number(range[2]) + 1, size: range[3] ? Number(range[3]) : undefined };
}

// RFC 9110 13.1.5 and 8.8.2.2: a weak tag will not do, nor a date so recent that the resource could
// have changed again within its second. A date also says nothing of how a body was compressed.
function strongValidator(head: Head): string | undefined {
  const { etag, date, 'last-modified': modified } = head.headers;
  if (etag) return /^W\//i.test(etag) ? undefined : etag;
  // Without the server's clock there is only ours, which may be ahead.
  const now = parseHttpDate(date) ?? Date.now() - 60_000;
  const isSettled = now - (parseHttpDate(modified) ?? now) >= 1000;
  return isSettled && codingOf(head) === 'identity' ? modified : undefined;
}

/** Nothing, if a later response could not be proved to be of the same version. */
export function versionOf(head: Head): Version | undefined {
  const extent = extentOf(head);
  const validator = strongValidator(head);
  if (!extent || !validator) return undefined;
  const { etag, 'last-modified': modified } = head.headers;
  return { ...extent, validator, etag, modified, coding: codingOf(head) };
}

/** Checked here too, because some servers honour Range and ignore If-Range. */
export function isSameVersion(version: Version, head: Head, { size }: Extent): boolean {
  const { etag, 'last-modified': modified } = head.headers;
  if (codingOf(head) !== version.coding) return false;
  if (size !== undefined && version.size !== undefined && size !== version.size) return false;
  if (version.etag) return etag === version.etag;
  // A 206 may leave out the date that it was asked about (RFC 9110 15.3.7).
  return modified === version.modified || (modified === undefined && head.status === 206);
}
