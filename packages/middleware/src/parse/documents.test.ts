import { standard } from '@shallot/middleware';
import { failure, fixed, testClient } from '@shallot/testing';

const latin = (text) => Buffer.from(text, 'latin1');

async function get(type, body, { status = 200, range, ...options } = {}) {
  const server = await fixed(status, { 'content-type': type, ...(range && { 'content-range': range }) }, body);
  return (await testClient({ use: standard() }).get(server.url, options)).data;
}

describe('the charset of a page', () => {
  test.each([
    '<meta charset="windows-1251">',
    '<META CHARSET=Windows-1251/>',
    `<meta http-equiv="Content-Type" content="text/html; charset=windows-1251">`,
    `<meta content='text/html;charset = windows-1251' http-equiv=content-type />`,
    '<!-- <meta charset="koi8-r"> --><meta charset="windows-1251">',
    `<script>write('<meta charset="koi8-r">')</script><meta charset="windows-1251">`,
    '<link title="<meta charset=koi8-r>"><meta name="a" content="charset=koi8-r"><meta charset="windows-1251">',
    '<meta charset="no-such"><meta charset="windows-1251">',
    `<title>${'long '.repeat(300)}</title><meta charset="windows-1251">`,
    '<?xml version="1.0" encoding="windows-1251"?><html>',
  ])('comes from its markup (%#)', async (markup) => {
    expect(await get('text/html', latin(`${markup}\xc4\xe0`))).toBe(`${markup}Да`);
  });

  test.each([
    ['the header', 'text/html; charset=utf-8', '<meta charset="latin1">é'],
    ['a byte order mark', 'text/html', '\ufeff<meta charset="latin1">é'],
    ['a claim of UTF-16 in ASCII', 'text/html', '<meta charset="utf-16">é'],
    ['text that is not a page', 'text/plain', '<meta charset="latin1">é'],
  ])('stays UTF-8 with %s', async (_, type, page) => {
    expect(await get(type, page)).toMatch(/">é$/);
  });

  test('holds for an error page, and for a style sheet', async () => {
    const { response } = await failure(get('text/html', latin('<meta charset=latin1>\xe9'), { status: 404 }));
    expect(response.data).toMatch(/>é$/);
    expect(await get('text/css', latin('@charset "iso-8859-1";\xe9'))).toMatch(/;é$/);
  });
});

describe('UTF-8 JSON', () => {
  test.each(['ISO-8859-1', 'us-ascii', 'gbk', 'utf-16', 'utf-32'])('is not garbled by the label %s', async (label) => {
    expect(await get(`application/hal+json; charset=${label}`, '["Zoë語"]')).toEqual(['Zoë語']);
  });

  test('is not garbled when it is labelled as a page, or asked for as text', async () => {
    expect(await get('text/html; charset=latin1', '["é"]', { responseType: 'json' })).toEqual(['é']);
    expect(await get('text/html', '["<meta charset=latin1>é"]', { responseType: 'json' })).toEqual([
      '<meta charset=latin1>é',
    ]);
    expect(await get('application/json; charset=latin1', '["é"]', { responseType: 'text' })).toBe('["é"]');
  });
});

describe('a form', () => {
  const FORM = 'application/x-www-form-urlencoded';

  test.each([
    [FORM, 'a=1+%2B%zz&&b&c==\r\n', { a: '1 +%zz', b: '', c: '=' }],
    [`${FORM}; charset=windows-1252`, 'a=Zo%EB&b=Zo%C3%AB', { a: 'Zoë', b: 'Zoë' }],
    [`${FORM}; charset=shift_jis`, 'a=%83e', { a: 'テ' }],
  ])('%s %j', async (type, body, fields) => {
    expect(await get(type, body)).toEqual(fields);
  });

  test('has at most a million fields', async () => {
    expect((await failure(get(FORM, 'a&'.repeat(1_000_001)))).code).toBe('TOO_LARGE');
  });
});

describe('a 206', () => {
  test.each([
    ['application/json', '123', 'bytes 0-2/5', Buffer.from('123')],
    ['application/json', '[1]', 'bytes 2-4/*', Buffer.from('[1]')],
    ['application/x-www-form-urlencoded', 'a=1', 'bytes 0-2/5', Buffer.from('a=1')],
    ['text/plain', 'abc', 'bytes 0-2/5', 'abc'],
    ['text/plain; charset=utf-8', Buffer.of(0x61, 0xc3), 'bytes 0-1/5', Buffer.of(0x61, 0xc3)],
  ])('with part of a document is not parsed: %s %j', async (type, body, range, data) => {
    expect(await get(type, body, { status: 206, range })).toEqual(data);
  });

  test.each(['bytes 0-2/3', 'items 0-0/20', '0-0/*', undefined])('with a whole document is: %s', async (range) => {
    expect(await get('application/json', '[1]', { status: 206, range })).toEqual([1]);
  });

  test('is partial by its request, where Content-Range is hidden', async () => {
    const headers = { range: 'bytes=0-2' };
    expect(await get('application/json', '123', { status: 206, headers })).toEqual(Buffer.from('123'));
  });

  test('is read as the responseType that was asked for', async () => {
    expect(await get('application/json', '[1]', { status: 206, range: 'bytes 2-4/9', responseType: 'json' })).toEqual([
      1,
    ]);
  });
});
