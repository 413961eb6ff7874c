import { type Callable, callable } from '../callable';
import type { RAIL } from '../rail';
import type { ClientOptions } from '../types';
import { AuthPlugin } from './auth';
import { BufferPlugin } from './buffer';
import { CookiesPlugin } from './cookies';
import { JSONPlugin } from './json';
import { RedirectPlugin } from './redirect';
import { RetryPlugin } from './retry';
import { TimeoutPlugin } from './timeout';
import { ValidatePlugin } from './validate';

export interface BuiltInPlugins {
  auth: AuthPlugin;
  buffer: BufferPlugin;
  cookies: CookiesPlugin;
  json: JSONPlugin;
  redirect: RedirectPlugin;
  timeout: TimeoutPlugin;
  validate: ValidatePlugin;
  retry: RetryPlugin;
}

export type PluginConstructors = {
  [Name in keyof BuiltInPlugins]: Callable<
    [rail: RAIL, options?: Extract<ClientOptions[Name], object>],
    BuiltInPlugins[Name]
  >;
};

export const plugins: PluginConstructors = {
  auth: callable(AuthPlugin),
  buffer: callable(BufferPlugin),
  cookies: callable(CookiesPlugin),
  json: callable(JSONPlugin),
  redirect: callable(RedirectPlugin),
  timeout: callable(TimeoutPlugin),
  validate: callable(ValidatePlugin),
  retry: callable(RetryPlugin),
};
