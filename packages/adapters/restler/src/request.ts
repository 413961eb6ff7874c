import { EventEmitter } from 'node:events';
import type { Url } from 'node:url';
import { inherits, types } from 'node:util';
import { Attempt } from './attempt';
import { emitFailure } from './emit';
import { parseUrl } from './outgoing';
import type { Options, Request as PublicRequest } from './types';

export type Target = string | URL | Url;

// Most URLs start like this, and need no second parse to be checked.
const PLAIN_ORIGIN = /^https?:\/\/[a-z\d.-]+(:\d+)?(\/|$)/;
const STATE = Symbol('state');

interface State {
  attempt?: Attempt;
  cancelRetry?: (() => void) | undefined;
}

type Self = PublicRequest & { [STATE]: State };

function toUrl(target: Target): Url {
  const text = typeof target === 'string' ? target : target?.href;
  if (typeof text !== 'string') {
    throw Object.assign(new TypeError('The "url" argument must be of type string'), { code: 'ERR_INVALID_ARG_TYPE' });
  }
  // An invalid URL is reported as an event, once there can be listeners.
  return parseUrl(PLAIN_ORIGIN.test(text) || URL.canParse(text) ? text : '');
}

function abortError(reason: unknown): Error | null {
  if (!reason) return null;
  const isError = reason instanceof Error || types.isNativeError(reason);
  const error = isError ? reason : new Error(typeof reason === 'string' ? reason : 'AbortError');
  return Object.assign(error, { type: 'abort' });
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
  // Not a spread: on Node 20, adding to a spread copy makes a new hidden class each time.
  this.options = Object.assign({}, options);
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
    const delay = Number.parseInt(String(ms), 10);
    const due = (): unknown => state.cancelRetry === cancel && resend(this);
    const timer = delay > 0 ? setTimeout(due, delay) : void process.nextTick(due);
    const cancel = (): void => clearTimeout(timer);
    state.cancelRetry?.();
    state.cancelRetry = cancel;
    return this;
  },
});

const RequestConstructor = Request as unknown as new (url: Target, options?: Options) => PublicRequest;

export { RequestConstructor as Request };
