import type { ClientRequest } from 'node:http';
import type { Call } from './call';
import type { Configuration } from './configuration';
import type { ReplayBuffer } from './replay-buffer';
import type { CallOptions, Response } from './types';

export interface CallEvents {
  request: [request: ClientRequest];
  response: [response: Response];
  error: [error: NodeJS.ErrnoException];
  abort: [];
  warn: [plugin: string, status: string, message?: string];
  redirect: [options: Configuration, response: Response];
  retry: [
    options: Configuration,
    response: Response | null,
    reason: 'connect' | 'codes' | 'validate',
    code?: string | number,
  ];
  timeout: [type: 'response' | 'socket', options: Configuration];
}

export interface PluginEvents {
  'plugin-call': [call: Call, options: CallOptions | string];
  'plugin-configure': [call: Call, options: Configuration];
  'plugin-replay-buffer': [call: Call, options: Configuration, buffer: ReplayBuffer];
  'plugin-request': [call: Call, options: Configuration, request: ClientRequest];
  'plugin-response': [call: Call, options: Configuration, response: Response];
  'plugin-abort': [call: Call, options: Configuration];
}

/** `on` or `once`, for an emitter whose plugins may add events of their own. */
export interface Subscribe<Events extends { [Name in keyof Events]: unknown[] }, Self> {
  <Name extends keyof Events>(event: Name, listener: (...args: Events[Name]) => void): Self;
  (event: string | symbol, listener: (...args: never[]) => void): Self;
}
