import { exec } from 'node:child_process';
import { promisify } from 'node:util';
import { repeatable } from '@shallot/core';
import { basicAuth, standard } from '@shallot/middleware';
import { log } from '@shallot/middleware/log';
import { closedPort, collect, failure, fixed, json, reply, serve, testClient } from '@shallot/testing';
import pino from 'pino';

function logged(options = {}, order = (layer) => [standard({ retry: { delay: 0 } }), layer]) {
  const lines = [];
  const logger = pino({}, { write: (line) => lines.push(JSON.parse(line)) });
  return { lines, client: testClient({ use: order(log({ logger, ...options })) }) };
}

afterEach(() => jest.restoreAllMocks());

test.each([
  ['before standard()', (layer) => [layer, standard({ retry: { delay: 0 } })]],
  ['after standard()', undefined],
])('listed %s, it writes one record for a call of three requests', async (_, order) => {
  const { url } = await serve((_, response, n) => reply(response, [503, 302, 200][n - 1], { location: '/new' }));
  const { client, lines } = logged({}, order);
  await client.get(url, { query: { a: 1 } });
  const record = { method: 'GET', url: `${url}/?a=1`, status: 200, requests: 3, finalUrl: `${url}/new` };
  expect(lines).toMatchObject([
    { level: 30, ...record, durationMs: expect.any(Number), msg: expect.stringMatching(/^GET \S+ 200 [\d.]+ ms$/) },
  ]);
});

test('the level follows the outcome', async () => {
  const { url } = await serve(
    (request, response) => request.url === '/hang' || reply(response, Number(request.url.slice(1))),
  );
  const { client, lines } = logged();
  for (const target of [`${url}/404`, `${url}/501`, await closedPort()]) await failure(client.get(target));
  await failure(client.get(`${url}/hang`, { signal: AbortSignal.timeout(20) }));
  expect(lines.map(({ level, status, error }) => [level, status, error.code])).toEqual([
    [40, 404, 'HTTP_STATUS'],
    [50, 501, 'HTTP_STATUS'],
    [50, undefined, 'NETWORK'],
    [40, undefined, 'ABORTED'],
  ]);
});

test('a stream is logged at its end, as a failure only if it failed', async () => {
  let open;
  const { url } = await serve((_, response) => {
    open = response;
    response.write('a');
  });
  const { client, lines } = logged();
  const { body } = await client.get(url, { responseType: 'stream' });
  expect(lines).toEqual([]);
  open.destroy();
  await failure(collect(body));
  for await (const _ of (await client.get(url, { responseType: 'stream' })).body) break;
  expect(lines.map(({ status, error }) => [status, error?.code])).toEqual([
    [200, 'NETWORK'],
    [200, undefined],
  ]);
});

test("a request that a layer makes for itself is not taken for the call's", async () => {
  const { url } = await fixed(200);
  const fetchToken = repeatable(async (_, send) => {
    await send({ url: new URL('/token', url) }, { options: {} });
    return send();
  });
  const { client, lines } = logged({}, (layer) => [layer, fetchToken]);
  await client.get(`${url}/data`);
  expect(lines).toMatchObject([{ url: `${url}/data`, requests: 1 }]);
});

test('goes to the console or to a function, and works when another layer calls it', async () => {
  const { url } = await fixed(200);
  const info = jest.spyOn(console, 'info').mockImplementation(() => {});
  const logger = jest.fn();
  const inner = log({ logger });
  await testClient({ use: [log(), (ctx, next) => inner(ctx, next)] }).get(url);
  for (const spy of [info, logger])
    expect(spy.mock.calls).toEqual([[expect.objectContaining({ status: 200 }), expect.any(String)]]);
  expect(() => log({ logger: {} })).toThrow(/logger must/);
});

test.each([
  { form: { user: 'ada', password: 'hunter2', client_secret: 'hunter2' } },
  { json: { user: 'ada', deep: [{ apiKey: 'hunter2' }], tokens: ['hunter2'], tenant: 'hunter2' } },
  { body: 'user=ada&access_token=hunter2' },
  { body: '{"user":"ada"}\n{"password":"hunter2"}' },
])('hides the credentials in the URL, the headers and %j', async (body) => {
  const { url } = await serve((_, response) =>
    json(response, 1, 200, { 'set-cookie': ['s=hunter2; Path=/'], link: '</?sig=hunter2>' }),
  );
  const { client, lines } = logged({ curl: true, headers: true, redact: ['tenant'] });
  await client.use(basicAuth({ username: 'u', password: 'hunter2' })).post(url.replace('//', '//u:hunter2@'), {
    ...body,
    query: { token: 'hunter2', tenant: 'hunter2' },
    headers: { cookie: 's=hunter2', 'X-Api-Key': 'hunter2' },
  });
  expect(JSON.stringify(lines)).not.toMatch(new RegExp(`hunter2|${btoa('u:hunter2')}`));
  expect(lines[0].curl).toContain('ada');
  expect(lines[0].responseHeaders['set-cookie']).toBe('s=REDACTED; Path=/');
});

test.each([
  [
    'shell syntax',
    { method: 'POST', json: { a: `it's "$(echo x)" \`echo y\` \\ ! é` }, headers: { 'x-a': "$HOME 'q' *" } },
  ],
  ['a leading @ and line breaks', { method: 'PUT', body: '@file\nnext\n' }],
  ['carriage returns', { method: 'PUT', body: 'a\r\n%s\\n' }],
  ['binary with no type', { method: 'PATCH', body: Uint8Array.from({ length: 256 }, (_, byte) => byte) }],
  ['a GET with a body and an empty header', { body: 'x', headers: { 'x-a': '' } }],
  ['HEAD', { method: 'HEAD' }],
])('run by a shell, the curl command repeats a request with %s', async (_, options) => {
  const { url, requests } = await fixed(200, {}, 'ok');
  const { client, lines } = logged({ curl: true });
  await client.request(`${url}/it's;(a)?b[0]={1,2}&c=$d`, options);
  await promisify(exec)(lines[0].curl, { env: { PATH: process.env.PATH } });
  const [ours, curls] = requests.map(({ method, url, body, headers }) => [
    method,
    url,
    body,
    headers['x-a'],
    headers['content-type'],
  ]);
  expect(curls).toEqual(ours);
});

test('a streamed body is left for the call', async () => {
  const { url, requests } = await fixed(200);
  const { client, lines } = logged({ curl: true });
  await client.post(url, { body: new Blob(['abc']).stream() });
  expect(lines[0].curl).toMatch(/--data-binary @body.bin$/);
  expect(requests[0].text).toBe('abc');
});

test('the URL is that of the first request, even if a layer answered it with a redirect', async () => {
  const { url } = await fixed(200);
  const moved = (ctx, next) =>
    ctx.request.url.pathname === '/old' ? ctx.respond({ status: 301, headers: { location: '/new' } }) : next();
  const { client, lines } = logged();
  await client.use(moved).get(`${url}/old`);
  expect(lines).toMatchObject([{ url: `${url}/old`, finalUrl: `${url}/new`, requests: 1 }]);
});
