// What is measured. Clients take their turns in the order listed, so those that are compared stand side by side.
import { BARE, CACHE, GZIP, HTTP2, PLAIN, SURFACES } from './clients/get.mjs';
import { LEGACY } from './clients/legacy.mjs';
import { DOWNLOAD, UPLOAD } from './clients/streams.mjs';
import { TYPICAL } from './clients/typical.mjs';
import { check, checkSize, LARGE, MEDIUM, SMALL } from './payloads.mjs';

const UNDICI = 'Shallot on undici';

// Rounds are short, because a shared machine changes speed from one second to the next. After its wait for a turn,
// a client would start each with cold caches, so `leadIn` requests go first, unmeasured.
const STEADY = {
  server: 'http',
  path: '/small',
  check: (data) => check(data, SMALL),
  round: { atOnce: 32, ms: 70, leadIn: 128 },
  warmUpRounds: 30,
  rounds: 14,
};

/** `pairs` are ours and the client that it is compared with. */
export const WORKLOADS = {
  typical: {
    ...STEADY,
    title: 'Typical call',
    server: 'https',
    path: '',
    clients: TYPICAL,
    pairs: [
      [UNDICI, 'undici + interceptors'],
      [UNDICI, 'undici.request'],
      ['Shallot on got', 'got'],
      ['Shallot on got', 'axios'],
    ],
  },
  gzip: {
    ...STEADY,
    title: '4 kB of JSON, gzipped',
    path: '/gzipped',
    check: (data) => check(data, MEDIUM),
    clients: GZIP,
    pairs: [[UNDICI, 'undici + decompress']],
  },
  list: {
    ...STEADY,
    title: 'A 200 kB JSON list',
    path: '/large',
    check: (data) => check(data, LARGE),
    round: { atOnce: 32, ms: 150, leadIn: 0 },
    clients: PLAIN,
    pairs: [[UNDICI, 'undici.request']],
  },
  cache: {
    ...STEADY,
    title: 'A cache hit',
    path: '/fresh',
    clients: CACHE,
    pairs: [['Shallot with cache()', 'undici + cache']],
  },
  http2: { ...STEADY, title: 'HTTP/2', server: 'http2', clients: HTTP2, pairs: [[UNDICI, 'undici with allowH2']] },
  bare: {
    ...STEADY,
    title: 'Bare GET',
    clients: BARE,
    pairs: [
      [UNDICI, 'undici + interceptors'],
      [UNDICI, 'undici.request'],
    ],
  },
  surfaces: {
    ...STEADY,
    title: 'Bare GET',
    clients: SURFACES,
    pairs: [
      ['@shallot/fetch on undici', "Node's fetch"],
      ['@shallot/axios on undici', 'axios'],
    ],
  },
  legacy: {
    ...STEADY,
    title: 'Bare GET',
    clients: LEGACY,
    pairs: ['rest', 'node-rest-client', 'rail', 'restler'].map((name) => [`@shallot/${name}`, name]),
  },
};

const ONE_TRANSFER = {
  server: 'http',
  check: checkSize,
  round: { atOnce: 1, ms: 0, leadIn: 0 },
  warmUpRounds: 0,
  rounds: 1,
};

export const STREAMS = {
  download: { ...ONE_TRANSFER, path: '/download', clients: DOWNLOAD },
  upload: { ...ONE_TRANSFER, path: '/upload', clients: UPLOAD },
};
