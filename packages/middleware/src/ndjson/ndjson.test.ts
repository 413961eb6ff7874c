import { standard } from '@shallot/middleware';
import { ndjson } from '@shallot/middleware/ndjson';
import { chunk, failure, fixed, head, raw, serve, testClient, until } from '@shallot/testing';
import { all, flood, splitAt } from '@shallot/testing/streams';
import fc from 'fast-check';
import { z } from 'zod';

const stream = (url) => testClient({ use: standard() }).get(url, { responseType: 'stream' });
const bytes = (text) => splitAt(Buffer.from(text), []);

test('gives the same values however the bytes are split', async () => {
  const ending = fc.constantFrom('\n', '\r\n', '\n\n', '\r\n \r\n');
  const rows = fc.array(fc.tuple(fc.jsonValue({ stringUnit: 'grapheme' }), ending), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(rows, fc.array(fc.nat()), fc.boolean(), async (lines, cuts, marked) => {
      const text = (marked ? '\ufeff' : '') + lines.map(([value, end]) => JSON.stringify(value) + end).join('');
      const values = await all(ndjson(splitAt(Buffer.from(text), cuts)));
      expect(JSON.stringify(values)).toBe(JSON.stringify(lines.map(([value]) => value)));
    }),
    { seed: 7, numRuns: 200 },
  );
});

test('reads a response that is streamed, buffered, still a promise, or from fetch', async () => {
  const { url } = await fixed(200, { 'content-type': 'application/x-ndjson' }, '{"n":1}\nnull\n"last"');
  for (const source of [
    await stream(url),
    await testClient({ use: standard() }).get(url),
    stream(url),
    await fetch(url),
  ])
    expect(await all(ndjson(source))).toEqual([{ n: 1 }, null, 'last']);
});

test('gives the output of a schema, and names the line that fails it', async () => {
  const seen = [];
  const schema = z.object({ n: z.coerce.number() });
  const error = await failure(all(ndjson(bytes('{"n":"1"}\r\n\r\n{"n":"x"}\r\n'), { schema }), seen));
  expect(seen).toEqual([{ n: 1 }]);
  expect(error).toMatchObject({ code: 'VALIDATION', message: expect.stringMatching(/^line 3 .* n: /) });
});

test.each([
  ['broken JSON', '1\n{"a":\n'],
  ['a broken last line', '1\n{"a":'],
  ['bytes that are not UTF-8', Buffer.from('1\n"\xe9"\n', 'latin1')],
  ['endless nesting', `1\n${'['.repeat(2000)}${']'.repeat(2000)}\n`],
])('%s is a PARSE error that names the line', async (_, text) => {
  expect(await failure(all(ndjson(bytes(text))))).toMatchObject({
    code: 'PARSE',
    message: expect.stringMatching(/^line 2/),
  });
});

test('a line cut by a lost connection is not taken for a value', async () => {
  const { url } = await raw((socket) => socket.end(head('200 OK', 'Transfer-Encoding: chunked') + chunk('1\n23')));
  const seen = [];
  expect(await failure(all(ndjson(stream(url)), seen))).toMatchObject({ code: 'NETWORK' });
  expect(seen).toEqual([1]);
});

test('the limit is on the bytes of one line', async () => {
  expect(await all(ndjson(bytes('"éé"\r\n'.repeat(3)), { maxItemBytes: 6 }))).toHaveLength(3);
  expect(await failure(all(ndjson(bytes('"éé"\n'), { maxItemBytes: 5 })))).toMatchObject({ code: 'TOO_LARGE' });
});

test('an endless line is refused by default, and its connection closed', async () => {
  const server = await serve((_, response) => flood(response, 'x'.repeat(65536)));
  expect(await failure(all(ndjson(stream(server.url))))).toMatchObject({ code: 'TOO_LARGE' });
  await until(() => server.open() === 0);
});

test('a slow loop holds the server back, and leaving it closes the connection', async () => {
  let source;
  const server = await serve((_, response) => {
    source = flood(response, `"${'x'.repeat(65536)}"\n`);
  });
  for await (const _ of ndjson(stream(server.url))) {
    await source.stalled();
    expect(source.written).toBeLessThan(32e6);
    break;
  }
  await until(() => server.open() === 0);
});

test('refuses what it cannot use', async () => {
  expect(() => ndjson(bytes(''), { limit: 1 })).toThrow(/no setting "limit"/);
  expect(() => ndjson(bytes(''), { schema: {} })).toThrow(/schema must be/);
  await expect(all(ndjson({ data: 1 }))).rejects.toThrow(/takes a response/);
});

test.each(['before the first line is asked for', 'while it waits for a line'])('leaving %s closes', async (when) => {
  const server = await serve((_, response) => response.flushHeaders());
  const rows = ndjson(await stream(server.url));
  const waiting = when.startsWith('while') ? rows.next() : { done: true };
  await rows.return();
  expect(await waiting).toMatchObject({ done: true });
  await until(() => server.open() === 0);
});

test('bigint keeps a long integer exact', async () => {
  expect(await all(ndjson(bytes('[9007199254740993,1]\n\n'), { bigint: true }))).toEqual([[9007199254740993n, 1]]);
});
