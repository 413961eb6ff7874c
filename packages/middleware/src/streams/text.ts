import { newDecoder } from '../codec/charset';

const SLICE = 8192;

/** Decodes with a UTF-8 decoder, and puts back the byte order mark that it drops. */
export function decodeKeepingBom(decoder: ReturnType<typeof newDecoder>, bytes: Uint8Array): string {
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return (isMarked ? '\ufeff' : '') + decoder.decode(bytes);
}

/** The text whose UTF-8 is exactly these bytes, byte order mark included; nothing if they are binary. */
export function textOf(bytes: Uint8Array): string | undefined {
  try {
    return bytes.includes(0) ? undefined : decodeKeepingBom(newDecoder('utf-8', true), bytes);
  } catch {
    return undefined;
  }
}

/** One character for each byte. TextDecoder has no such encoding: its "latin1" is windows-1252. */
export function toLatin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += SLICE)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + SLICE));
  return text;
}

/** The bytes that {@link toLatin1} made this text from. */
export function fromLatin1(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}
