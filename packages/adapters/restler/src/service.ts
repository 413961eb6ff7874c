import type { Options, Request } from './types';
import { resolveUrl } from './url';
import { del, get, json, patch, post, put, request } from './verbs';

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

// Real services call and override these two.
interface Self extends ServiceInstance {
  _url(path: string): string;
  _withDefaults(options?: Options): Options;
}

// A function, not a class: programs extend it with `Service.call(this, defaults)`.
function Service(this: Self, { baseURL, ...defaults }: ServiceDefaults = {}): void {
  if (baseURL) this.baseURL = baseURL;
  this.defaults = defaults;
}

for (const [name, verb] of Object.entries({ request, get, patch, put, post, del })) {
  Service.prototype[name] = function (this: Self, path: string, options?: Options): Request {
    return verb(this._url(path), this._withDefaults(options));
  };
}

Object.assign(Service.prototype, {
  json(this: Self, method: string, path: string, data?: unknown, options?: Options): Request {
    return json(this._url(path), data, this._withDefaults(options), method);
  },
  _url(this: Self, path: string): string {
    return this.baseURL ? resolveUrl(String(this.baseURL), path) : path;
  },
  _withDefaults(this: Self, options?: Options): Options {
    // Read through the prototype, so that an instance without settings of its own takes no copy.
    const owner: Self = Object.hasOwn(this, 'defaults') ? this : Object.getPrototypeOf(this);
    return { ...owner.defaults, ...options };
  },
});

const ServiceConstructor = Service as unknown as new (defaults?: ServiceDefaults) => ServiceInstance;

export { ServiceConstructor as Service };

/** Copies plain data at any depth. Agents, buffers and the like stay shared. */
function copyOf<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyOf) as T;
  if (typeof value !== 'object' || value === null) return value;
  // By name, because under Jest objects come from more than one realm.
  const kind = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  if (kind !== 'Object') return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, copyOf(member)])) as T;
}

/** Gives each instance its own copy of the prototype's defaults, when it first asks for them. */
function copyDefaultsOnUse(prototype: ServiceInstance): void {
  let shared = prototype.defaults;
  Object.defineProperty(prototype, 'defaults', {
    enumerable: true,
    configurable: true,
    get(this: ServiceInstance): Options {
      if (this === prototype) return shared;
      this.defaults = copyOf(shared);
      return this.defaults;
    },
    set(this: ServiceInstance, value: Options): void {
      if (this === prototype) shared = value;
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
) => ServiceInstance & Methods {
  // A new prototype, so that earlier instances keep their settings. A class refuses one, and keeps its own.
  Reflect.set(init, 'prototype', {});
  const prototype: ServiceInstance = Object.setPrototypeOf(init.prototype, Service.prototype);
  Reflect.apply(Service, prototype, [defaults ?? {}]);
  copyDefaultsOnUse(prototype);
  Object.assign(prototype, methods);
  return init as never;
}
