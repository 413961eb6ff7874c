import {
  type Context,
  type Middleware,
  type Observer,
  repeatable,
  type Send,
  ShallotError,
  type ShallotResponse,
} from '@shallot/core';
import { describePhase, MAX_DELAY } from '@shallot/core/kit';
import { checkAmount, checkKeys } from '../settings/check';
import { watchPhases } from './watchdog';

/** In milliseconds. `0` and `Infinity` mean no limit. */
export interface TimeoutOptions {
  /** A deadline for the whole call: every attempt, wait, redirect and body. Default: none. */
  total?: number | undefined;
  /** To connect, including DNS, any tunnel and TLS. Default: 10 s. */
  connect?: number | undefined;
  /** From the end of the request to the response's headers. Default: 60 s. */
  headers?: number | undefined;
  /** Of silence in a body, either way. Time spent waiting for the reader is not counted. Default: 60 s. */
  idle?: number | undefined;
}

declare module '@shallot/core' {
  interface CallOptions {
    /** A number is a deadline for the whole call, in milliseconds. `false` lifts every limit. */
    timeout?: number | TimeoutOptions | false | undefined;
  }
}

const DEFAULTS = { total: 0, connect: 10_000, headers: 60_000, idle: 60_000 };
const NAMES = Object.keys(DEFAULTS) as (keyof TimeoutOptions)[];

type Limits = typeof DEFAULTS;

function layOver(base: Limits, given: number | TimeoutOptions, ctx?: Context): Limits {
  const options = typeof given === 'object' ? given : { total: given };
  checkKeys('timeout', options, NAMES, ctx);
  const limits = { ...base };
  for (const name of NAMES) {
    checkAmount('a timeout', options?.[name], ctx);
    limits[name] = options?.[name] ?? base[name];
  }
  return limits;
}

const hasDeadline = ({ total }: Limits): boolean => total > 0 && total <= MAX_DELAY;

function observerFor({ connect, headers, idle }: Limits): Observer {
  const limits = { connect, headers, upload: idle, body: idle };
  return (exchange) => watchPhases(exchange, limits);
}

async function sendWithin(ctx: Context, send: Send, ms: number): Promise<ShallotResponse> {
  ctx.deadline = Math.min(ctx.deadline, performance.now() + ms);
  const timer = setTimeout(() => {
    const { request, phase } = ctx;
    send.abort(new ShallotError('TIMEOUT', `timed out after ${ms} ms ${describePhase(phase)}`, { request, phase }));
  }, ms);
  // The deadline stays on for a streamed body, but from then on only its socket holds the process.
  ctx.onEnd(() => clearTimeout(timer));
  return send().finally(() => timer.unref?.());
}

/** Limits each phase of every attempt, and the call as a whole. A timeout cancels the work beneath. */
export function timeout(options: number | TimeoutOptions = {}): Middleware {
  const defaults = layOver(DEFAULTS, options);
  const defaultObserver = observerFor(defaults);

  return repeatable(
    function timeout(ctx, send, next) {
      const given = ctx.options.timeout;
      if (given === false) return next();
      const limits = given === undefined ? defaults : layOver(defaults, given, ctx);
      ctx.observe(typeof given === 'object' ? observerFor(limits) : defaultObserver);
      return hasDeadline(limits) ? sendWithin(ctx, send, limits.total) : next();
    },
    { role: 'timeout', reads: ['timeout'], merges: ['timeout'] },
  );
}
