// The entries of a HAR file, as far as a replay needs them. Browsers and proxies leave out, null or
// mistype much that HAR 1.2 requires, so what cannot be used is taken as absent.

/** The version of what this package adds to HAR: the members whose names start with `_`. */
export const FORMAT = 1;

export interface Pair {
  name: string;
  value: string;
}

export interface HarRequest {
  method: string;
  url: string;
  headers: Pair[];
  bodySize: number | undefined;
  postData?: {
    mimeType: string | undefined;
    text: string | undefined;
    params?: Pair[];
    /** HAR has no way to hold a binary request body. */
    _encoding?: 'base64' | undefined;
    /** Secrets were hidden, and every other byte is as it was sent. */
    _exact?: boolean | undefined;
  };
}

export interface HarResponse {
  status: number;
  statusText: string;
  headers: Pair[];
  redirectURL: string | undefined;
  bodySize: number | undefined;
  content: {
    size: number | undefined;
    mimeType: string | undefined;
    text: string | undefined;
    encoding?: string | undefined;
    /** A content coding that could not be undone. */
    _coding?: string | undefined;
    /** The body did not arrive whole, or was not read to its end. */
    _cut?: boolean;
  };
}

export interface Entry {
  request: HarRequest;
  response: HarResponse;
  /** Why the response cannot be replayed, if it is damaged. */
  fault?: string | undefined;
}

const membersOf = (value: unknown): Record<string, unknown> => Object(value);
const textIn = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

function numberIn(value: unknown): number | undefined {
  return /string|number/.test(typeof value) && /^-?\d+$/.test(String(value)) ? Number(value) : undefined;
}

function pairsIn(list: unknown): Pair[] {
  return (Array.isArray(list) ? list : []).map(membersOf).flatMap(({ name, value = null }) => {
    return typeof name === 'string' ? { name, value: textIn(value ?? '') ?? JSON.stringify(value) } : [];
  });
}

function readRequest(request: unknown): HarRequest | undefined {
  const { method, url, headers, bodySize, postData } = membersOf(request);
  if (typeof method !== 'string' || typeof url !== 'string') return undefined;
  const { mimeType, text, params, _encoding, _exact } = membersOf(postData);
  return {
    method,
    url,
    headers: pairsIn(headers),
    bodySize: numberIn(bodySize),
    postData: {
      mimeType: textIn(mimeType),
      text: textIn(text),
      params: pairsIn(params),
      _encoding: _encoding === 'base64' ? _encoding : undefined,
      _exact: _exact === true,
    },
  };
}

function readResponse(response: unknown): HarResponse {
  const { status, statusText, headers, redirectURL, bodySize, content } = membersOf(response);
  const { size, mimeType, text, encoding, _coding, _cut } = membersOf(content);
  return {
    status: numberIn(status) ?? 0,
    statusText: textIn(statusText) ?? '',
    headers: pairsIn(headers),
    redirectURL: textIn(redirectURL),
    bodySize: numberIn(bodySize),
    content: {
      size: numberIn(size),
      mimeType: textIn(mimeType),
      text: textIn(text),
      encoding: textIn(encoding)?.toLowerCase(),
      _coding: textIn(_coding),
      _cut: _cut === true,
    },
  };
}

function faultOf(response: unknown): string | undefined {
  const { status, content } = membersOf(response);
  const { text = null, encoding } = membersOf(content);
  if ((numberIn(status) ?? 1000) > 999) return 'response.status is not a status';
  if (text === null) return undefined;
  if (typeof text !== 'string') return 'response.content.text is not text';
  if (!/^(base64|utf-?8|)$/i.test(String(encoding ?? ''))) return 'response.content.encoding is not base64';
  const isDamaged = /base64/i.test(String(encoding)) && /[^\w+/=\s-]/.test(text);
  return isDamaged ? 'response.content.text is not base64' : undefined;
}

/** The entries that name a request. A list in which none does is no recording, and throws. */
export function readEntries(list: readonly unknown[]): Entry[] {
  const entries = list.map(membersOf).flatMap(({ request: given, response }, index) => {
    const request = readRequest(given);
    const fault = faultOf(response);
    return request
      ? { request, response: readResponse(response), fault: fault && `log.entries.${index}.${fault}` }
      : [];
  });
  if (entries.length === 0 && list.length > 0)
    throw new TypeError('no entry names a request: log.entries.0.request.method or its url is missing');
  return entries;
}

export function headerOf({ headers }: { headers: readonly Pair[] }, wanted: string): string | undefined {
  return headers.find(({ name }) => name.toLowerCase() === wanted)?.value;
}
