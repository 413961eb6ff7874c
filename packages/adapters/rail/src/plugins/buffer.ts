import { DEFAULT_MAX_BYTES } from '@shallot/core/kit';
import type { Call } from '../call';
import { INIT } from '../callable';
import type { Configuration } from '../configuration';
import type { Interceptor } from '../interceptors';
import type { RAIL } from '../rail';
import type { BufferOptions, Response } from '../types';

/** Reads the response body into `response.buffer`. */
export class BufferPlugin {
  declare _rail: RAIL;
  declare _intercept: Interceptor<Response>;
  declare default: boolean;
  declare max: number;

  [INIT](rail: RAIL, options: BufferOptions = {}): void {
    this._rail = rail;
    this.default = options.default || false;
    this.max = options.max || DEFAULT_MAX_BYTES;
    this._setup();
  }

  _setup(): void {
    this._intercept = (call, options, response) => this._interceptResponse(call, options, response);
    this._rail.on('plugin-response', (call, options) => {
      if (this._isWanted(options)) this.intercept(call);
    });
  }

  /** Whether the caller has asked for a buffer, and so knows of bailouts. */
  _isWanted({ buffer }: Configuration): boolean {
    return this.default ? buffer !== false : buffer === true;
  }

  /** Has the call's response buffered, whatever its options say. */
  intercept(call: Call): void {
    call.__intercept('response', this._intercept);
  }

  _interceptResponse(call: Call, _options: Configuration, response: Response): void {
    if (response.readableEnded || response.bailout) {
      call.__emit('response', response);
      return;
    }
    const chunks: (Buffer | string)[] = [];
    let length = 0;
    const encoding = (): BufferEncoding | undefined => response.readableEncoding ?? undefined;

    const finish = (): void => {
      const parts = chunks.map((chunk) => (typeof chunk === 'string' ? Buffer.from(chunk, encoding()) : chunk));
      response.buffer = parts.length > 1 ? Buffer.concat(parts) : (parts[0] ?? null);
      call.__emit('response', response);
    };
    const bailOut = (): void => {
      response.off('readable', read).off('end', finish);
      for (const chunk of chunks.reverse()) response.unshift(chunk, encoding());
      response.bailout = true;
      call.emit('warn', 'buffer', 'bailout', 'max length exceeded');
      // The stream takes a tick to notice that its listener has gone.
      process.nextTick(() => response.destroyed || call.__emit('response', response));
    };
    const read = (): void => {
      for (let chunk = response.read(); chunk !== null; chunk = length > this.max ? null : response.read()) {
        chunks.push(chunk);
        length += chunk.length;
      }
      if (length > this.max) bailOut();
    };
    response.on('readable', read).on('end', finish);
  }
}
