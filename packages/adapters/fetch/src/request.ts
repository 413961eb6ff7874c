// The platform's Request checks and normalises fetch's arguments, so that every mistake gets the platform's own error.

export type FetchInput = Parameters<typeof fetch>[0];

// An http URL with no credentials, which is all that a Request would check of it.
const PLAIN_URL = /^https?:\/\/[^@]+$/;
let plainGet: Request | undefined;

/** The arguments as a Request, and the URL in a form that the client will not take for a template. */
export function toRequest(
  input: FetchInput,
  init: RequestInit | undefined,
  baseUrl: string | URL | undefined,
): { request: Request; target: string | URL } {
  if (baseUrl !== undefined && typeof input === 'string' && !URL.canParse(input)) {
    // The client joins the two. All that is asked of this Request's URL is its origin.
    return { request: new Request(baseUrl, init), target: input.replace(/[{}]/g, encodeURIComponent) };
  }
  if (init === undefined && typeof input === 'string' && PLAIN_URL.test(input) && URL.canParse(input)) {
    // Calls with nothing but a URL differ in nothing else, so one Request describes them all.
    plainGet ??= new Request('http://localhost');
    return { request: plainGet, target: new URL(input) };
  }
  const request = new Request(input, init);
  return { request, target: new URL(request.url) };
}

// In Node, a Request's signal follows the one that it was given only as long as the Request is held.
const owners = new WeakMap<AbortSignal, Request>();

/** The signal that ends the call: the caller's, the one given to `createFetch`, or both. */
export function signalOf(
  input: FetchInput,
  init: RequestInit | undefined,
  shared: AbortSignal | null | undefined,
): AbortSignal | undefined {
  let signal = init?.signal;
  if (signal === undefined && input instanceof Request) {
    signal = input.signal;
    owners.set(signal, input);
  }
  return signal && shared ? AbortSignal.any([signal, shared]) : (signal ?? shared ?? undefined);
}

const TRANSLATED = ['method', 'headers', 'body', 'signal', 'duplex', 'redirect', 'integrity'];

// Edge runtimes refuse the members that they do not implement, so only those that were changed are passed on.
const DEFAULTS = {
  cache: 'default',
  credentials: 'same-origin',
  keepalive: false,
  mode: 'cors',
  referrer: 'about:client',
  referrerPolicy: '',
};

/** What is left for the platform's fetch to honour, its own extensions included, if anything is. */
export function platformOptionsOf(request: Request, init: RequestInit | undefined): RequestInit | undefined {
  const changed = Object.entries(DEFAULTS).flatMap(([name, usual]) => {
    const value = request[name as keyof Request] ?? usual;
    // A service worker is handed navigations, but may not make one.
    return value === usual || value === 'navigate' ? [] : [[name, value]];
  });
  const given = Object.entries(init ?? {}).filter(
    ([name, value]) => value !== undefined && !TRANSLATED.includes(name) && !(name in DEFAULTS),
  );
  const redirect = request.redirect === 'follow' ? [] : [['redirect', 'manual']];
  const entries = [...changed, ...given, ...redirect];
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
