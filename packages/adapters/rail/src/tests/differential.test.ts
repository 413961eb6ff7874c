import { ClientRequest, IncomingMessage } from 'node:http';
import RAIL from '@shallot/rail';
import { closedPort, json, reply, serve, sleep, until } from '@shallot/testing';
import { TokenPlugin } from './helpers';

const Original = require('rail');

const PLUGIN_EVENTS = ['call', 'configure', 'replay-buffer', 'request', 'response', 'abort'].map(
  (name) => `plugin-${name}`,
);
const CALL_EVENTS = ['request', 'response', 'error', 'abort', 'warn', 'redirect', 'retry', 'timeout', 'finish'];

function describeValue(value) {
  if (value instanceof ClientRequest)
    return { method: value.method, path: value.path, headers: { ...value.getHeaders() } };
  if (value instanceof IncomingMessage) {
    const { statusCode, buffer, json, cookies, validate, bailout } = value as RAIL.Response;
    return { statusCode, buffer: buffer && String(buffer), json, cookies, validate, bailout };
  }
  if (value?.request && value.proto) return JSON.parse(JSON.stringify({ proto: value.proto, request: value.request }));
  if (value?.stack) return { code: value.code, syscall: value.syscall, message: value.message };
  if (value?.chunks) return { max: value.max, length: value.length };
  return typeof value === 'object' && value ? 'object' : value;
}

function route({ url, headers }, response) {
  const [, kind, rest] = /^\/([^/?]*)\/?(.*)/.exec(url) ?? [];
  if (kind === 'status') reply(response, Number(rest), {}, 'status');
  else if (kind === 'to') reply(response, 302, { location: decodeURIComponent(rest) }, 'moved');
  else if (kind === 'json') json(response, { id: 7, name: 'Zoë' });
  else if (kind === 'broken') reply(response, 200, { 'content-type': 'application/json' }, '{');
  else if (kind === 'ticket') reply(response, headers['x-ticket'] ? 200 : 401, {}, 'ticket');
  else if (kind === 'slow') setTimeout(() => reply(response, 200, {}, 'slow'), 300);
  else if (kind === 'login') {
    reply(response, 302, {
      location: '/me',
      'set-cookie': [
        'a=1; Path=/; HttpOnly; SameSite=Lax; Priority=High',
        'b=x=y; Max-Age=60; Expires=Fri, 01 Jan 2100 00:00:00 GMT',
      ],
    });
  } else reply(response, 200, {}, kind === 'empty' ? '' : 'hello');
}

/** Runs a scenario with one library, and gives all that the server and the listeners saw. */
async function observe(Library, server, { client: settings, call: options, plugin, send = (call) => call.end() }) {
  const events: unknown[][] = [];
  const note = (emitter, names, skip) => {
    for (const name of names)
      emitter.on(name, (...args) => events.push([name, ...args.slice(skip).map(describeValue)]));
  };
  const client = new Library({ proto: 'http', ...settings, request: { port: server.port, ...settings?.request } });
  if (plugin) client.use('plugin', plugin);
  note(client, PLUGIN_EVENTS, 1);
  const call = client.call(typeof options === 'function' ? options(server) : structuredClone(options));
  note(call, CALL_EVENTS, 0);
  call.on('response', (response) => response.resume());
  await send(call);
  await until(() => events.some(([name]) => name === 'response' || name === 'error'));
  await until(() => call.request === null);
  const wire = server.requests
    .splice(0)
    .map(({ method, url, rawHeaders, text }) => ({ method, url, rawHeaders, text }));
  return { events, wire, state: [call.ended, call.aborted, call.response, call._pointer, call._stack.length] };
}

const post = { method: 'POST' };
const quickly = { limit: 2, interval: 1 };
const schema = (type) => ({ id: 'user', type: 'object', properties: { id: { type } }, allowUnknownProperties: true });

const scenarios = {
  'a bare GET': {},
  'a URL with a query, a fragment and user info': {
    call: ({ port }) => `http://u:p@127.0.0.1:${port}/a/../b c?d='e'|f#g`,
  },
  'a URL beside request options': {
    call: ({ url }) => ({ url: `${url}/x`, request: { method: 'put', headers: { A: 1 } } }),
  },
  'a path as written': { call: { path: '//a/./b/../%7e?q="{x}"' } },
  'an absolute request target': { call: { path: 'http://example.test/x', headers: { Host: 'example.test' } } },
  'default and own headers, with lists': {
    client: { request: { headers: { 'X-Default': 'a', 'X-Both': 'b' } } },
    call: { headers: { 'X-Both': 'c', 'x-List': ['1', '2'], Cookie: ['a=1', 'b=2'] } },
  },
  'options that rail ignores': { call: { auth: 'u:p', hostname: 'example.test', unknown: 1 } },
  'no keep-alive agent': { call: { agent: false } },
  'an empty POST': { call: post },
  'a body given to end()': { call: post, send: (call) => call.end('héllo') },
  'a body with its length': {
    call: { ...post, headers: { 'Content-Length': 2 } },
    send: (call) => call.end('6869', 'hex'),
  },
  'a body in several turns': {
    call: post,
    send: async (call) => {
      call.write('one ');
      await sleep(20);
      call.end('two');
    },
  },
  'a buffered body': { client: { buffer: { default: true } } },
  'an empty buffered body': { client: { buffer: {} }, call: { path: '/empty', buffer: true } },
  'a body past the buffer': { client: { buffer: { default: true, max: 2 } } },
  JSON: { client: { json: { auto: true } }, call: { path: '/json' } },
  'json: true on plain text': { client: { json: {} }, call: { json: true } },
  'broken JSON': { client: { json: {} }, call: { path: '/broken', json: true } },
  'JSON past its limit': { client: { json: { auto: true, max: 3 } }, call: { path: '/json' } },
  'a redirect': { client: { redirect: {} }, call: { path: '/to/%2Fnext%3Fa=1', headers: { Authorization: 'kept' } } },
  'a relative redirect': { client: { buffer: { default: true }, redirect: {} }, call: { path: '/to/..%2F..%2Fup' } },
  'a redirect past the limit': { client: { redirect: {} }, call: { path: '/to/%2Fto%2F%252Fend' } },
  'redirect: false': { client: { redirect: {} }, call: { path: '/to/%2Fx', redirect: false } },
  'cookies across a redirect': { client: { redirect: {}, cookies: {} }, call: { path: '/login' } },
  'cookies as parsed': { client: { cookies: {} }, call: { path: '/login' } },
  'retries of a body': {
    client: { retry: quickly },
    call: { ...post, path: '/status/503' },
    send: (call) => call.end('again'),
  },
  'retry codes of the call': { client: { retry: quickly }, call: { path: '/status/429', retry: { codes: [429] } } },
  'a status that is not retried': { client: { retry: quickly }, call: { path: '/status/404' } },
  'a body past the replay buffer': {
    client: { maxReplayBuffer: 3, retry: quickly },
    call: post,
    send: (call) => call.end('too long'),
  },
  'a signed body': { client: { auth: {} }, call: post, send: (call) => call.end('signed') },
  'a valid body': { client: { validate: {} }, call: { path: '/json', validate: { body: schema('number') } } },
  'an invalid body, retried': {
    client: { validate: {}, retry: { ...quickly, validate: true } },
    call: { path: '/json', validate: { body: schema('string') } },
  },
  'a response timeout': { client: { timeout: { response: 20 } }, call: { path: '/slow' } },
  'a plugin that asks again': {
    plugin: TokenPlugin,
    call: { ...post, path: '/ticket' },
    send: (call) => call.end('body'),
  },
  'a plugin that edits the request': {
    plugin: (rail) => rail.on('plugin-request', (_call, _options, request) => request.removeHeader('X-Drop')),
    call: { headers: { 'X-Drop': 'a', 'X-Keep': 'b' } },
  },
  'a plugin that adds options of node:http': {
    plugin: (rail) =>
      rail.on('plugin-configure', (_call, { request }) =>
        Object.assign(request, { joinDuplicateHeaders: true, agent: false }),
      ),
  },
};

test.each(Object.entries(scenarios))('%s: the same bytes, events and arguments', async (_, scenario) => {
  const server = await serve(route);
  const expected = await observe(Original, server, scenario as never);
  const actual = await observe(RAIL, server, scenario as never);
  expect(expected.wire.length).toBeGreaterThan(0);
  expect(actual).toEqual(expected);
});

test.each([0, 2])('a refused connection with %i retries: the same events and error', async (limit) => {
  const server = { port: Number(new URL(await closedPort()).port), requests: [] };
  const scenario = { client: { retry: { limit, interval: 1 } } } as never;
  // With a replay buffer, the original's `request` and `finish` race with the refusal.
  const events = async (Library) =>
    (await observe(Library, server, scenario)).events.filter(([name]) => name !== 'request' && name !== 'finish');
  expect(await events(RAIL)).toEqual(await events(Original));
});

test('the module, a client and a configuration have the same members', () => {
  const shape = (Library) => ({
    plugins: Object.keys(Library.plugins),
    tools: Object.keys(Library.tools).sort(),
    loaded: Object.keys(Library.globalClient.plugins),
    defaults: { ...Library({ request: { ca: 'ca' } }).defaults },
    configuration: JSON.parse(JSON.stringify(Library.call('https://example.test/a')._stack[0])),
    use: [Library().use('nothing'), Library({ json: {} }).use('buffer'), Library().use('plain', () => {})],
  });
  expect(shape(RAIL)).toEqual(shape(Original));
  expect(Object.keys(RAIL).sort()).toEqual([...Object.keys(Original), 'pipeline'].sort());
});

test.each([
  'http://example.test',
  'http://127.0.0.1:80/a/../b.json?c=d&e=%20+f?',
  'https://a-b.example.test/',
  'HTTPS://Example.TEST:443/a/../b?c=d#e',
  'http2://example.test:8443/?q',
  'http://user:pass@[::1]:81/a b',
  'http://bücher.test/a\\b?c\\d',
  ' http://example.test/{a}^`<b> ',
])('parseURL(%j) gives the same parts', (url) => {
  expect(RAIL.tools.parseURL(url)).toEqual({ ...Original.tools.parseURL(url) });
});

test('each request option is inherited from the client, and a call can switch it off', () => {
  const names = Object.keys(new Original().defaults).filter((name) => !/^(headers|auth)$/.test(name));
  const given = (value) => Object.fromEntries(names.map((name) => [name, value(name)]));
  const request = given((name) => `the client's ${name}`);
  const configured = (Rail, options) => {
    const [configuration] = new Rail({ request }).call({ request: options })._stack;
    return given((name) => configuration.request[name]);
  };
  expect(names).toContain('ciphers');
  expect(configured(RAIL, {})).toEqual(configured(Original, {}));
  expect(configured(RAIL, { ca: null })).toEqual({ ...request, ca: null });
});
