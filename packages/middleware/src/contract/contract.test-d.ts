import type { Client } from '@shallot/core';
import { contract } from '@shallot/middleware/contract';
import { ndjson } from '@shallot/middleware/ndjson';
import { paginate } from '@shallot/middleware/paginate';
import { sse } from '@shallot/middleware/sse';
import { z } from 'zod';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...same: Equal<Actual, Expected> extends true ? [] : [never]): void;
};
declare const client: Client;

const User = z.object({ id: z.number(), joined: z.coerce.date() });
type User = z.output<typeof User>;

const api = contract(client, {
  get: {
    method: 'GET',
    path: '/{org}/users/{id}',
    params: z.object({ id: z.number() }),
    response: User,
    errors: { 404: z.object({ title: z.string() }), 409: z.object({ since: z.number() }) },
  },
  file: { path: '/files/{+path}{?rev,tags*}' },
  list: { path: '/users', query: z.object({ size: z.number().default(20) }), response: z.array(User) },
  find: { path: '/search', query: z.object({ q: z.string() }) },
  add: { method: 'POST', path: '/users', body: z.object({ name: z.string() }), response: User },
});

export async function results(): Promise<void> {
  const result = await api.get({ params: { org: 'a', id: 1 }, timeout: 500 });
  if (result.ok) typeOf(result.data).is<User>();
  else typeOf(result.status).is<404 | 409>();
  if (result.status === 200) typeOf(result.data).is<User>();
  if (result.status === 404) typeOf(result.data).is<{ title: string }>();
  if (result.status === 409) typeOf(result.data).is<{ since: number }>();
  // @ts-expect-error it may be a declared error
  result.data.id;
  // @ts-expect-error an undeclared status is thrown
  result.status === 500;
  typeOf((await api.list()).data).is<User[]>();
  typeOf((await api.file({ params: { path: 'a/b', tags: ['x'] } })).data).is<unknown>();
}

// @ts-expect-error no params
api.get();
// @ts-expect-error the path needs org
api.get({ params: { id: 1 } });
// @ts-expect-error the schema wants a number
api.get({ params: { org: 'a', id: '1' } });
// @ts-expect-error the path needs path
api.file({ params: { rev: 1 } });
// @ts-expect-error no such parameter
api.file({ params: { path: 'a', other: 1 } });
// @ts-expect-error the path has no parameters
api.list({ params: { id: 1 } });
// @ts-expect-error the wrong type
api.list({ query: { size: 'big' } });
// @ts-expect-error the query has a required field
api.find();
// @ts-expect-error it takes no body
api.list({ body: {} });
// @ts-expect-error no body
api.add({});
// @ts-expect-error the wrong body
api.add({ body: { name: 1 } });
// @ts-expect-error no such endpoint
api.missing();

export async function iterables(): Promise<void> {
  for await (const user of ndjson(await client.get('/'), { schema: User })) typeOf(user).is<User>();
  for await (const { data } of sse(client, '/')) typeOf(data).is<string>();
  for await (const { data } of sse(client, '/', { method: 'POST', json: {}, schema: User })) typeOf(data).is<User>();
  for await (const { data } of paginate(client, '/', { schema: User, cursor: (page) => page.data.id }))
    typeOf(data).is<User>();
}
