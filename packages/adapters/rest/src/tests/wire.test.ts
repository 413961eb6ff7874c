// The examples of the manual's wire page, in the real wire.js container.
import { json, reply, serve } from '@shallot/testing';
import { ours } from './helpers';

const wire = require('wire');

const $plugins = [{ module: 'rest/wire' }];
const load = (id) => ours.load(id.replace(/^rest\/?/, ''));
const clientOf = async (spec) => (await wire({ ...spec, $plugins }, { require: load })).client;

const [mime, location, entity, hateoas] = ['mime', 'location', 'entity', 'hateoas'].map((name) => ({
  module: `rest/interceptor/${name}`,
}));
const asJson = { config: { mime: 'application/json' } };
const onEntity = { config: { target: '' } };
const interceptors = [{ ...mime, ...asJson }, location, entity, { ...hateoas, ...onEntity }];
const byName = [location.module, entity.module];

test.each([
  ['a parent', { client: { rest: { parent: { $ref: 'base' }, interceptors } }, base: { module: 'rest' } }],
  ['a list alone', { client: { rest: interceptors } }],
  ['module names', { client: { rest: [interceptors[0], ...byName, interceptors[3]] } }],
  [
    'references',
    { client: { rest: [{ $ref: 'mime', ...asJson }, ...byName, { $ref: 'hateoas', ...onEntity }] }, mime, hateoas },
  ],
])('builds a working client from %s', async (_, spec) => {
  const server = await serve(({ method }, response) =>
    method === 'POST' ? reply(response, 201, { location: '/7' }) : json(response, { id: 7 }),
  );
  const client = await clientOf(spec);
  expect(await client({ path: server.url, entity: { name: 'tea' } })).toEqual({ id: 7 });
  expect(server.requests.map(({ url, text }) => url + text)).toEqual(['/{"name":"tea"}', '/7']);
  expect(client.skip().skip().skip().skip()).toBe(ours.load());
});

test('wraps the parent that it is given', async () => {
  const spec = {
    client: { rest: { parent: { $ref: 'base' }, interceptors: [mime] } },
    base: { module: 'rest/client/node' },
  };
  expect((await clientOf(spec)).skip()).toBe(ours.load('client/node'));
});

test('hands a literal config over unwired', async () => {
  const literal = { module: 'no/such/module' };
  const echo = ours.load('interceptor')({
    request: (_, config) => new (ours.load('interceptor').ComplexRequest)({ response: config }),
  });
  const client = await clientOf({ client: { rest: [{ $ref: 'echo', config: { literal } }] }, echo: { literal: echo } });
  expect(await client()).toEqual(literal);
});
