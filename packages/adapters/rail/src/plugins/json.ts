import { isUtf8 } from 'node:buffer';
import type { IncomingHttpHeaders } from 'node:http';
import { ShallotError } from '@shallot/core';
import type { Call, Configuration, Interceptor } from '../plugin-api';
import type { JsonOptions, Response } from '../types';
import { BuiltInPlugin } from './base';
import { disown } from './repeat';

function textOf(body: Buffer, contentType: string | undefined): string {
  // Valid UTF-8 is UTF-8, whatever the label says; unless it has the zeros of a wider encoding.
  if (isUtf8(body) && body[0] !== 0 && body[1] !== 0) return body.toString().replace(/^\ufeff/, '');
  const { charsetOf, decodeText }: typeof import('@shallot/middleware/codec') = require('@shallot/middleware/codec');
  return decodeText(body, { charset: charsetOf(contentType) });
}

/** Sets `response.json`. If it cannot, gives the status and message of a warning. */
function parse(response: Response, max: number): [status: string, message: string] | undefined {
  const { buffer, headers } = response;
  if (!buffer) return undefined;
  if (buffer.length > max) return ['blocked', 'max length exceeded'];
  try {
    response.json = JSON.parse(textOf(buffer, headers['content-type']));
    return undefined;
  } catch {
    return ['failed', 'parse error'];
  }
}

function parseThenEmit(call: Call, options: Configuration, response: Response, max: number): void {
  const { buffer } = call.rail.plugins;
  // A caller who asked only for JSON would never read the stream, nor free its connection.
  if (response.bailout && buffer?.isWanted?.(options) === false) {
    disown(call, response).destroy();
    call.__emit('error', new ShallotError('TOO_LARGE', `the response body is over buffer.max, ${buffer.max} bytes`));
    return;
  }
  const warning = parse(response, max);
  if (warning) call.emit('warn', 'json', ...warning);
  call.__emit('response', response);
}

/** Parses the response body into `response.json`. */
export class JSONPlugin extends BuiltInPlugin<JsonOptions> {
  declare auto: boolean;
  declare max: number;
  declare private interceptor: Interceptor<Response>;

  protected override init({ auto, max }: JsonOptions): void {
    this.max = max || 1024 * 1024;
    this.auto = auto || false;
    this.interceptor = (call, options, response) => parseThenEmit(call, options, response, this.max);
    this._rail.use('buffer');
  }

  /** Whether a response with these headers is to be parsed. */
  isWanted({ json }: Configuration, headers: IncomingHttpHeaders): boolean {
    return (this.auto ? json !== false : json === true) && /^application\/json/i.test(headers['content-type'] ?? '');
  }

  /** Has the call's response buffered and parsed, whatever its options and Content-Type say. */
  intercept(call: Call): void {
    this._rail.plugins.buffer?.intercept(call);
    call.__intercept('response', this.interceptor);
  }

  protected override onResponse(call: Call, options: Configuration, { headers }: Response): void {
    if (this.isWanted(options, headers)) this.intercept(call);
  }
}

/** The most bytes of a response that the `buffer` and `json` plugins will gather; 0 if they leave it a stream. */
export function bufferLimit(options: Configuration, headers: IncomingHttpHeaders): number {
  // A program may have loaded plugins of its own under these names.
  const { buffer, json } = options.call.rail.plugins;
  return buffer?.isWanted?.(options) || json?.isWanted?.(options, headers) ? (buffer?.max ?? 0) : 0;
}
