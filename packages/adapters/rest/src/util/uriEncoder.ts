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

export = {
  decode,
  encode: encoderFor(UNRESERVED),
  encodeURL: encoderFor(`${SEGMENT}/?#[\\]`),
  encodeScheme: encoderFor('A-Za-z\\d+.\\-'),
  encodeUserInfo: encoderFor(`${HOST}:`),
  encodeHost: encoderFor(HOST),
  encodePort: encoderFor('\\d'),
  encodePathSegment: encoderFor(SEGMENT),
  encodePath: encoderFor(`${SEGMENT}/`),
  encodeQuery: encoderFor(`${SEGMENT}/?`),
  encodeFragment: encoderFor(`${SEGMENT}/?`),
};
