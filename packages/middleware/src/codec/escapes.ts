const HEX_PAIR = /^[\da-f]{2}$/i;

/** Turns each `%41` or `=41` into its byte, where `mark` is the `%` or `=`. A mark without two hex digits stays. */
export function unescapeBytes(bytes: Uint8Array, mark: '%' | '='): Uint8Array {
  const markByte = mark.charCodeAt(0);
  const result = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at += 1) {
    const byte = bytes[at] as number;
    const hex = byte === markByte ? String.fromCharCode(bytes[at + 1] ?? 0, bytes[at + 2] ?? 0) : '';
    const isEscape = hex !== '' && HEX_PAIR.test(hex);
    result[length++] = isEscape ? Number.parseInt(hex, 16) : byte;
    if (isEscape) at += 2;
  }
  return result.subarray(0, length);
}
