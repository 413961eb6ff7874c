import { failure, fixed, reply, serve } from '@shallot/testing';
import { ours } from './helpers';

const { wrap } = ours;

/** Stands in for the user and the authorization server: `answer` gives the fragment for the nth visit. */
function flow(answer = (n) => `token_type=Bearer&access_token=t+${n}`) {
  const visits = [];
  const dismiss = jest.fn();
  const config = {
    clientId: 'app',
    scope: 'read',
    authorizationUrl: 'https://auth.test/authorize',
    redirectUrl: 'https://app.test/back',
    windowStrategy(url) {
      const query = Object.fromEntries(new URL(url).searchParams);
      const fragment = answer(visits.push(query));
      config.oAuthCallback('#state=another&access_token=wrong');
      setImmediate(config.oAuthCallback, `#${fragment}&state=${query.state}`);
      return dismiss;
    },
  };
  return { config, visits, dismiss };
}

const tokens = ({ requests }) => requests.map(({ headers }) => headers.authorization);

test('a token signs requests on Node, and a refusal rejects', async () => {
  const server = await serve(({ url }, response) => reply(response, Number(url.slice(1))));
  const client = wrap(['oAuth', { token: 'Bearer t' }]);
  expect(await client(`${server.url}/200`).status()).toBe(200);
  for (const code of [401, 403]) expect(await failure(client(`${server.url}/${code}`).status())).toBe(code);
  expect(tokens(server)).toEqual(['Bearer t', 'Bearer t', 'Bearer t']);
});

test('a network failure comes through as it is', async () => {
  const { url } = await serve(({ socket }) => socket.destroy());
  expect((await failure(wrap(['oAuth', { token: 't' }])(url))).error.code).toBe('ECONNRESET');
});

test('without a token or a window, the error says what is needed', async () => {
  const { url } = await fixed(200);
  expect((await failure(wrap('oAuth')(url))).error.message).toMatch(/needs a token/);
});

test('requests made together share one flow', async () => {
  const server = await fixed(200);
  const { config, visits, dismiss } = flow();
  const client = wrap(['oAuth', config]);
  await Promise.all([client(server.url), client(server.url)]);
  const state = expect.stringMatching(/^[\da-f]{32}$/);
  expect(visits).toEqual([
    { response_type: 'token', redirect_uri: 'https://app.test/back', client_id: 'app', scope: 'read', state },
  ]);
  expect([tokens(server), dismiss.mock.calls.length]).toEqual([['Bearer t+1', 'Bearer t+1'], 1]);
});

test('a 401 renews the token and sends the same body, also over errorCode', async () => {
  const server = await serve((_, response, n) => reply(response, n === 1 ? 401 : 200));
  const { config } = flow();
  Object.assign(config, { token: 'old', authorizationUrlBase: config.authorizationUrl, authorizationUrl: undefined });
  await wrap(['mime', { mime: 'application/json' }], 'errorCode', ['oAuth', config])({ path: server.url, entity: [1] });
  expect([tokens(server), server.requests[1].text]).toEqual([['old', 'Bearer t+1'], '[1]']);
});

test('a second 401 is final, and each flow has a state of its own', async () => {
  const server = await fixed(401);
  const { config, visits } = flow();
  expect(await failure(wrap(['oAuth', config])(server.url).status())).toBe(401);
  expect([server.requests.length, new Set(visits.map(({ state }) => state)).size]).toEqual([2, 2]);
});

test('a refused authorization rejects, and sends nothing', async () => {
  const server = await fixed(200);
  const { config } = flow(() => 'error=access_denied');
  expect((await failure(wrap(['oAuth', config])(server.url))).error.message).toMatch(/access_denied/);
  expect(server.requests).toEqual([]);
});
