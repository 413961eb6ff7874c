import type { Call, CallEvents, Configuration, Interceptor } from '../plugin-api';
import type { PluginSettings, Response, RetryOptions } from '../types';
import { BuiltInPlugin, withDefaults } from './base';
import { canReplay, discard } from './repeat';

type Rules = { [Name in keyof RetryOptions]-?: NonNullable<RetryOptions[Name]> };

const rulesOf = ({ retry }: Configuration): Rules => (retry || { limit: 0 }) as Rules;
const hasTriesLeft = (options: Configuration): boolean => rulesOf(options).limit > 0;

/** A host with several addresses fails with one error for each. */
function isConnectError(error: unknown): boolean {
  const { syscall, errors } = Object(error) as { syscall?: string; errors?: unknown };
  return syscall === 'connect' || (Array.isArray(errors) && errors.some(isConnectError));
}

function mayRetry(call: Call, options: Configuration): boolean {
  if (!hasTriesLeft(options)) return false;
  if (!canReplay(call)) call.emit('warn', 'retry', 'blocked', 'request body not buffered');
  return canReplay(call);
}

function sendAgain(call: Call): void {
  try {
    // The caller has had its `request` event, and has nothing more to write.
    call.__request((_error, request) => request && call.__intercept('request', (_call, _options, next) => next.end()));
  } catch (error) {
    // Options that a listener made invalid: nobody could catch this in a timer.
    call.emit('error', error);
  }
}

function scheduleRetry(call: Call, ...event: CallEvents['retry']): void {
  const [options] = event;
  rulesOf(options).limit -= 1;
  // Its listeners may change the options, or abort.
  call.emit('retry', ...event);
  if (call.aborted) return;
  const cancel = (): void => clearTimeout(timer);
  const timer = setTimeout(() => sendAgain(call.off('abort', cancel)), rulesOf(call.__configure(options)).interval);
  call.once('abort', cancel);
}

const judgeError: Interceptor<NodeJS.ErrnoException> = (call, options, error) => {
  if (isConnectError(error) && mayRetry(call, options)) scheduleRetry(call, options, null, 'connect', error.code);
  else call.__emit('error', error);
};

const judgeResponse: Interceptor<Response> = (call, options, response) => {
  const { validate, codes } = rulesOf(options);
  const invalid = validate && Boolean(response.validate?.headers || response.validate?.body);
  const listed = Array.isArray(codes) && codes.includes(response.statusCode ?? 0);
  if ((invalid || listed) && mayRetry(call, options)) {
    const [reason, code] = invalid ? (['validate'] as const) : (['codes', response.statusCode] as const);
    discard(call, response, () => scheduleRetry(call, options, response, reason, code));
  } else {
    call.__emit('response', response);
  }
};

/** Loaded before the validate plugin, this one has to queue again behind it. */
const judgeOnceValidated: Interceptor<Response> = (call, options, response) => {
  const { validate: report } = response;
  if (rulesOf(options).validate && report && !report.headers && !report.body) {
    call.__intercept('response', judgeResponse);
    call.__emit('response', response);
  } else {
    judgeResponse(call, options, response);
  }
};

/** Tries again after a failure to connect, certain statuses, or a failed validation. */
export class RetryPlugin extends BuiltInPlugin<RetryOptions> {
  declare codes: number[] | false;
  declare interval: number;
  declare limit: number;
  declare validate: boolean;

  protected override init({ codes = [500, 501, 502, 503, 504], interval, limit, validate }: RetryOptions): void {
    Object.assign(this, { codes, interval: interval ?? 2000, limit: limit || 0, validate: validate === true });
  }

  /** Completes a call's settings. A call's `codes` are added to the plugin's. rail's tests call it by this name. */
  _configure(options: PluginSettings): void {
    const { interval, limit, validate, codes } = this;
    const rules = withDefaults(options.retry, { interval, limit, validate, codes });
    rules.codes &&= [...new Set((codes || []).concat(rules.codes))];
    options.retry = options.retry === false ? { limit: 0 } : rules;
  }

  protected override onConfigure(call: Call, options: Configuration): void {
    this._configure(options);
    if (!hasTriesLeft(options)) return;
    if (call.__buffer()) call.__intercept('error', judgeError);
    else call.emit('warn', 'retry', 'error', 'failed to enable replay buffer');
  }

  /** Queues again, because a redirect clears the interceptors after it has configured its request. */
  protected override onRequest(call: Call, options: Configuration): void {
    if (hasTriesLeft(options)) call.__intercept('error', judgeError);
  }

  protected override onResponse(call: Call, options: Configuration): void {
    const { validate, codes } = rulesOf(options);
    if (hasTriesLeft(options) && (validate || codes)) call.__intercept('response', judgeOnceValidated);
  }
}
