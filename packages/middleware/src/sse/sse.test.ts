import { once } from 'node:events';
import { Readable } from 'node:stream';
import { createClient } from '@shallot/core';
import { mockTransport } from '@shallot/core/mock';
import { standard } from '@shallot/middleware';
import { sse } from '@shallot/middleware/sse';
import { drip, failure, fixed, json, realTransports, reply, serve, sleep, testClient, until } from '@shallot/testing';
import { all, flood, splitAt } from '@shallot/testing/streams';
import fc from 'fast-check';
import { z } from 'zod';

const headers = { 'content-type': 'text/event-stream; charset=utf-8' };
const api = (options?) => testClient({ use: standard({ retry: false, ...options }) });
const quick = { reconnect: { delay: 1 } };
const dataOf = async (events) => (await all(events)).map(({ data }) => data);
const cut = (response, text) => response.writeHead(200, headers).write(text, () => response.destroy());

/** Answers each connection with the next text or function, and then with 204. */
const script = (...steps) =>
  serve((_, response, n) => {
    const step = steps[n - 1];
    if (typeof step === 'function') step(response);
    else reply(response, step === undefined ? 204 : 200, headers, step);
  });

test('follows the standard however the bytes are split and the lines are ended', async () => {
  const lines = [
    '\ufeffdata: é😀',
    'data:  two',
    '',
    ': beat',
    'id: 1',
    'event: add',
    'data',
    '',
    '\ufeffdata: another field',
    'event: lost',
    '',
  ];
  lines.push('id: 2', '', 'data:a:b', '', 'id', 'data: x', 'data:', '', 'id: 9', 'data: unfinished');
  await fc.assert(
    fc.asyncProperty(fc.constantFrom('\n', '\r', '\r\n'), fc.array(fc.nat(), { maxLength: 60 }), async (end, cuts) => {
      const body = splitAt(Buffer.from(lines.join(end) + end), cuts);
      const client = createClient({ transport: mockTransport({ '/': { headers, body } }) });
      expect(await all(sse(client, 'http://api.test/', { reconnect: false }))).toEqual([
        { event: 'message', data: 'é😀\n two', id: undefined },
        { event: 'add', data: '', id: '1' },
        { event: 'message', data: 'a:b', id: '2' },
        { event: 'message', data: 'x\n', id: undefined },
        { event: 'message', data: 'unfinished', id: '9' },
      ]);
    }),
    { seed: 7, numRuns: 150 },
  );
});

test.each(realTransports)(
  '%s: gives an event at once, and leaving the loop closes the connection',
  async (_, transport) => {
    let closed = false;
    const server = await script((response) => {
      response.on('close', () => (closed = true));
      drip(response.writeHead(200, headers), ['da', 'ta: 1\r', '\r']);
    });
    for await (const event of sse(testClient({ transport: transport(), use: standard() }), server.url)) {
      expect(event.data).toBe('1');
      break;
    }
    await until(() => closed);
    expect(server.requests.map((request) => request.headers.accept)).toEqual(['text/event-stream']);
  },
);

describe('reconnecting', () => {
  test('sends the last id of a finished block, after an end or a cut, until a 204', async () => {
    const server = await script(
      'retry: 1\nid: 1\ndata: a\n\n',
      (response) => cut(response, 'id: 2\n\nid: 3\ndata: half'),
      'id: ü✓\ndata: b\n\n',
      'id\ndata: c\n\n',
    );
    expect(await dataOf(sse(api(), server.url, { lastEventId: '0' }))).toEqual(['a', 'b', 'c']);
    const ids = server.requests.map((request) => request.headers['last-event-id']);
    expect(ids).toEqual(['0', '1', '2', Buffer.from('ü✓').toString('latin1'), undefined]);
  });

  test('waits as long as the server says', async () => {
    const { url, requests } = await script('retry: 150\ndata: a\n\n');
    await all(sse(api(), url, quick));
    expect(requests[1].at - requests[0].at).toBeGreaterThanOrEqual(140);
  });

  test('goes on after silence, but not past a deadline', async () => {
    const stall = (response) => response.writeHead(200, headers).write('data: a\n\n');
    expect(await dataOf(sse(api({ timeout: { idle: 50 } }), (await script(stall)).url, quick))).toEqual(['a']);
    const late = sse(api(), (await script(stall)).url, { ...quick, timeout: 200 });
    expect(await failure(all(late))).toMatchObject({ code: 'TIMEOUT' });
  });

  test('outlasts a passing error, gives up at the limit, and stops at a lasting one', async () => {
    const busy = (response) => reply(response, 503, { 'retry-after': '0' });
    expect(await dataOf(sse(api(), (await script('data: a\n\n', busy, 'data: b\n\n')).url, quick))).toEqual(['a', 'b']);
    const down = await script('data: a\n\n', busy, busy, busy);
    expect(await failure(all(sse(api(), down.url, { reconnect: { limit: 2, delay: 1 } })))).toMatchObject({
      status: 503,
    });
    expect(down.requests).toHaveLength(3);
    const gone = await script('data: a\n\n', (response) => reply(response, 401));
    expect(await failure(all(sse(api(), gone.url, quick)))).toMatchObject({ status: 401 });
  });

  test('repeats a POST only if the server expects it, and never a stream', async () => {
    const post = { method: 'POST', json: { q: 1 }, ...quick };
    const resumable = await script('id: 1\ndata: a\n\n', 'data: b\n\n');
    expect(await dataOf(sse(api(), resumable.url, post))).toEqual(['a', 'b']);
    expect(resumable.requests[1]).toMatchObject({ method: 'POST', text: '{"q":1}', headers: { 'last-event-id': '1' } });
    expect(await dataOf(sse(api(), (await script('data: a\n\n', 'data: b\n\n')).url, post))).toEqual(['a']);
    const broken = await script((response) => cut(response, 'data: a\n\n'));
    expect(await failure(all(sse(api(), broken.url, post)))).toMatchObject({ code: 'NETWORK' });
    const streamed = { method: 'POST', body: Readable.from(['x']), reconnect: true };
    expect(await dataOf(sse(api(), (await script('id: 1\ndata: a\n\n', 'data: b\n\n')).url, streamed))).toEqual(['a']);
  });

  test.each(['POST', 'PATCH'])('a %s is not repeated unasked, whatever the server sends', async (method) => {
    const text = 'retry: 1\nid: 1\ndata: a\n\n';
    const ended = await script(text, text);
    expect(await dataOf(sse(api(), ended.url, { method }))).toEqual(['a']);
    const broken = await script((response) => cut(response, text), text);
    expect(await failure(all(sse(api(), broken.url, { method })))).toMatchObject({ code: 'NETWORK' });
    expect([ended.requests.length, broken.requests.length]).toEqual([1, 1]);
  });

  test.each(['signal', 'close'])('the wait is ended by %s', async (way) => {
    const server = await script('retry: 600000\ndata: a\n\n');
    const controller = new AbortController();
    const client = api();
    const events = sse(client, server.url, { signal: controller.signal });
    await events.next();
    const waiting = failure(events.next());
    setTimeout(() => (way === 'signal' ? controller.abort() : client.close()), 50);
    expect(await waiting).toMatchObject({ code: 'ABORTED' });
    expect(server.requests).toHaveLength(1);
  });
});

describe('a last event with no blank line', () => {
  const post = async (text) => dataOf(sse(api(), (await script(text)).url, { method: 'POST' }));

  test.each([
    ['data: a\n\ndata: b\n', ['a', 'b']],
    ['data: a\r\ndata: b\r\n: bea', ['a\nb']],
    ['data: a\n\nid: 2', ['a']],
    ['data: a\n\nevent: end\n', ['a']],
  ])('%j gives %j', async (text, data) => expect(await post(text)).toEqual(data));

  test.each(['data: {"a', 'data: a\nda', 'data: a\nevent: en'])('%j ends within a line: an error', async (text) => {
    expect(await failure(post(text))).toMatchObject({ code: 'PARSE' });
  });

  test('is left to the next connection, unless that says that the stream is over', async () => {
    const first = 'id: 1\ndata: a\n\nid: 2\ndata: b\n';
    const resumed = await script(first, 'id: 2\ndata: b\ndata: c\n\n');
    expect(await dataOf(sse(api(), resumed.url, quick))).toEqual(['a', 'b\nc']);
    expect(resumed.requests[1].headers['last-event-id']).toBe('1');
    expect(await dataOf(sse(api(), (await script(first)).url, quick))).toEqual(['a', 'b']);
  });
});

test('an event of over a million lines is refused', async () => {
  const { url } = await script(`${'data\n'.repeat(1_000_001)}\n`);
  await expect(all(sse(api(), url))).rejects.toThrow('an event is over the limit of 1000000 lines');
}, 60_000);

test('a schema reads data as JSON, and may allow plain text', async () => {
  const read = async (text, schema) => dataOf(sse(api(), (await script(text)).url, { schema, reconnect: false }));
  const Tick = z.object({ n: z.number() });
  expect(await read('data: {"n":1}\n\ndata: [DONE]\n\n', Tick.or(z.literal('[DONE]')))).toEqual([{ n: 1 }, '[DONE]']);
  expect(await failure(read('data: {"n":"x"}\n\n', Tick))).toMatchObject({ code: 'VALIDATION' });
  expect(await failure(read('data: {\n\n', Tick))).toMatchObject({ code: 'PARSE' });
});

test('bigint keeps a long integer exact, and needs a schema', async () => {
  const { url } = await script('data: 9007199254740993\n\n');
  const options = { bigint: true, reconnect: false };
  expect(await dataOf(sse(api(), url, { ...options, schema: z.bigint() }))).toEqual([9007199254740993n]);
  expect(() => sse(api(), url, options)).toThrow(/needs a schema/);
});

test.each([
  ['one line', 'x'.repeat(4096)],
  ['many lines', 'data: x\n'.repeat(512)],
])('an endless event of %s is refused', async (_, piece) => {
  const server = await script((response) => flood(response.writeHead(200, headers), piece));
  expect(await failure(all(sse(api(), server.url, { maxItemBytes: 10_000 })))).toMatchObject({ code: 'TOO_LARGE' });
  await until(() => server.open() === 0);
});

test('the limit counts neither heartbeats nor earlier events', async () => {
  const { url } = await script(`${': beat\n'.repeat(50)}${'data: a\n\n'.repeat(50)}`);
  expect(await all(sse(api(), url, { maxItemBytes: 10, reconnect: false }))).toHaveLength(50);
});

test('a slow loop holds the server back', async () => {
  let source;
  const { url } = await script((response) => {
    source = flood(response.writeHead(200, headers), `data: ${'x'.repeat(65536)}\n\n`);
  });
  const events = sse(api(), url);
  await events.next();
  await source.stalled();
  expect(source.written).toBeLessThan(32e6);
});

test('what is no event stream is an error, with or without layers', async () => {
  const refusing = await serve((_, response) => json(response, { why: 'no' }, 503));
  for (const client of [api(), testClient()]) {
    const error = await failure(all(sse(client, refusing.url)));
    expect([error.code, error.response.data]).toEqual(['HTTP_STATUS', { why: 'no' }]);
  }
  expect(refusing.requests).toHaveLength(2);
  const page = await fixed(200, { 'content-type': 'text/html' }, 'data: a\n\n');
  await expect(all(sse(api(), page.url))).rejects.toThrow('the response is text/html, not text/event-stream');
  expect(() => sse(api(), page.url, { reconnect: { tries: 1 } })).toThrow(/no setting "tries"/);
});

test.each([
  ['for headers', () => {}],
  ['for an event', (response) => response.writeHead(200, headers).flushHeaders()],
  ['to reconnect', (response) => reply(response, 200, { ...headers, connection: 'close' }, 'retry: 600000\n\n')],
])('destroying a stream of events closes it while it waits %s', async (_, step) => {
  const server = await script(step);
  const events = Readable.from(sse(api(), server.url)).resume();
  await until(() => server.requests[0]);
  await sleep(50);
  await once(events.destroy(), 'close');
  await until(() => server.open() === 0);
  expect(server.requests).toHaveLength(1);
});
