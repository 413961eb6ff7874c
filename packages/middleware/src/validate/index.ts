import { layer, type Middleware } from '@shallot/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { invalidRequest } from '../settings/check';
import { conform, isSchema, NOT_A_SCHEMA } from './conform';

declare module '@shallot/core' {
  interface CallOptions {
    /** A zod schema, or any Standard Schema, for `data`. */
    schema?: StandardSchemaV1 | undefined;
  }
  interface DataTypes<O> {
    /** The output of `schema`. */
    schema: O extends { schema: infer Schema extends StandardSchemaV1 } ? StandardSchemaV1.InferOutput<Schema> : never;
  }
  interface ShallotError {
    /** On a `VALIDATION` error, what the schema found. Not enumerable: it may quote the data. */
    readonly issues?: readonly StandardSchemaV1.Issue[];
  }
}

/**
 * Checks `data` against the call's `schema`, and replaces it with the schema's output.
 *
 * @example
 * const { data } = await api.get('/me', { schema: z.object({ id: z.number() }) });
 */
export function validate(): Middleware {
  return layer({ role: 'message', reads: ['schema'] }, function validate(ctx, next) {
    const { schema } = ctx.options;
    if (schema === undefined) return next();
    if (!isSchema(schema)) throw invalidRequest(ctx, NOT_A_SCHEMA);
    return next().then(async () => {
      const { request, response } = ctx;
      // An error's body is not what the schema describes.
      if (!response || response.status >= 400) return;
      response.data = await conform(schema, response.data, 'the response', { request, response });
    });
  });
}
