let decoder: InstanceType<typeof TextDecoder> | undefined;

/** Keeps a byte order mark. Jest's jsdom environment has Buffer, and no TextDecoder. */
export function fromUtf8(bytes: Uint8Array): string {
  if (typeof TextDecoder === 'undefined') return Buffer.from(bytes).toString();
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  return decoder.decode(bytes);
}
