// `timeout`, `signal` and `cancelToken`.
import { type Context, layer, type Middleware, type Observer, ShallotError } from '@shallot/core';
import { MAX_DELAY } from '@shallot/core/kit';
import type { AxiosCall } from './call';
import { timeoutOf } from './config';
import { timeoutError } from './errors';

function followCancellers(call: AxiosCall, ctx: Context): void {
  const { signal, cancelToken } = call.config;
  const stop = (reason: unknown): void => {
    call.stopped ??= reason;
    ctx.abort(reason);
  };
  if (cancelToken) {
    cancelToken.subscribe(stop);
    ctx.onEnd(() => cancelToken.unsubscribe(stop));
  }
  if (signal) {
    const onAbort = (): void => stop(call.canceled());
    if (signal.aborted) onAbort();
    signal.addEventListener?.('abort', onAbort);
    ctx.onEnd(() => signal.removeEventListener?.('abort', onAbort));
  }
}

/** Once the headers have come, axios's timeout is one of silence. Waiting for the reader is not silence. */
function silenceLimit(call: AxiosCall, ms: number): Observer {
  return (exchange) => {
    let timer: NodeJS.Timeout | undefined;
    const expire = (): void => {
      // Where it follows redirects, axios only drops the connection, and so reports a cut body.
      if (call.config.maxRedirects === 0) call.stopped ??= timeoutError(call);
      exchange.fail(new ShallotError('NETWORK', `the response body was silent for ${ms} ms`, exchange));
    };
    return (phase) => {
      clearTimeout(timer);
      if (phase === 'body') timer = setTimeout(expire, ms).unref();
    };
  };
}

async function within(ms: number, call: AxiosCall, ctx: Context, next: () => Promise<void>): Promise<void> {
  ctx.deadline = Math.min(ctx.deadline, performance.now() + ms);
  ctx.observe(silenceLimit(call, ms));
  let reading = false;
  ctx.observe(() => (phase) => {
    reading = phase === 'body' || phase === 'paused';
  });
  const timer = setTimeout(() => {
    // A layer is waiting for the body, as `retry()` does. Only silence limits that.
    if (reading) return void timer.refresh();
    call.stopped ??= timeoutError(call);
    ctx.abort(new ShallotError('TIMEOUT', `timed out after ${ms} ms`, { request: ctx.request, phase: ctx.phase }));
  }, ms);
  ctx.onEnd(() => clearTimeout(timer));
  await next();
  clearTimeout(timer);
}

/** The outermost layer, so that the timeout covers every attempt and wait up to the response's headers. */
export function cancellation(): Middleware {
  return layer({ reads: ['axios', 'responseType', 'acceptStatus', 'redirect'] }, function axios(ctx, next) {
    const call = ctx.options.axios as AxiosCall;
    followCancellers(call, ctx);
    const ms = timeoutOf(call);
    return ms > 0 && ms <= MAX_DELAY ? within(ms, call, ctx, next) : next();
  });
}
