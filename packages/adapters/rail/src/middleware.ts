import type { Middleware } from '@shallot/core';
import { interceptorLayer } from './drivers/driver';
import { NativeDriver } from './drivers/native';
import type { Plugin, Rail } from './plugin-api';
import { plugins } from './plugins';
import { createRail } from './rail';

export interface RailPluginLayer extends Middleware {
  /** The client that the plugin was given. Listen to its `plugin-call` for each Call, or load more plugins on it. */
  readonly rail: Rail;
}

function defaultName(plugin: Plugin): string {
  const builtIn = Object.entries(plugins).find(([, candidate]) => candidate === plugin);
  return builtIn?.[0] ?? (plugin.name.replace(/Plugin$/, '').replace(/^./, (first) => first.toLowerCase()) || 'plugin');
}

/**
 * Runs a rail plugin, unchanged, as a layer of a native client.
 *
 * @param name The call option that holds the plugin's settings. Default: `my` for `MyPlugin`.
 * @example
 * createClient({ use: [standard(), railPlugin(MyPlugin, { verbose: true })] });
 */
export function railPlugin<Options>(plugin: Plugin<Options>, options?: Options, name?: string): RailPluginLayer {
  if (typeof plugin !== 'function') throw new TypeError('railPlugin takes the constructor of a rail plugin');
  const rail = createRail();
  rail.use(name ?? defaultName(plugin), plugin, options);
  const layer = interceptorLayer(() => new NativeDriver(rail), {
    reads: [...Object.keys(rail.plugins), 'maxReplayBuffer'],
  });
  return Object.assign(layer, { rail });
}
