// How one call's requests leave: its agents, socket, DNS lookup and HTTP version, as hooks of the node transport.
import http from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import type { NodeCallOptions } from '@shallot/core/node';
import type { AxiosRequestConfig, LookupAddress } from 'axios';
import type { AxiosCall } from './call';
import { requestWith } from './config-transport';
import { headerLists } from './request';
import { closeWhenIdle } from './sessions';

const STOCK_AGENTS = new Set<http.Agent>(
  [http.globalAgent, https.globalAgent].filter(({ constructor: kind }) => kind === http.Agent || kind === https.Agent),
);
const TLS_SETTINGS = ['ca', 'cert', 'key', 'pfx', 'rejectUnauthorized', 'ciphers', 'minVersion', 'maxVersion'];

/** Node's global agent, if the program has replaced it or given it settings. If not, the adapter's own pool serves. */
function customGlobalAgent(secure: boolean): http.Agent | undefined {
  const agent = secure ? https.globalAgent : http.globalAgent;
  const isStock = STOCK_AGENTS.has(agent) && agent.maxSockets === Number.POSITIVE_INFINITY;
  return isStock && !(secure && TLS_SETTINGS.some((name) => name in https.globalAgent.options)) ? undefined : agent;
}

/** axios takes a callback or an async function, and addresses in several shapes. Node takes one of each. */
function toNodeLookup(lookup: NonNullable<AxiosRequestConfig['lookup']>): LookupFunction {
  return (hostname, options, callback) => {
    const done = (error: Error | null, found: LookupAddress | LookupAddress[], family?: number): void => {
      const entries = (error ? [] : [found].flat()).map((one) => {
        const entry = typeof one === 'string' ? { address: one, family } : one;
        return { address: entry?.address, family: entry?.family || isIP(entry?.address) };
      });
      if (options.all) callback(error, entries);
      else callback(error, entries[0]?.address ?? '', entries[0]?.family);
    };
    const result = lookup(hostname, options, done) as Promise<unknown> | undefined;
    result?.then?.(
      (value) => (Array.isArray(value) ? done(null, value[0], value[1]) : done(null, value as LookupAddress)),
      (error) => done(error, []),
    );
  };
}

// One for each of the user's, since connections are pooled by it.
const nodeLookups = new WeakMap<object, LookupFunction>();

function nodeLookupFor(lookup: NonNullable<AxiosRequestConfig['lookup']>): LookupFunction {
  const nodeLookup = nodeLookups.get(lookup) ?? toNodeLookup(lookup);
  nodeLookups.set(lookup, nodeLookup);
  return nodeLookup;
}

function prepare(call: AxiosCall, options: https.RequestOptions): void {
  const { config, query, agents } = call;
  const secure = options.protocol === 'https:';
  const agent = (agents[secure ? 'https' : 'http'] as http.Agent | undefined) ?? customGlobalAgent(secure);
  if (agent !== undefined) options.agent = agent;
  if (query && options.path?.endsWith(query.parsed)) {
    options.path = options.path.slice(0, -query.parsed.length) + query.written;
  }
  // Set even when undefined, or they could be inherited from Object.prototype, which axios does not allow.
  Object.assign(options, {
    auth: undefined,
    socketPath: config.socketPath || undefined,
    lookup: config.lookup ? nodeLookupFor(config.lookup) : undefined,
    family: config.family || undefined,
    insecureHTTPParser: config.insecureHTTPParser ? true : undefined,
  });
  if (Number(config.httpVersion) === 2) Object.assign(options, config.http2Options);
  else Object.assign(options.headers ?? {}, headerLists(call, options.headers ?? {}));
}

export function nodeOptionsOf(call: AxiosCall): NodeCallOptions {
  const { headers, httpVersion, http2Options, transport } = call.config;
  const http2 = Number(httpVersion) === 2;
  return {
    headerNames: ['Authorization', 'Proxy-Authorization', 'Transfer-Encoding', ...Object.keys(headers)],
    http2,
    h2c: http2,
    prepare: (options) => prepare(call, options),
    createRequest: transport && ((options) => requestWith(transport, options)),
    onRequest(request) {
      call.request = request;
    },
    onStream(stream) {
      if (call.request) call.request.session = stream.session;
      if (http2Options?.sessionTimeout) closeWhenIdle(stream, http2Options.sessionTimeout);
    },
  };
}
