import { standard } from '@shallot/middleware';
import { yaml } from '@shallot/middleware/yaml';
import { failure, fixed, testClient } from '@shallot/testing';

const TEXT = 'base: &base\n  name: Zoë\nuser:\n  <<: *base\n  note: |\n    one\n    two\n';
const VALUE = { base: { name: 'Zoë' }, user: { name: 'Zoë', note: 'one\ntwo\n' } };

async function get(body, type = 'application/yaml') {
  const server = await fixed(200, { 'content-type': type }, body);
  return (await testClient({ use: [standard(), yaml()] }).get(server.url)).data;
}

test.each([
  ['clean', TEXT, 'text/x-yaml'],
  ['a suffix', TEXT, 'application/openapi+yaml'],
  ['a mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['a code page', Buffer.from(TEXT, 'latin1'), 'application/yaml; charset=windows-1252'],
])('%s', async (...[, body, type]) => {
  expect(await get(body, type)).toEqual(VALUE);
});

test('several documents are an array, and none is no data', async () => {
  expect(await get('a: 1\n---\na: 2\n')).toEqual([{ a: 1 }, { a: 2 }]);
  expect(await get('# nothing\n')).toBeUndefined();
});

test('an anchor may be used many times', async () => {
  expect(await get(`- &a {x: 1}\n${'- *a\n'.repeat(500)}`)).toHaveLength(501);
});

test('an alias is a copy of the latest node of its name', async () => {
  const data = await get('- &a [&a 1, *a]\n- *a\n- &a {x: 1}\n- *a\n- {<<: [*a, {y: 2}], x: 3}');
  expect(data).toEqual([[1, 1], 1, { x: 1 }, { x: 1 }, { x: 3, y: 2 }]);
  expect(data[3]).not.toBe(data[2]);
});

const laughs = (item) =>
  Array.from({ length: 12 }, (_, i) => `a${i}: &a${i} ${item(i ? `*a${i - 1}` : 'ha')}`).join('\n');

test.each([
  [Buffer.from(TEXT, 'latin1'), /not valid UTF-8/],
  ['a: 1\nb: [1\n', /line \d/],
  ['a: 1\na: 2\n', /unique/],
  ['a: *nowhere', /nowhere/],
  [laughs((alias) => `[${Array(9).fill(alias)}]`), /alias/],
  [laughs((alias) => (alias === 'ha' ? '{x: 1}' : `{<<: [${Array(9).fill(alias)}]}`)), /alias/],
  ['&a [*a]', /holds itself/],
  ['a: &a 1\n---\nb: *a', /no anchor before it \(line 3\)/],
  [`a: &a ${'x'.repeat(100_000)}\nb: [${Array(200).fill('*a')}]`, /aliases expand/],
  [`a: &a [${Array(300).fill(1)}]\nb: [${Array(300).fill('*a')}]\n---\n`.repeat(2), /aliases expand/],
  [`- &a ${'['.repeat(300)}${']'.repeat(300)}\n- ${'['.repeat(300)}*a${']'.repeat(300)}`, /more than 512 deep/],
  ['['.repeat(100_000), /more than 512 deep/],
  ['- '.repeat(600), /more than 512 deep/],
])('a PARSE error names the cause (%#)', async (body, cause) => {
  expect(await failure(get(body))).toMatchObject({ code: 'PARSE', message: expect.stringMatching(cause) });
});

test('nesting at the limit is fine', async () => {
  const body = `${'['.repeat(512)}1${']'.repeat(512)}`;
  expect(JSON.stringify(await get(body))).toBe(body);
});

test('an object is written as YAML', async () => {
  const server = await fixed(200);
  await testClient({ use: [standard(), yaml()] }).post(server.url, {
    body: { a: 'b: c' },
    headers: { 'content-type': 'application/yaml' },
  });
  expect(server.requests[0].text).toBe('a: "b: c"\n');
});
