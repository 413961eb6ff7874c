import type { ClientRequest } from 'node:http';
import type { Call, Configuration } from '../plugin-api';
import type { ReplayBuffer } from '../replay-buffer';
import type { RequestOptions } from '../request-options';
import { BuiltInPlugin } from './base';

function sign(request: RequestOptions, chunks: readonly Buffer[]): void {
  const hash = process.getBuiltinModule('node:crypto').createHash('sha1');
  for (const chunk of chunks) hash.update(chunk);
  const others = Object.entries(request.headers).filter(([name]) => name.toLowerCase() !== 'authorization');
  request.headers = { ...Object.fromEntries(others), Authorization: hash.digest('base64') };
}

/** Sends the SHA-1 of the request body, in base64, as the Authorization header. */
export class AuthPlugin extends BuiltInPlugin<object> {
  protected override onConfigure(call: Call): void {
    call.__buffer();
  }

  protected override onReplayBuffer(call: Call, _options: Configuration, body: ReplayBuffer): void {
    body.once('end', () => {
      const current = call._stack[call._pointer];
      if (current && !body.bailout) sign(current.request, body.chunks);
    });
  }

  protected override onRequest({ _buffer: body }: Call, _options: Configuration, request: ClientRequest): void {
    if (body?.bailout) request.destroy(new Error(`auth cannot sign a body over maxReplayBuffer, ${body.max} bytes`));
  }
}
