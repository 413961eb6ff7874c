import { type Middleware, repeatable } from '@shallot/core';
import { openBody, privateField } from '@shallot/core/kit';
import { aroundCall } from '../observe/instrument';
import { checkAmount, checkKeys } from '../settings/check';
import { RESUME } from '../settings/order';
import { Download } from './download';
import { versionOf } from './version';

/** The settings of {@link resume}. */
export interface ResumeOptions {
  /** How many tries in a row may bring no new byte. Default: 5. */
  limit?: number | undefined;
  /** Milliseconds to wait before each try. Default: none after progress, then doubling from 250. */
  delay?: number | undefined;
}

declare module '@shallot/core' {
  interface CallOptions {
    /** `false` leaves this call alone. */
    resume?: boolean | undefined;
  }
}

/**
 * Goes on with a GET whose body was cut, by Range and If-Range. The reader sees one unbroken body of
 * one version of the resource, or an error.
 *
 * @example
 * const { body } = await api.use(resume()).get('/disk.iso', { responseType: 'stream' });
 */
export function resume(options: ResumeOptions = {}): Middleware {
  checkKeys('resume', options, ['limit', 'delay']);
  const { limit = 5, delay } = options;
  checkAmount('the resume limit', limit);
  checkAmount('the resume delay', delay);

  const callersCoding = privateField<string | undefined>();
  const instrument = aroundCall((ctx, next) => {
    callersCoding.set(ctx, ctx.request.headers['accept-encoding']);
    return next();
  });

  return repeatable(
    async function resume(ctx, send) {
      const { method, headers, body } = ctx.request;
      if (method !== 'GET' || body || ctx.options.resume === false) return send();
      // Servers that compress as they send have no ranges of the result.
      if (!callersCoding.get(ctx)) headers['accept-encoding'] = 'identity';
      const response = await send();
      const version = versionOf(response);
      if (!version) return response;
      const download = new Download(ctx, send, version);
      response.body = openBody(download.chunks(response, response.body, { limit, delay }));
      return response;
    },
    { ...RESUME, reads: ['resume'], instrument },
  );
}
