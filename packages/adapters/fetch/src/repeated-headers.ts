import type { ResponseHeaders, ShallotResponse } from '@shallot/core';
import { rawMessage } from '@shallot/core/node';

/** Of a repeated `content-type`, `etag` or the like, node:http keeps the first. These are such headers as fetch joins them. */
export function repeatedHeaders(response: ShallotResponse): ResponseHeaders {
  const { headers } = response;
  const { rawHeaders } = rawMessage(response);
  if (rawHeaders.length <= 2 * Object.keys(headers).length) return {};
  const values = new Map<string, string[]>();
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const [name = '', value = ''] = rawHeaders.slice(at, at + 2);
    values.set(name.toLowerCase(), [...(values.get(name.toLowerCase()) ?? []), value]);
  }
  // A header that is not its first value has been joined already, or changed by a layer.
  const cut = [...values].filter(([name, all]) => all.length > 1 && headers[name] === all[0]);
  return Object.fromEntries(cut.map(([name, all]) => [name, all.join(', ')]));
}
