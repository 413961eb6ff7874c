import { setParsed } from '../message/entity-state';
import { fromUtf8 } from '../message/utf8';
import { browserErrorOf, orFetch, resolveInPage } from '../platform/browser';
import { jsonpTransport } from '../platform/jsonp-transport';
import { rootClient } from '../platform/root-client';
import type { Client } from '../types';

const jsonp: Client = rootClient({
  transport: orFetch(jsonpTransport),
  prepare(path, options) {
    // All that a script element can ask for.
    Object.assign(options, { method: 'GET', headers: undefined, body: undefined });
    return resolveInPage(path);
  },
  describe({ response }, { data }, bytes) {
    setParsed(response, data === undefined && bytes.length > 0 ? JSON.parse(fromUtf8(bytes)) : data);
  },
  errorOf: browserErrorOf,
});

// The names that Node may offer to `import`. Their values come from the export below.
exports.wrap = exports.chain = exports.skip = undefined;

export = jsonp;
