import type { ClientRequest } from 'node:http';
import { MAX_DELAY } from '@shallot/core/kit';
import type { Call, Configuration } from '../plugin-api';
import { AWAITING_BODY } from '../request/roles';
import type { TimeoutOptions } from '../types';
import { BuiltInPlugin, withDefaults } from './base';

const isLimit = (ms: number): boolean => ms > 0 && ms <= MAX_DELAY;

/** Calls `notify` if the headers of a response take longer than `ms`. */
function watchForResponse(request: ClientRequest, ms: number, notify: () => void): void {
  let timer = setTimeout(notify, ms);
  const stop = (): void => clearTimeout(timer);
  request.on('response', stop).on('close', stop);
  // The headers are in. Should `retry()` have to ask again, the wait starts anew.
  request.on(AWAITING_BODY, () => {
    stop();
    request.once('socket', () => {
      stop();
      timer = setTimeout(notify, ms);
    });
  });
}

/** Emits `timeout` on a call that waits too long. To abort it is up to the listener. */
export class TimeoutPlugin extends BuiltInPlugin<TimeoutOptions> {
  declare response: number;
  declare socket: number;

  protected override init(options: TimeoutOptions): void {
    Object.assign(this, { response: options.response ?? 60_000, socket: options.socket ?? 120_000 });
  }

  protected override onConfigure(_call: Call, options: Configuration): void {
    options.timeout = withDefaults(options.timeout, { response: this.response, socket: this.socket });
  }

  protected override onRequest(call: Call, options: Configuration, request: ClientRequest): void {
    const { response = 0, socket = 0 } = options.timeout ?? {};
    const notify = (type: keyof TimeoutOptions) => (): unknown => call.emit('timeout', type, options);
    if (isLimit(socket) && options.proto !== 'http2') request.setTimeout(Number(socket), notify('socket'));
    if (isLimit(response)) watchForResponse(request, response, notify('response'));
  }
}
