import { Call } from './call/call';
import { Configuration } from './call/configuration';
import { pipeline } from './drivers/legacy';
import type * as api from './plugin-api';
import { plugins } from './plugins';
import { createRail } from './rail';
import type * as buffers from './replay-buffer';
import { ReplayBuffer } from './replay-buffer';
import type * as requests from './request-options';
import { RequestOptions } from './request-options';
import * as tools from './tools';
import type * as types from './types';

const globalClient = createRail();
for (const name of ['buffer', 'json', 'redirect', 'cookies', 'timeout', 'validate', 'retry']) globalClient.use(name);

const call = ((options, listener) => globalClient.call(options, listener)) as api.Rail['call'];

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
type RAIL = api.Rail;

declare namespace RAIL {
  type Call = api.Call;
  type Configuration = api.Configuration;
  type RequestOptions = requests.RequestOptions;
  type ReplayBuffer = buffers.ReplayBuffer;
  type Plugin<Options = never, Instance = unknown> = api.Plugin<Options, Instance>;
  type Interceptor<Value> = api.Interceptor<Value>;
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
