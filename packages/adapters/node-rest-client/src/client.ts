import { EventEmitter } from 'node:events';
import { inherits } from 'node:util';
import { createPipeline, type Client as NativeClient } from '@shallot/core';
import { Call } from './call';
import { checkArgs, describe } from './describe';
import { nativeClientOf } from './native';
import { createRegistry } from './registry';
import { stockParsers, stockSerializers } from './stock';
import type { Args, Callback, ClientOptions, Client as LegacyClient, Method, Request, Verb } from './types';

function createVerb(client: LegacyClient, native: () => NativeClient, method: string): Verb {
  return (url: string | URL, second?: unknown, third?: unknown): Request => {
    const template = typeof url === 'string' ? url : url?.href;
    if (typeof template !== 'string') {
      throw Object.assign(new TypeError('The "url" argument must be of type string'), { code: 'ERR_INVALID_ARG_TYPE' });
    }
    const callback = typeof second === 'function' ? second : third;
    const args = typeof second === 'object' && second ? (second as Args) : undefined;
    const call = new Call(client, typeof callback === 'function' ? (callback as Callback) : undefined);
    // Emitted at once, so that without a listener on the client they are thrown at the caller.
    if (second && !args && second !== callback) client.emit('error', 'args should be and object');
    const mistake = args && checkArgs(template, args);
    if (mistake) client.emit('error', mistake.text);
    if (mistake?.fatal) {
      process.nextTick(() => call.handle.listenerCount('error') > 0 && call.fail(mistake.text));
      return call.handle;
    }
    try {
      call.send(native(), describe(client, method, template, args), args?.data);
    } catch (error) {
      process.nextTick(() => call.fail(error));
    }
    return call.handle;
  };
}

function methodFor(client: LegacyClient, url: string, method: string): Method {
  const verb = client[method.toLowerCase() as 'get'];
  if (typeof verb !== 'function') {
    return () => {
      throw new TypeError(`the client has no ${method} verb: call addCustomHttpMethod before registerMethod`);
    };
  }
  return (args?: Args | Callback<never> | null, callback?: Callback<never>) =>
    typeof args === 'function' ? verb(url, {}, args) : verb(url, args, callback);
}

// A function, not a class: programs extend it with `Client.call(this, options)`.
function Client(this: LegacyClient, options?: ClientOptions | null): void {
  Reflect.apply(EventEmitter, this, []);
  const complain = (text: string): unknown => this.emit('error', text);
  this.options = options || {};
  this.useProxy = Boolean(this.options.proxy);
  this.useProxyTunnel = this.useProxy && Boolean(this.options.proxy?.tunnel ?? true);
  this.proxy = this.options.proxy;
  this.connection = this.options.connection || {};
  this.mimetypes = this.options.mimetypes || {};
  this.requestConfig = this.options.requestConfig || {};
  this.responseConfig = this.options.responseConfig || {};
  this.methods = {};
  this.parsers = createRegistry('parser', stockParsers(), complain);
  this.serializers = createRegistry('serializer', stockSerializers(), complain);
  Object.defineProperty(this, 'pipeline', { value: createPipeline(), writable: true, configurable: true });

  const native = nativeClientOf(this);
  const addVerb = (name: string): void => {
    this[name.toLowerCase() as 'get'] = createVerb(this, native, name.toUpperCase());
  };
  for (const name of ['get', 'post', 'put', 'delete', 'patch']) addVerb(name);
  this.registerMethod = (name, url, method) => {
    this.methods[name] = methodFor(this, url, method);
  };
  this.unregisterMethod = (name) => {
    delete this.methods[name];
  };
  this.addCustomHttpMethod = addVerb;

  for (const [name, types] of [
    ['JSON', this.mimetypes.json],
    ['XML', this.mimetypes.xml],
  ] as const) {
    if (Array.isArray(types) && types.length > 0) this.parsers.find(name).contentTypes = types;
  }
}

inherits(Client, EventEmitter);

const ClientConstructor = Client as unknown as new (options?: ClientOptions | null) => LegacyClient;

export { ClientConstructor as Client };
