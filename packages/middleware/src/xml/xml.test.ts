import { standard } from '@shallot/middleware';
import { xml } from '@shallot/middleware/xml';
import { failure, fixed, testClient } from '@shallot/testing';

const document = (encoding, text = 'Zoë €') =>
  `<?xml version="1.0" encoding="${encoding}"?>\n<a id="1">\n<b>${text}\nend</b>\n</a>\n`;
const VALUE = { a: { $: { id: '1' }, b: ['Zoë €\nend'] } };
const windows = (encoding) => Buffer.from(document(encoding, 'Zo\xeb \x80'), 'latin1');

async function get(body, type = 'application/xml', options = {}) {
  const server = await fixed(200, { 'content-type': type }, body);
  return (await testClient({ use: [standard(), xml(options)] }).get(server.url)).data;
}

test.each([
  ['clean', document('UTF-8'), 'text/xml'],
  ['a suffix', document('UTF-8'), 'application/atom+xml'],
  ['CRLF', document('UTF-8').replaceAll('\n', '\r\n')],
  ['CR', document('UTF-8').replaceAll('\n', '\r')],
  ['a mark, against the declaration', `\ufeff${document('ISO-8859-1')}`],
  ['UTF-16', Buffer.from(`\ufeff${document('UTF-16')}`, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(document('UTF-16'), 'utf16le').swap16()],
  ['UTF-8 that declares UTF-16', document('utf-16')],
  ['a declared code page', windows('windows-1252')],
  ['a header, against the declaration', windows('UTF-8'), 'text/xml; charset=windows-1252'],
  ['a comment after the root', `${document('UTF-8')}<!-- done -->`],
])('%s', async (...[, body, type]) => {
  expect(await get(body, type)).toEqual(VALUE);
});

test.each([
  [windows('UTF-8'), 'not valid UTF-8'],
  ['<a>\n<b></a>', 'line 2'],
  ['<a><b>cut', 'Unclosed'],
  ['<a/><b/>', 'than one root'],
  ['<a/>junk', 'outside of root'],
  ['<!-- nothing -->', 'no root'],
  ['<a>'.repeat(513), 'more than 512 deep'],
  ['<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>', 'entity'],
])('a PARSE error names the cause (%#)', async (body, cause) => {
  expect(await failure(get(body))).toMatchObject({ code: 'PARSE', message: expect.stringContaining(cause) });
});

test('__proto__ is only a name, and parser options are passed on', async () => {
  const { a } = await get('<a><__proto__><admin>1</admin></__proto__></a>', 'text/xml', {
    parser: { explicitArray: false },
  });
  expect([Object.keys(a), a.admin]).toEqual([['__proto__'], undefined]);
});

test('an object is written as XML, its text escaped', async () => {
  const server = await fixed(200);
  const api = testClient({ use: [xml({ builder: { headless: true, renderOpts: { pretty: false } } }), standard()] });
  await api.post(server.url, {
    body: { order: { item: 'tea & <milk>' } },
    headers: { 'content-type': 'application/xml' },
  });
  expect(server.requests[0].text).toBe('<order><item>tea &amp; &lt;milk&gt;</item></order>');
});

test.each(['constructor', 'toString', 'hasOwnProperty', '__proto__', '_', 'cdata'])(
  'an element may be named %s',
  async (name) => {
    const text = `<${name}><${name}>1</${name}><${name}><![CDATA[2]]></${name}></${name}>`;
    const data = await get(text);
    expect(JSON.stringify(data)).toBe(`{"${name}":{"${name}":["1","2"]}}`);
    expect(await written(data)).toBe(text.replace('<![CDATA[2]]>', '2'));
  },
);

test("such names hold under the parser's options", async () => {
  const read = async (parser) =>
    JSON.stringify(await get('<a valueOf="1"><toString>2</toString></a>', undefined, { parser }));
  expect(await read({ mergeAttrs: true, explicitArray: false })).toBe('{"a":{"valueOf":"1","toString":"2"}}');
  expect(await read({ ignoreAttrs: true, valueProcessors: [(_, name) => name] })).toBe(
    '{"a":{"toString":["toString"]}}',
  );
  expect(await read({ explicitChildren: true, preserveChildrenOrder: true })).toContain('"#name":"toString"');
});

test('text beside an element named _ needs another charkey', async () => {
  await expect(get('<a>1<_>2</_></a>')).rejects.toThrow('charkey');
  expect(await get('<a>1<_>2</_></a>', undefined, { parser: { charkey: '#' } })).toEqual({ a: { '#': '1', _: ['2'] } });
});

test('a body of too many bytes or nodes is refused', async () => {
  expect((await failure(get('<a></a>', undefined, { maxBytes: 6 }))).code).toBe('TOO_LARGE');
  expect(await get('<a b="1"><c>&lt;</c></a>', undefined, { maxNodes: 4 })).toHaveProperty('a.c', ['<']);
  for (const body of [`<a>${'<b/>'.repeat(4)}</a>`, '<a b="" c="" d="" e=""/>', `<a>${'&lt;'.repeat(7)}</a>`]) {
    expect((await failure(get(body, undefined, { maxNodes: 4 }))).code).toBe('TOO_LARGE');
  }
});

async function written(body, builder = {}) {
  const server = await fixed(200);
  const codec = xml({ builder: { headless: true, renderOpts: { pretty: false }, ...builder } });
  await testClient({ use: [codec, standard()] }).post(server.url, { body, headers: { 'content-type': 'text/xml' } });
  return server.requests[0].text;
}

const EPOCH = '1970-01-01T00:00:00.000Z';

test.each([
  [{ a: new Date(0) }, `<a>${EPOCH}</a>`],
  [{ a: { $: { at: new Date(0), no: undefined }, _: new Date(0) } }, `<a at="${EPOCH}">${EPOCH}</a>`],
  [
    { a: { b: [new URL('https://example.com/?a&b'), 0, false, 2n] } },
    '<a><b>https://example.com/?a&amp;b</b><b>0</b><b>false</b><b>2</b></a>',
  ],
  [{ a: new Map([['b', new Set([1, 2])]]) }, '<a><b>1</b><b>2</b></a>'],
  [{ a: { b: { toJSON: () => ({ c: 1 }) }, d: { toString: () => '1.50' } } }, '<a><b><c>1</c></b><d>1.50</d></a>'],
  [{ a: { b: null, c: undefined } }, '<a><b/></a>'],
  [{ a: [{ b: 1 }, { c: 2 }] }, '<a><b>1</b><c>2</c></a>'],
  [{ a: 1, b: 2 }, '<root><a>1</a><b>2</b></root>'],
])('a value is written (%#)', async (value, text) => {
  expect(await written(value)).toBe(text);
});

test("the builder's options hold", async () => {
  const builder = { rootName: 'doc', attrkey: '@', charkey: '#', cdata: true };
  expect(await written({ a: { '@': { b: 1 }, '#': '<' } }, builder)).toBe('<doc><a b="1"><![CDATA[<]]></a></doc>');
});

const circular = {};
circular.self = circular;

test.each([
  [{ a: { b: () => {} } }, '"b" is a Function'],
  [{ a: { b: Promise.resolve() } }, '"b" is a Promise'],
  [{ a: { b: Buffer.of(1) } }, '"b" is a Uint8Array'],
  [{ a: { $: { b: {} } } }, '"b" is a'],
  [{ a: new (class Opaque {})() }, '"a" has no properties'],
  [{ a: { $: 'b' } }, 'attributes'],
  [{ a: new Date(Number.NaN) }, 'Invalid'],
  [{ a: [1, 2] }, 'list in "a"'],
  [{ a: { b: [[1]] } }, 'list in "b"'],
  [{ a: { 'b><c': 1 } }, 'name'],
  [{ a: '\0' }, 'character'],
  [circular, 'circular'],
])('a value that XML cannot hold is refused (%#)', async (value, cause) => {
  expect(await failure(written(value))).toMatchObject({
    code: 'INVALID_REQUEST',
    message: expect.stringContaining(cause),
  });
});

describe('long markup', () => {
  const long = 'a-'.repeat(200_000);
  const limited = (body) => get(body, 'text/xml', { maxMarkupLength: 100_000 });

  test.each([
    ['a name', `<${long}/>`],
    ['an attribute', `<a b="${long}"/>`],
    ['a comment', `<a><!--${long}a--></a>`],
    ['a comment with no end', `<a><!--${long}`],
    ['a processing instruction', `<?p ${long}?><a/>`],
    ['a DTD', `<!DOCTYPE a [${'<!ELEMENT a ANY>'.repeat(30_000)}]><a/>`],
    ['an entity', `<a>&${long};</a>`],
  ])('%s past the limit is refused', async (_, body) => {
    expect(await failure(limited(body))).toMatchObject({
      code: 'TOO_LARGE',
      message: expect.stringContaining('maxMarkupLength'),
    });
  });

  test('there is a limit by default', async () => {
    expect((await failure(get(`<${'a'.repeat(5_000_000)}/>`))).code).toBe('TOO_LARGE');
  });

  test('text of any length, and markup within the limit, are read whole', async () => {
    const [value, text] = ['v'.repeat(99_000), 'x😀 '.repeat(100_000)];
    const item = `<b c="${value}">${text}</b><!--${value}--><d><![CDATA[${text}]]></d>`;
    const b = { $: { c: value }, _: text };
    expect(await limited(`<a>${item}${item}</a>`)).toEqual({ a: { b: [b, b], d: [text, text] } });
  });

  test('a fault late in a long document is still an error', async () => {
    expect((await failure(limited(`<a>${long}</b>`))).code).toBe('PARSE');
  });
});
