import { type Callable, callable } from '../callable';
import type { BuiltInPlugins, Rail } from '../plugin-api';
import type { ClientOptions } from '../types';
import { AuthPlugin } from './auth';
import { BufferPlugin } from './buffer';
import { CookiesPlugin } from './cookies';
import { JSONPlugin } from './json';
import { RedirectPlugin } from './redirect';
import { RetryPlugin } from './retry';
import { TimeoutPlugin } from './timeout';
import { ValidatePlugin } from './validate';

declare module '../plugin-api' {
  interface BuiltInPlugins {
    auth: AuthPlugin;
    buffer: BufferPlugin;
    cookies: CookiesPlugin;
    json: JSONPlugin;
    redirect: RedirectPlugin;
    retry: RetryPlugin;
    timeout: TimeoutPlugin;
    validate: ValidatePlugin;
  }
}

export type PluginConstructors = {
  [Name in keyof BuiltInPlugins]: Callable<
    [rail: Rail, options?: Extract<ClientOptions[Name], object>],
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
