/** The settings of {@link decodeText}. */
export interface DecodeTextOptions {
  /** The charset that the headers or the document declare. */
  charset?: string | undefined;
  /**
   * For data formats. Bytes that are wrong for the charset are an error, not U+FFFD; and since such
   * a document starts with ASCII, UTF-16 and UTF-32 are recognised without a byte order mark.
   */
  strict?: boolean | undefined;
}

type Decoder = InstanceType<typeof TextDecoder>;

// Bytes converted at a time: a function takes only so many arguments.
const UTF32_SLICE = 16 * 1024;

export function newDecoder(label: string, fatal: boolean): Decoder {
  // Jest's jsdom environment hides the global.
  const { TextDecoder } = 'TextDecoder' in globalThis ? globalThis : process.getBuiltinModule('node:util');
  return new TextDecoder(label, { fatal });
}

const utf8Decoders = new Map<boolean, Decoder>();

function decodeUtf8(bytes: Uint8Array, strict: boolean): string {
  if (!utf8Decoders.has(strict)) utf8Decoders.set(strict, newDecoder('utf-8', strict));
  return (utf8Decoders.get(strict) as Decoder).decode(bytes);
}

function markedEncoding({ 0: a, 1: b, 2: c, 3: d }: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  return a === 0 && b === 0 && c === 0xfe && d === 0xff ? 'utf-32be' : undefined;
}

// XML 1.0 appendix F; YAML 1.2 section 5.2.
function encodingByZeros({ 0: a, 1: b, 2: c, 3: d }: Uint8Array): string | undefined {
  if (a === 0) return b === 0 ? 'utf-32be' : 'utf-16be';
  if (b === 0) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  return undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const slices: string[] = [];
  for (let start = 0; start < bytes.length; start += UTF32_SLICE) {
    const end = Math.min(bytes.length, start + UTF32_SLICE);
    const points: number[] = [];
    for (let at = start; at < end; at += 4) points.push(view.getUint32(at, littleEndian));
    slices.push(String.fromCodePoint(...points));
  }
  return slices.join('').replace(/^\ufeff/, '');
}

function decoderFor(label: string, fatal: boolean): Decoder | undefined {
  // Names that Windows and Java write, and the Encoding standard lacks.
  const standard = label
    .replace(/^(cp|ms|windows-)932$/, 'shift_jis')
    .replace(/^(cp|ms)936$/, 'gbk')
    .replace(/^(cp|ms)949$/, 'euc-kr')
    .replace(/^(cp|ms)950$/, 'big5')
    .replace(/^(?:cp|ms|win)-?(874|125\d)$/, 'windows-$1')
    .replace(/^iso_?8859_/, 'iso-8859-')
    .replace(/^utf(?=16)/, 'utf-')
    .replace(/^latin-/, 'latin');
  try {
    return newDecoder(standard, fatal);
  } catch {
    return undefined;
  }
}

export function isKnownCharset(label: string): boolean {
  return decoderFor(label, false) !== undefined;
}

/** Nothing, if the charset of these bytes is not supported. */
function decodeAs(label: string, bytes: Uint8Array, strict: boolean): string | undefined {
  if (label === 'utf-8') return decodeUtf8(bytes, strict);
  if (label.startsWith('utf-32')) return decodeUtf32(bytes, label === 'utf-32le');
  const decoder = decoderFor(label, strict);
  // An unknown name is harmless on bytes that are UTF-8.
  if (!decoder) return label === 'utf-7' ? undefined : asUtf8(bytes);
  // Without `stream`, Node 20 reads windows-1252 as Latin-1.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  // Node lacks the syllables that Windows added to EUC-KR, and gives control characters for them.
  return decoder.encoding === 'euc-kr' && /[\x80-\x9f]/.test(text) ? undefined : text;
}

/** The text, if the bytes are valid UTF-8. */
export function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return decodeUtf8(bytes, true);
  } catch {
    return undefined;
  }
}

/**
 * Decodes by byte order mark, then by `charset`, then as UTF-8. The mark is dropped.
 *
 * @param bytes - The whole text.
 * @param options - Its charset, and whether bytes that do not fit are an error.
 */
export function decodeText(bytes: Uint8Array, { charset, strict = false }: DecodeTextOptions = {}): string {
  const wide = strict || /^utf-?(16|32)$/i.test(charset ?? '');
  const label =
    markedEncoding(bytes) ?? (wide ? encodingByZeros(bytes) : undefined) ?? charset?.toLowerCase() ?? 'utf-8';
  let text: string | undefined;
  try {
    text = decodeAs(label, bytes, strict);
  } catch (cause) {
    const hint = label === 'utf-8' && !charset ? ', and no other charset is declared' : '';
    throw new TypeError(`the bytes are not valid ${label.toUpperCase()}${hint}`, { cause });
  }
  if (text === undefined) throw new TypeError(`the charset "${label}" is not supported for these bytes`);
  return text;
}
