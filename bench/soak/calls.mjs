// The full stack, and the calls made through it.
import { createClient } from '@shallot/core';
import { fetchTransport } from '@shallot/core/fetch';
import { gotTransport } from '@shallot/core/got';
import { nodeTransport } from '@shallot/core/node';
import { undiciTransport } from '@shallot/core/undici';
import { cache } from '@shallot/middleware/cache';
import { circuitBreaker } from '@shallot/middleware/circuit-breaker';
import { concurrency } from '@shallot/middleware/concurrency';
import { cookies } from '@shallot/middleware/cookies';
import { dedupe } from '@shallot/middleware/dedupe';
import { hedge } from '@shallot/middleware/hedge';
import { oauth2 } from '@shallot/middleware/oauth2';
import { rateLimit } from '@shallot/middleware/rate-limit';
import { standard } from '@shallot/middleware/standard';
import { bodyFor, draw, pick } from './plan.mjs';

const KINDS = { cached: 0.25, popular: 0.1, gzip: 0.1, moved: 0.05, stream: 0.1, post: 0.15, put: 0.02, abort: 0.02 };

/** One client for each transport. */
export function clientsFor(baseUrl) {
  return [gotTransport, nodeTransport, undiciTransport, fetchTransport].map((transport) =>
    createClient({
      baseUrl,
      transport: transport(),
      use: [
        standard({ timeout: { total: 20_000, headers: 1000, idle: 1000 }, retry: { delay: 5 } }),
        cookies(),
        oauth2({ tokenUrl: `${baseUrl}/token`, clientId: 'soak', clientSecret: 'secret' }),
        cache({ maxBytes: 256 * 1024 }),
        dedupe(),
        circuitBreaker({ failures: 6, halfOpenAfter: 20 }),
        hedge({ after: 250 }),
        concurrency({ limit: 16 }),
        rateLimit({ limit: 100, per: 100 }),
      ],
    }),
  );
}

async function streamed(api, path, abandon) {
  const chunks = [];
  for await (const chunk of (await api.get(path, { responseType: 'stream' })).data) {
    if (abandon) return bodyFor(path).startsWith(Buffer.from(chunk).toString());
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString() === bodyFor(path);
}

export const kindOf = (seed, n) => pick(KINDS, draw(seed, 'kind', n)) ?? 'plain';

/** Makes call number `n`, and tells whether its body was the right one. */
export async function call(api, seed, n) {
  const kind = kindOf(seed, n);
  const among = (count) => Math.floor(draw(seed, 'among', n) * count);
  const check = async (path, options = {}, servedAs = path) =>
    (await api.request(path, options)).data === bodyFor(servedAs, options.body);

  if (kind === 'cached') return check(`/cached/${among(40)}`);
  if (kind === 'popular') return check(`/popular/${among(3)}`);
  if (kind === 'moved') return check(`/moved/${n}`, {}, `/plain/${n}`);
  if (kind === 'stream') return streamed(api, `/stream/${n}`, among(10) === 0);
  if (kind === 'post') return check(`/post/${n}`, { method: 'POST', body: `order ${n}` });
  if (kind === 'put') return check(`/cached/${among(40)}`, { method: 'PUT', body: `update ${n}` });
  if (kind === 'abort') return check(`/popular/${among(3)}`, { signal: AbortSignal.timeout(among(30)) });
  return check(`/${kind}/${n}`);
}
