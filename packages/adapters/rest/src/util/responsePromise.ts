import { withResponseMethods } from '../chain/response-promise';
import type { ResponsePromise } from '../types';

type Executor = (resolve: (response: unknown) => void, reject: (reason: unknown) => void) => void;

/** `Promise.resolve(value).then(onValue, onError)`, as a response promise. */
function responsePromise<Value>(
  value?: Value | PromiseLike<Value>,
  onValue?: (value: Value) => unknown,
  onError?: (reason: unknown) => unknown,
): ResponsePromise {
  return withResponseMethods(Promise.resolve(value as Value).then(onValue, onError));
}

responsePromise.make = withResponseMethods;
responsePromise.reject = (reason?: unknown): ResponsePromise => withResponseMethods(Promise.reject(reason));
responsePromise.promise = (executor: Executor): ResponsePromise => withResponseMethods(new Promise(executor));

// The names that Node may offer to `import`. Their values come from the export below.
exports.make = exports.reject = exports.promise = undefined;

export = responsePromise;
