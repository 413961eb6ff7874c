import { execFileSync } from 'node:child_process';
import http from 'node:http';
import https from 'node:https';
import { inspect } from 'node:util';
import { nodeTransport } from '@shallot/core/node';
import { standard } from '@shallot/middleware';
import { defer, failure, fixed, nodeTransports, raw, serve, testClient, until } from '@shallot/testing';
import { lookupOf, serveProxy, serveSocks, setProxyEnv } from '@shallot/testing/proxy';
import { certificates } from '@shallot/testing/tls';

const { ca, server: identity, misnamed } = certificates();
const echo = (options?) => serve(({ text }, response) => response.end(`got ${text}`), options);
const clientOn = (transport) => testClient({ transport, use: standard({ retry: false }) });

/** Does to the global agent what NODE_USE_ENV_PROXY does. */
function likeNodeWithEnvProxy() {
  const { options } = http.globalAgent;
  options.proxyEnv = process.env;
  defer(() => delete options.proxyEnv);
}

describe.each(nodeTransports)('%s', (_, createTransport) => {
  const client = (settings) => clientOn(createTransport(settings));

  test.each([
    ['socks5', 'http', '127.0.0.1'],
    ['socks5', 'https', '127.0.0.1'],
    ['socks5h', 'http', 'elsewhere.test'],
    ['socks5h', 'https', 'elsewhere.test'],
  ])('a %s proxy with a login reaches an %s server, and is told %s', async (scheme, protocol, told) => {
    const server = await echo(protocol === 'https' ? { tls: misnamed } : {});
    const socks = await serveSocks({ login: 'ann:p@ss' });
    const proxy = `${scheme}://ann:p%40ss@127.0.0.1:${socks.port}`;
    const api = client({ proxy, tls: { ca }, lookup: lookupOf('127.0.0.1'), maxSockets: 1 });
    const post = async (body) => (await api.post(`${protocol}://elsewhere.test:${server.port}`, { body })).data;
    expect(await Promise.all([post('a'), post('b')])).toEqual(['got a', 'got b']);
    expect(socks.targets).toEqual([`${told}:${server.port}`]);
  });

  test('a wrong SOCKS login fails without showing the password', async () => {
    const [server, socks] = [await echo(), await serveSocks({ login: 'ann:right' })];
    const error = await failure(client({ proxy: socks.url.replace('//', '//ann:SECRET@') }).get(server.url));
    expect(error).toMatchObject({ code: 'NETWORK', message: expect.stringMatching(/SOCKS.*Authentication/) });
    expect(inspect(error, { depth: 9, showHidden: true })).not.toContain('SECRET');
    expect(server.sockets).toEqual([]);
  });

  test('a SOCKS proxy that never answers times out and is closed', async () => {
    const [server, socks] = [await echo(), await raw(() => {})];
    const call = client({ proxy: `socks5h://127.0.0.1:${socks.port}` }).get(server.url, { timeout: { connect: 300 } });
    expect(await failure(call)).toMatchObject({ code: 'TIMEOUT', phase: 'connect' });
    await until(() => socks.sockets.length > 0 && socks.open() === 0);
  });

  test('lookup and localAddress apply to the connection to a proxy', async () => {
    const [server, proxy] = [await echo({ tls: identity }), await serveProxy()];
    const lookup = lookupOf('127.0.0.1');
    await client({ proxy: `proxy.test:${proxy.port}`, tls: { ca }, lookup, localAddress: '127.0.0.1' }).get(server.url);
    expect([lookup.names, proxy.requests.length]).toEqual([['proxy.test'], 1]);
  });

  test('the environment is the default where Node uses it, unless proxy is false', async () => {
    const [plain, secure, proxy] = [await echo(), await echo({ tls: identity }), await serveProxy()];
    setProxyEnv({ http_proxy: proxy.url, https_proxy: proxy.url });
    likeNodeWithEnvProxy();
    for (const { url } of [plain, secure]) {
      await client({ tls: { ca } }).get(url);
      await client({ tls: { ca }, proxy: false }).get(url);
    }
    expect(proxy.requests.map(({ method }) => method)).toEqual(['GET', 'CONNECT']);
  });
});

test('NODE_USE_ENV_PROXY shows on the global agent, wherever Node has it', () => {
  const script =
    "[process.allowedNodeEnvironmentFlags.has('--use-env-proxy'), !!http.globalAgent.options.proxyEnv].join()";
  const env = { NODE_USE_ENV_PROXY: '1', NODE_NO_WARNINGS: '1', http_proxy: 'http://127.0.0.1:1' };
  expect(execFileSync(process.execPath, ['-p', script], { env, encoding: 'utf8' })).toMatch(/^(true,true|false,false)/);
});

test('a socks5 proxy is offered each address of a name in turn', async () => {
  const [server, socks] = [await echo(), await serveSocks()];
  await clientOn(nodeTransport({ proxy: socks.url, lookup: lookupOf('::1', '127.0.0.1') })).get(
    `http://api.test:${server.port}`,
  );
  expect(socks.targets).toEqual([`IPv6:${server.port}`, `127.0.0.1:${server.port}`]);
});

test('an agent that a call sets lends its TLS options, and does not go round the tunnel', async () => {
  const [server, proxy] = [await echo({ tls: identity }), await serveProxy()];
  const prepare = (options) => (options.agent = new https.Agent({ ca }));
  await clientOn(nodeTransport({ proxy: proxy.url })).get(server.url, { node: { prepare } });
  expect([proxy.requests.length, server.sockets.length]).toEqual([1, 1]);
});

describe("proxy: 'env'", () => {
  /** Whether a request for `host` goes direct or to the proxy, which `variables` call PROXY. */
  async function wayTo(host, variables) {
    const [server, proxy] = [await fixed(200, {}, 'direct'), await fixed(200, {}, 'proxy')];
    const fill = (text) => text.replace('PROXY', `127.0.0.1:${proxy.port}`).replace('PORT', server.port);
    setProxyEnv(Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, fill(value)])));
    const api = clientOn(nodeTransport({ proxy: 'env', lookup: lookupOf('127.0.0.1') }));
    return (await api.get(`http://${host}:${server.port}`)).data;
  }

  test.each([
    ['corp.test', 'corp.test', 'direct'],
    ['corp.test', 'api.corp.test', 'direct'],
    ['corp.test', 'notcorp.test', 'proxy'],
    ['.corp.test', 'corp.test', 'direct'],
    ['*.corp.test', 'a.b.corp.test', 'direct'],
    ['CORP.test.', 'api.corp.test', 'direct'],
    ['corp.test', 'corp.test.', 'direct'],
    [' a.test , corp.test,', 'corp.test', 'direct'],
    [',', 'corp.test', 'proxy'],
    ['corp.test:PORT', 'corp.test', 'direct'],
    ['corp.test:1', 'corp.test', 'proxy'],
    ['*', 'corp.test', 'direct'],
    ['127.0.0.1', '127.0.0.1', 'direct'],
    ['127.0.0.0/8', '127.0.0.1', 'direct'],
    ['127.0.1.0/24', '127.0.0.1', 'proxy'],
    ['127.0.0.0/33', '127.0.0.1', 'proxy'],
    ['0.0.1', '127.0.0.1', 'proxy'],
    ['127.0.0.0/8', 'corp.test', 'proxy'],
    ['::/0', '127.0.0.1', 'proxy'],
    ['0:0::ffff:7f00:0/104', '[::ffff:127.0.0.1]', 'direct'],
    ['[::ffff:7f00:1]:PORT', '[::ffff:127.0.0.1]', 'direct'],
    ['::2', '[::1]', 'proxy'],
  ])('with NO_PROXY=%j, %s goes %s', async (exempt, host, way) => {
    expect(await wayTo(host, { http_proxy: 'PROXY', NO_PROXY: exempt })).toBe(way);
  });

  test.each([
    [{ HTTP_PROXY: 'http://PROXY' }, 'proxy'],
    [{ ALL_PROXY: 'PROXY' }, 'proxy'],
    [{ http_proxy: '', all_proxy: 'PROXY' }, 'proxy'],
    [{ http_proxy: 'PROXY', HTTP_PROXY: 'ftp://127.0.0.1', all_proxy: 'ftp://127.0.0.1' }, 'proxy'],
    [{ https_proxy: 'PROXY' }, 'direct'],
    [{ HTTP_PROXY: 'PROXY', REQUEST_METHOD: 'GET' }, 'direct'],
  ])('with %j, an http request goes %s', async (variables, way) => {
    expect(await wayTo('api.test', variables)).toBe(way);
  });

  test('a proxy that cannot be used fails the call, and its password is not shown', async () => {
    const error = await failure(wayTo('api.test', { http_proxy: 'http://ann:SE/CRET@PROXY' }));
    expect(error).toMatchObject({ code: 'INVALID_REQUEST', message: expect.stringMatching(/^(?!.*CRET).*proxy/) });
  });
});
