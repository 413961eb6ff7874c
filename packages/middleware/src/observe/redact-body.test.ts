import { createClient } from '@shallot/core';
import { mockTransport } from '@shallot/core/mock';
import { log } from '@shallot/middleware/log';

/** The body as `log` shows it. */
async function shown(type, body) {
  let command;
  const use = log({ curl: true, redact: ['clé'], logger: ({ curl }) => (command = curl) });
  const client = createClient({ transport: mockTransport({ '/': {} }), use });
  await client.post('http://api.test/', { body, headers: { 'content-type': type } });
  const [, octal] = /^printf '(.*?)'/.exec(command) ?? [];
  if (octal) return Buffer.from(octal.match(/\d+/g).map((byte) => Number.parseInt(byte, 8))).toString();
  return /--data-raw '?(.*?)'?$/s.exec(command)[1];
}

const JSON_TYPE = 'application/json';
const FORM = 'application/x-www-form-urlencoded';

// Each secret is written between « and ».
test.each([
  [JSON_TYPE, '{ "id": 1234567890123456789,\n\t"password" : «"a\\"b\\\\"», "n": [1.50, 1e400, -0], "2": 0, "2": 1 }'],
  [JSON_TYPE, '\ufeff[{"name":"Zo\\u00eb é\\/","pass\\u0077ord":«1234», "clé": «"x"»}]'],
  [JSON_TYPE, '{"credentials":«{"a":["}",{}]}»,"secret":null,"token":false,"max_tokens":5,"code":"GB"}'],
  [JSON_TYPE, '{"note":"say \\"password\\": \\"x\\"","list":["password","x"]}'],
  ['application/x-ndjson', '{"api_key":«"a"»}\n{"api_key":«7»}\n{"api_key":«"cut»'],
  [FORM, 'q=who?token=x&city=Li%E8ge&pass%77ord=«a#b?c»&flag&cl%C3%A9=«x»&a=+'],
  ['text/plain', 'user=ann&password=«x»'],
  ['text/plain', 'c2VjcmV0tokenAA=='],
  [
    'multipart/form-data; boundary=b1',
    [
      '--b1\r\nContent-Disposition: form-data; name=private_key\r\n\r\n«-----BEGIN\r\nx\r\n-----END»',
      '--b1\r\nContent-Disposition: form-data; filename="password"; name="mail"\r\n',
      'Content-Disposition: form-data; name="password"\r\n\r\nkept',
      '--b1--\r\n',
    ].join('\r\n'),
  ],
])('in %s, only the secrets of %j change', async (type, marked) => {
  const mask = /json/.test(type) ? '"REDACTED"' : 'REDACTED';
  expect(await shown(type, marked.replace(/[«»]/g, ''))).toBe(marked.replace(/«.*?»/gs, mask));
});
