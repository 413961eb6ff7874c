import { EventEmitter } from 'node:events';
import { createClient } from '@shallot/core';
import restler, { get } from '@shallot/restler';
import { restlerEvents } from '@shallot/restler/middleware';

const request: restler.Request = get('http://a.test', { query: { a: 1 }, decoding: 'buffer' })
  .on('success', (data: { id: number }, response) => data.id + response.raw.length)
  .on('404', (_, response) => response.statusCode)
  .on<string>('complete', (result) => (result instanceof Error ? result.message : result.length))
  .on('complete', (data: { id: number }, response) => data.id + response.statusCode)
  .on('timeout', function (ms) {
    this.retry(ms);
  });
request.abort('why');

// @ts-expect-error a timeout is a number
restler.get('http://a.test', { timeout: '1s' });

const Shop = restler.service(
  function (token: string) {
    this.defaults.accessToken = token;
  },
  { baseURL: 'http://a.test' },
  {
    me(): restler.Request {
      return this.get('/me');
    },
  },
);
new Shop('token').me().abort();
// @ts-expect-error the constructor's arguments are kept
new Shop(1);

restler.pipeline.use((ctx) => ctx.respond());
createClient({ use: [restlerEvents(new EventEmitter())] }).get('http://a.test', { restler: { parser: null } });
