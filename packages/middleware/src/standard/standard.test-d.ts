import { type Caller, createClient, isShallotError, layer, type Middleware, repeatable } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { expectType } from '@shallot/testing/types';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';

declare module '@shallot/core' {
  interface CallOptions {
    tenant?: string;
  }
}

const api = createClient({ use: [standard()], timeout: 5000 });
const User = z.object({ id: z.number(), born: z.string().transform((text) => new Date(text)) });
declare const other: StandardSchemaV1<unknown, boolean>;

export async function dataTypes(): Promise<void> {
  expectType((await api.get('/', { schema: User, params: { id: 1 } })).data).toBe<{ id: number; born: Date }>(true);
  expectType((await api.post('/', { schema: other, responseType: 'text' })).data).toBe<boolean>(true);
  expectType((await api.get('/')).data).toBe<unknown>(true);
  expectType((await api.get('/', { json: 1, responseType: 'json' })).data).toBe<unknown>(true);
  expectType((await api.get<number[]>('/', { timeout: 1 })).data).toBe<number[]>(true);
  expectType((await api.get('/', { responseType: 'text' })).data).toBe<string>(true);
  expectType((await api.get('/', { responseType: 'bytes' })).data).toBe<Uint8Array>(true);
  expectType((await api.get('/', { responseType: 'stream' })).data).toBe<AsyncIterable<Uint8Array>>(true);
  const { headers } = await api.get('/', { tenant: 'a', retry: { policy: ({ attempt }) => attempt < 2 } });
  expectType(headers.etag).toBe<string | undefined>(true);
  expectType(headers['set-cookie']).toBe<string[] | undefined>(true);
}

export async function schemaTypes(either: boolean): Promise<void> {
  expectType((await api.get('/', { schema: z3.object({ id: z3.number() }) })).data).toBe<{ id: number }>(true);
  expectType((await api.get('/', { schema: either ? z.number() : z.string() })).data).toBe<number | string>(true);
  expectType((await api.get('/', { schema: undefined })).data).toBe<unknown>(true);
}

export async function typeArguments(): Promise<void> {
  const text = { responseType: 'text' } as const;
  expectType((await api.get<never, typeof text>('/', text)).data).toBe<string>(true);
  expectType((await api.get<number, typeof text>('/', text)).data).toBe<number>(true);
}

export const forwarded: Caller = (url, options) => api.get(url, options);

export async function mistakes(): Promise<void> {
  // @ts-expect-error: no such option
  await api.get('/', { schema: User, tiemout: 1 });
  // @ts-expect-error: no such option, alone
  await api.get('/', { tiemout: 1 });
  // @ts-expect-error: not a schema
  await api.get('/', { schema: { id: 'number' } });
  // @ts-expect-error: not a number
  await api.get('/', { timeout: '5s' });
  // @ts-expect-error: unchecked data cannot be assigned its way into a type
  const { data }: { data: number } = await api.get('/');
  // @ts-expect-error: no such code
  isShallotError(data, 'TIMED_OUT');
}

export const layers: Middleware[] = [
  async (ctx, next) => {
    await next();
    expectType([ctx.options.tenant, ctx.response.status] as const).toBe<readonly [string | undefined, number]>(true);
  },
  repeatable(async (ctx, send) => {
    const response = await send();
    if (response.status === 401) return send({ headers: { ...ctx.request.headers, authorization: 'new' } });
    return response;
  }),
  repeatable(async (ctx, send) => {
    ctx.response = await send();
  }),
];

export const generic = {
  asserted: async <T>(url: string): Promise<T> => (await api.get<T>(url, { timeout: 1 })).data,
  list: async <T>(url: string): Promise<T[]> => (await api.get<{ items: T[] }>(url)).data.items,
  byOutput: async <T>(schema: z.ZodType<T>): Promise<T> => (await api.get('/', { schema })).data,
  bySchema: async <S extends z.ZodType>(schema: S): Promise<z.infer<S>> => (await api.get('/', { schema })).data,
  built: async <T>(item: z.ZodType<T>): Promise<T[]> => (await api.get('/', { schema: z.array(item) })).data,
  standardOutput: async <T>(schema: StandardSchemaV1<unknown, T>): Promise<T> => (await api.get('/', { schema })).data,
  standardSchema: async <S extends StandardSchemaV1>(schema: S): Promise<StandardSchemaV1.InferOutput<S>> =>
    (await api.get('/', { schema })).data,
  // @ts-expect-error: nothing says that it is a T
  unchecked: async <T>(): Promise<T> => (await api.get('/')).data,
};

declare module '@shallot/core' {
  interface ContextState {
    requestNumber?: number;
  }
}

interface Session {
  user: { name: string };
}

const greet: Middleware<Session> = (ctx, next) => {
  expectType(ctx.state.user.name).toBe<string>(true);
  return next();
};

export const withTraits = layer<Session>({ role: 'auth' }, (ctx, next) => ctx.state.user.name && next());
export const wrapped = layer({ role: 'auth' }, greet);

export const withState = createClient({ use: [greet] }).use(greet, (ctx, next) => {
  expectType(ctx.state.requestNumber).toBe<number | undefined>(true);
  expectType(ctx.state.other).toBe<unknown>(true);
  return next();
});

// @ts-expect-error: not a number
export const wrongState = () => api.get('/', { state: { requestNumber: '1' } });
