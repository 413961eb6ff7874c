import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mockTransport } from '@shallot/core/mock';
import { standard } from '@shallot/middleware';
import { oauth2 } from '@shallot/middleware/oauth2';
import { record } from '@shallot/middleware/record';
import { xml } from '@shallot/middleware/xml';
import { defer, failure, fixed, json, serve, testClient } from '@shallot/testing';

let file;
beforeEach(() => {
  const folder = mkdtempSync(join(tmpdir(), 'shallot-'));
  defer(() => rmSync(folder, { recursive: true }));
  file = join(folder, 'a.har');
});

const SITE = 'https://shop.example.com';
const recorder = (baseUrl, mode = 'auto') => testClient({ baseUrl, use: [standard(), record({ file, mode })] });
const player = (baseUrl = SITE) =>
  testClient({ baseUrl, transport: mockTransport(), use: [standard(), xml(), record({ file, mode: 'replay' })] });
const saved = () => JSON.parse(readFileSync(file, 'utf8'));
const paths = () => saved().log.entries.map(({ request }) => new URL(request.url).pathname);
const echo = () => serve(({ url }, response) => json(response, `é${url}`));

const entry = (path, response, request = {}) => ({
  request: { method: 'GET', url: SITE + path, ...request },
  response: { status: 200, ...response },
});
const header = (name, value) => [{ name, value }];
const save = (...entries) => writeFileSync(file, JSON.stringify({ log: { version: '1.2', entries, pages: [] } }));

describe('writing', () => {
  test.each(['record', 'auto'])('in %s mode, later entries are appended, and each leaves whole JSON', async (mode) => {
    const client = recorder((await echo()).url, mode);
    await client.get('/0');
    const { ino } = statSync(file);
    for (let n = 1; n < 4; n++) {
      await client.get(`/${n}`);
      expect([paths().length, statSync(file).ino]).toEqual([n + 1, ino]);
    }
    expect(readFileSync(file, 'utf8')).toBe(`${JSON.stringify(saved(), undefined, 2)}\n`);
  });

  test('what others wrote to the file, before or meanwhile, is kept', async () => {
    const { url } = await echo();
    save(entry('/old', { odd: 1 }));
    const [one, other] = [recorder(url), recorder(url)];
    for (const [n, client] of [one, other, one].entries()) await client.get(`/${n}`);
    writeFileSync(file, JSON.stringify(saved()));
    await other.get('/3');
    expect(paths()).toEqual(['/old', '/0', '/1', '/2', '/3']);
    expect(saved().log).toMatchObject({ pages: [], entries: { 0: { response: { odd: 1 } } } });
  });

  test('a crash at any point of an append leaves the earlier entries, and the next recording mends the file', async () => {
    const { url } = await echo();
    const client = recorder(url);
    await client.get('/a');
    const before = readFileSync(file);
    await client.get('/b');
    const after = readFileSync(file);
    const start = before.findIndex((byte, at) => byte !== after[at]);
    const crashAt = (at) => writeFileSync(file, Buffer.concat([after.subarray(0, at), before.subarray(at)]));
    for (let at = start; at < after.length; at += at < start + 30 || at > after.length - 50 ? 1 : 37) {
      crashAt(at);
      expect((await player(url).get('/a')).data).toBe('é/a');
    }
    crashAt(after.lastIndexOf('é') + 1);
    await recorder(url).get('/c');
    expect(paths()).toEqual(['/a', '/c']);
  });
});

describe('an entry with no text', () => {
  const type = { mimeType: 'application/json' };

  test.each([
    { content: { ...type, size: -1 } },
    { content: { ...type, size: -1, text: '' } },
    { content: type },
    { content: { ...type, size: 0 }, bodySize: 7271 },
    { content: { ...type, size: 0 }, headers: header('Content-Length', '12') },
    { content: { ...type, size: 12, _file: 'a.json' } },
    { headers: header('Content-Length', 12) },
  ])('lacks its body: %j', async (response) => {
    save(entry('/a', response));
    expect(await failure(player().get('/a'))).toMatchObject({ code: 'RECORDING' });
  });

  test.each([
    { content: { ...type, size: 0 }, bodySize: 5 },
    { content: { ...type, size: 0, text: '' }, bodySize: 300 },
    { content: { ...type, size: -1 }, headers: header('Content-Length', '0') },
    { content: { ...type, size: -1 }, status: 204 },
    {},
  ])('had none: %j', async (response) => {
    save(entry('/a', response));
    expect((await player().get('/a', { responseType: 'bytes' })).data).toHaveLength(0);
  });
});

test('a body that the browser cut at 1 MiB is not replayed as whole', async () => {
  save(entry('/a', { content: { size: 3e6, text: 'x'.repeat(2 ** 20) } }));
  expect(await failure(player().get('/a'))).toMatchObject({ code: 'RECORDING' });
});

test('an odd entry concerns only its own request', async () => {
  const content = { mimeType: 'text/plain', text: 'hi' };
  save(
    null,
    { request: { url: 7 } },
    entry('/beacon', { content }, { method: 'POST', postData: { params: [{ name: '0', value: {} }, null] } }),
    entry('/loose', { status: '200', headers: [{ name: 'age', value: 3 }, {}], content }, { headers: {} }),
    entry('/base64', { content: { text: '<html>', encoding: 'base64' } }),
    entry('/object', { content: { text: { a: 1 } } }),
    { request: entry('/pending').request },
  );
  const client = player();
  expect(await client.get('/loose')).toMatchObject({ data: 'hi', headers: { age: '3' } });
  expect((await client.post('/beacon', { json: [{}] })).data).toBe('hi');
  await expect(client.get('/base64')).rejects.toThrow('log.entries.4.response.content.text is not base64');
  for (const path of ['/object', '/pending'])
    expect(await failure(client.get(path))).toMatchObject({ code: 'RECORDING' });
});

test.each([
  ['application/xml', '<?xml version="1.0" encoding="ISO-8859-1"?><a>Zoë</a>'],
  ['application/xml', "<?xml version='1.0' encoding='Shift_JIS'?><a>Zoë</a>"],
  ['text/html', '<meta http-equiv="Content-Type" content="text/html; charset=windows-1251">Zoë'],
  ['text/css', '@charset "iso-8859-2"; /* Zoë */'],
  ['text/plain; Charset = "UTF-16"; format=flowed', 'Zoë'],
])('saved text of %s replays as it is: %s', async (type, text) => {
  save(entry('/a', { headers: header('Content-Type', type), content: { text } }));
  expect(JSON.stringify((await player().get('/a')).data)).toContain('Zoë');
});

test('a recorded body differs from the live one only in its secrets', async () => {
  const body = (token) => `{ "id": 1234567890123456789, "price": 1.10,\n "access_token": "${token}" }`;
  const { url } = await fixed(200, { 'content-type': 'application/json' }, body('hunter2'));
  await recorder(url).get('/');
  expect((await player(url).get('/', { responseType: 'text' })).data).toBe(body('REDACTED'));
});

describe('requests as release 0.1.0 saved them', () => {
  const posted = (mimeType, text) =>
    entry('/', { content: { text: 'ok', mimeType: 'text/plain' } }, { method: 'POST', postData: { mimeType, text } });
  const login = (id) => ({ body: `{"id": ${id}, "password": "x"}`, headers: { 'content-type': 'application/json' } });

  test.each([
    ['bytes', Buffer.from('x'), 'Content-Type: application/octet-stream\r\n'],
    ['text', 'x', ''],
  ])('a file of %s matches, though its type now comes from its name', async (_, value, type) => {
    const head = `Content-Disposition: form-data; name="f"; filename="a.csv"\r\n${type}`;
    save(posted('multipart/form-data; boundary=shallot-1', `--shallot-1\r\n${head}\r\nx\r\n--shallot-1--\r\n`));
    const upload = (filename) => player().post('/', { multipart: { f: { value, filename } } });
    expect((await upload('a.csv')).data).toBe('ok');
    expect((await failure(upload('b.csv'))).code).toBe('NO_MATCH');
  });

  test('JSON with a secret matches, though its long numbers were rounded', async () => {
    save(posted('application/json', '{"id":9007199254740992,"password":"REDACTED"}'));
    expect((await player().post('/', login('9007199254740993'))).data).toBe('ok');
    expect((await failure(player().post('/', login('1')))).code).toBe('NO_MATCH');
  });

  test('in a new recording, such numbers are told apart', async () => {
    const { url } = await echo();
    await recorder(url).post('/', login('9007199254740992'));
    expect((await failure(player(url).post('/', login('9007199254740993')))).code).toBe('NO_MATCH');
  });
});

test('a replayed refresh leaves the saved refresh token alone', async () => {
  const server = await serve((_, response) => json(response, { access_token: 'a', refresh_token: 'r2' }));
  const onRefreshToken = jest.fn();
  for (const mode of ['record', 'replay'] as const) {
    const auth = oauth2({ tokenUrl: `${server.url}/token`, clientId: 'app', refreshToken: 'r1', onRefreshToken });
    await testClient({ use: [standard(), auth, record({ file, mode })] }).get(server.url);
  }
  expect(onRefreshToken.mock.calls).toEqual([['r2']]);
  expect(server.requests).toHaveLength(2);
});
