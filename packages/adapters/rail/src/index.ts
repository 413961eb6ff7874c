import type * as calls from './call';
import { Call } from './call';
import type * as configurations from './configuration';
import { Configuration, RequestOptions } from './configuration';
import type * as interceptors from './interceptors';
import { pipeline } from './join/legacy-run';
import { plugins } from './plugins';
import type * as rails from './rail';
import { createRail } from './rail';
import type * as buffers from './replay-buffer';
import { ReplayBuffer } from './replay-buffer';
import * as tools from './tools';
import type * as types from './types';

const globalClient = createRail();
for (const name of ['buffer', 'json', 'redirect', 'cookies', 'timeout', 'validate', 'retry']) globalClient.use(name);

const call = ((options, listener) => globalClient.call(options, listener)) as rails.RAIL['call'];

const RAIL = Object.assign(createRail, {
  Call,
  Configuration,
  RequestOptions,
  ReplayBuffer,
  plugins,
  tools,
  globalClient,
  call,
  pipeline,
});
type RAIL = rails.RAIL;

declare namespace RAIL {
  type Call = calls.Call;
  type Configuration = configurations.Configuration;
  type RequestOptions = configurations.RequestOptions;
  type ReplayBuffer = buffers.ReplayBuffer;
  type Plugin<Options = never, Instance = unknown> = rails.Plugin<Options, Instance>;
  type Interceptor<Value> = interceptors.Interceptor<Value>;
  type ClientOptions = types.ClientOptions;
  type CallOptions = types.CallOptions;
  type Response = types.Response;
  type CookieJar = types.CookieJar;
}

// Node finds the names that ES modules may import by reading for this pattern. `export =` then replaces the object.
module.exports.Call = Call;
module.exports.Configuration = Configuration;
module.exports.RequestOptions = RequestOptions;
module.exports.ReplayBuffer = ReplayBuffer;
module.exports.plugins = plugins;
module.exports.tools = tools;
module.exports.globalClient = globalClient;
module.exports.call = call;
module.exports.pipeline = pipeline;

export = RAIL;
