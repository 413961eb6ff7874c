import { type Context, type Middleware, repeatable, type Send, ShallotError } from '@shallot/core';
import { describePhase } from '@shallot/core/kit';
import { checkAmount, checkKeys } from '../settings/check';
import { Countdown } from './countdown';
import { watchPhases } from './watchdog';

/** In milliseconds. `0` and `Infinity` mean no limit. The defaults hold only while `total` is not set. */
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

const NAMES = ['total', 'connect', 'headers', 'idle'] as const;
const DEFAULTS: TimeoutOptions = { connect: 10_000, headers: 60_000, idle: 60_000 };

/** The limits that a setting names, checked. */
function limitsIn(setting: number | TimeoutOptions, ctx?: Context): TimeoutOptions {
  const given = typeof setting === 'object' ? setting : { total: setting };
  checkKeys('timeout', given, NAMES, ctx);
  const limits: TimeoutOptions = {};
  for (const name of NAMES) {
    checkAmount('a timeout', given?.[name], ctx);
    if (given?.[name] !== undefined) limits[name] = given[name];
  }
  return limits;
}

/** Someone who has said how long the call may take does not expect a default to end it sooner. */
const withDefaults = (limits: TimeoutOptions): TimeoutOptions =>
  limits.total === undefined ? { ...DEFAULTS, ...limits } : limits;

function startDeadline(ctx: Context, send: Send, ms: number): Countdown {
  const deadline = new Countdown(() => {
    const { request, phase } = ctx;
    send.abort(new ShallotError('TIMEOUT', `timed out after ${ms} ms ${describePhase(phase)}`, { request, phase }));
  });
  deadline.start(ms);
  ctx.deadline = Math.min(ctx.deadline, performance.now() + ms);
  ctx.onEnd(() => deadline.stop());
  return deadline;
}

/**
 * Limits each phase of every attempt, and the call as a whole. A timeout cancels the work beneath.
 *
 * @example
 * api.use(timeout({ total: 30_000, connect: 2000 }));
 */
export function timeout(options: number | TimeoutOptions = {}): Middleware {
  const settings = limitsIn(options);
  const usual = withDefaults(settings);

  return repeatable(
    async function timeout(ctx, send, next) {
      const given = ctx.options.timeout;
      if (given === false) return next();
      const limits = given === undefined ? usual : withDefaults(Object.assign({}, settings, limitsIn(given, ctx)));
      if (limits.connect || limits.headers || limits.idle) ctx.observe((exchange) => watchPhases(exchange, limits));
      if (!limits.total) return next();
      // The deadline aborts an attempt and not the call, so that the layers further out can still answer.
      const deadline = startDeadline(ctx, send, limits.total);
      try {
        return await send();
      } finally {
        // The deadline stays on for a streamed body, but from here on only its socket holds the process.
        deadline.unref();
      }
    },
    { role: 'timeout', reads: ['timeout'], merges: ['timeout'] },
  );
}
