import { createHash } from 'node:crypto';
import type { Seen } from './servers';

const { RequestSigner } = require('aws4');

/** Has the aws4 package sign a request as it arrived, and expects the same signature. */
export function expectAwsSigned(
  { method, url, headers, body }: Seen,
  { region, service, credentials }: { region: string; service: string; credentials: object },
): void {
  const names = /SignedHeaders=([^,]+)/.exec(headers.authorization ?? '')?.[1]?.split(';') ?? [];
  const required = Object.keys(headers).filter((name) => /^(host$|content-type$|x-amz-)/.test(name));
  expect(names).toEqual(expect.arrayContaining(required));
  const signed = Object.fromEntries(names.map((name) => [name, headers[name]]));
  const request = { method, path: url, region, service, headers: signed, doNotModifyHeaders: true };
  const signer = Object.assign(new RequestSigner(request, credentials), { datetime: headers['x-amz-date'] });
  expect(headers.authorization).toBe(signer.authHeader());
  const hash = createHash('sha256').update(body).digest('hex');
  expect([hash, 'UNSIGNED-PAYLOAD']).toContain(headers['x-amz-content-sha256']);
}
