import type { LayerTraits } from '@shallot/core';

// Where each layer has to stand to keep its promise. Listed further out, it is moved in that far.

export const COOKIES: LayerTraits = { role: 'cookies', inside: ['message', 'retry'] };

/** Its second request, after a 401, counts against a rate limit like the first. */
export const OAUTH2: LayerTraits = { role: 'auth', inside: ['message'], outside: ['rate-limit'] };

/** Inside redirects, so that each hop answers its own challenge, with any cookie that came with that. */
export const CHALLENGE: LayerTraits = { role: 'challenge', inside: ['message'], outside: ['cookies', 'rate-limit'] };

export const DIGEST_AUTH: LayerTraits = { role: 'auth', inside: ['message', 'challenge'] };

/** Temporary credentials may run out between two attempts. */
export const AWS_SIGV4: LayerTraits = { role: 'auth', inside: ['message', 'retry'] };

/** Inside redirects, so that the GET which follows a POST has no key. */
export const IDEMPOTENCY_KEY: LayerTraits = { inside: ['message'] };

/** A cache has to know of the guard before it answers. */
export const GUARD: LayerTraits = { outside: ['reuse'] };

const SIGNED = ['message', 'cookies', 'auth'];

/**
 * Cache and dedupe must see a request as it will be sent: its query, its credentials, its cookies. Any layer that
 * we do not know might add one of those.
 */
export const REUSE: LayerTraits = { role: 'reuse', inside: [...SIGNED, '*', '!timeout', '!retry'] };

export const CACHE_ACCEPT: LayerTraits = { inside: SIGNED };

/** A cache hit is no sign that the origin is well, nor a cut that was mended that it is ill. */
export const BREAKER: LayerTraits = { role: 'breaker', inside: ['reuse'], outside: ['resume'] };

/** Outside dedupe, the second attempt would join the first. */
export const HEDGE: LayerTraits = { role: 'hedge', inside: ['reuse'] };

export const CONCURRENCY: LayerTraits = { role: 'concurrency', inside: ['reuse', 'hedge'] };

/** The server counts every hop and attempt, at the moment it is sent. */
export const RATE_LIMIT: LayerTraits = {
  role: 'rate-limit',
  inside: ['message', 'retry', 'reuse', 'hedge', 'concurrency', 'resume'],
};

const STANDARD = ['message', 'timeout', 'retry'];
const LOAD = ['reuse', 'breaker', 'hedge', 'concurrency', 'rate-limit'];
const CALL = [...STANDARD, 'challenge', 'cookies', 'auth', ...LOAD, 'progress', 'resume'];

/** Prepares one of the calls of `sse` or `paginate`, before the client's layers act on it. */
export const PREPARE: LayerTraits = { role: 'prepare', outside: CALL };

/** Where bytes arrive one chunk at a time, and have a known total. */
export const PROGRESS: LayerTraits = { role: 'progress', inside: [...STANDARD, 'reuse'] };

/** Where a body is still a stream, and ranges mean its bytes. The layers outside see it unbroken. */
export const RESUME: LayerTraits = { role: 'resume', inside: [...STANDARD, 'reuse', 'progress'] };

/** Inside everything that repeats or answers: one span for each request. */
export const OTEL: LayerTraits = { role: 'otel', inside: CALL };

/** It stands in for the network, so the other layers run in a replay too. */
export const RECORD: LayerTraits = { role: 'record', inside: [...CALL, 'otel'] };
