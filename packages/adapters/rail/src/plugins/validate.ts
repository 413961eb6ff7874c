import { messageOf } from '@shallot/core/kit';
import type { Call } from '../call';
import { INIT } from '../callable';
import type { Configuration } from '../configuration';
import type { Interceptor } from '../interceptors';
import type { RAIL } from '../rail';
import type { Response, Schema, ValidateOptions } from '../types';
import { check, createRegistry, type Failures, type Registry } from './schemas';

type Part = 'headers' | 'body';

/** Checks the response's headers and JSON body, and reports in `response.validate`. */
export class ValidatePlugin {
  declare _rail: RAIL;
  declare _intercept: Interceptor<Response>;
  declare _breakOnError: boolean;
  declare _registry: Registry | undefined;

  [INIT](rail: RAIL, options: ValidateOptions = {}): void {
    rail.use('json');
    this._rail = rail;
    this._breakOnError = options.breakOnError !== false;
    for (const schema of options.schemas ?? []) this.registry.addSchema(schema);
    this._setup();
  }

  /** The mgl-validate registry, loaded on first use. */
  get registry(): Registry {
    this._registry ??= createRegistry(this._breakOnError);
    return this._registry;
  }

  set registry(registry: Registry) {
    this._registry = registry;
  }

  _setup(): void {
    this._intercept = (call, options, response) => this._interceptResponse(call, options, response);
    this._rail.on('plugin-configure', (_call, options) => {
      options.validate ||= {};
      if (options.validate.body) options.json = true;
    });
    this._rail.on('plugin-response', (call, { validate }, response) => {
      const { headers, body } = validate ?? {};
      response.validate = headers || body ? { headers: null, body: null } : null;
      const pending = headers && this._check(call, response, 'headers', headers, response.headers);
      if (pending) call.__intercept('response', () => pending(() => call.__emit('response', response)));
      if (body || pending) call.__intercept('response', this._intercept);
      else if (!response.validate?.headers) response.validate = null;
    });
  }

  _interceptResponse(call: Call, { validate }: Configuration, response: Response): void {
    const finish = (): void => {
      if (!response.validate?.headers && !response.validate?.body) response.validate = null;
      call.__emit('response', response);
    };
    const schema = validate?.body;
    if (schema && response.json === undefined) record(response, 'body', [[null, 'object', 'undefined', null]]);
    const pending = schema && response.json !== undefined && this._check(call, response, 'body', schema, response.json);
    if (pending) pending(finish);
    else finish();
  }

  /** Records what a schema finds. If that takes time, returns a function that waits for it. */
  _check(
    call: Call,
    response: Response,
    part: Part,
    schema: Schema,
    value: unknown,
  ): ((next: () => void) => void) | undefined {
    let result: Failures | Promise<Failures>;
    try {
      result = check(schema, value, this._breakOnError, () => this.registry);
    } catch (error) {
      recordFault(call, response, part, error);
      return undefined;
    }
    if (!result || Array.isArray(result)) {
      record(response, part, result);
      return undefined;
    }
    // Listeners run outside the promise, where their exceptions are not swallowed.
    const done = result.then(
      (failures) => record(response, part, failures),
      (error) => process.nextTick(recordFault, call, response, part, error),
    );
    return (next) => void done.then(() => process.nextTick(next));
  }
}

function record(response: Response, part: Part, failures: Failures): void {
  response.validate ??= { headers: null, body: null };
  response.validate[part] = failures;
}

/** A schema that cannot be applied is an error. The response still comes, and must not look valid. */
function recordFault(call: Call, response: Response, part: Part, error: unknown): void {
  record(response, part, [[null, 'valid', 'schema', messageOf(error)]]);
  call.emit('error', error);
}
