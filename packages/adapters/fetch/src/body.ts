// A request's body in the form that costs least and can be sent again (Fetch standard, "extract a body").
import type { RequestBody, RequestHeaders } from '@shallot/core';
import { isBytesInput, isOneShot, toBytes } from '@shallot/core/kit';
import { encodeMultipart, partsOfForm } from '@shallot/middleware/multipart';

function encodeForm(form: FormData, headers: RequestHeaders): RequestBody {
  // The Request has chosen a boundary already.
  return encodeMultipart(partsOfForm(form), /;\s*boundary="?([^";]+)/i.exec(headers['content-type'] ?? '')?.[1]).body;
}

/**
 * Whether the body was made from a stream. A Request does not say, but the standard has it refuse such
 * a body in `no-cors` mode. Any other body moves to the copy that is returned.
 */
function copyUnlessStream(request: Request): Request | undefined {
  try {
    return new Request(request, { method: 'POST', mode: 'no-cors' });
  } catch {
    return undefined;
  }
}

/** The body, where the caller's own value will do. */
export function bodyOf(
  request: Request,
  init: RequestInit | undefined,
  headers: RequestHeaders,
): RequestBody | undefined {
  const given: unknown = init?.body;
  if (typeof given === 'string' || given instanceof Blob) return given;
  // A copy: the caller is free to change its bytes as soon as fetch has returned.
  if (isBytesInput(given)) return new Uint8Array(toBytes(given));
  if (given instanceof URLSearchParams) return String(given);
  if (given instanceof FormData) return encodeForm(given, headers);
  return isOneShot(given) ? (request.body ?? undefined) : undefined;
}

/** The body, where only the Request has it. */
export async function copiedBodyOf(request: Request): Promise<RequestBody | undefined> {
  // Firefox's Request has no `body`, so this is reached for those without one too.
  if (request.method === 'GET' || request.method === 'HEAD') return undefined;
  const copy = copyUnlessStream(request);
  return copy ? copy.arrayBuffer() : (request.body ?? undefined);
}
