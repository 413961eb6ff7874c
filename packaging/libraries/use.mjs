// Uses the libraries named on the command line, each through the layer that needs it, against a real server.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';

let served = 0;
// Answers with the status and headers in its query, and the request's body; or else its cookies, or a count.
const server = createServer(async (request, response) => {
  const { status = 200, ...headers } = Object.fromEntries(new URL(request.url, 'http://host').searchParams);
  const body = Buffer.concat(await request.toArray()).toString();
  response.writeHead(Number(status), { 'content-type': request.headers['content-type'] ?? 'text/plain', ...headers });
  response.end(body || request.headers.cookie || String(++served));
});
await once(server.listen(0, '127.0.0.1').unref(), 'listening');
const baseUrl = `http://127.0.0.1:${server.address().port}`;

const clientWith = (...layers) => createClient({ baseUrl, use: [standard({ retry: false }), layers] });
const layers = (name) => import(`@shallot/middleware/${name}`);

async function caches(store) {
  const api = clientWith((await layers('cache')).cache({ store, onStoreError: assert.ifError }));
  const get = async (age) => (await api.get('/', { query: { 'cache-control': `max-age=${age}` } })).data;
  assert.equal(await get(60), await get(60));
  assert.notEqual(await get(0), await get(0));
}

async function limits(settings) {
  const api = clientWith((await layers('rate-limit')).rateLimit({ limit: 1, per: 200, ...settings }));
  const start = performance.now();
  await Promise.all([api.get('/'), api.get('/'), api.get('/')]);
  assert.ok(performance.now() - start > 380);
}

async function echoes(codec, type, body) {
  const { data } = await clientWith(codec).post('/', { body, headers: { 'content-type': type } });
  assert.equal(JSON.stringify(data), JSON.stringify(body));
}

const USES = {
  async '@keyv/redis'() {
    const { default: KeyvRedis, createKeyv } = await import('@keyv/redis');
    const redis = spawn('redis-server', ['--port', '0', '--unixsocket', 'redis.sock', '--save', '']);
    process.on('exit', () => redis.kill());
    for await (const line of createInterface(redis.stdout)) if (/ready to accept/i.test(line)) break;
    const connection = { socket: { path: 'redis.sock' } };
    for (const store of [new KeyvRedis(connection), createKeyv(connection, { namespace: 'other' })]) {
      await caches(store);
      await limits({ store, onStoreError: assert.ifError });
      await store.disconnect();
    }
    redis.kill();
  },
  async '@opentelemetry/api'() {
    const { trace } = await import('@opentelemetry/api');
    const names = [];
    const startSpan = (name) => names.push(name) && trace.getTracer('inert').startSpan(name);
    const { otel } = await layers('otel');
    await clientWith(otel({ tracerProvider: { getTracer: () => ({ startSpan }) } })).get('/');
    assert.match(names[0], /^GET/);
  },
  async cockatiel() {
    const api = clientWith((await layers('circuit-breaker')).circuitBreaker({ failures: 1, halfOpenAfter: 500 }));
    await assert.rejects(api.get('/?status=500'), { code: 'HTTP_STATUS' });
    await assert.rejects(api.get('/'), { code: 'CIRCUIT_OPEN' });
    await sleep(550);
    await api.get('/');
  },
  async 'eventsource-parser'() {
    const body = 'id: 1\n\nevent: a\ndata: b\ndata:  c\n\ndata:\n\n';
    const options = { method: 'POST', body, headers: { 'content-type': 'text/event-stream' }, reconnect: false };
    const events = [];
    for await (const event of (await layers('sse')).sse(clientWith(), '/', options)) events.push(event);
    assert.deepEqual(events, [
      { event: 'a', data: 'b\n c', id: '1' },
      { event: 'message', data: '', id: '1' },
    ]);
  },
  'http-cache-semantics': () => caches(),
  async keyv() {
    const { default: exported, Keyv = exported } = await import('keyv');
    await caches(new Keyv());
  },
  'rate-limiter-flexible': () => limits(),
  async 'tough-cookie'() {
    const { cookies, loadJar, saveJar } = await layers('cookies');
    const session = cookies();
    for (const cookie of ['a=1; Max-Age=60', 'b=2; Secure', 'c=3; Domain=example.com', 'd=4', 'd=; Max-Age=0']) {
      await clientWith(session).get('/', { query: { 'set-cookie': cookie } });
    }
    const jar = loadJar(await saveJar(session.jar));
    assert.equal((await clientWith(cookies({ jar })).get('/')).data, 'a=1');
  },
  async undici() {
    const { undiciTransport } = await import('@shallot/core/undici');
    const api = clientWith().extend({ transport: undiciTransport() });
    assert.deepEqual((await api.post('/', { json: [1] })).data, [1]);
  },
  xml2js: async () =>
    echoes((await layers('xml')).xml(), 'application/xml', { a: { $: { id: '1' }, constructor: ['c'] } }),
  async yaml() {
    const { yaml } = await layers('yaml');
    const shared = { b: [1, 'c'] };
    await echoes(yaml(), 'application/yaml', { a: shared, alias: shared });
  },
  async zod() {
    const { z } = await import('zod');
    const schema = z.object({ id: z.string().transform(Number) });
    assert.deepEqual((await clientWith().post('/', { json: { id: '7' }, schema })).data, { id: 7 });
    await assert.rejects(clientWith().post('/', { json: {}, schema }), { code: 'VALIDATION' });
  },
};

for (const library of process.argv.slice(2)) await USES[library]();
server.closeAllConnections();
console.log('ok');
