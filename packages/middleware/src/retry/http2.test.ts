import { standard } from '@shallot/middleware';
import { failure, nodeTransports, testClient, until } from '@shallot/testing';
import { answer, serveHttp2 } from '@shallot/testing/http2';
import { certificates } from '@shallot/testing/tls';

const fields = (count, length) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`x-${i}`, 'x'.repeat(length)]));
const NO_LIMIT = { maxSendHeaderBlockLength: 10_000_000 };

describe.each(nodeTransports)('%s over HTTP/2', (_, createTransport) => {
  const client = () =>
    testClient({
      transport: createTransport({ http2: true, tls: { ca: certificates().ca } }),
      use: standard({ retry: { delay: 1 } }),
    });

  test.each([
    ['too many', fields(300, 1)],
    ['too large', fields(40, 8000)],
  ])('headers that are %s are not asked for again', async (_, headers) => {
    let asked = 0;
    const server = await serveHttp2((stream, _, n) => {
      asked = n;
      stream.respond(headers, { endStream: true });
    }, NO_LIMIT);
    const error = await failure(client().get(server.url));
    expect(error).toMatchObject({ code: 'NETWORK', message: expect.stringContaining('headers') });
    expect(asked).toBe(1);
  });

  test("a call that loses its connection to another's headers is retried", async () => {
    let held = false;
    const server = await serveHttp2((stream, headers) => {
      if (headers[':path'] === '/large') stream.respond(fields(40, 8000), { endStream: true });
      else if (held) answer(stream);
      else held = true;
    }, NO_LIMIT);
    const api = client();
    const other = api.get(server.url);
    await until(() => held);
    await failure(api.get(`${server.url}/large`, { retry: false }));
    expect((await other).data).toBe('ok');
  });
});
