// The layers that act on a request as it leaves work beneath every adapter.
import { createAdapter } from '@shallot/axios';
import { compose } from '@shallot/core';
import { createFetch } from '@shallot/fetch';
import { idempotencyKey, retry } from '@shallot/middleware';
import { awsSigV4 } from '@shallot/middleware/aws-sigv4';
import { digestAuth } from '@shallot/middleware/digest-auth';
import { guard } from '@shallot/middleware/guard';
import nrc from '@shallot/node-rest-client';
import RAIL from '@shallot/rail';
import rest from '@shallot/rest';
import { toInterceptor } from '@shallot/rest/middleware';
import restler from '@shallot/restler';
import { failure, fixed, reply, serve } from '@shallot/testing';
import { expectAwsSigned } from '@shallot/testing/aws';
import { serveDigest } from '@shallot/testing/digest';
import axios from 'axios';

// The module-level pipelines only grow, so they get one layer that runs those of the test.
let current;
for (const { pipeline } of [nrc, RAIL, rest, restler]) pipeline.use((ctx, next) => current(ctx, next));

/** Each posts `body` with the layers beneath it, and gives the status. */
const ADAPTERS = {
  fetch: async (url, use) => (await createFetch({ use })(url, { method: 'POST', body: 'body' })).status,
  axios: async (url, use) => (await axios.post(url, 'body', { adapter: createAdapter({ use }), proxy: false })).status,
  rest: (url, use) => {
    current = compose(use);
    return rest({ path: url, entity: 'body' }).then(
      ({ status }) => status.code,
      ({ error }) => Promise.reject(error),
    );
  },
  restler: (url, use) =>
    new Promise((resolve, reject) => {
      current = compose(use);
      restler
        .post(url, { data: 'body' })
        .on('complete', (result, response) => (response ? resolve(response.statusCode) : reject(result)));
    }),
  'node-rest-client': (url, use) =>
    new Promise((resolve, reject) => {
      current = compose(use);
      new nrc.Client().post(url, { data: 'body' }, (_, response) => resolve(response.statusCode)).on('error', reject);
    }),
  rail: (url, use) =>
    new Promise((resolve, reject) => {
      current = compose(use);
      new RAIL()
        .call({ url, request: { method: 'POST' } }, (response) => resolve(response.resume().statusCode))
        .on('error', reject)
        .end('body');
    }),
};

// Some adapters send this as it is written, and a URL does not.
const PATH = "/a/../it's(1)?q=it's+a&b=c";
const credentials = { accessKeyId: 'AKID', secretAccessKey: 's3cret' };

describe.each(Object.entries(ADAPTERS))('beneath %s', (_, post) => {
  test('digestAuth', async () => {
    const server = await serveDigest({ challenges: ['qop="auth-int"'] });
    expect(await post(server.url + PATH, digestAuth({ username: 'ann', password: 's3cret' }))).toBe(200);
  });

  test.each(['s3', 'execute-api'])('awsSigV4 for %s', async (service) => {
    const server = await fixed(200);
    await post(server.url + PATH, awsSigV4({ region: 'eu-west-1', service, credentials }));
    expectAwsSigned(server.requests[0], { region: 'eu-west-1', service, credentials });
    expect(server.requests[0].headers['x-amz-content-sha256']).toMatch(/^[\da-f]{64}$/);
  });

  test('idempotencyKey', async () => {
    const server = await serve((_, response, n) => reply(response, n === 1 ? 503 : 200));
    expect(await post(server.url, [retry({ delay: 0 }), idempotencyKey()])).toBe(200);
    const [first, second] = server.requests.map(({ headers }) => headers['idempotency-key']);
    expect([first, second]).toEqual([expect.any(String), first]);
  });

  test('guard', async () => {
    const server = await fixed(200);
    const url = `http://localhost:${server.port}/`;
    const error = await failure(post(url, guard()));
    expect([error.code, error.cause?.code]).toContain('BLOCKED');
    expect(server.sockets).toHaveLength(0);
    expect(await post(url, guard({ allow: ['127.0.0.1'] }))).toBe(200);
  });
});

describe("in rest's toInterceptor", () => {
  beforeEach(() => {
    current = (_, next) => next();
  });

  test('a signer signs what it hands to the parent client', async () => {
    const server = await serveDigest();
    const client = rest.wrap(toInterceptor(digestAuth({ username: 'ann', password: 's3cret' })));
    expect((await client(`${server.url}/a`)).entity).toBe('ann');
  });

  test('guard refuses, since the parent client makes the connection', async () => {
    const server = await fixed(200);
    const { error } = await failure(rest.wrap(toInterceptor(guard({ allow: ['127.0.0.1'] })))(server.url));
    expect(error.code).toBe('BLOCKED');
  });
});
