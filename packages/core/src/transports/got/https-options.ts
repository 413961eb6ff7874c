import { createSecureContext } from 'node:tls';
import { messageOf } from '../../errors';
import { checkKeys, type TlsSettings } from '../connection/settings';

/** got's `https` option: the options of `tls.connect`, some under longer names. */
export interface GotHttpsOptions
  extends Pick<
    TlsSettings,
    | 'checkServerIdentity'
    | 'ciphers'
    | 'dhparam'
    | 'ecdhCurve'
    | 'honorCipherOrder'
    | 'key'
    | 'maxVersion'
    | 'minVersion'
    | 'passphrase'
    | 'pfx'
    | 'rejectUnauthorized'
    | 'secureOptions'
  > {
  /** Node's `ALPNProtocols`, for HTTP/1.1 connections. */
  alpnProtocols?: string[] | undefined;
  /** Node's `cert`. */
  certificate?: TlsSettings['cert'];
  /** Node's `ca`. */
  certificateAuthority?: TlsSettings['ca'];
  /** Node's `crl`. */
  certificateRevocationLists?: TlsSettings['crl'];
  /** Node's `servername`. */
  serverName?: string | undefined;
  /** Node's `sigalgs`. */
  signatureAlgorithms?: string | undefined;
  /** Node's `sessionTimeout`. */
  tlsSessionLifetime?: number | undefined;
}

/** The keys of got's `https`, and Node's name for each. */
const HTTPS_NAMES: Record<keyof GotHttpsOptions, string> = {
  alpnProtocols: 'ALPNProtocols',
  certificate: 'cert',
  certificateAuthority: 'ca',
  certificateRevocationLists: 'crl',
  checkServerIdentity: 'checkServerIdentity',
  ciphers: 'ciphers',
  dhparam: 'dhparam',
  ecdhCurve: 'ecdhCurve',
  honorCipherOrder: 'honorCipherOrder',
  key: 'key',
  maxVersion: 'maxVersion',
  minVersion: 'minVersion',
  passphrase: 'passphrase',
  pfx: 'pfx',
  rejectUnauthorized: 'rejectUnauthorized',
  secureOptions: 'secureOptions',
  serverName: 'servername',
  signatureAlgorithms: 'sigalgs',
  tlsSessionLifetime: 'sessionTimeout',
};

/** The types of the simple values that a secure context does not check. */
const HTTPS_TYPES: Record<string, string> = {
  checkServerIdentity: 'function',
  honorCipherOrder: 'boolean',
  rejectUnauthorized: 'boolean',
  serverName: 'string',
};

/** Refuses what would fail every call. got cannot be asked, since it is not loaded until the first request. */
export function checkHttpsOptions(https: GotHttpsOptions, tls: TlsSettings = {}): void {
  if (typeof https !== 'object' || https === null) throw new TypeError('got.https must be an object');
  checkKeys('got.https', https, Object.keys(HTTPS_NAMES));
  const native: Record<string, unknown> = { ...tls };
  for (const [key, value] of Object.entries(https)) {
    if (value === undefined) continue;
    const type = HTTPS_TYPES[key];
    if (type && typeof value !== type) throw new TypeError(`got.https.${key} must be of type ${type}`);
    const name = HTTPS_NAMES[key as keyof GotHttpsOptions];
    if (native[name] !== undefined) throw new TypeError(`got.https.${key} and tls.${name} cannot be used together`);
    native[name] = value;
  }
  try {
    createSecureContext(native);
  } catch (cause) {
    throw new TypeError(`got.https cannot be used: ${messageOf(cause)}`, { cause });
  }
}
