// A server whose first reply is lost, and a payment that is still made only once.
import type { RequestListener } from 'node:http';
import { createClient } from '@shallot/core';
import { idempotencyKey, standard } from '@shallot/middleware';
import { withServer } from './serve';

const charged = new Set<unknown>();

const server: RequestListener = ({ headers: { 'idempotency-key': key } }, response) => {
  console.log(`The server gets the key ${key}`);
  if (charged.has(key)) return response.end(JSON.stringify({ charges: charged.size }));
  charged.add(key);
  return response.destroy();
};

withServer(server, async (baseUrl) => {
  const payments = createClient({ baseUrl, use: [standard(), idempotencyKey()] });
  const { data } = await payments.post('/charges', { json: { cents: 1200 } });
  console.log(data);
});
