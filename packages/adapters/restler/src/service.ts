import type { Options, Request } from './types';
import { resolveUrl } from './url';
import * as verbs from './verbs';

export interface ServiceDefaults extends Options {
  /** Paths are resolved against it as links are: `/a` replaces its path, `a` its last segment. */
  baseURL?: string | undefined;
}

type Verb = (path: string, options?: Options) => Request;

export interface ServiceInstance {
  baseURL?: string;
  defaults: Options;
  request: Verb;
  get: Verb;
  patch: Verb;
  put: Verb;
  post: Verb;
  del: Verb;
  json(method: string, path: string, data?: unknown, options?: Options): Request;
}

/** The manual has neither of these, but published services call and override them by name. */
interface Overridable extends ServiceInstance {
  _url(path: string): string;
  _withDefaults(options?: Options): Options;
}

/** Copies plain data at any depth. Agents, buffers and the like stay shared. */
function copyOf<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyOf) as T;
  if (typeof value !== 'object' || value === null) return value;
  // By name, because under Jest objects come from more than one realm.
  const kind = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  if (kind !== 'Object') return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, copyOf(member)])) as T;
}

/** A method that completes its arguments from the service, and hands them to the module's function. */
function verbMethod(verb: verbs.Verb): Verb {
  return function (this: Overridable, path, options) {
    return verb(this._url(path), this._withDefaults(options));
  };
}

const METHODS: Omit<Overridable, 'defaults'> & ThisType<Overridable> = {
  _url(path) {
    return this.baseURL ? resolveUrl(String(this.baseURL), path) : path;
  },
  _withDefaults(options) {
    // An instance that has not asked for its own copy follows the template as it changes.
    const { defaults } = Object.hasOwn(this, 'defaults') ? this : Object.getPrototypeOf(this);
    return { ...defaults, ...options };
  },
  del: verbMethod(verbs.del),
  get: verbMethod(verbs.get),
  patch: verbMethod(verbs.patch),
  post: verbMethod(verbs.post),
  put: verbMethod(verbs.put),
  request: verbMethod(verbs.request),
  json(method, path, data, options) {
    return verbMethod((url, merged) => verbs.json(url, data, merged, method)).call(this, path, options);
  },
};

function settingsOf({ baseURL, ...defaults }: ServiceDefaults): Pick<ServiceInstance, 'baseURL' | 'defaults'> {
  return baseURL ? { baseURL, defaults } : { defaults };
}

/** Requests with a `baseURL` and shared options. It is no class, as programs extend it with `Service.call(this)`. */
export const Service = function Service(this: ServiceInstance, given: ServiceDefaults = {}): void {
  Object.assign(this, settingsOf(given));
} as unknown as new (
  defaults?: ServiceDefaults,
) => ServiceInstance;

Object.assign(Service.prototype, METHODS);

/** Makes `defaults` a template: an instance gets its own copy when it first asks, and can put its token there. */
function defineTemplate(prototype: ServiceInstance, template: Options): void {
  Object.defineProperty(prototype, 'defaults', {
    enumerable: true,
    configurable: true,
    get(this: ServiceInstance): Options {
      if (this === prototype) return template;
      this.defaults = copyOf(template);
      return this.defaults;
    },
    set(this: ServiceInstance, value: Options): void {
      if (this === prototype) defineTemplate(prototype, value);
      else Object.defineProperty(this, 'defaults', { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

/** Turns `init` into the constructor of a {@link Service} with these defaults and methods. */
export function service<Args extends unknown[], Methods extends object = object>(
  init: (this: ServiceInstance, ...args: Args) => void,
  defaults?: ServiceDefaults | null,
  methods?: Methods & ThisType<ServiceInstance & Methods>,
): new (
  ...args: Args
) => ServiceInstance & Methods;
/** @deprecated `@types/restler` declares this form, which has never worked. It throws a TypeError. */
export function service(url: string, options?: Options): Request;
export function service(init: unknown, given?: ServiceDefaults | null, methods?: object): unknown {
  if (typeof init !== 'function') throw new TypeError('service takes a constructor function, then its defaults');
  // A new prototype, so that earlier instances keep their settings. A class refuses one, and keeps its own.
  Reflect.set(init, 'prototype', {});
  const prototype: ServiceInstance = Object.setPrototypeOf(init.prototype, Service.prototype);
  const settings = settingsOf(given ?? {});
  defineTemplate(prototype, settings.defaults);
  Object.assign(prototype, settings, methods);
  return init;
}
