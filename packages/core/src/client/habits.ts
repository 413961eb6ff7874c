// What people write out of habit from axios, ky, got and fetch. Each either works or says what to write instead.
import type { CallOptions } from '../call/context';
import { ShallotError } from '../errors';
import type { ShallotResponse } from '../http/message';

const refusal = (reason: string): ShallotError => new ShallotError('INVALID_REQUEST', reason);

/** The option in which `value` belongs, if it is a body and not options. */
function bodyOption(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'string') return 'body';
  if (typeof value !== 'object' || Array.isArray(value)) return 'json';
  const isBody = Symbol.iterator in value || Symbol.asyncIterator in value || Symbol.toStringTag in value;
  return isBody || typeof Reflect.get(value, 'pipe') === 'function' ? 'body' : undefined;
}

/** Why these headers cannot be meant, if one of them would go out as `[object …]`. */
export function headersFault(headers: CallOptions['headers']): string | undefined {
  for (const [name, value] of Object.entries(headers ?? {})) {
    if (typeof value !== 'object' || value === null) continue;
    if ('then' in value) return `the header "${name}" is a promise; await it`;
    if (/^(common|get|post|put|patch|delete|head)$/.test(name) && value.toString === Object.prototype.toString) {
      return `headers have no groups; write those of "${name}" directly in \`headers\``;
    }
  }
  return undefined;
}

/** Refuses arguments that are not a URL and options. */
export function checkArguments(target: unknown, options: CallOptions | undefined, extra: unknown): void {
  if (typeof target !== 'string' && typeof (target as URL | undefined)?.href !== 'string') {
    const remedy = Object(target).url ? '; write request(url, options)' : '';
    throw refusal(`the URL must be a string or a URL, not ${typeof target}${remedy}`);
  }
  if (extra !== undefined) throw refusal('a call takes two arguments; write post(url, { json: data, ...options })');
  if (typeof options === 'function') throw refusal('a call takes no callback; await its promise');
  const option = bodyOption(options);
  if (option) throw refusal(`the second argument holds options; to send it as the body, write { ${option}: … }`);
  if (options?.state && typeof options.state !== 'object') {
    throw refusal('the option `state` takes an object; to send a field of that name, write { json: … }');
  }
  const fault = headersFault(options?.headers);
  if (fault) throw refusal(fault);
}

function refuses(message: string): () => never {
  return () => {
    throw new TypeError(message);
  };
}

const readData = (option: string): PropertyDescriptor => ({
  value: refuses(
    `the body is the response's \`data\`: const { data } = await api.get(url${option}), on a client that has standard()`,
  ),
  writable: true,
});

/** A member that follows from the status, unless it is assigned. */
const fromStatus = (name: string, read: (status: number) => unknown): PropertyDescriptor => ({
  get(this: ShallotResponse) {
    return read(this.status);
  },
  set(this: object, value: unknown) {
    Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
  },
});

const RESPONSE: object = Object.create(Object.prototype, {
  json: readData(''),
  text: readData(", { responseType: 'text' }"),
  arrayBuffer: readData(", { responseType: 'bytes' }"),
  blob: readData(", { responseType: 'bytes' }"),
  // Left undefined, these would make a test of the status go wrong in silence.
  ok: fromStatus('ok', (status) => status >= 200 && status < 300),
  statusCode: fromStatus('statusCode', (status) => status),
});

// It is not enumerable and leaves the prototype alone, so the headers still equal a plain object.
const GET_HEADER: PropertyDescriptor = {
  value(this: ShallotResponse['headers'], name: string): string | null {
    const key = name.toLowerCase();
    return Object.keys(this).includes(key) ? [this[key]].flat().join(', ') : null;
  },
  writable: true,
  configurable: true,
};

/** Gives a response, unseen by spreading or printing, the members that other clients' responses have. */
export function withResponseHabits(response: ShallotResponse): ShallotResponse {
  if (response && Object.getPrototypeOf(response) === Object.prototype) Reflect.setPrototypeOf(response, RESPONSE);
  if (response?.headers && !('get' in response.headers)) Reflect.defineProperty(response.headers, 'get', GET_HEADER);
  return response;
}

const readLater = (name: 'json' | 'text') =>
  function read(this: Promise<Record<typeof name, () => never>>): Promise<never> {
    return this.then((response) => response[name]());
  };

const PROMISE = { json: readLater('json'), text: readLater('text') };

/** For `api.get(url).json()`, as in ky and got. */
export function withPromiseHabits<T>(promise: Promise<T>): Promise<T> {
  return Object.assign(promise, PROMISE);
}

/** Members of an axios instance, for `Object.defineProperties`. */
export const CLIENT_HABITS: PropertyDescriptorMap = Object.fromEntries(
  Object.entries({
    interceptors: 'a client has layers, not interceptors: api.use(async (ctx, next) => { … })',
    defaults: "a client's defaults are fixed; derive another with api.extend({ headers })",
  }).map(([name, message]) => [
    name,
    {
      get: refuses(message),
      set(this: object, value: unknown) {
        Object.defineProperty(this, name, { value, writable: true, enumerable: true });
      },
      configurable: true,
    },
  ]),
);
