// From HAR, as this package or a browser wrote it, back to a response.
import { type Context, ShallotError } from '@shallot/core';
import { ByteStream } from '@shallot/core/kit';
import { type Entry, headerOf } from './har';

// HTTP/2's pseudo-headers, and what described the body on the wire and not the one in the file.
const NOT_REPLAYED = /^(:|(content-encoding|transfer-encoding)$)/;

function headersOf({ response }: Entry): [string, string][] {
  const { headers, content, redirectURL } = response;
  const pairs = (headers ?? []).flatMap(({ name, value }) =>
    // Some browsers join repeated fields with line breaks.
    (value ?? '').split('\n').map((line): [string, string] => [name.toLowerCase(), line]),
  );
  const kept = pairs.filter(([name]) => !NOT_REPLAYED.test(name));
  if (content?._coding) kept.push(['content-encoding', content._coding]);
  if (redirectURL && !headerOf(response, 'location')) kept.push(['location', redirectURL]);
  if (content?.mimeType && content.mimeType !== 'x-unknown' && !headerOf(response, 'content-type'))
    kept.push(['content-type', content.mimeType]);
  return kept;
}

/** Whether the file lacks a body that the response had: browsers drop large and old ones. */
export function lacksBody({ request, response: { status, content } }: Entry): boolean {
  const matters = request.method.toUpperCase() !== 'HEAD' && (status < 300 || status >= 400 || status === 304);
  return matters && !content?.text && (content?.size ?? 0) > 0;
}

export function replay(ctx: Context, entry: Entry, path: string): void {
  const { request } = ctx;
  const { status, statusText, content } = entry.response;
  if (status <= 0) throw new ShallotError('NETWORK', `the request failed when ${path} was recorded`, { request });
  // A browser notes a body from its cache as a 304. A request with no condition could never get one.
  const fromCache = status === 304 && !request.headers['if-none-match'] && !request.headers['if-modified-since'];
  const hasBody = request.method !== 'HEAD' && (status !== 304 || fromCache);
  if (hasBody && (lacksBody(entry) || (fromCache && !content?.text)))
    throw new ShallotError('RECORDING', `${path} was saved without the body of this response`, { request });

  const isText = content?.encoding !== 'base64';
  const bytes = Buffer.from(hasBody ? (content?.text ?? '') : '', isText ? 'utf8' : 'base64');
  const headers = headersOf(entry).map(([name, value]): [string, string] => {
    if (name === 'content-length' && hasBody && !content?._cut) return [name, String(bytes.length)];
    // Text was turned into UTF-8 on its way into the file.
    const recoded = name === 'content-type' && isText && bytes.length > 0;
    return [name, recoded ? value.replace(/(charset=)(?!"?utf-?8)[^;]*/i, '$1utf-8') : value];
  });
  const body = new ByteStream();
  body.push(bytes);
  if (content?._cut) body.fail(new ShallotError('NETWORK', `the response body was cut short in ${path}`, { request }));
  else body.end();
  ctx.respond({ status: fromCache ? 200 : status, statusText: fromCache ? 'OK' : (statusText ?? ''), headers, body });
}
