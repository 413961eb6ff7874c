const UNRESERVED = /[\w.~-]/;

/** Escapes every byte but the unreserved characters of RFC 3986. Text is taken as UTF-8. */
export function percentEncode(content: string | Uint8Array): string {
  const write = (byte: number): string => {
    const char = String.fromCharCode(byte);
    return UNRESERVED.test(char) ? char : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  };
  return Array.from(Buffer.from(content), write).join('');
}
