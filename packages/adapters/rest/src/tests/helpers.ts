import type http from 'node:http';
import { json, type Seen, serve } from '@shallot/testing';

/** One of the two libraries under comparison: `load('interceptor/mime')`, or `load()` for the main module. */
export interface Library {
  load(path?: string): ReturnType<typeof require>;
  /** The default client in stock interceptors, innermost first: `wrap('mime', ['retry', { initial: 1 }])`. */
  wrap(...interceptors: (string | [string, object])[]): ReturnType<typeof require>;
}

function library(name: string): Library {
  const load: Library['load'] = (path) => require(path ? `${name}/${path}` : name);
  return {
    load,
    wrap(...interceptors) {
      let client = load();
      for (const one of interceptors) {
        const [module, config] = [one].flat();
        client = client.wrap(load(`interceptor/${module}`), config);
      }
      return client;
    },
  };
}

export const ours = library('@shallot/rest');
export const original = library('rest');

/** Plain data to compare: functions by kind, errors by code, and `raw` by its keys. */
export function shape(value: unknown, key = ''): unknown {
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null) return value;
  if ('stack' in value) return { code: (value as { code?: string }).code };
  if (key === 'raw') return Object.keys(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as [], (item) => shape(item));
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, shape(item, name)]));
}

export async function settle(run: () => unknown): Promise<object> {
  try {
    return await Promise.resolve(run()).then(
      (value) => ({ value: shape(value) }),
      (reason) => ({ reason: shape(reason) }),
    );
  } catch (error) {
    return { threw: shape(error) };
  }
}

type Handler = (request: Seen, response: http.ServerResponse, n: number) => unknown;

/** Makes the same calls with both libraries, and expects the same bytes on the wire and the same outcome. */
export async function expectSame(
  run: (library: Library, url: string) => unknown,
  handler: Handler = (_, response) => json(response, { ok: true }),
): Promise<void> {
  let count = 0;
  const server = await serve((request, response) => {
    response.sendDate = false;
    handler(request, response, ++count);
  });
  const observe = async (library: Library): Promise<object> => {
    count = 0;
    const outcome = await settle(() => run(library, server.url));
    const sent = server.requests.splice(0);
    return {
      outcome,
      wire: sent.map(({ method, url, rawHeaders, body }) => [method, url, rawHeaders, body.toString('latin1')]),
    };
  };
  const expected = await observe(original);
  expect(await observe(ours)).toEqual(expected);
}
