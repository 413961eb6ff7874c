import type { OutgoingHttpHeaders } from 'node:http';
import type { RequestOptions } from 'node:https';

const TLS_SETTINGS = ['ca', 'cert', 'key', 'pfx', 'passphrase', 'rejectUnauthorized'] as const;

/** Fits a request to travel inside a tunnel, where the caller's agent cannot be used and only the target reads it. */
export function prepareForTunnel(options: RequestOptions, agent: unknown): void {
  const settings = (agent as { options?: RequestOptions } | undefined)?.options;
  for (const name of TLS_SETTINGS) {
    if (settings?.[name] !== undefined) Object.assign(options, { [name]: settings[name] });
  }
  const headers = options.headers as OutgoingHttpHeaders;
  for (const name in headers) {
    if (name.toLowerCase() === 'proxy-authorization') delete headers[name];
  }
}
