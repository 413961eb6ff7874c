// One of several processes that share a Redis. It runs on the built packages, and fetches what its parent asks for.
const { default: KeyvRedis } = require('@keyv/redis');
const { createClient } = require('@shallot/core');
const { nodeTransport } = require('@shallot/core/node');
const { cache } = require('@shallot/middleware/cache');
const { rateLimit } = require('@shallot/middleware/rate-limit');
const { standard } = require('@shallot/middleware/standard');

const [redisUrl, settings] = process.argv.slice(2);
const { storeTimeout, ...limits } = JSON.parse(settings);
const store = new KeyvRedis(redisUrl);
const api = createClient({
  transport: nodeTransport(),
  use: [standard({ retry: false }), cache({ store, storeTimeout }), rateLimit({ ...limits, store, storeTimeout })],
});

function outcomeOf({ url, ...options }) {
  return api.request(url, options).then(
    ({ data }) => data,
    (error) => error.status ?? error.code,
  );
}

process.on('message', async (calls) => process.send(await Promise.all(calls.map(outcomeOf))));
process.on('disconnect', () => process.exit());
process.send('ready');
