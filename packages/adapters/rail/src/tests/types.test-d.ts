import { createClient } from '@shallot/core';
import RAIL from '@shallot/rail';
import Call from '@shallot/rail/lib/call';
import { railPlugin } from '@shallot/rail/middleware';

const client: RAIL = new RAIL({ proto: 'http2', request: { host: 'example.test' }, retry: { limit: 2 } });

client
  .call({ path: '/', buffer: true, my: 1 }, (response) => response.buffer satisfies Buffer | null | undefined)
  .on('retry', (options, _response, reason) => [options.request.host satisfies string, reason satisfies string])
  .on('my', (text: string) => text)
  .end('body') satisfies RAIL.Call;

client.use('buffer', { max: 1 })?.max satisfies number | undefined;

function MyPlugin(rail: RAIL, options: { header: string }): void {
  rail.on('plugin-request', (_call, _options, request) => request.setHeader(options.header, '1'));
}

client.use('my', MyPlugin, { header: 'x' });
createClient({ use: [railPlugin(MyPlugin, { header: 'x' }), railPlugin(RAIL.plugins.retry, { limit: 1 })] });

client.on('plugin-call', (call) => call satisfies Call satisfies InstanceType<typeof RAIL.Call>);
new RAIL.Configuration(new Call(client)).retry satisfies RAIL.Configuration['retry'];

// @ts-expect-error: not a protocol
RAIL({ proto: 'ftp' });
// @ts-expect-error: not the plugin's options
railPlugin(MyPlugin, { header: 1 });
// @ts-expect-error: a limit is a number
RAIL.call({ redirect: { limit: '1' } });
