// What to write instead of an option that no layer reads. Most are the names that axios, ky, got and fetch use.

/** Options that are meant as the client's `baseUrl`. */
export const BASE_NAMES = ['baseURL', 'prefixUrl', 'prefix', 'baseUrl'];

const REMEDIES: readonly (readonly [names: string, remedy: string])[] = [
  ['params query', 'add standard() or url() to `use`'],
  ['json form multipart', 'add standard() or serialize() to `use`'],
  ['responseType maxResponseBytes', 'add standard() or parse() to `use`'],
  ['timeout', 'add standard() or timeout() to `use`'],
  ['retry', 'add standard() or retry() to `use`'],
  ['redirect', 'add standard() or redirect() to `use`'],
  ['schema', 'add standard() or validate() to `use`'],
  ['acceptStatus', 'add standard() or httpErrors() to `use`'],
  [BASE_NAMES.join(' '), 'give `baseUrl` to createClient() or extend()'],
  ['transport adapter', 'give `transport` to createClient() or extend()'],
  ['url', 'give the URL as the first argument'],
  ['data', 'write `json`, `form`, `multipart` or `body`'],
  ['searchParams qs', 'write `query`'],
  ['paramsSerializer', 'give `query` as text'],
  ['validateStatus throwHttpErrors', 'write `acceptStatus`, a function of the status'],
  ['maxRedirects followRedirect', 'write `redirect`: { limit }, or false'],
  ['formData', 'write `multipart`'],
  ['context', 'write `state`'],
  ['dispatcher', 'give it to the client in undiciTransport({ dispatcher })'],
  ['retries', 'write `retry`'],
  ['maxContentLength', 'write `maxResponseBytes`'],
  ['cancelToken', 'write `signal`'],
  ['resolveBodyOnly', 'read `data` of the response'],
  ['isStream', "write `responseType: 'stream'`"],
  ['auth username password', 'add basicAuth() or bearerAuth() to `use`'],
  ['cookieJar', 'add cookies({ jar }) to `use`'],
  ['onUploadProgress onDownloadProgress', 'add progress() to `use`'],
  ['hooks interceptors transformRequest transformResponse', 'add a layer, `async (ctx, next) => { … }`, to `use`'],
  ['agent httpAgent httpsAgent', "give `agent: { http, https }` to the client's transport, such as gotTransport()"],
  ['proxy http2 socketPath', "give it to the client's transport, such as gotTransport()"],
  ['https rejectUnauthorized', "give `tls` to the client's transport, such as gotTransport()"],
  ['withCredentials', "give the client fetchTransport({ init: { credentials: 'include' } })"],
  ['credentials mode cache keepalive', 'give it to the client in fetchTransport({ init })'],
];

/** Why a call with these unread options is refused, and what to write instead. */
export function unreadReason(names: readonly string[], method: string): string {
  const remedies = names.map((name) => {
    const remedy = REMEDIES.find(([known]) => known.split(' ').includes(name))?.[1];
    return remedy && `for "${name}", ${remedy}`;
  });
  if (remedies.includes(undefined) && /^(POST|PUT|PATCH)$/.test(method)) {
    remedies.push('the second argument holds options, so to send it as the body write { json: … }');
  }
  const quoted = names.map((name) => `"${name}"`).join(', ');
  return [`no installed layer reads the option ${quoted}`, ...remedies.filter(Boolean)].join('; ');
}
