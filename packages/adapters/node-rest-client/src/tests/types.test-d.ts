import { createClient } from '@shallot/core';
import nrc, { Client } from '@shallot/node-rest-client';
import { nrcParsers, nrcSerializers, type Parser } from '@shallot/node-rest-client/middleware';

const client: Client = new Client({ proxy: { host: 'proxy.test', port: 8080 }, connection: { ca: 'pem' } });

client
  .get('http://a.test', { parameters: { a: 1 } }, (data: { id: number }, response) => data.id + response.responseUrl)
  .on('requestTimeout', (request) => request.abort())
  .on('error', (error) => error.request.options.path);
client.methods.list?.((data: string[]) => data.length);

// @ts-expect-error a timeout is a number
client.get('http://a.test', { requestConfig: { timeout: '1s' } }, () => {});

const lines: Parser = { name: 'lines', isDefault: true, parse: (bytes, _, done) => done(String(bytes).split('\n')) };
client.parsers.add({ ...lines, separator: '\n' });
client.parsers.find('XML').options = { explicitArray: true };

nrc.pipeline.use((ctx) => ctx.respond());
createClient({ use: [nrcParsers(lines), nrcSerializers(client.serializers)] });
