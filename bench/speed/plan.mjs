// What is measured, and what it is held to.
import { CLIENTS } from './clients.mjs';

const OURS = ['Shallot on undici', 'Shallot on node', 'Shallot on got'];
const NATIVE = [...OURS, 'undici.request', 'undici + interceptors', 'node:http', 'axios', 'got', 'ky'];
const FLOORS = ['undici dispatch', 'undici dispatch + empty layers', 'node:http + empty layers', 'got.stream'];
const STREAMING = [...OURS, 'undici.request'];

// After its wait for a turn, a client would start each round with cold caches, and Shallot with 100 stack captures.
const leadIn = 128;

const CROWD = {
  order: { task: 'small', atOnce: 320, ms: 250, leadIn },
  baseline: { atOnce: 32 },
  warmUp: 10,
  rounds: 5,
};

/** Four times Node 20's young generation, to show how much of the crowd's cost is the garbage collector's. */
export const ROOMY_FLAG = '--max-semi-space-size=64';

// `warmUp` and `rounds` count rounds. These are short, because a shared machine changes speed from one second to the next.
export const WORKLOADS = {
  get: { clients: Object.keys(CLIENTS), order: { task: 'small', atOnce: 32, ms: 80, leadIn }, warmUp: 32, rounds: 24 },
  post: { clients: NATIVE, order: { task: 'post', atOnce: 32, ms: 80, leadIn }, warmUp: 21, rounds: 10 },
  gzip: { clients: NATIVE, order: { task: 'large', atOnce: 4, ms: 150 }, warmUp: 3, rounds: 5 },
  crowd: { ...CROWD, clients: [...NATIVE, ...FLOORS] },
  roomy: { ...CROWD, clients: [...OURS, 'undici.request', 'got'], flags: [ROOMY_FLAG] },
  download: { clients: STREAMING, order: { task: 'download', atOnce: 1, ms: 0 }, rounds: 1 },
  upload: { clients: STREAMING, order: { task: 'upload', atOnce: 1, ms: 0 }, rounds: 1 },
};

/** Clients to profile, and their requests at once. */
export const PROFILES = [
  ...['restler', '@shallot/restler', 'rail', '@shallot/rail', 'node:http'].map((name) => [name, 32]),
  ...OURS.flatMap((name) => [32, 320].map((atOnce) => [name, atOnce])),
];

/** For each batch. */
export const LOADING_ROUNDS = 5;

const ADAPTERS = {
  restler: 'restler-base',
  'node-rest-client': 'node-rest-client-patched',
  rest: 'rest',
  rail: 'rail',
};

/** The packages that each start-up measurement requires. */
export const LOADING = {
  'core and middleware': ['@shallot/core', '@shallot/middleware'],
  axios: ['axios'],
  ...Object.fromEntries(
    Object.entries(ADAPTERS).flatMap(([name, original]) => [
      [`@shallot/${name}`, [`@shallot/${name}`]],
      [name, [original]],
    ]),
  ),
};

/** Ours, the other, and how many times as fast ours is meant to be on the `get` workload. */
export const SPEED_GOALS = [
  ['Shallot on undici', 'undici + interceptors', 1.2],
  ['Shallot on undici', 'undici.request', 1],
  ...['axios', 'got', 'ky'].map((other) => ['Shallot on undici', other, 5]),
  ['Shallot on got', 'got', 1],
  ['Shallot on node', 'node:http', 0.8],
  ...Object.keys(ADAPTERS).map((name) => [`@shallot/${name}`, name, name === 'rail' ? 0.8 : 1]),
];

/** A part of one of ours, and the rival that the whole is meant to match. The whole cannot do better than its part. */
export const BOUNDS = [['core alone, as restler', 'restler']];

/** Ours, the other, and how many times as long ours may take to load. */
export const LOADING_GOALS = [
  ['core and middleware', 'axios', 1],
  ...Object.keys(ADAPTERS).map((name) => [`@shallot/${name}`, name, 1.5]),
];

export const LIMITS = { crowdRatio: 1.3, streamMB: 150, bundleBytes: 20_000 };

export const isOurs = (name) => /shallot/i.test(name);
