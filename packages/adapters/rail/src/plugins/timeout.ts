import type { ClientRequest } from 'node:http';
import type { Call } from '../call';
import { INIT } from '../callable';
import type { Configuration } from '../configuration';
import type { RAIL } from '../rail';
import type { TimeoutOptions } from '../types';
import { withDefaults } from './shared';

// A longer delay would make a timer fire at once.
const isLimit = (ms: number): boolean => ms > 0 && ms < 2 ** 31;

/** Emits `timeout` on a call that waits too long. To abort it is up to the listener. */
export class TimeoutPlugin {
  declare _rail: RAIL;
  declare response: number;
  declare socket: number;

  [INIT](rail: RAIL, options: TimeoutOptions = {}): void {
    this._rail = rail;
    this.response = options.response ?? 60_000;
    this.socket = options.socket ?? 120_000;
    this._setup();
  }

  _setup(): void {
    this._rail.on('plugin-configure', (_call, options) => {
      options.timeout = withDefaults(options.timeout, { response: this.response, socket: this.socket });
    });
    this._rail.on('plugin-request', (call, options, request) => this._enable(call, options, request));
  }

  _enable(call: Call, options: Configuration, request: ClientRequest): void {
    const { response = 0, socket = 0 } = options.timeout ?? {};
    if (isLimit(socket) && options.proto !== 'http2') {
      request.setTimeout(Number(socket), () => call.emit('timeout', 'socket', options));
    }
    if (!isLimit(response)) return;
    const timer = setTimeout(() => call.emit('timeout', 'response', options), response);
    const cancel = (): void => clearTimeout(timer);
    request.on('response', cancel).on('close', cancel);
  }
}
