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
  return request(url, Object.assign({}, options, { method, parser }));
}

/** Sends `data` as JSON, with GET unless another `method` is given. */
export function json(url: Target, data?: unknown, options?: Options, method?: string): RestRequest {
  const headers = { ...options?.headers, 'content-type': 'application/json' };
  return parsed(url, { ...options, headers, data: JSON.stringify(data ?? {}) }, method || 'GET');
}

export const get: Verb = (url, options) => parsed(url, options, 'GET');
export const patch: Verb = (url, options) => parsed(url, options, 'PATCH');
export const post: Verb = (url, options) => parsed(url, options, 'POST');
export const put: Verb = (url, options) => parsed(url, options, 'PUT');
export const del: Verb = (url, options) => parsed(url, options, 'DELETE');
export const head: Verb = (url, options) => parsed(url, options, 'HEAD');
export const postJson: JsonVerb = (url, data, options) => json(url, data, options, 'POST');
export const putJson: JsonVerb = (url, data, options) => json(url, data, options, 'PUT');
export const patchJson: JsonVerb = (url, data, options) => json(url, data, options, 'PATCH');
