// No password, key or signature reaches an error, a log, a trace or a recording.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { idempotencyKey, log, standard, trace } from '@shallot/middleware';
import { awsSigV4 } from '@shallot/middleware/aws-sigv4';
import { digestAuth } from '@shallot/middleware/digest-auth';
import { record } from '@shallot/middleware/record';
import { defer, failure, reply, serve, testClient } from '@shallot/testing';
import { serveDigest } from '@shallot/testing/digest';

const credentials = { accessKeyId: 'AKID', secretAccessKey: 's3cret', sessionToken: 's3cret-token' };
const handler = ({ url }, response) => reply(response, url === '/' ? 200 : 403);

test.each([
  ['digestAuth', () => digestAuth({ username: 'ann', password: 's3cret' }), () => serveDigest({ handler })],
  ['awsSigV4', () => awsSigV4({ region: 'eu-west-1', service: 's3', credentials }), () => serve(handler)],
])('%s shows no secret, and its recording replays', async (_, auth, startServer) => {
  const server = await startServer();
  const folder = mkdtempSync(join(tmpdir(), 'secrets-'));
  defer(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'calls.har');
  const shown = [];
  const show = (...values) => shown.push(inspect(values, { depth: 12 }));

  for (const mode of ['record', 'replay']) {
    const observers = [log({ logger: show, curl: true }), trace(show), record({ file, mode })];
    const api = testClient({ baseUrl: server.url, use: [observers, standard(), auth(), idempotencyKey()] });
    await api.post('/', { json: 1 });
    const error = await failure(api.get('/refused'));
    expect(error.status).toBe(403);
    show(error);
    await api.close();
  }

  const text = shown.join() + readFileSync(file, 'utf8');
  const signatures = server.requests.flatMap(({ headers }) => headers.authorization?.match(/[\da-f]{32,}/g) ?? []);
  expect(signatures.length).toBeGreaterThanOrEqual(2);
  for (const secret of ['s3cret', 'Unsigned', ...signatures]) expect(text).not.toContain(secret);
});
