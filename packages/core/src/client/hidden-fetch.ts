// Jest's jsdom environment loads the browser build, but hides fetch. Node's own is still there, outside the sandbox.

function bytesOf(blob: Blob): Promise<ArrayBuffer> {
  const reader = new (Reflect.get(globalThis, 'FileReader'))();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}

/** Node's fetch takes neither jsdom's signals nor its blobs. */
const nodeFetch: typeof fetch = async (url, init = {}) => {
  // A test may have put a fetch in place since the client was made.
  if (typeof fetch === 'function') return fetch(url, init);
  const node: typeof globalThis = process.getBuiltinModule('node:vm').runInThisContext('globalThis');
  const controller = new node.AbortController();
  init.signal?.addEventListener('abort', () => controller.abort());
  const body = init.body instanceof Blob ? await bytesOf(init.body) : init.body;
  return node.fetch(url, { ...init, body, signal: controller.signal } as RequestInit);
};

/** A stand-in for the global fetch, where Node has one and it is hidden. */
export function hiddenFetch(): typeof fetch | undefined {
  return typeof fetch !== 'function' && typeof globalThis.process?.getBuiltinModule === 'function'
    ? nodeFetch
    : undefined;
}
