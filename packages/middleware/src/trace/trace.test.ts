import { bearerAuth, standard } from '@shallot/middleware';
import { resume } from '@shallot/middleware/resume';
import { trace } from '@shallot/middleware/trace';
import { closedPort, collect, failure, fixed, json, reply, serve, sleep, testClient, until } from '@shallot/testing';

function traced(order) {
  const texts = [];
  return { texts, client: testClient({ use: order(trace((text) => texts.push(text))) }) };
}

/** The waterfall without what depends on the clock. */
const shape = (text) =>
  text
    .split('\n')
    .slice(2)
    .map((line) =>
      line
        .replace(/ \d+\.\d| [█░▏─]+(?= |$)/g, ' ')
        .replace(/(?<=\S) +/g, ' ')
        .replace(/^ +(?=[→←✗])/, '')
        .trimEnd(),
    );
const timesOf = (text, name) =>
  text
    .split('\n')
    .find((line) => line.includes(`${name} `))
    .match(/\d+\.\d/g)
    .map(Number);

afterEach(() => jest.restoreAllMocks());

test.each([
  ['first', (layer, others) => [layer, others]],
  ['last', (layer, others) => [others, layer]],
])('listed %s, it shows every layer, attempt and redirect once', async (_, order) => {
  const { url } = await serve((_, response, n) => {
    if (n === 1) reply(response, 503);
    else if (n === 2) reply(response, 302, { location: '/new' });
    else json(response, [1, 2]);
  });
  const layers = standard({
    retry: { delay: 60 },
    serialize: false,
    timeout: false,
    validate: false,
    decompress: false,
  });
  const { client, texts } = traced((layer) => order(layer, layers));
  await client.get(url, { query: { a: 1 } });
  expect(texts).toHaveLength(1);
  expect(texts[0]).toMatch(/^GET http:\S+ → 200 OK \([\d.]+ ms, 3 requests\)\n/);
  expect(shape(texts[0])).toEqual([
    'url → GET /?a=1',
    'httpErrors',
    'retry',
    '├─ attempt 1',
    '│ parse → accept: application/json, */*;q=0.8',
    '│ redirect',
    '│ nodeTransport → GET /?a=1 ← 503 Service Unavailable',
    '└─ attempt 2',
    '   parse → accept: application/json, */*;q=0.8',
    '← data: array of 2',
    '   redirect',
    '   ├─ first request',
    '   │ nodeTransport → GET /?a=1 ← 302 Found',
    '   └─ redirect 1 → GET /new',
    '      nodeTransport → GET /new ← 200 OK',
  ]);
  expect(timesOf(texts[0], 'attempt 2')[0]).toBeGreaterThan(55);
});

test('time and changes are charged to the layer that made them', async () => {
  const { url } = await fixed(200, { 'x-old': '1' });
  async function slow(ctx, next) {
    await sleep(60);
    Object.assign(ctx.request, { method: 'PUT', body: 'abc', headers: { 'x-new': '2' } });
    await next();
    await sleep(120);
    ctx.response.status = 202;
    delete ctx.response.headers['x-old'];
  }
  const { client, texts } = traced((layer) => [(_, next) => next(), slow, layer]);
  await client.get(url, { headers: { 'x-gone': '1' } });
  const [goingIn, comingOut] = timesOf(texts[0], 'slow');
  expect(goingIn).toBeGreaterThan(55);
  expect(comingOut).toBeGreaterThan(115);
  expect(timesOf(texts[0], '(anonymous)')[0]).toBeLessThan(goingIn);
  expect(shape(texts[0]).slice(0, -1)).toEqual([
    '(anonymous)',
    'slow → PUT /',
    '→ x-new: 2',
    '→ removed x-gone',
    '→ body: text, 3 B',
    '← 202 OK',
    '← removed x-old',
  ]);
});

test('shows where an error arose, and who answered in place of the network', async () => {
  const fallback = (ctx, next) => next().catch(() => ctx.respond({ status: 203 }));
  const { client, texts } = traced((layer) => [layer, fallback, bearerAuth('t')]);
  await client.get(await closedPort());
  expect(shape(texts[0])).toEqual([
    'fallback ← answered 203',
    'bearerAuth → authorization: Bearer REDACTED',
    'nodeTransport → GET /',
    expect.stringMatching(/^✗ NETWORK: connect ECONNREFUSED/),
  ]);
});

test('an aborted call is shown even if a layer never returns', async () => {
  const stuck = () => new Promise(() => {});
  const { client, texts } = traced((layer) => [layer, stuck]);
  await failure(client.get('http://api.test', { signal: AbortSignal.timeout(10) }));
  await until(() => texts.length === 1);
  expect(texts[0]).toMatch(/→ ABORTED.*\n.*\nstuck/);
});

test('hides credentials, and lets no value start a line', async () => {
  const { url } = await serve((_, response, n) =>
    reply(response, n === 1 ? 307 : 401, { location: '/b?access_token=hunter2', 'set-cookie': 'a=hunter2' }),
  );
  const texts = [];
  const signer = async (ctx, next) => {
    ctx.sign('x-odd', 'hunter2');
    Object.assign(ctx.request.headers, {
      cookie: 'a=hunter2; hunter2',
      'x-tenant': 'hunter2',
      referer: 'http://a.test/?key=hunter2',
    });
    await next();
    ctx.response.headers['x-note'] = 'a\n\x1b[2Jb';
  };
  const client = testClient({
    use: [standard(), signer, trace({ print: (text) => texts.push(text), redact: ['X-Tenant', 'pin'] })],
  });
  await failure(
    client.post(url.replace('//', '//u:hunter2@'), {
      query: { api_key: 'hunter2', pin: 'hunter2' },
      form: { password: 'hunter2' },
    }),
  );
  expect(texts[0]).not.toContain('hunter2');
  expect(texts[0]).toContain('cookie: a=REDACTED; REDACTED');
  expect(texts[0]).toContain('x-note: a [2Jb');
});

test('keeps calls that overlap apart', async () => {
  const { url } = await serve((request, response) =>
    setTimeout(() => json(response, 1), request.url === '/slow' ? 50 : 0),
  );
  const { client, texts } = traced((layer) => [standard(), layer]);
  await Promise.all([client.get(`${url}/slow`), client.get(`${url}/fast`)]);
  expect(texts.map((text) => [...new Set(text.match(/slow|fast/g))]).sort()).toEqual([['fast'], ['slow']]);
});

test('a stream that needed more requests is shown again at its end', async () => {
  const { url } = await serve((_, response, n) => {
    if (n > 1) reply(response, 206, { etag: '"1"', 'content-range': 'bytes 1-1/2' }, 'b');
    else response.writeHead(200, { etag: '"1"', 'content-length': 2 }).write('a', () => response.destroy());
  });
  const { client, texts } = traced((layer) => [layer, standard(), resume()]);
  await collect((await client.get(url, { responseType: 'stream' })).body);
  expect(texts).toHaveLength(2);
  expect(texts[1]).toMatch(/attempt 2 .*→ range: bytes=1-/);
  expect(texts[1]).not.toMatch(/ -\d/);
});

test('prints to the console, for one call if given to it; a broken printer fails no call', async () => {
  const { url } = await fixed(204);
  const [printed, complained] = ['log', 'error'].map((level) =>
    jest.spyOn(console, level).mockImplementation(() => {}),
  );
  const client = testClient({ use: standard() });
  await client.get(url, { use: trace() });
  await client.get(url);
  expect(printed.mock.calls).toEqual([[expect.stringContaining('httpErrors')]]);
  expect((await client.get(url, { use: trace(() => JSON.parse('')) })).status).toBe(204);
  expect(complained).toHaveBeenCalledTimes(1);
});
