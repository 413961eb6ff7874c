import { standard } from '@shallot/middleware';
import { yaml } from '@shallot/middleware/yaml';
import { failure, fixed, testClient } from '@shallot/testing';

const TEXT = 'base: &base\n  name: Zoë\nuser:\n  <<: *base\n  note: |\n    one\n    two\n';
const VALUE = { base: { name: 'Zoë' }, user: { name: 'Zoë', note: 'one\ntwo\n' } };

async function get(body, type = 'application/yaml', options = {}) {
  const server = await fixed(200, { 'content-type': type }, body);
  return (await testClient({ use: [standard(), yaml(options)] }).get(server.url)).data;
}

test.each([
  ['clean', TEXT, 'text/x-yaml'],
  ['a suffix', TEXT, 'application/openapi+yaml'],
  ['a mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-8 under a wrong label', TEXT, 'application/yaml; charset=iso-8859-1'],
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
  [`${'{'.repeat(9)}${'}'.repeat(9)}`, /a key is nested/],
  ['!!omap\n- a: 1\n- a: 2', /duplicate/],
  ['a: 1\n]\n', /line 2/],
  ['- '.repeat(600), /more than 512 deep/],
])('a PARSE error names the cause (%#)', async (body, cause) => {
  expect(await failure(get(body))).toMatchObject({ code: 'PARSE', message: expect.stringMatching(cause) });
});

test('nesting at the limit is fine', async () => {
  const body = `${'['.repeat(512)}1${']'.repeat(512)}`;
  expect(JSON.stringify(await get(body))).toBe(body);
});

test.each(['', '%YAML 1.1\n---\n'])('an ordered map is a Map, and an unknown tag is ignored (%j)', async (start) => {
  expect([...(await get(`${start}!!omap\n- b: !Ref x\n- a: 2`))]).toEqual([
    ['b', 'x'],
    ['a', 2],
  ]);
});

test.each([
  [{ maxBytes: 40 }, 'maxBytes'],
  [{ maxTokens: 40 }, 'maxTokens'],
])('a body past %j is refused', async (limits, setting) => {
  expect(await get('- 1\n'.repeat(4), undefined, limits)).toHaveLength(4);
  expect(await failure(get('- 1\n'.repeat(11), undefined, limits))).toMatchObject({
    code: 'TOO_LARGE',
    message: expect.stringContaining(setting),
  });
});

async function written(body) {
  const server = await fixed(200);
  const headers = { 'content-type': 'application/yaml' };
  await testClient({ use: [standard(), yaml()] }).post(server.url, { body, headers });
  return server.requests[0].text;
}

test('an object is written as YAML', async () => {
  expect(await written({ a: 'b: c', plain: 'no more', at: new Date(0), small: 1e-7, list: [1.5e-7, true] })).toBe(
    'a: "b: c"\nplain: no more\nat: 1970-01-01T00:00:00.000Z\nsmall: 1.0e-7\nlist:\n  - 1.5e-7\n  - true\n',
  );
});

const RETYPED = 'NO y on oFF ~ 22:22 1:30.5 0b11 017 0o17 0x_1F 1_000 1,000 1e3 2024-03-05 = << :name'.split(' ');

test.each([...RETYPED, '2024-03-05 10:00:00 +01:00', 'a\tb'])('%j is quoted, as a key and as a value', async (text) => {
  const quoted = JSON.stringify(text);
  const document = await written({ [text]: text });
  expect(document).toBe(`${quoted}: ${quoted}\n`);
  expect(await get(document)).toEqual({ [text]: text });
});

test('characters that break a line in YAML 1.1 are escaped', async () => {
  expect(await written(['\ufeffa\u2028b\x85'])).toBe('- "\\ufeffa\\u2028b\\u0085"\n');
});

test('blank text keeps its spaces', async () => {
  expect(await get(await written({ a: ' \n' }))).toEqual({ a: ' \n' });
});

test('the lines of one text count as tokens', async () => {
  expect((await failure(get(`|\n a${'\n'.repeat(50)} b`, undefined, { maxTokens: 40 }))).code).toBe('TOO_LARGE');
});
