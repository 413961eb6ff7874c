import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { standard } from '@shallot/middleware';
import RAIL from '@shallot/rail';
import { railPlugin } from '@shallot/rail/middleware';
import {
  closedPort,
  collect,
  failure,
  fixed,
  realTransports,
  reply,
  serve,
  sleep,
  testClient,
  until,
} from '@shallot/testing';
import { answer, buffering, failing, MyPlugin, TokenPlugin } from './helpers';

const plain = () => standard({ retry: false });

const onResponse = (interceptor: RAIL.Interceptor<RAIL.Response>) =>
  railPlugin((rail) => void rail.on('plugin-response', (call) => call.__intercept('response', interceptor)));

test('a plugin reads its call option in both kinds of client', async () => {
  const { url } = await fixed(200);
  const heard: string[] = [];
  const legacy = buffering();
  legacy.use('my', MyPlugin);
  const layer = railPlugin(MyPlugin);
  for (const rail of [legacy, layer.rail]) rail.on('plugin-call', (call) => call.on('my', (text) => heard.push(text)));
  await answer(legacy.call({ url, my: true }));
  const api = testClient({ use: [layer] });
  await api.get(url, { my: true } as never);
  await api.get(url);
  expect(heard).toEqual(['works!', 'works!']);
});

test('any option that a plugin reads is accepted, and no other', async () => {
  const { url } = await fixed(200);
  const api = testClient({ use: [railPlugin(MyPlugin, undefined, 'renamed')] });
  expect((await api.get(url, { my: true, renamed: 1 } as never)).status).toBe(200);
  expect(await failure(api.get(url, { mine: true } as never))).toMatchObject({ code: 'INVALID_REQUEST' });
});

describe.each(realTransports)('on the %s transport', (_, transport) => {
  test.each(['inside', 'outside'])('a plugin %s standard() blackholes a response and asks again', async (place) => {
    const server = await failing(401);
    const layer = railPlugin(TokenPlugin, { token: 'new' });
    const api = testClient({ transport: transport(), use: place === 'inside' ? [plain(), layer] : [layer, plain()] });
    expect(String(await collect((await api.post(server.url, { json: { a: 1 } })).body))).toBe('answer 2');
    expect(server.requests.map(({ headers, text }) => [headers['x-ticket'], headers['content-length'], text])).toEqual([
      [undefined, '7', '{"a":1}'],
      ['new', '7', '{"a":1}'],
    ]);
  });
});

describe.each([
  ['aborts the response', (call, _response, ask) => call.__abort() && ask()],
  [
    'aborts the old request late',
    ({ request }, response, ask) => response.on('end', () => ask() && request.abort()).resume(),
  ],
])('a plugin that %s and asks again at once', (_, dispose) => {
  function Again(rail) {
    const blackhole = (call, _options, response) => dispose(call, response, () => call.__request().end());
    rail.on(
      'plugin-response',
      (call, _options, { statusCode }) => statusCode === 503 && call.__intercept('response', blackhole),
    );
  }

  test('works in a rail client', async () => {
    const client = RAIL();
    client.use('again', Again);
    expect(String(await collect(await answer(client.call((await failing(503, 503)).url))))).toBe('answer 3');
  });

  test('works in a native client', async () => {
    const { body } = await testClient({ use: [railPlugin(Again)] }).get((await failing(503, 503)).url);
    expect(String(await collect(body))).toBe('answer 3');
  });
});

test('a stream goes through the replay buffer, and can be signed and repeated', async () => {
  const server = await failing(401);
  const api = testClient({ use: [railPlugin(TokenPlugin), railPlugin(RAIL.plugins.auth)] });
  await api.put(server.url, { body: Readable.from(['a', 'b']) });
  const sent = [createHash('sha1').update('ab').digest('base64'), 'ab'];
  expect(server.requests.map(({ headers, text }) => [headers.authorization, text])).toEqual([sent, sent]);
});

test('built-in plugins work, on a decoded body', async () => {
  const server = await serve((_, response, n) =>
    reply(response, 200, { 'content-type': 'application/json', 'content-encoding': 'gzip' }, gzipSync(`${n}`)),
  );
  const layer = railPlugin(RAIL.plugins.validate);
  layer.rail.use('retry', { limit: 3, interval: 0, validate: true });
  const validate = { body: { id: 'two', type: 'number', min: 2 } };
  expect((await testClient({ use: [plain(), layer] }).get(server.url, { validate } as never)).data).toBe(2);
});

describe('the body that the caller gets', () => {
  const read = async (layer) =>
    String(await collect((await testClient({ use: [layer] }).get((await failing()).url)).body));

  test('is whole after a plugin has read it', async () => {
    const layer = onResponse((call, _options, response) => {
      response
        .setEncoding('utf8')
        .resume()
        .on('end', () => call.__emit('response', response));
    });
    expect(await read(layer)).toBe('answer 1');
  });

  test('is whole while a plugin listens in', async () => {
    let heard = '';
    const layer = onResponse((call, _options, response) =>
      call.__emit(
        'response',
        response.on('data', (chunk) => (heard += chunk)),
      ),
    );
    expect([await read(layer), heard]).toEqual(['answer 1', 'answer 1']);
  });

  test('is whole after a bailout', async () => {
    expect(await read(railPlugin(RAIL.plugins.buffer, { default: true, max: 2 }))).toBe('answer 1');
  });

  test('is that of a response which a plugin made up', async () => {
    const madeUp = Object.assign(Readable.from([Buffer.from('made up')]), { statusCode: 200, headers: {} });
    expect(await read(onResponse((call) => call.__emit('response', madeUp)))).toBe('made up');
  });

  test('fails if it is cut short', async () => {
    const server = await serve((_, response) => response.write('part'));
    const { body } = await testClient({ use: [railPlugin(MyPlugin)] }).get(server.url);
    server.sockets[0].destroy();
    expect(await failure(collect(body))).toMatchObject({ code: 'NETWORK' });
  });
});

describe('errors', () => {
  test("a plugin sees Node's, and the caller the native one", async () => {
    let seen;
    const layer = railPlugin((rail) => {
      rail.on('plugin-request', (call) =>
        call.__intercept('error', (_call, _options, error) => call.__emit('error', (seen = error))),
      );
    });
    expect(await failure(testClient({ use: [layer] }).get(await closedPort()))).toMatchObject({ code: 'NETWORK' });
    expect(seen).toMatchObject({ code: 'ECONNREFUSED', syscall: 'connect' });
  });

  test('a status that passes the plugin is still an error', async () => {
    const api = testClient({ use: [railPlugin(TokenPlugin), plain()] });
    expect(await failure(api.get((await fixed(404)).url))).toMatchObject({ code: 'HTTP_STATUS', status: 404 });
  });

  test.each(['plugin-call', 'plugin-request', 'plugin-response'])(
    'an exception in %s rejects the call',
    async (event) => {
      const server = await serve((_, response) => response.write('part'));
      const error = new Error('plugin');
      const layer = railPlugin((rail) => {
        rail.on(event, () => {
          throw error;
        });
      });
      expect(await failure(testClient({ use: [layer] }).get(server.url))).toBe(error);
      await until(() => server.open() === 0);
    },
  );

  test('call.abort() rejects the call', async () => {
    const api = testClient({ use: [onResponse((call) => call.abort())] });
    expect(await failure(api.get((await fixed(200)).url))).toMatchObject({ code: 'ABORTED' });
  });

  test("a signal stops a plugin's wait", async () => {
    const server = await failing(503);
    const controller = new AbortController();
    const layer = railPlugin(RAIL.plugins.retry, { limit: 1, interval: 50 });
    layer.rail.on('plugin-call', (call) => call.on('retry', () => setImmediate(() => controller.abort())));
    const call = testClient({ use: [layer] }).get(server.url, { signal: controller.signal });
    expect(await failure(call)).toMatchObject({ code: 'ABORTED' });
    await sleep(120);
    expect(server.requests).toHaveLength(1);
  });
});

test("the caller's credentials stay with their origin when a plugin moves the call", async () => {
  const [first, other] = [await fixed(200), await fixed(200)];
  const layer = railPlugin(
    (rail) => void rail.on('plugin-configure', (_call, { request }) => (request.port = other.port)),
  );
  await testClient({ use: [layer] }).get(first.url.replace('//', '//u:p@'), {
    headers: { cookie: 'a=1', accept: 'x/y' },
  });
  expect(Object.keys(other.requests[0].headers).sort()).toEqual(['accept', 'connection', 'host']);
});
