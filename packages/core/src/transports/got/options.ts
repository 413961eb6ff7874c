import type { LookupFunction } from 'node:net';
import { type AgentSettings, type Agents, checkKeys } from '../connection/settings';
import { checkHttpsOptions, type GotHttpsOptions } from './https-options';

/** Those of got's own options that concern the connection. They mean what they mean to got. */
export interface GotOptions {
  /** The same as the transport's `agent`. */
  agent?: Agents | undefined;
  /** `true` for got's shared cache of DNS answers, or a cache of your own, such as a `CacheableLookup`. */
  dnsCache?: boolean | { lookup: (...args: never[]) => void } | undefined;
  /** Resolves host names, as `dns.lookup` does. */
  dnsLookup?: LookupFunction | undefined;
  /** Connects over this version of IP alone. */
  dnsLookupIpVersion?: 4 | 6 | undefined;
  /** The same as the transport's `http2`. */
  http2?: boolean | undefined;
  /** TLS options. */
  https?: GotHttpsOptions | undefined;
  /** The IP address of this machine to connect from. */
  localAddress?: string | undefined;
  /** The most bytes in the headers of an HTTP/1.1 response. */
  maxHeaderSize?: number | undefined;
}

const TAKEN = [
  'agent',
  'dnsCache',
  'dnsLookup',
  'dnsLookupIpVersion',
  'http2',
  'https',
  'localAddress',
  'maxHeaderSize',
];

/** What does the job of each of got's other options. */
const INSTEAD: Record<string, string[]> = {
  'the retry() layer': ['retry'],
  'the timeout() layer': ['timeout'],
  'the redirect() layer': ['followRedirect', 'maxRedirects', 'methodRewriting'],
  'the decompress() layer': ['decompress'],
  'the httpErrors() layer': ['throwHttpErrors'],
  'the cache() layer': ['cache', 'cacheOptions'],
  'the cookies() layer': ['cookieJar', 'ignoreInvalidCookies'],
  'the basicAuth() layer': ['username', 'password'],
  'the serialize() layer': ['json', 'form', 'stringifyJson'],
  'the parse() layer': ['responseType', 'parseJson', 'encoding', 'resolveBodyOnly', 'isStream'],
  'the url() layer': ['searchParams'],
  'paginate()': ['pagination'],
  'a layer of your own': ['hooks', 'handlers', 'context'],
  "the client's baseUrl": ['prefixUrl'],
  'the options of the client or the call': ['url', 'method', 'headers', 'body', 'signal'],
  'the socketPath setting': ['enableUnixSockets'],
  'the agent setting': ['createConnection', 'request', 'h2session'],
};

/** got's options, and the transport's settings that do the same. */
const TWINS = [
  ['agent', 'agent'],
  ['http2', 'http2'],
  ['localAddress', 'localAddress'],
  ['dnsLookup', 'lookup'],
  ['dnsCache', 'lookup'],
] as const;

/** Refuses those of got's options that are not the connection's, or that a setting would overrule. */
export function checkGotOptions(options: GotOptions, settings: AgentSettings): void {
  for (const name of Object.keys(options)) {
    const instead = Object.keys(INSTEAD).find((job) => INSTEAD[job]?.includes(name));
    if (instead) throw new TypeError(`gotTransport does not pass "${name}" to got; use ${instead}`);
  }
  checkKeys("gotTransport's got", options, TAKEN);
  if (options.https !== undefined) checkHttpsOptions(options.https, settings.tls);
  for (const [option, setting] of TWINS) {
    if (options[option] !== undefined && options[option] !== false && settings[setting] !== undefined) {
      throw new TypeError(`got.${option} and ${setting} cannot be used together`);
    }
  }
}

/** Those of got's options that tell a server who is calling, or that pick the server. */
export function gotIdentity({ https = {}, dnsLookup, dnsCache, localAddress }: GotOptions): object {
  const { certificate, key, pfx, serverName } = https;
  return {
    certificate,
    key,
    pfx,
    serverName,
    dnsLookup,
    localAddress,
    dnsCache: dnsCache === true ? undefined : dnsCache,
  };
}
