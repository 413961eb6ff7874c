// Jest's jsdom environment loads the browser build, but hides fetch. Node's own is still there, outside the sandbox.
import { readOldBlob } from '../body/old-blob';

/** Node's fetch takes neither jsdom's signals nor its blobs. */
const nodeFetch: typeof fetch = async (url, init = {}) => {
  // A test may have put a fetch in place since the client was made.
  if (typeof fetch === 'function') return fetch(url, init);
  const node: typeof globalThis = process.getBuiltinModule('node:vm').runInThisContext('globalThis');
  const controller = new node.AbortController();
  init.signal?.addEventListener('abort', () => controller.abort());
  const body = init.body instanceof Blob ? await readOldBlob(init.body) : init.body;
  return node.fetch(url, { ...init, body, signal: controller.signal } as RequestInit);
};

/** A stand-in for the global fetch, where Node has one and it is hidden. */
export function hiddenFetch(): typeof fetch | undefined {
  return typeof fetch !== 'function' && typeof globalThis.process?.getBuiltinModule === 'function'
    ? nodeFetch
    : undefined;
}
