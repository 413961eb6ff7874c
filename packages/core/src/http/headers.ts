import { keysOf } from '../keys';

/** Request headers, with lower-case names. */
export type RequestHeaders = Record<string, string>;

/** Response headers, with lower-case names. Only `set-cookie` is a list. */
export type ResponseHeaders = { [name: string]: string | undefined } & { 'set-cookie'?: string[] };

/** What a header may be given as. `null` and `undefined` leave it out. */
export type HeaderValue = string | number | boolean | readonly string[] | null | undefined;

/** Headers as callers write them: any case, a `Headers` object or pairs. `undefined` removes one. */
export type HeadersInput = Readonly<Record<string, HeaderValue>> | Iterable<readonly [string, HeaderValue]>;

function entriesOf(input: HeadersInput): Iterable<readonly [string, HeaderValue]> {
  return Symbol.iterator in input ? (input as Iterable<[string, HeaderValue]>) : Object.entries(input);
}

/** @deprecated Use `name.toLowerCase()`. */
export function lowerCaseName(name: string): string {
  return name.toLowerCase();
}

export function headerText(name: string, value: NonNullable<HeaderValue>): string {
  return Array.isArray(value) ? value.join(name === 'cookie' ? '; ' : ', ') : String(value);
}

function setHeader(headers: RequestHeaders, name: string, value: HeaderValue): void {
  if (value !== undefined && value !== null) headers[name] = headerText(name, value);
  else if (name in headers) delete headers[name];
}

/** Copies `base` and lays `input` over it. */
export function mergeHeaders(base: Readonly<RequestHeaders>, input?: HeadersInput): RequestHeaders {
  const headers: RequestHeaders = Object.assign({}, base);
  if (!input) return headers;
  // A list of pairs may repeat a name, as it may for `Headers`.
  const listed = Array.isArray(input) ? new Set<string>() : undefined;
  for (const [given, value] of entriesOf(input)) {
    const name = given.toLowerCase();
    const earlier = listed?.has(name) ? headers[name] : undefined;
    listed?.add(name);
    const replaces = earlier === undefined || value === undefined || value === null;
    setHeader(headers, name, replaces ? value : [earlier, headerText(name, value)]);
  }
  return headers;
}

/** Moves each header that was written with capitals to its lower-case name, in place of what was there. */
export function lowerCaseNames(headers: RequestHeaders): void {
  for (const written of keysOf(headers)) {
    const name = written.toLowerCase();
    if (name === written) continue;
    setHeader(headers, name, headers[written]);
    delete headers[written];
  }
}

// Joining two of these would give nonsense, so the first one counts, as in node:http.
const SINGLE = /^(age|content-(length|type)|etag|expires|last-modified|location|retry-after|server)$/;

/** Adds one received field. `name` is in lower case. */
export function addResponseHeader(headers: ResponseHeaders, name: string, value: string): void {
  if (name === 'set-cookie') headers[name] = [...(headers[name] ?? []), value];
  else if (typeof headers[name] !== 'string') headers[name] = value;
  else if (!SINGLE.test(name)) headers[name] += `, ${value}`;
}

export function toResponseHeaders(input: HeadersInput = {}): ResponseHeaders {
  const headers: ResponseHeaders = {};
  for (const [name, value] of entriesOf(input)) {
    if (value === undefined || value === null) continue;
    for (const one of Array.isArray(value) ? value : [value])
      addResponseHeader(headers, name.toLowerCase(), String(one));
  }
  return headers;
}
