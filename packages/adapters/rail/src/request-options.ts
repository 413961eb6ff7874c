import { copy, copyHeaders } from './tools';
import type { Headers, RequestSettings } from './types';

/** The connection options that rail passes on. Each is `null` until it is given. */
const UNSET_CONNECTION = {
  agent: null,
  ca: null,
  cert: null,
  ciphers: null,
  keepAlive: null,
  keepAliveMsecs: null,
  key: null,
  passphrase: null,
  pfx: null,
  secureProtocol: null,
  servername: null,
};
const FALLBACKS = {
  host: 'localhost',
  method: 'GET',
  path: '/',
  port: 0,
  rejectUnauthorized: true,
  ...UNSET_CONNECTION,
};

/** Every request option but `headers`. */
export const OPTION_NAMES = Object.keys(FALLBACKS);

/** The options of one request. Whatever a plugin adds is passed on to `http.request()`. */
export class RequestOptions implements RequestSettings {
  declare agent: RequestSettings['agent'];
  declare ca: RequestSettings['ca'];
  declare cert: RequestSettings['cert'];
  declare ciphers: RequestSettings['ciphers'];
  declare keepAlive: RequestSettings['keepAlive'];
  declare keepAliveMsecs: RequestSettings['keepAliveMsecs'];
  declare key: RequestSettings['key'];
  declare passphrase: RequestSettings['passphrase'];
  declare pfx: RequestSettings['pfx'];
  declare secureProtocol: RequestSettings['secureProtocol'];
  declare servername: RequestSettings['servername'];
  declare host: string;
  declare method: string;
  declare path: string;
  declare port: number | string;
  declare rejectUnauthorized: boolean;
  headers: Headers = {};
  [option: string]: unknown;

  /** `given` laid over `inherited`. A `null` is a value: it switches an inherited option off. */
  constructor(given: RequestSettings, inherited: RequestSettings) {
    copy(Object.assign(this, FALLBACKS), given, inherited, OPTION_NAMES);
    copyHeaders(this.headers, given.headers, inherited.headers);
  }
}
