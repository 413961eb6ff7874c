import { nodeTransports, serve, testClient } from '@shallot/testing';
import { startNginx } from '@shallot/testing/nginx';
import { certificates } from '@shallot/testing/tls';

const POSTS = 1000;

describe.each(nodeTransports)(
  '%s, through an nginx that ends each connection after 50 requests',
  (_, createTransport) => {
    test.each([20, POSTS])(
      'every POST arrives exactly once, with %i in flight',
      async (inFlight) => {
        const upstream = await serve(({ text }, response) => response.writeHead(200, { 'x-echo': text }).end());
        const url = await startNginx(upstream.url, 'keepalive_requests 50;');
        // No layer at all, so that nothing but the transport can send a request again.
        const api = testClient({ transport: createTransport({ http2: true, tls: { ca: certificates().ca } }) });
        let next = 0;
        const work = async () => {
          while (next < POSTS) {
            const body = String(next++);
            const { status, headers } = await api.post(url, { body });
            expect([status, headers['x-echo']]).toEqual([200, body]);
          }
        };
        await Promise.all(Array.from({ length: inFlight }, work));

        const arrived = upstream.requests.map(({ text }) => Number(text)).sort((a, b) => a - b);
        expect(arrived).toEqual(Array.from({ length: POSTS }, (_, i) => i));
        const seen = (name) => new Set(upstream.requests.map(({ headers }) => headers[name]));
        expect([...seen('x-protocol')]).toEqual(['HTTP/2.0']);
        expect(seen('x-connection').size).toBeGreaterThanOrEqual(POSTS / 50);
      },
      60_000,
    );
  },
);
