import { readBody, ShallotError, type ShallotResponse } from '@shallot/core';
import { toBase64 } from '@shallot/core/kit';

const HASH = /^sha(256|384|512)-([^?]*)/i;

const canonical = (base64: string): string => base64.replaceAll('-', '+').replaceAll('_', '/').replace(/=+$/, '');

/**
 * Reads the whole body and checks it against the request's `integrity`. Only the hashes of the
 * strongest algorithm count, and with none that is known every body passes (Subresource Integrity 3.3).
 */
export async function checkIntegrity(request: Request, response: ShallotResponse): Promise<void> {
  const hashes = request.integrity.split(/\s+/).flatMap((token) => {
    const [, bits, digest = ''] = HASH.exec(token) ?? [];
    return bits ? { bits: Number(bits), digest: canonical(digest) } : [];
  });
  if (hashes.length === 0) return;
  const sent = { method: request.method, url: new URL(request.url), headers: {} };
  const bytes = await readBody({ request: sent, response }, Number.POSITIVE_INFINITY);
  const strongest = Math.max(...hashes.map(({ bits }) => bits));
  const actual = canonical(toBase64(await crypto.subtle.digest(`SHA-${strongest}`, bytes)));
  if (!hashes.some(({ bits, digest }) => bits === strongest && digest === actual)) {
    throw new ShallotError('VALIDATION', 'integrity mismatch', { response });
  }
}
