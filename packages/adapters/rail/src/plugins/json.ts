import { isUtf8 } from 'node:buffer';
import { ShallotError } from '@shallot/core';
import type { Call } from '../call';
import { INIT } from '../callable';
import type { Configuration } from '../configuration';
import type { Interceptor } from '../interceptors';
import type { RAIL } from '../rail';
import type { JsonOptions, Response } from '../types';
import { disown } from './shared';

function textOf(body: Buffer, contentType: string | undefined): string {
  // Valid UTF-8 is UTF-8, whatever the label says; unless it has the zeros of a wider encoding.
  if (isUtf8(body) && body[0] !== 0 && body[1] !== 0)
    return body.toString('utf8', body[0] === 0xef && body[1] === 0xbb && body[2] === 0xbf ? 3 : 0);
  const { charsetOf, decodeText }: typeof import('@shallot/middleware/codec') = require('@shallot/middleware/codec');
  return decodeText(body, { charset: charsetOf(contentType) });
}

/** Parses the response body into `response.json`. */
export class JSONPlugin {
  declare _rail: RAIL;
  declare _intercept: Interceptor<Response>;
  declare auto: boolean;
  declare max: number;

  [INIT](rail: RAIL, options: JsonOptions = {}): void {
    rail.use('buffer');
    this._rail = rail;
    this.auto = options.auto || false;
    this.max = options.max || 1024 * 1024;
    this._setup();
  }

  _setup(): void {
    this._intercept = (call, options, response) => this._interceptResponse(call, options, response);
    this._rail.on('plugin-response', (call, { json }, { headers }) => {
      const wanted = this.auto ? json !== false : json === true;
      if (wanted && /^application\/json/i.test(headers['content-type'] ?? '')) this.intercept(call);
    });
  }

  /** Has the call's response buffered and parsed, whatever its options and Content-Type say. */
  intercept(call: Call): void {
    this._rail.plugins.buffer?.intercept(call);
    call.__intercept('response', this._intercept);
  }

  _interceptResponse(call: Call, options: Configuration, response: Response): void {
    const buffering = this._rail.plugins.buffer;
    // A caller who asked only for JSON would never read the stream, nor free its connection.
    if (response.bailout && buffering?._isWanted?.(options) === false) {
      disown(call, response).destroy();
      call.__emit(
        'error',
        new ShallotError('TOO_LARGE', `the response body is over buffer.max, ${buffering.max} bytes`),
      );
      return;
    }
    const { buffer } = response;
    if (buffer && buffer.length > this.max) {
      call.emit('warn', 'json', 'blocked', 'max length exceeded');
    } else if (buffer) {
      try {
        response.json = JSON.parse(textOf(buffer, response.headers['content-type']));
      } catch {
        call.emit('warn', 'json', 'failed', 'parse error');
      }
    }
    call.__emit('response', response);
  }
}
