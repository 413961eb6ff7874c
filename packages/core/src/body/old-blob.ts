// jsdom's blobs have no `stream()`, and only a FileReader can read them.
import type { BodySource } from './request-body';

export function readOldBlob(blob: Blob): Promise<Uint8Array> {
  const reader = new (Reflect.get(globalThis, 'FileReader'))();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(new Uint8Array(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}

/** A Blob or File that lacks `stream()`, as a body that has it. Any other value is given back as it is. */
export function streamableBlob<Value>(value: Value): Value | (BodySource & { name: string | undefined }) {
  if (!(value instanceof Blob) || typeof value.stream === 'function') return value;
  const blob: Blob & { name?: string } = value;
  async function* stream(): AsyncGenerator<Uint8Array> {
    yield await readOldBlob(blob);
  }
  return { name: blob.name, size: blob.size, type: blob.type, stream };
}
