import type { ClientRequest } from 'node:http';
import type { Call } from '../call';
import { INIT } from '../callable';
import type { Configuration } from '../configuration';
import type { Interceptor } from '../interceptors';
import type { RAIL } from '../rail';
import type { PluginSettings, Response, RetryOptions } from '../types';
import { canReplay, discard, withDefaults } from './shared';

type Rules = { [Name in keyof RetryOptions]-?: NonNullable<RetryOptions[Name]> };
type Reason = [response: Response | null, reason: string, code: string | number | undefined];

const rulesOf = ({ retry }: Configuration): Rules => (retry || { limit: 0 }) as Rules;

// The caller has had its `request` event, and has nothing more to write.
const endRequest: Interceptor<ClientRequest> = (_call, _options, request) => request.end();

/** A host with several addresses fails with one error for each. */
function isConnectError(error: unknown): boolean {
  const { syscall, errors } = Object(error) as { syscall?: string; errors?: unknown };
  return syscall === 'connect' || (Array.isArray(errors) && errors.some(isConnectError));
}

function mayRetry(call: Call, options: Configuration): boolean {
  if (!(rulesOf(options).limit > 0)) return false;
  if (!canReplay(call)) call.emit('warn', 'retry', 'blocked', 'request body not buffered');
  return canReplay(call);
}

/** Tries again after a failure to connect, certain statuses, or a failed validation. */
export class RetryPlugin {
  declare _rail: RAIL;
  declare _onError: Interceptor<NodeJS.ErrnoException>;
  declare _onResponse: Interceptor<Response>;
  declare _afterValidation: Interceptor<Response>;
  declare codes: number[] | false;
  declare interval: number;
  declare limit: number;
  declare validate: boolean;

  [INIT](rail: RAIL, options: RetryOptions = {}): void {
    this._rail = rail;
    this.codes = options.codes === undefined ? [500, 501, 502, 503, 504] : options.codes;
    this.interval = options.interval ?? 2000;
    this.limit = options.limit || 0;
    this.validate = options.validate === true;
    this._setup();
  }

  _setup(): void {
    this._onError = (call, options, error) => this._interceptError(call, options, error);
    this._afterValidation = (call, options, response) => this._interceptResponse(call, options, response);
    this._onResponse = (call, options, response) => {
      const { validate } = response;
      // Loaded before the validate plugin, it has to queue again behind it.
      if (rulesOf(options).validate && validate && !validate.headers && !validate.body) {
        call.__intercept('response', this._afterValidation);
        call.__emit('response', response);
      } else {
        this._interceptResponse(call, options, response);
      }
    };

    this._rail.on('plugin-configure', (call, options) => {
      this._configure(options);
      if (!(rulesOf(options).limit > 0)) return;
      if (call.__buffer()) call.__intercept('error', this._onError);
      else call.emit('warn', 'retry', 'error', 'failed to enable replay buffer');
    });
    // Again, because a redirect clears the interceptors after it has configured its request.
    this._rail.on('plugin-request', (call, options) => {
      if (rulesOf(options).limit > 0) call.__intercept('error', this._onError);
    });
    this._rail.on('plugin-response', (call, options) => {
      const { limit, validate, codes } = rulesOf(options);
      if (limit > 0 && (validate || codes)) call.__intercept('response', this._onResponse);
    });
  }

  _configure(options: PluginSettings): void {
    if (options.retry === false) {
      options.retry = { limit: 0 };
      return;
    }
    const { interval, limit, validate, codes } = this;
    const rules = withDefaults(options.retry, { interval, limit, validate, codes });
    if (rules.codes === codes) rules.codes &&= rules.codes.slice();
    else rules.codes &&= [...new Set((codes || []).concat(rules.codes))];
    options.retry = rules;
  }

  _interceptError(call: Call, options: Configuration, error: NodeJS.ErrnoException): void {
    if (isConnectError(error) && mayRetry(call, options)) this._retry(call, options, [null, 'connect', error.code]);
    else call.__emit('error', error);
  }

  _interceptResponse(call: Call, options: Configuration, response: Response): void {
    const { validate, codes } = rulesOf(options);
    const invalid = validate && Boolean(response.validate?.headers || response.validate?.body);
    const listed = Array.isArray(codes) && codes.includes(response.statusCode ?? 0);
    if (!(invalid || listed) || !mayRetry(call, options)) {
      call.__emit('response', response);
      return;
    }
    const reason: Reason = invalid ? [response, 'validate', undefined] : [response, 'codes', response.statusCode];
    discard(call, response, () => this._retry(call, options, reason));
  }

  _retry(call: Call, options: Configuration, reason: Reason): void {
    rulesOf(options).limit -= 1;
    // Its listeners may change the options, or abort.
    call.emit('retry', options, ...reason);
    if (call.aborted) return;
    const { interval } = rulesOf(call.__configure(options));
    const cancel = (): void => clearTimeout(timer);
    const timer = setTimeout(() => {
      call.off('abort', cancel);
      try {
        call.__request((_error, request) => request && call.__intercept('request', endRequest));
      } catch (error) {
        // Options that a listener made invalid: nobody could catch this in a timer.
        call.emit('error', error);
      }
    }, interval);
    call.once('abort', cancel);
  }
}
