import { EventEmitter } from 'node:events';
import { createPipeline, type Pipeline } from '@shallot/core';
import { Call } from './call';
import { callable, INIT } from './callable';
import { CONNECTION_OPTIONS } from './configuration';
import type { PluginEvents, Subscribe } from './events';
import { type BuiltInPlugins, plugins } from './plugins';
import type { CallOptions, ClientOptions, Proto, RequestSettings, Response } from './types';

/** A plugin: a class, or a function that is called without `new`. */
export type Plugin<Options = never, Instance = unknown> =
  ((rail: RAIL, options: Options) => Instance) | (new (rail: RAIL, options: Options) => Instance);

type ResponseListener = (response: Response) => void;

function construct(plugin: Plugin<object>, rail: RAIL, options: object): unknown {
  // Only a class has a prototype that cannot be replaced.
  const isClass = Object.getOwnPropertyDescriptor(plugin, 'prototype')?.writable === false;
  return isClass ? Reflect.construct(plugin, [rail, options]) : Reflect.apply(plugin, undefined, [rail, options]);
}

/** A client: default options, and the plugins that listen to its calls. */
export class RAIL extends EventEmitter {
  declare proto: Proto;
  declare maxReplayBuffer: number | undefined;
  declare defaults: RequestSettings;
  declare plugins: Partial<BuiltInPlugins> & Record<string, unknown>;
  /** Layers beneath this client's calls, inside those of `RAIL.pipeline`. */
  declare readonly pipeline: Pipeline;
  declare on: Subscribe<PluginEvents, this>;
  declare once: Subscribe<PluginEvents, this>;

  [INIT](given?: ClientOptions | null): void {
    Reflect.apply(EventEmitter, this, []);
    const options = given ?? {};
    const request: RequestSettings & { auth?: string } = options.request ?? {};
    this.proto = options.proto || 'https';
    this.maxReplayBuffer = options.maxReplayBuffer;
    this.defaults = {
      method: request.method || 'GET',
      path: request.path || '/',
      host: request.host || '127.0.0.1',
      ...Object.fromEntries(
        (['port', 'headers', 'auth', ...CONNECTION_OPTIONS] as const).map((key) => [key, request[key]]),
      ),
    };
    this.plugins = {};
    Object.defineProperty(this, 'pipeline', { value: createPipeline() });
    for (const [name, value] of Object.entries(options)) this.use(name, value);
  }

  /** Loads a plugin. Returns it; `null` if the name is taken; `false` if there is no such plugin. */
  use<Name extends keyof BuiltInPlugins>(name: Name, options?: ClientOptions[Name]): BuiltInPlugins[Name] | null;
  use<Options, Instance>(name: string, plugin: Plugin<Options, Instance>, options?: Options): Instance | true | null;
  use(name: string, options?: unknown): unknown;
  use(name: string, second?: unknown, third?: unknown): unknown {
    if (Object.hasOwn(this.plugins, name) && this.plugins[name]) return null;
    const builtIn = Object.hasOwn(plugins, name) ? plugins[name as keyof BuiltInPlugins] : undefined;
    const [plugin, options] = typeof second === 'function' ? [second, third] : [builtIn, second ?? third];
    if (typeof plugin !== 'function') return false;
    this.plugins[name] = construct(plugin as Plugin<object>, this, options || {}) || true;
    return this.plugins[name];
  }

  /** Makes a call, as `https.request()` makes a request. Nothing is sent until it is written to or ended. */
  call(listener?: ResponseListener): Call;
  call(options?: CallOptions | string | null, listener?: ResponseListener): Call;
  call(first?: CallOptions | string | ResponseListener | null, second?: ResponseListener): Call {
    const [options, listener] = typeof first === 'function' ? [null, first] : [first, second];
    const call = new Call(this, options);
    if (listener) call.on('response', listener);
    return call;
  }
}

export const createRail = callable<[options?: ClientOptions | null], RAIL>(RAIL);
