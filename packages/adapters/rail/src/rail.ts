import { EventEmitter } from 'node:events';
import { createPipeline, type Pipeline } from '@shallot/core';
import { Call } from './call/call';
import { callable, INIT } from './callable';
import type * as api from './plugin-api';
import type { Plugin, Rail, ResponseListener } from './plugin-api';
import { plugins } from './plugins';
import { OPTION_NAMES } from './request-options';
import type { CallOptions, ClientOptions, Proto, RequestSettings } from './types';

const REQUEST_FALLBACKS: Record<string, unknown> = { host: '127.0.0.1', method: 'GET', path: '/' };

/** Every option is listed, also those not given: programs look for them in `client.defaults`. */
function defaultsOf(given: RequestSettings): RequestSettings {
  const entries = [...OPTION_NAMES, 'headers', 'auth'].map((name) => {
    const value = given[name as keyof RequestSettings];
    return [name, value || (REQUEST_FALLBACKS[name] ?? value)];
  });
  return Object.fromEntries(entries);
}

function builtInPlugin(name: string): unknown {
  return Object.hasOwn(plugins, name) ? plugins[name as keyof typeof plugins] : undefined;
}

function construct(plugin: Plugin<object>, rail: Rail, options: object): unknown {
  // Only a class has a prototype that cannot be replaced.
  const isClass = Object.getOwnPropertyDescriptor(plugin, 'prototype')?.writable === false;
  return isClass ? Reflect.construct(plugin, [rail, options]) : Reflect.apply(plugin, undefined, [rail, options]);
}

/** A client. Its members are described in `plugin-api.ts`. */
class RAIL extends EventEmitter implements Rail {
  declare proto: Proto;
  declare maxReplayBuffer: number | undefined;
  declare defaults: RequestSettings;
  declare plugins: Rail['plugins'];
  declare readonly pipeline: Pipeline;
  declare on: api.Subscribe<api.PluginEvents, this>;
  declare once: api.Subscribe<api.PluginEvents, this>;

  [INIT](given?: ClientOptions | null): void {
    const { proto, request, maxReplayBuffer, ...pluginOptions } = given ?? {};
    Reflect.apply(EventEmitter, this, []);
    Object.assign(this, { defaults: defaultsOf(request ?? {}), maxReplayBuffer, plugins: {}, proto: proto || 'https' });
    Object.defineProperty(this, 'pipeline', { value: createPipeline() });
    for (const [name, options] of Object.entries(pluginOptions)) this.use(name, options);
  }

  use<Loaded>(name: string, second?: unknown, third?: unknown): Loaded;
  use(name: string, second?: unknown, third?: unknown): unknown {
    const [plugin, options] = typeof second === 'function' ? [second, third] : [builtInPlugin(name), second ?? third];
    if (Object.hasOwn(this.plugins, name) && this.plugins[name]) return null;
    if (typeof plugin !== 'function') return false;
    this.plugins[name] = construct(plugin as Plugin<object>, this, options || {}) || true;
    return this.plugins[name];
  }

  call(first?: CallOptions | string | ResponseListener | null, second?: ResponseListener): api.Call {
    const [options, listener] = typeof first === 'function' ? [null, first] : [first, second];
    const call = new Call(this, options);
    return listener ? call.on('response', listener) : call;
  }
}

export const createRail = callable<[options?: ClientOptions | null], Rail>(RAIL);
