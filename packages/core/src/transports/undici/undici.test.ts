import { execFileSync } from 'node:child_process';
import { undiciTransport } from '@shallot/core/undici';
import { standard } from '@shallot/middleware';
import { defer, failure, fixed, serve, testClient } from '@shallot/testing';
import { Agent, MockAgent } from 'undici';

function clientOn(dispatcher) {
  defer(() => dispatcher.close());
  return testClient({ transport: undiciTransport({ dispatcher }), use: standard({ retry: false }) });
}

test.each([
  ['JSON', { json: { name: 'é' } }, '{"name":"é"}'],
  ['a form', { form: { a: 1 } }, 'a=1'],
  ['a Blob', { body: new Blob(['blob']) }, 'blob'],
  ['long text', { body: 'a'.repeat(300_000) }, 'a'.repeat(300_000)],
])('a MockAgent matches %s', async (_, options, body) => {
  const agent = new MockAgent();
  agent.disableNetConnect();
  agent.get('http://api.test').intercept({ method: 'POST', path: '/', body }).reply(201, 'made');
  expect((await clientOn(agent).post('http://api.test', options)).data).toBe('made');
});

test('a MockPool serves as a dispatcher too', async () => {
  const agent = new MockAgent();
  agent.disableNetConnect();
  const pool = agent.get('http://api.test');
  pool.intercept({ path: '/' }).reply(200, { a: 1 }, { headers: { 'Content-Type': 'application/json' } });
  expect((await clientOn(pool).get('http://api.test')).data).toEqual({ a: 1 });
});

test.each([Buffer.of(0xff, 0xfe), Buffer.from('\ufeffé')])(
  'the bytes %p pass through a dispatcher unchanged',
  async (body) => {
    const server = await fixed(200);
    await clientOn(new Agent()).put(server.url, { body });
    expect(server.requests[0].body).toEqual(body);
  },
);

test.each([
  ['headers', { headersTimeout: 50 }, () => {}],
  ['body', { bodyTimeout: 50 }, (_, response) => response.write('part')],
])("a dispatcher's own limit on the %s is a TIMEOUT", async (phase, limits, handler) => {
  const call = clientOn(new Agent(limits)).get((await serve(handler)).url, { timeout: false });
  expect(await failure(call)).toMatchObject({ code: 'TIMEOUT', phase });
});

test("undici's Client loads by its path and, unlike its root, leaves the dispatcher of Node's fetch alone", () => {
  const dispatchersAfter = (id) => {
    const script = `require('${id}'); console.log(Object.getOwnPropertySymbols(globalThis).map(String).join())`;
    return execFileSync(process.execPath, ['-e', script], { cwd: __dirname, encoding: 'utf8' });
  };
  expect(dispatchersAfter('undici/lib/dispatcher/client.js')).not.toMatch('undici.globalDispatcher');
  expect(dispatchersAfter('undici')).toMatch('undici.globalDispatcher');
});
