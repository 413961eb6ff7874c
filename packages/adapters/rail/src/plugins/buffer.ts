import { ByteStream, DEFAULT_MAX_BYTES } from '@shallot/core/kit';
import type { Call, Configuration, Interceptor } from '../plugin-api';
import type { BufferOptions, Response } from '../types';
import { BuiltInPlugin } from './base';

/** Gives `done` the whole body, which is `null` if empty. Past `max` bytes it puts all back, and gives nothing. */
function gather(response: Response, max: number, done: (body?: Buffer | null) => void): void {
  const kept = new ByteStream();
  let length = 0;
  const encoding = (): BufferEncoding | undefined => response.readableEncoding ?? undefined;
  const take = (): Buffer => {
    kept.end();
    const { buffer, byteOffset, byteLength } = kept.readArrived(Number.POSITIVE_INFINITY) as Uint8Array;
    return Buffer.from(buffer, byteOffset, byteLength);
  };

  const onEnd = (): void => done(length > 0 ? take() : null);
  const onReadable = (): void => {
    while (length <= max) {
      const chunk: Buffer | string | null = response.read();
      if (chunk === null) return;
      kept.push(typeof chunk === 'string' ? Buffer.from(chunk, encoding()) : chunk);
      length += chunk.length;
    }
    response.off('readable', onReadable).off('end', onEnd);
    response.unshift(encoding() ? take().toString(encoding()) : take(), encoding());
    done();
  };
  response.on('readable', onReadable).on('end', onEnd);
}

function bufferThenEmit(call: Call, response: Response, max: number): void {
  const passOn = (): void => call.__emit('response', response);
  if (response.readableEnded || response.bailout) {
    passOn();
    return;
  }
  gather(response, max, (body) => {
    if (body !== undefined) {
      response.buffer = body;
      passOn();
      return;
    }
    response.bailout = true;
    call.emit('warn', 'buffer', 'bailout', 'max length exceeded');
    // The stream takes a tick to notice that its listener has gone.
    process.nextTick(() => response.destroyed || passOn());
  });
}

/** Reads the response body into `response.buffer`. */
export class BufferPlugin extends BuiltInPlugin<BufferOptions> {
  declare default: boolean;
  declare max: number;
  /** One function for the plugin's life: a call's queue knows by it that the plugin is waiting already. */
  declare private interceptor: Interceptor<Response>;

  protected override init(options: BufferOptions): void {
    this.max = options.max || DEFAULT_MAX_BYTES;
    this.default = options.default || false;
    this.interceptor = (call, _options, response) => bufferThenEmit(call, response, this.max);
  }

  /** Whether the caller has asked for a buffer, and so knows of bailouts. */
  isWanted({ buffer }: Configuration): boolean {
    return this.default ? buffer !== false : buffer === true;
  }

  /** Has the call's response buffered, whatever its options say. */
  intercept(call: Call): void {
    call.__intercept('response', this.interceptor);
  }

  protected override onResponse(call: Call, options: Configuration): void {
    if (this.isWanted(options)) this.intercept(call);
  }
}
