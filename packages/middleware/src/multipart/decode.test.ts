import { standard } from '@shallot/middleware';
import { failure, fixed, testClient } from '@shallot/testing';

async function get(body, parameters = 'boundary=b') {
  const headers = { 'content-type': `multipart/form-data; ${parameters}` };
  const server = await fixed(200, headers, typeof body === 'string' ? Buffer.from(body, 'latin1') : body);
  return (await testClient({ use: standard() }).get(server.url)).data;
}

const NAMED = 'Content-Disposition: form-data; name="a"';
const form = (head = NAMED, content = 'one\n--bc') => `--b\r\n${head}\r\n\r\n${content}\r\n--b--\r\n`;

test.each([
  ['clean', form()],
  ['an unquoted name', form('Content-Disposition: form-data; name=a')],
  ['odd case and spacing', form('content-type:text/plain\r\nCONTENT-DISPOSITION:Form-Data;NAME = "a" ;')],
  ['a folded header', form('Content-Disposition: form-data;\r\n\tname="a"')],
  ['a preamble and an epilogue', `This is MIME.\r\n\r\n${form()}--b\r\nThe end.`],
  ['a byte order mark', `\xef\xbb\xbf${form()}`],
  ['LF alone', form().replaceAll('\r\n', '\n')],
  ['no last line end', form().trimEnd()],
  ['padding after a delimiter', form().replace('--b\r', '--b \t\r')],
  ['a quoted boundary among other parameters', form().replace(/--b\b/g, '--b=; c'), 'type=x; BOUNDARY="b=; c"; a=1'],
  ['base64', form(`${NAMED}\r\nContent-Transfer-Encoding: BASE64`, 'b25lCi0t\r\nYmM=')],
  ['quoted-printable', form(`${NAMED}\r\nContent-Transfer-Encoding: quoted-printable`, 'on=\r\ne=0A--bc')],
])('%s', async (...[, body, parameters]) => {
  expect([...(await get(body, parameters))]).toEqual([['a', 'one\n--bc']]);
});

test.each([
  ['filename="\xc3\xa9.txt"; name="a"', 'é.txt'],
  ['name=a; filename="\xe9.txt"', 'é.txt'],
  ['name=a; filename=my file.txt', 'my file.txt'],
  [`name=a; filename*=UTF-8''%C3%A9.txt; filename="e.txt"`, 'é.txt'],
  ["name=a; filename*=iso-8859-1'fr'%E9.txt", 'é.txt'],
  ['name=a; filename="=?utf-8?B?w6kudHh0?="', 'é.txt'],
  ['filename="x; name=\\"y\\""; name=a', 'x; name="y"'],
  ['name=a; filename="%22 100%25.txt"', '" 100%25.txt'],
  ['name=a; filename="C:\\temp\\a.txt"', 'C:\\temp\\a.txt'],
  ['name=a; filename=""', ''],
])('the file name in %s', async (parameters, name) => {
  expect((await get(form(`Content-Disposition: form-data; ${parameters}`))).get('a').name).toBe(name);
});

test('text is read in the charset of its part, and what is not text stays bytes', async () => {
  expect((await get(form(`${NAMED}\r\nContent-Type: text/plain; charset=latin1`, 'Zo\xeb'))).get('a')).toBe('Zoë');
  const file = (await get(form(`${NAMED}\r\nContent-Type: image/png`, '\x89\r\n\r'))).get('a');
  expect([file.type, ...new Uint8Array(await file.arrayBuffer())]).toEqual(['image/png', 0x89, 13, 10, 13]);
});

test("what the platform writes is read as the platform's reader does", async () => {
  const given = new FormData();
  given.append('a"\r\n', '');
  given.append('é', '\r\n\r\n');
  given.append('é', new File([Uint8Array.from({ length: 256 }, (_, n) => n)], '語.bin', { type: 'a/b' }));
  const response = new Response(given);
  const read = await get(
    Buffer.from(await response.clone().arrayBuffer()),
    response.headers.get('content-type').split(';')[1],
  );
  const describe = async ([name, value]) => [name, value.name, value.type, (await value.bytes?.()) ?? value];
  const contentOf = (data) => Promise.all([...data].map(describe));
  expect(await contentOf(read)).toEqual(await contentOf(await response.formData()));
});

test('a form may be empty, and so may a part', async () => {
  expect([...(await get('--b--\r\n'))]).toEqual([]);
  expect([...(await get(`--b\r\n${NAMED}\r\n\r\n--b--`))]).toEqual([['a', '']]);
});

test.each([
  ['closing boundary', 'PARSE', form().slice(0, -4)],
  ['boundary is not in it', 'PARSE', form(), 'boundary=c'],
  ['names no boundary', 'PARSE', form(), 'charset=utf-8'],
  ['no name', 'PARSE', form('Content-Type: text/plain')],
  ['headers of a part', 'TOO_LARGE', form(`X: ${'x'.repeat(20_000)}`)],
  ['100000 parts', 'TOO_LARGE', '--b\r\n'.repeat(100_002)],
])('an error names the cause: %s', async (...[cause, code, body, parameters]) => {
  expect(await failure(get(body, parameters))).toMatchObject({ code, message: expect.stringContaining(cause) });
});
