import type { ClientRequest } from 'node:http';
import { INIT } from '../callable';
import type { Call, Configuration, Rail } from '../plugin-api';
import type { ReplayBuffer } from '../replay-buffer';
import type { Response } from '../types';

const HANDLERS = [
  ['plugin-configure', 'onConfigure'],
  ['plugin-replay-buffer', 'onReplayBuffer'],
  ['plugin-request', 'onRequest'],
  ['plugin-response', 'onResponse'],
] as const;

/**
 * What the built-in plugins share. A plugin takes its settings in `init`, and has a method for each
 * event that it wants. Its fields are `declare`d, because `callable` runs no constructor.
 */
export abstract class BuiltInPlugin<Options> {
  /** `_rail` and `_setup` are the names in rail's manual, and derived plugins use them. */
  declare _rail: Rail;

  protected init?(options: Options): void;
  protected onConfigure?(call: Call, options: Configuration): void;
  protected onReplayBuffer?(call: Call, options: Configuration, buffer: ReplayBuffer): void;
  protected onRequest?(call: Call, options: Configuration, request: ClientRequest): void;
  protected onResponse?(call: Call, options: Configuration, response: Response): void;

  [INIT](rail: Rail, options?: Options): void {
    this._rail = rail;
    this.init?.(options ?? ({} as Options));
    this._setup();
  }

  /** Subscribes to the client's events. */
  _setup(): void {
    for (const [event, name] of HANDLERS) {
      const handler = this[name];
      if (handler) this._rail.on(event as string, handler.bind(this));
    }
  }
}

/** A copy of a call's settings for a plugin, completed from `defaults`. The caller's object is never changed. */
export function withDefaults<Settings extends object>(given: unknown, defaults: Settings): Settings {
  if (typeof given !== 'object' || given === null) return defaults;
  const settings = { ...given } as Settings;
  for (const name in defaults) settings[name] ??= defaults[name];
  return settings;
}
