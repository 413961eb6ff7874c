import { type Context, layer, type Middleware, ShallotError } from '@shallot/core';
import { openBody } from '@shallot/core/kit';
import { DEFAULT_MAX_DEPTH } from '../codec/limits';
import { readData } from '../parse/decode';
import { checkFunction, checkKeys } from '../settings/check';

/** The settings of {@link httpErrors}. */
export interface HttpErrorsOptions {
  /** Whether a status is an answer and not an error. Default: anything under 400. */
  acceptStatus?: ((status: number) => boolean) | undefined;
}

declare module '@shallot/core' {
  interface CallOptions extends HttpErrorsOptions {}
}

const MAX_UNREAD_BYTES = 1024 * 1024;
const MAX_UNREAD_MS = 2000;

// The call ends with the error and takes the connection with it, so this is the last chance to hear
// why. It is not worth a long wait: the status is what the caller must be told.
async function readUnreadBody(ctx: Context): Promise<void> {
  const { response } = ctx;
  if (response.data !== undefined && response.data !== response.body) return;
  response.data = undefined;
  const body = openBody(response.body);
  const timer = setTimeout(() => body.cancel(), MAX_UNREAD_MS);
  response.body = body;
  try {
    await readData(ctx, { maxBytes: MAX_UNREAD_BYTES, maxDepth: DEFAULT_MAX_DEPTH });
  } catch {
    // The error goes without `data`.
  }
  clearTimeout(timer);
}

async function refuse(ctx: Context): Promise<never> {
  const { request, response } = ctx;
  await readUnreadBody(ctx);
  throw new ShallotError('HTTP_STATUS', `status ${response.status} ${response.statusText}`.trim(), {
    request,
    response,
  });
}

/** Turns a response with an error status into an `HTTP_STATUS` error that carries it. */
export function httpErrors(options: HttpErrorsOptions = {}): Middleware {
  checkKeys('httpErrors', options, ['acceptStatus']);
  checkFunction('acceptStatus', options.acceptStatus);
  const byDefault = options.acceptStatus ?? ((status) => status < 400);

  return layer({ role: 'message', reads: ['acceptStatus'] }, function httpErrors(ctx, next) {
    checkFunction('acceptStatus', ctx.options.acceptStatus, ctx);
    return next().then(() =>
      !ctx.response || (ctx.options.acceptStatus ?? byDefault)(ctx.response.status) ? undefined : refuse(ctx),
    );
  });
}
