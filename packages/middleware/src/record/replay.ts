// From HAR, as this package or a browser wrote it, back to a response.
import { type Context, ShallotError } from '@shallot/core';
import { ByteStream } from '@shallot/core/kit';
import { declaresOtherCharset, labelAsUtf8 } from './charset';
import { type Entry, type HarResponse, headerOf } from './har';

// HTTP/2's pseudo-headers, and what described the body on the wire and not the one in the file.
const NOT_REPLAYED = /^(:|(content-encoding|transfer-encoding)$)/;
// An empty body that is compressed and chunked still takes this much on the wire.
const MAX_EMPTY_BODY_SIZE = 40;
// Firefox's tools keep only this much of a body, and do not say so.
const FIREFOX_BODY_LIMIT = 1024 * 1024;

function headersOf(response: HarResponse): [string, string][] {
  const { headers, content, redirectURL } = response;
  const pairs = headers.flatMap(({ name, value }) =>
    // Some browsers join repeated fields with line breaks.
    value.split('\n').map((line): [string, string] => [name.toLowerCase(), line]),
  );
  const kept = pairs.filter(([name]) => !NOT_REPLAYED.test(name));
  if (content._coding) kept.push(['content-encoding', content._coding]);
  if (redirectURL && !headerOf(response, 'location')) kept.push(['location', redirectURL]);
  if (content.mimeType && content.mimeType !== 'x-unknown' && !headerOf(response, 'content-type'))
    kept.push(['content-type', content.mimeType]);
  return kept;
}

const encodingOf = ({ content }: HarResponse): BufferEncoding => (content.encoding === 'base64' ? 'base64' : 'utf8');

/** For a response that was saved with no text: whether anything shows that it had a body. */
function hadBody(response: HarResponse): boolean {
  const { size, text, mimeType } = response.content;
  if (size !== undefined && size > 0) return true;
  if (response.status === 304 || (text === '' && size === 0)) return false;
  const length = headerOf(response, 'content-length');
  if (length && !headerOf(response, 'content-encoding')) return Number(length) > 0;
  if (text === '' && size !== -1) return false;
  const sent = response.bodySize ?? Number(length ?? -1);
  if (sent > MAX_EMPTY_BODY_SIZE) return true;
  return size === undefined ? sent !== 0 && Boolean(mimeType ?? headerOf(response, 'content-type')) : size < 0;
}

/** Whether the file lacks all or part of a body that the response had: browsers drop large and old ones. */
function lacksBody({ request, response }: Entry): boolean {
  const { status, content } = response;
  const isRedirect = status >= 300 && status < 400 && status !== 304;
  if (request.method.toUpperCase() === 'HEAD' || isRedirect || status === 204 || status === 205) return false;
  if (content._cut) return false;
  if (!content.text) return hadBody(response);
  const saved = Buffer.byteLength(content.text, encodingOf(response));
  return saved < (content.size ?? 0) && [saved, content.text.length].includes(FIREFOX_BODY_LIMIT);
}

/** Whether the entry holds a whole response. */
export function isUsable(entry: Entry): boolean {
  return !entry.fault && entry.response.status > 0 && !lacksBody(entry);
}

export function replay(ctx: Context, entry: Entry, path: string): void {
  const { request } = ctx;
  const { response, fault } = entry;
  const { status, statusText, content } = response;
  if (fault) throw new ShallotError('RECORDING', `its entry in ${path} is damaged: ${fault}`, { request });
  if (status <= 0) throw new ShallotError('NETWORK', `the request failed when ${path} was recorded`, { request });
  // A browser notes a body from its cache as a 304. A request with no condition could never get one.
  const fromCache = status === 304 && !request.headers['if-none-match'] && !request.headers['if-modified-since'];
  const hasBody = request.method !== 'HEAD' && (status !== 304 || fromCache);
  if (hasBody && (lacksBody(entry) || (fromCache && !content.text)))
    throw new ShallotError('RECORDING', `${path} was saved without the body of this response`, { request });

  const text = hasBody ? (content.text ?? '') : '';
  const bytes = Buffer.from(text, encodingOf(response));
  const isText = text !== '' && content.encoding !== 'base64';
  const headers = headersOf(response).map(([name, value]): [string, string] => {
    if (name === 'content-length' && hasBody && !content._cut) return [name, String(bytes.length)];
    return [name, name === 'content-type' && isText && declaresOtherCharset(value, bytes) ? labelAsUtf8(value) : value];
  });
  const body = new ByteStream();
  body.push(bytes);
  if (content._cut) body.fail(new ShallotError('NETWORK', `the response body was cut short in ${path}`, { request }));
  else body.end();
  ctx.respond({ status: fromCache ? 200 : status, statusText: fromCache ? 'OK' : statusText, headers, body });
}
