import { INIT } from '../callable';
import type { RAIL } from '../rail';
import { copyHeaders } from '../tools';

/** Sends the SHA-1 of the request body, in base64, as the Authorization header. */
export class AuthPlugin {
  declare _rail: RAIL;

  [INIT](rail: RAIL, _options?: object): void {
    this._rail = rail;
    this._setup();
  }

  _setup(): void {
    this._rail.on('plugin-configure', (call) => call.__buffer());
    this._rail.on('plugin-replay-buffer', (call, _options, buffer) => {
      const hash = process.getBuiltinModule('node:crypto').createHash('sha1');
      const sink = { write: (chunk: Buffer) => Boolean(hash.update(chunk)), once: () => {} };
      buffer.pipe(sink);
      buffer.once('end', () => {
        buffer.unpipe(sink);
        const request = call._stack[call._pointer]?.request;
        if (!request || buffer.bailout) return;
        const { headers } = request;
        request.headers = {};
        copyHeaders(request.headers, { Authorization: null }, headers);
        request.headers.Authorization = hash.digest('base64');
      });
    });
    this._rail.on('plugin-request', ({ _buffer: buffer }, _options, request) => {
      if (buffer?.bailout)
        request.destroy(new Error(`auth cannot sign a body over maxReplayBuffer, ${buffer.max} bytes`));
    });
  }
}
