import type { LayerTraits } from '@shallot/core';

// Where each layer has to stand to keep its promise. Listed further out, it is moved in that far.

export const COOKIES: LayerTraits = { role: 'cookies', inside: ['message'] };

export const OAUTH2: LayerTraits = { role: 'auth', inside: ['message'] };

/** Cache and dedupe must see a request as it will be sent: its query, its credentials, its cookies. */
export const REUSE: LayerTraits = { role: 'reuse', inside: ['message', 'cookies', 'auth'] };

/** A cache hit is no sign that the origin is well, and needs no refusing. */
export const BREAKER: LayerTraits = { inside: ['reuse'] };

/** Outside dedupe, the second attempt would join the first. */
export const HEDGE: LayerTraits = { role: 'hedge', inside: ['reuse'] };

export const CONCURRENCY: LayerTraits = { role: 'concurrency', inside: ['reuse', 'hedge'] };

/** The server counts every hop and attempt, at the moment it is sent. */
export const RATE_LIMIT: LayerTraits = { inside: ['message', 'retry', 'auth', 'reuse', 'hedge', 'concurrency'] };
