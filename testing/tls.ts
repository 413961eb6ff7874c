import { generateKeyPairSync } from 'node:crypto';
import forge from 'node-forge';

export interface Identity {
  key: string;
  cert: string;
}

export interface Certificates {
  ca: string;
  /** For localhost, 127.0.0.1 and ::1. */
  server: Identity;
  /** Signed by the same CA, for `elsewhere.test` alone. */
  misnamed: Identity;
  /** With the common name `client`. */
  client: Identity;
  /** Issues a server certificate for these host names. */
  forHosts(...hosts: string[]): Identity;
}

let made: Certificates | undefined;

/** A throwaway CA and certificates signed by it. Made afresh, so that no key is in the repository. */
export function certificates(): Certificates {
  if (made) return made;
  const pem = generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs1', format: 'pem' },
  });
  let serial = 0;
  const issue = (name: string, ...extensions: object[]): Identity => {
    const cert = forge.pki.createCertificate();
    cert.publicKey = forge.pki.publicKeyFromPem(pem.publicKey);
    cert.serialNumber = `0${++serial}`;
    cert.validity.notBefore = new Date(Date.now() - 86_400_000);
    cert.validity.notAfter = new Date(Date.now() + 86_400_000);
    cert.setSubject([{ name: 'commonName', value: name }]);
    cert.setIssuer([{ name: 'commonName', value: 'Test CA' }]);
    cert.setExtensions(extensions);
    cert.sign(forge.pki.privateKeyFromPem(pem.privateKey), forge.md.sha256.create());
    return { key: pem.privateKey, cert: forge.pki.certificateToPem(cert) };
  };
  const names = (...altNames: object[]): object => ({ name: 'subjectAltName', altNames });
  made = {
    ca: issue('Test CA', { name: 'basicConstraints', cA: true }).cert,
    server: issue(
      'localhost',
      names({ type: 2, value: 'localhost' }, { type: 7, ip: '127.0.0.1' }, { type: 7, ip: '::1' }),
    ),
    misnamed: issue('elsewhere.test', names({ type: 2, value: 'elsewhere.test' })),
    client: issue('client', { name: 'basicConstraints', cA: false }),
    forHosts: (...hosts) => issue('server', names(...hosts.map((value) => ({ type: 2, value })))),
  };
  return made;
}
