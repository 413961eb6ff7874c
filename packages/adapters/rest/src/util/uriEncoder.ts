// The character classes of RFC 3986.
const UNRESERVED = '\\w.~\\-';
const HOST = `${UNRESERVED}!$&'()*+,;=`;
const SEGMENT = `${HOST}:@`;

function percentEncode(char: string): string {
  const encoded = encodeURIComponent(char);
  return encoded === char ? `%${char.charCodeAt(0).toString(16).toUpperCase()}` : encoded;
}

function encoderFor(allowed: string): (text: string) => string {
  const others = new RegExp(`[^${allowed}]`, 'gu');
  return (text) => {
    if (typeof text !== 'string') throw new TypeError('String required for URL encoding');
    return text.replace(others, percentEncode);
  };
}

const decode = (text: string): string => decodeURIComponent(text);
const encode = encoderFor(UNRESERVED);
const encodeURL = encoderFor(`${SEGMENT}/?#[\\]`);
const encodeScheme = encoderFor('A-Za-z\\d+.\\-');
const encodeUserInfo = encoderFor(`${HOST}:`);
const encodeHost = encoderFor(HOST);
const encodePort = encoderFor('\\d');
const encodePathSegment = encoderFor(SEGMENT);
const encodePath = encoderFor(`${SEGMENT}/`);
const encodeQuery = encoderFor(`${SEGMENT}/?`);
const encodeFragment = encoderFor(`${SEGMENT}/?`);

export = {
  decode,
  encode,
  encodeURL,
  encodeScheme,
  encodeUserInfo,
  encodeHost,
  encodePort,
  encodePathSegment,
  encodePath,
  encodeQuery,
  encodeFragment,
};
