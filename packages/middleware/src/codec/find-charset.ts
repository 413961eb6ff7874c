// Which charset a body is in, by its Content-Type and by what it says of itself.
import { asUtf8, isKnownCharset, newDecoder } from './charset';
import { charsetOf, JSON_TYPES, mediaTypeOf, YAML_TYPES } from './media-type';

const XML_DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/;
const CSS_RULE = /^@charset "([\w.:-]+)";/;
// A comment, a script, or any other tag: a meta element does not count inside one of these.
const HTML_MARKUP =
  /<!--.*?(?:-->|$)|<script\b.*?(?:<\/script|$)|<([a-z][^\s/>]*)((?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*)/gis;
const HTML_ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
// HTML asks for the element within 1,024 bytes, but browsers also honour one that comes later.
const HTML_PREFIX = 8192;

const startOf = (bytes: Uint8Array, length: number): string =>
  newDecoder('utf-8', false).decode(bytes.subarray(0, length));

function charsetOfMeta(attributeText: string): string | undefined {
  const attributes = new Map<string, string>();
  for (const [, name = '', ...values] of attributeText.toLowerCase().matchAll(HTML_ATTRIBUTE)) {
    if (!attributes.has(name)) attributes.set(name, values.join(''));
  }
  if (attributes.has('charset')) return /[\w.:-]+/.exec(attributes.get('charset') ?? '')?.[0];
  if (attributes.get('http-equiv') !== 'content-type') return undefined;
  return /charset\s*=\s*["']?([\w.:-]+)/.exec(attributes.get('content') ?? '')?.[1];
}

// HTML, "prescan a byte stream to determine its encoding".
function charsetOfPage(bytes: Uint8Array): string | undefined {
  for (const [, tag, attributes = ''] of startOf(bytes, HTML_PREFIX).matchAll(HTML_MARKUP)) {
    const charset = tag?.toLowerCase() === 'meta' ? charsetOfMeta(attributes) : undefined;
    if (charset && isKnownCharset(charset)) return charset;
  }
  return undefined;
}

function declaredCharset(bytes: Uint8Array, mediaType: string): string | undefined {
  const declaration = mediaType === 'text/css' ? CSS_RULE : XML_DECLARATION;
  const declared =
    (mediaType === 'text/html' ? charsetOfPage(bytes) : undefined) ?? declaration.exec(startOf(bytes, 200))?.[1];
  // Readable as ASCII, so not UTF-16, whatever it says: .NET writes this when it saves a string.
  return declared && !/^(utf-?(16|32)|unicode)/i.test(declared) ? declared.toLowerCase() : undefined;
}

// UTF-7 and ISO-2022 write all their characters in ASCII bytes, and UTF-16 writes ASCII with zeros.
function isMislabelledUtf8(bytes: Uint8Array, label: string): boolean {
  if (/^(utf-[78]$|iso-2022)/.test(label) || bytes[0] === 0 || bytes[1] === 0) return false;
  return asUtf8(bytes) !== undefined;
}

/**
 * The charset to pass to `decodeText`: the header's, or else the one in an XML declaration, an HTML
 * `meta` element or a CSS `@charset` rule. JSON and YAML have no charset parameter (RFC 8259
 * section 11, RFC 9512), so their label counts only when the bytes are not UTF-8.
 * `mediaType` is what the body is being read as, if that is not what it is labelled as.
 */
export function charsetFor(
  bytes: Uint8Array,
  contentType: string | undefined,
  mediaType: string = mediaTypeOf(contentType),
): string | undefined {
  const label = charsetOf(contentType);
  if (label === 'utf-8') return label;
  if (!JSON_TYPES.test(mediaType) && !YAML_TYPES.test(mediaType)) return label ?? declaredCharset(bytes, mediaType);
  return label && isMislabelledUtf8(bytes, label) ? 'utf-8' : label;
}
