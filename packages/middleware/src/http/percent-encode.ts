const UNRESERVED = /[\w.~-]/;

/** Escapes every byte but the unreserved characters of RFC 3986. Text is taken as UTF-8. */
export function percentEncode(content: string | Uint8Array): string {
  const write = (byte: number): string => {
    const char = String.fromCharCode(byte);
    return UNRESERVED.test(char) ? char : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  };
  return Array.from(Buffer.from(content), write).join('');
}

/** What part of a URL stands for, with one character for each byte. A `%` that starts no escape is itself. */
export function percentDecode(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}
