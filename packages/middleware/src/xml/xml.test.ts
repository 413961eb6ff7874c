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
