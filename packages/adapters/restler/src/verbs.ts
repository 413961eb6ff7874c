import { parsers } from './parsers';
import { Request } from './request';
import type { Options, Request as RestRequest } from './types';
import type { Target } from './url';

export type Verb = (url: Target, options?: Options) => RestRequest;
export type JsonVerb = (url: Target, data?: unknown, options?: Options) => RestRequest;

const nothing = (): void => {};

/** Sends a request. Unlike the other functions, it parses nothing unless given a `parser`. */
export function request(url: Target, options?: Options): RestRequest {
  return new Request(url, options).on('error', nothing).run();
}

function parsed(url: Target, options: Options | undefined, method: string): RestRequest {
  const parser = options?.parser === undefined ? parsers.auto : options.parser;
  return request(url, { ...options, method, parser });
}

/** A type such as `application/vnd.api+json`, or one with a charset, is the caller's to choose. */
function withJsonType(headers: Options['headers']): Options['headers'] {
  // Of several spellings, the last is the one that is sent.
  const given = Object.entries(headers ?? {}).findLast(([name]) => name.toLowerCase() === 'content-type')?.[1];
  return { ...headers, 'content-type': /^[^;]*json/i.test(String(given)) ? given : 'application/json' };
}

/** Sends `data` as JSON, with GET unless another `method` is given. */
export function json(url: Target, data?: unknown, options?: Options, method?: string): RestRequest {
  const headers = withJsonType(options?.headers);
  return parsed(url, { ...options, headers, data: JSON.stringify(data ?? {}) }, method || 'GET');
}

export const get: Verb = (url, options) => parsed(url, options, 'GET');
export const patch: Verb = (url, options) => parsed(url, options, 'PATCH');
export const post: Verb = (url, options) => parsed(url, options, 'POST');
export const put: Verb = (url, options) => parsed(url, options, 'PUT');
// `@types/restler` takes any object as the options of this one.
export const del = (url: Target, options?: Options | object): RestRequest => parsed(url, options, 'DELETE');
export const head: Verb = (url, options) => parsed(url, options, 'HEAD');
export const postJson: JsonVerb = (url, data, options) => json(url, data, options, 'POST');
export const putJson: JsonVerb = (url, data, options) => json(url, data, options, 'PUT');
export const patchJson: JsonVerb = (url, data, options) => json(url, data, options, 'PATCH');
