// Written against @types/restler.
import type { ServerResponse } from 'node:http';
import * as restler from 'restler';

declare const url: string;
declare const charset: string;
declare function note(response?: ServerResponse): void;

const headers: { [name: string]: string } = { Accept: 'text/csv' };
const options = { headers, encoding: charset, decoding: charset, query: { page: 1 }, agent: {}, xml2js: null };
const parser = (text: Buffer, done: (error: null, rows: string[]) => void): void => done(null, [String(text)]);

restler
  .get(url, { ...options, parser, timeout: 100 })
  .on('complete', (rows, response) => {
    if (rows instanceof Error) throw rows;
    if (response !== undefined && response.statusCode > 299) note(response);
    return rows[0].name.trim();
  })
  .on('error', (error, response) => [error.whatever, response?.statusMessage.length])
  .on('timeout', (ms, response) => [ms + 1, response])
  .on('abort', (error) => error.type)
  .on('fail', (_body, response?: ServerResponse) => note(response))
  .on(charset, (data) => data.id);

restler.del(url, { headers, unknownToRestler: true });
restler.json(url, { a: 1 }, options, 'PURGE');
for (const verb of [restler.head, restler.patch, restler.post, restler.put]) verb(url, { data: [1], multipart: true });
for (const verb of [restler.patchJson, restler.postJson, restler.putJson]) verb(url, null, { accessToken: 't' });
restler.service(url, options).on('complete', () => {});
