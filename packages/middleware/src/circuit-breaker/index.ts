import {
  type Context,
  isShallotError,
  layer,
  type Middleware,
  type Next,
  onBodyEnd,
  ShallotError,
} from '@shallot/core';
import {
  BrokenCircuitError,
  type CircuitBreakerPolicy,
  CircuitState,
  ConsecutiveBreaker,
  circuitBreaker as createBreaker,
  DelegateBackoff,
  handleWhen,
} from 'cockatiel';
import { whileActive } from '../async/shared-work';
import { checkCount, checkDelay, checkFunction, checkKeys } from '../settings/check';
import { BREAKER } from '../settings/order';
import { perOrigin } from '../stores/per-origin';

/** The settings of {@link circuitBreaker}. */
export interface CircuitBreakerOptions {
  /** How many failures in a row open an origin's circuit. Default: 5. */
  failures?: number | undefined;
  /** Milliseconds until an open circuit lets one probe through. Default: 10 s. */
  halfOpenAfter?: number | undefined;
  /** Whether a status is a failure, as network errors and timeouts are. Default: 500 and over. */
  isFailure?: ((status: number) => boolean) | undefined;
}

declare module '@shallot/core' {
  interface ErrorCodes {
    /** The origin has been failing, so the request was not sent. */
    CIRCUIT_OPEN: true;
  }
}

/** An abort, a bad request or a wait in our own queue says nothing about the origin. */
function blamesOrigin(error: unknown): boolean {
  return isShallotError(error, 'NETWORK') || (isShallotError(error, 'TIMEOUT') && error.phase !== 'queue');
}

function newBreaker(failures: number, halfOpenAfter: number): CircuitBreakerPolicy {
  // cockatiel closes the circuit when a probe ends in an error it does not count. Such a probe has
  // shown nothing, so here it reopens the circuit, and the next call is the probe.
  const counts = handleWhen((error) => blamesOrigin(error) || breaker.state === CircuitState.HalfOpen);
  const breaker: CircuitBreakerPolicy = createBreaker(
    counts.orWhenResult((failed) => failed === true),
    {
      breaker: new ConsecutiveBreaker(failures),
      halfOpenAfter: new DelegateBackoff(({ result }) =>
        'error' in result && !blamesOrigin(result.error) ? 0 : halfOpenAfter,
      ),
    },
  );
  return breaker;
}

function bodyArrives({ response }: Context): Promise<void> {
  return new Promise((resolve, reject) => onBodyEnd(response, (error) => (error ? reject(error) : resolve())));
}

/**
 * Stops sending to an origin that keeps failing, and refuses with `CIRCUIT_OPEN` until a probe succeeds.
 *
 * @example
 * api.use(circuitBreaker({ failures: 5, halfOpenAfter: 30_000 }));
 */
export function circuitBreaker(options: CircuitBreakerOptions = {}): Middleware {
  if (typeof options !== 'object') throw new TypeError('circuitBreaker takes an object, such as { failures: 5 }');
  checkKeys('circuitBreaker', options, ['failures', 'halfOpenAfter', 'isFailure']);
  const { failures = 5, halfOpenAfter = 10_000, isFailure = (status) => status >= 500 } = options;
  checkFunction('isFailure', isFailure);
  checkCount('failures', failures);
  checkDelay('halfOpenAfter', halfOpenAfter);
  const breakerFor = perOrigin(() => newBreaker(failures, halfOpenAfter));

  return layer(BREAKER, function circuitBreaker(ctx: Context, next: Next) {
    const breaker = breakerFor(ctx.request.url);
    const refusal = (): ShallotError =>
      new ShallotError('CIRCUIT_OPEN', 'not sent: the circuit for this origin is open after repeated failures', ctx);
    // cockatiel would hold these behind the probe, in a queue with no bound.
    if (breaker.state === CircuitState.HalfOpen) throw refusal();
    const isProbe = breaker.state === CircuitState.Open;

    return new Promise<void>((resolve, reject) => {
      const exchangeFails = async (): Promise<boolean> => {
        try {
          await whileActive(ctx, next());
        } catch (error) {
          // Outside httpErrors, a status comes as an error.
          if (isShallotError(error, 'HTTP_STATUS')) {
            reject(error);
            return isFailure(error.status ?? 0);
          }
          if (ctx.phase !== 'queue') throw error;
          // The error may name the phase of another attempt of the call. This one never reached the origin.
          reject(error);
          throw new Error('not sent');
        }
        if (ctx.response && isFailure(ctx.response.status)) return true;
        // A body may never end, so a probe is judged by its status. So is a stream, which may be cut hours later.
        if (isProbe || ctx.options.responseType === 'stream' || !ctx.response) return false;
        resolve();
        await bodyArrives(ctx);
        return false;
      };
      breaker.execute(exchangeFails).then(
        () => resolve(),
        (error: unknown) => reject(error instanceof BrokenCircuitError ? refusal() : error),
      );
    });
  });
}
