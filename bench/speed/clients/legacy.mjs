// An adapter and its original run the same code. Each gives a function that resolves with the parsed JSON.
import { require } from './shared.mjs';

const restler = (name) => (url) => {
  const library = require(name);
  return () => new Promise((resolve, reject) => library.get(url).on('success', resolve).on('error', reject));
};

const nodeRestClient = (name) => (url) => {
  const client = new (require(name).Client)();
  return () => new Promise((resolve, reject) => client.get(url, resolve).on('error', reject));
};

const rest = (name) => (url) => {
  const client = require(name)
    .wrap(require(`${name}/interceptor/mime`))
    .wrap(require(`${name}/interceptor/errorCode`));
  return async () => (await client(url)).entity;
};

const rail = (name) => (url) => {
  const client = new (require(name))({ proto: 'http', buffer: { default: true }, json: { auto: true } });
  return () =>
    new Promise((resolve, reject) =>
      client
        .call({ url }, ({ json }) => resolve(json))
        .on('error', reject)
        .end(),
    );
};

export const LEGACY = {
  '@shallot/rest': rest('@shallot/rest'),
  rest: rest('rest'),
  '@shallot/node-rest-client': nodeRestClient('@shallot/node-rest-client'),
  'node-rest-client': nodeRestClient('node-rest-client-patched'),
  '@shallot/rail': rail('@shallot/rail'),
  rail: rail('rail'),
  '@shallot/restler': restler('@shallot/restler'),
  restler: restler('restler-base'),
};
