import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { standard } from '@shallot/middleware';
import { digestAuth } from '@shallot/middleware/digest-auth';
import { closedPort, defer, failure, nodeTransports, testClient } from '@shallot/testing';

/** Serves one file behind Digest authentication, until the end of the test. */
async function startLighttpd(algorithm) {
  const url = await closedPort();
  const folder = mkdtempSync(join(tmpdir(), 'lighttpd-'));
  defer(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a b.txt'), 'inside');
  writeFileSync(join(folder, 'users'), 'ann:s3cret\nJäsøn:pä ss\n');
  const config = `
    server.modules = ("mod_auth", "mod_authn_file")
    server.bind = "127.0.0.1"
    server.port = ${new URL(url).port}
    server.document-root = "${folder}"
    auth.backend = "plain"
    auth.backend.plain.userfile = "${folder}/users"
    auth.require = ("/" => ("method" => "digest", "algorithm" => "${algorithm}", "realm" => "home", "require" => "valid-user"))`;
  writeFileSync(join(folder, 'config'), `${config}\n`);
  const child = spawn('lighttpd', ['-D', '-f', join(folder, 'config')], { stdio: ['ignore', 'ignore', 'pipe'] });
  defer(() => child.kill('SIGKILL'));
  let log = '';
  await new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', () => reject(new Error(`lighttpd did not start:\n${log}`)));
    child.stderr.on('data', (chunk) => {
      log += chunk;
      if (log.includes('server started')) resolve();
    });
  });
  return url;
}

describe.each(nodeTransports)('lighttpd, on %s', (_, transport) => {
  test.each(['MD5', 'SHA-256', 'MD5|SHA-256'])('%s', async (algorithm) => {
    const baseUrl = await startLighttpd(algorithm);
    let requests = 0;
    const count = (_, next) => ++requests && next();
    const as = (username, password) =>
      testClient({ baseUrl, transport: transport(), use: [standard(), digestAuth({ username, password }), count] });
    const read = async (api) => (await api.get('/a b.txt?q=1', { responseType: 'text' })).data;

    const ann = as('ann', 's3cret');
    expect([await read(ann), await read(ann), await read(ann)]).toEqual(['inside', 'inside', 'inside']);
    expect(requests).toBe(4);
    expect(await read(as('Jäsøn', 'pä ss'))).toBe('inside');
    expect(await failure(read(as('ann', 'wrong')))).toMatchObject({ status: 401 });
  });
});
