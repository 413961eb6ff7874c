import { type Context, isShallotError, layer, type Middleware, readBody, type ShallotResponse } from '@shallot/core';
import { DEFAULT_MAX_BYTES, openBody, outsidePromises } from '@shallot/core/kit';
import { rawMessage } from '@shallot/core/node';
import { decompress } from '@shallot/middleware/decompress';
import type {} from '@shallot/middleware/parse';
import { type Emitter, emitAnswer, emitFailure, legacyError } from './emit';
import { keepBody, parseBody } from './read';
import type { ReadOptions, Response } from './types';

declare module '@shallot/core' {
  interface CallOptions {
    /** How `restlerEvents` reads a body that no other layer has parsed. */
    restler?: ReadOptions | undefined;
  }
}

const TRAITS = { reads: ['restler', 'maxResponseBytes'], outside: ['message', 'timeout', 'retry'] };
const undoCodings = decompress({ acceptEncoding: false });

function reportError(emitter: Emitter, error: unknown, message: Response | null, elapsed: number): void {
  if (isShallotError(error, 'TIMEOUT') && emitter.listenerCount('timeout') > 0) {
    const limit = /timed out after ([\d.]+) ms/.exec(error.message)?.[1];
    emitter.emit('timeout', limit ? Number(limit) : Math.round(elapsed));
    return;
  }
  if (isShallotError(error, 'ABORTED')) emitter.emit('abort', error);
  emitFailure(emitter, legacyError(error), message);
}

/** The data, or a promise of it. A small body has arrived by now, and needs no waiting for. */
function dataOf(ctx: Context, response: ShallotResponse, message: Response): unknown {
  const parsed = response.data !== undefined;
  const body = openBody(response.body);
  response.body = body;
  // A layer that parsed the body need not have left it readable.
  if (parsed && body.taken) return response.data;
  const { maxResponseBytes: limit = DEFAULT_MAX_BYTES, restler: options } = ctx.options;
  const finish = (bytes: Uint8Array): unknown => {
    keepBody(bytes, response, message);
    return parsed ? response.data : parseBody(message, options);
  };
  const arrived = body.readArrived(limit);
  return arrived ? finish(arrived) : readBody({ request: ctx.request, response }, limit).then(finish);
}

/**
 * Reports each call as restler's events: `response`; `success` or `fail`, the status class and the
 * status; or `error`, `abort` or `timeout`; and `complete`. The call still resolves or rejects as it
 * would have. It runs outside the standard layers wherever it is listed. For an emitter for each
 * call, give a function.
 *
 * @example
 * const api = createClient({ use: [restlerEvents(emitter), standard()] });
 */
export function restlerEvents(target: Emitter | ((ctx: Context) => Emitter)): Middleware {
  if (typeof target !== 'function' && typeof target?.emit !== 'function') {
    throw new TypeError('restlerEvents needs an EventEmitter, or a function that gives one');
  }

  return layer(TRAITS, async function restlerEvents(ctx, next) {
    const emitter = typeof target === 'function' ? target(ctx) : target;
    const start = performance.now();
    let message: Response | null = null;
    let refusal: unknown;
    try {
      try {
        await next();
      } catch (error) {
        // To restler, an error status is an answer like any other.
        if (!isShallotError(error, 'HTTP_STATUS') || !error.response) throw error;
        refusal = error;
        ctx.response = error.response;
      }
      const { response } = ctx;
      if (!response) return;
      if (response.headers['content-encoding']) await undoCodings(ctx, async () => {});
      const received = rawMessage(response) as Response;
      message = received;
      outsidePromises(() => emitter.emit('response', received));
      const data = ctx.options.responseType === 'stream' ? response.body : await dataOf(ctx, response, received);
      if (!ctx.layers.some(({ reads }) => reads?.includes('responseType'))) response.data = data;
      outsidePromises(() => emitAnswer(emitter, data, received));
    } catch (error) {
      if (isShallotError(error) && error.response) message ??= rawMessage(error.response) as Response;
      outsidePromises(() => reportError(emitter, error, message, performance.now() - start));
      throw error;
    }
    if (refusal) throw refusal;
  });
}
