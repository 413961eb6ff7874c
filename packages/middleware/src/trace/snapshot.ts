import type { Context, ResponseHeaders, ShallotResponse } from '@shallot/core';

/** A request at one moment. Layers change it in place, so it has to be copied. */
export interface RequestSnapshot {
  method: string;
  url: string;
  headers: ResponseHeaders;
  body: unknown;
  signed: Context['credentials'];
}

export interface ResponseSnapshot {
  /** To tell which attempt's response a layer passed on. */
  original: ShallotResponse;
  status: number;
  statusText: string;
  headers: ResponseHeaders;
  data: unknown;
}

export type Outcome = { error: unknown } | { response: ResponseSnapshot | undefined };

/** One pass through one layer. */
export interface Frame {
  name: string;
  isTransport: boolean;
  start: number;
  request: RequestSnapshot;
  /** A pass through the next layer for each time that this one went on. */
  inner: Frame[];
  /** These two are unset while it runs. */
  end?: number;
  outcome?: Outcome;
}

/** Stands for `data` that is the body itself, whichever layer has wrapped that. */
export const STREAM = Symbol('stream');

export function snapRequest({ request, credentials }: Context): RequestSnapshot {
  const { method, url, headers, body } = request;
  return { method, url: String(url), headers: { ...headers }, body, signed: credentials };
}

export function snapResponse({ response }: Context): ResponseSnapshot | undefined {
  if (!response) return undefined;
  const { status, statusText, headers, data, body } = response;
  return { original: response, status, statusText, headers: { ...headers }, data: data === body ? STREAM : data };
}
