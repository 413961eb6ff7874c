import { EventEmitter } from 'node:events';
import { inherits, types } from 'node:util';
import { Attempt } from './attempt';
import { emitFailure } from './emit';
import type { Options, Request as PublicRequest } from './types';
import { type Target, toUrl } from './url';

const STATE = Symbol('state');

interface State {
  attempt?: Attempt;
  cancelRetry?: (() => void) | undefined;
}

type Self = PublicRequest & { [STATE]: State };

function abortError(reason: unknown): Error | null {
  if (!reason) return null;
  const isError = reason instanceof Error || types.isNativeError(reason);
  const error = isError ? reason : new Error(typeof reason === 'string' ? reason : 'AbortError');
  return Object.assign(error, { type: 'abort' });
}

/** Runs `task` after `ms`, or else on the next tick. Returns the function that cancels it. */
function schedule(task: () => void, ms: number): () => void {
  if (ms > 0) {
    const timer = setTimeout(task, ms);
    return () => clearTimeout(timer);
  }
  let cancelled = false;
  process.nextTick(() => cancelled || task());
  return () => {
    cancelled = true;
  };
}

function send(request: Self): void {
  const attempt = new Attempt(request);
  request[STATE].attempt = attempt;
  attempt.send();
}

function resend(request: Self): void {
  const { attempt } = request[STATE];
  request[STATE].cancelRetry = undefined;
  attempt?.stop();
  // From the start again: the place that a redirect led to may not be one for these credentials.
  request.url = toUrl(attempt && request.url === attempt.redirectedTo ? attempt.url : request.url);
  request.aborted &&= false;
  request.timedout &&= false;
  send(request);
}

// A function, not a class: programs extend it with `Request.call(this)`.
function Request(this: Self, target: Target, options?: Options): void {
  Reflect.apply(EventEmitter, this, []);
  this[STATE] = {};
  this.url = toUrl(target);
  this.options = { ...options };
  this.options.method ||= options?.data ? 'POST' : 'GET';
  if (this.options.followRedirects === undefined) this.options.followRedirects = true;
  this.headers = {};
}

inherits(Request, EventEmitter);

Object.assign(Request.prototype, {
  run(this: Self): Self {
    if (!this[STATE].attempt && !this.aborted) send(this);
    return this;
  },

  abort(this: Self, reason?: unknown): Self {
    const state = this[STATE];
    const error = abortError(reason);
    const pending = state.cancelRetry || !(state.attempt?.over ?? this.aborted);
    state.cancelRetry?.();
    state.cancelRetry = undefined;
    if (!state.attempt?.over) state.attempt?.stop(error ?? undefined);
    this.aborted = true;
    if (pending) process.nextTick(() => (error ? emitFailure(this, error, null) : this.emit('complete', null, null)));
    this.emit('abort', error);
    return this;
  },

  retry(this: Self, ms?: number): Self {
    const state = this[STATE];
    if (!state.attempt?.over) state.attempt?.stop();
    state.cancelRetry?.();
    state.cancelRetry = schedule(() => resend(this), Number.parseInt(String(ms), 10));
    return this;
  },
});

const RequestConstructor = Request as unknown as new (url: Target, options?: Options) => PublicRequest;

export { RequestConstructor as Request };
