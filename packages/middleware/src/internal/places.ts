import type { LayerTraits } from '@shallot/core';

const STANDARD = ['message', 'timeout', 'retry'];
const CALL = [...STANDARD, 'cookies', 'auth', 'reuse', 'hedge', 'concurrency', 'progress', 'resume'];

/** Prepares one of the calls of `sse` or `paginate`, before the client's layers act on it. */
export const PREPARE: LayerTraits = { role: 'prepare', outside: CALL };

/** Where bytes arrive one chunk at a time, and have a known total. */
export const PROGRESS: LayerTraits = { role: 'progress', inside: [...STANDARD, 'reuse'] };

/** Where a body is still a stream, and ranges mean its bytes. The layers outside see it unbroken. */
export const RESUME: LayerTraits = { role: 'resume', inside: [...STANDARD, 'reuse', 'progress'] };

/** Inside everything that repeats or answers: one span for each request. */
export const OTEL: LayerTraits = { role: 'otel', inside: CALL };

/** It stands in for the network, so the other layers run in a replay too. */
export const RECORD: LayerTraits = { inside: [...CALL, 'otel'] };
