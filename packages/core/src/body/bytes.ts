// Buffer is much faster than TextEncoder on small inputs, and what Node users expect back.
const NodeBuffer: BufferConstructor | undefined = globalThis.Buffer;

/** Bytes, or text to be sent as UTF-8. */
export type BytesInput = string | ArrayBuffer | ArrayBufferView;

/** Checks by tag, because `instanceof` fails across realms such as Jest's. */
export function isBytesInput(value: unknown): value is BytesInput {
  return (
    typeof value === 'string' ||
    ArrayBuffer.isView(value) ||
    Object.prototype.toString.call(value) === '[object ArrayBuffer]'
  );
}

/** Text as UTF-8; anything else as a view of the same memory. */
export function toBytes(input: BytesInput): Uint8Array {
  if (typeof input === 'string') return NodeBuffer ? NodeBuffer.from(input) : new TextEncoder().encode(input);
  if (input instanceof Uint8Array || NodeBuffer?.isBuffer(input)) return input as Uint8Array;
  return ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
}

/** Reads UTF-8. Jest's jsdom environment has Buffer, and no TextDecoder. */
export function toText(bytes: Uint8Array): string {
  return NodeBuffer
    ? NodeBuffer.from(bytes)
        .toString()
        .replace(/^\uFEFF/, '')
    : new TextDecoder().decode(bytes);
}

/** Joins chunks whose lengths add up to `size`. A single chunk is returned without a copy. */
export function concatBytes(chunks: readonly Uint8Array[], size: number): Uint8Array {
  if (chunks.length === 1) return chunks[0] as Uint8Array;
  if (NodeBuffer) return NodeBuffer.concat(chunks, size);
  const whole = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** Encodes bytes, or text as UTF-8, in base64. */
export function toBase64(input: BytesInput): string {
  return btoa(Array.from(toBytes(input), (byte) => String.fromCharCode(byte)).join(''));
}
