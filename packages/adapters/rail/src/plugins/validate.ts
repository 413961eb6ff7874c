import { messageOf } from '@shallot/core/kit';
import type { Call, Configuration, Interceptor } from '../plugin-api';
import type { Response, Schema, ValidateOptions } from '../types';
import { BuiltInPlugin } from './base';
import { check, createRegistry, type Failures, type Registry } from './schemas';

type Part = 'headers' | 'body';

function record(response: Response, part: Part, failures: Failures): void {
  response.validate ??= { headers: null, body: null };
  response.validate[part] = failures;
}

/** A schema that cannot be applied is an error. The response still comes, and must not look valid. */
function recordFault(call: Call, response: Response, part: Part, error: unknown): void {
  record(response, part, [[null, 'valid', 'schema', messageOf(error)]]);
  call.emit('error', error);
}

/** A report with no failure is `null`. */
function closeReport(response: Response): void {
  if (!response.validate?.headers && !response.validate?.body) response.validate = null;
}

/** Runs `next` after `pending`, if there is one; outside the promise, where a listener's exception is not swallowed. */
function after(pending: Promise<void> | undefined, next: () => void): void {
  if (pending) void pending.then(() => process.nextTick(next));
  else next();
}

/** Checks the response's headers and JSON body, and reports in `response.validate`. */
export class ValidatePlugin extends BuiltInPlugin<ValidateOptions> {
  declare private firstOnly: boolean;
  declare private loadedRegistry: Registry | undefined;
  declare private interceptor: Interceptor<Response>;

  protected override init({ breakOnError, schemas }: ValidateOptions): void {
    this.firstOnly = breakOnError !== false;
    this.interceptor = (call, options, response) => this.checkBody(call, options, response);
    for (const schema of schemas ?? []) this.registry.addSchema(schema);
    this._rail.use('json');
  }

  /** The mgl-validate registry, loaded on first use. */
  get registry(): Registry {
    this.loadedRegistry ??= createRegistry(this.firstOnly);
    return this.loadedRegistry;
  }

  set registry(registry: Registry) {
    this.loadedRegistry = registry;
  }

  protected override onConfigure(_call: Call, options: Configuration): void {
    options.validate ||= {};
    if (options.validate.body) options.json = true;
  }

  protected override onResponse(call: Call, { validate }: Configuration, response: Response): void {
    const { headers, body } = validate ?? {};
    response.validate = { headers: null, body: null };
    const pending = headers ? this.checkPart(call, response, 'headers', headers, response.headers) : undefined;
    if (pending) call.__intercept('response', () => after(pending, () => call.__emit('response', response)));
    if (body || pending) call.__intercept('response', this.interceptor);
    else closeReport(response);
  }

  private checkBody(call: Call, { validate }: Configuration, response: Response): void {
    const schema = validate?.body;
    let pending: Promise<void> | undefined;
    if (schema && response.json === undefined) record(response, 'body', [[null, 'object', 'undefined', null]]);
    else if (schema) pending = this.checkPart(call, response, 'body', schema, response.json);
    after(pending, () => {
      closeReport(response);
      call.__emit('response', response);
    });
  }

  /** Records what a schema finds. If that takes time, returns a promise of its end. */
  private checkPart(
    call: Call,
    response: Response,
    part: Part,
    schema: Schema,
    value: unknown,
  ): Promise<void> | undefined {
    try {
      const result = check(schema, value, this.firstOnly, () => this.registry);
      if (result && !Array.isArray(result)) {
        return result.then(
          (failures) => record(response, part, failures),
          (error) => process.nextTick(recordFault, call, response, part, error),
        );
      }
      record(response, part, result);
    } catch (error) {
      recordFault(call, response, part, error);
    }
    return undefined;
  }
}
