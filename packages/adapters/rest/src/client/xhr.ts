import type { CallOptions } from '@shallot/core';
import { isRequestBody } from '@shallot/core/kit';
import { tagOf } from '../chain/client';
import { spellingIn } from '../message/headers';
import { setEntity, setHead } from '../message/outcome';
import { browserErrorOf, orFetch, resolveInPage } from '../platform/browser';
import { rootClient } from '../platform/root-client';
import { engineOf, headersOf, type Xhr, xhrTransport } from '../platform/xhr-transport';
import type { Client } from '../types';

declare const XMLSerializer: new () => { serializeToString(document: unknown): string };

/** Writes the entities that XMLHttpRequest takes and the core does not, as XMLHttpRequest would. */
function writeEntity(options: CallOptions): void {
  const { body } = options;
  if (body === undefined || isRequestBody(body)) return;
  const tag = tagOf(body);
  const isDocument = tag.endsWith('Document');
  options.body = isDocument ? new XMLSerializer().serializeToString(body) : String(body);
  if (spellingIn(options.headers, 'content-type')) return;
  let type = tag === 'URLSearchParams' ? 'application/x-www-form-urlencoded' : undefined;
  if (isDocument) type = tag === 'HTMLDocument' ? 'text/html' : 'application/xml';
  if (type) options.headers = { ...options.headers, 'content-type': `${type};charset=UTF-8` };
}

const xhr: Client = rootClient({
  transport: orFetch(xhrTransport),
  prepare(path, options, { request }) {
    if (!engineOf(request)) throw { request, error: 'xhr-not-available' };
    writeEntity(options);
    return resolveInPage(path);
  },
  describe({ response }, native, bytes) {
    const sent = response.raw ? headersOf(response.raw as Xhr) : {};
    const coding = sent['content-encoding'] && { 'content-encoding': sent['content-encoding'] };
    const length = coding && sent['content-length'] && { 'content-length': sent['content-length'] };
    response.status = { code: native.status, text: native.statusText };
    setHead(response, { ...native, headers: { ...native.headers, ...coding, ...length } as typeof sent });
    setEntity(response, native, bytes);
  },
  errorOf(error, call) {
    const shown = browserErrorOf(error, call);
    if (shown === 'loaderror') Object.assign(call.response, { status: { code: 0, text: '' }, headers: {}, entity: '' });
    return shown;
  },
});

// The names that Node may offer to `import`. Their values come from the export below.
exports.wrap = exports.chain = exports.skip = undefined;

export = xhr;
