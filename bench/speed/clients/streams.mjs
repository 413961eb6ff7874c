// Each gives a function that moves 1 GiB, and resolves with the number of bytes that arrived.
import { Readable } from 'node:stream';
import { streamBlocks } from '../payloads.mjs';
import { require, shallot } from './shared.mjs';

async function count(body) {
  let size = 0;
  for await (const chunk of body) size += chunk.length;
  return size;
}

const onEachTransport = (move) =>
  Object.fromEntries(
    ['undici', 'node', 'got'].map((name) => [`Shallot on ${name}`, (url) => () => move(shallot(name), url)]),
  );

export const DOWNLOAD = {
  ...onEachTransport(async (api, url) => count((await api.get(url, { responseType: 'stream' })).data)),
  'undici.request': (url) => async () => count((await require('undici').request(url)).body),
};

export const UPLOAD = {
  ...onEachTransport(async (api, url) => (await api.put(url, { body: Readable.from(streamBlocks()) })).data),
  'undici.request': (url) => async () =>
    (await require('undici').request(url, { method: 'PUT', body: Readable.from(streamBlocks()) })).body.json(),
};
