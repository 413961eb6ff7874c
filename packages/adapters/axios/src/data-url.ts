import { Readable } from 'node:stream';
import type { AxiosResponse } from 'axios';
import type { AxiosCall } from './call';
import { maxContentLength, tooLarge, toText } from './response';

/** A `data:` URL names no server, so no layer sees it. The platform's fetch decodes it. */
export async function dataUrlResponse(call: AxiosCall, url: string): Promise<AxiosResponse> {
  const { config } = call;
  const head = { headers: new call.axios.AxiosHeaders(), config };
  if (config.method?.toUpperCase() !== 'GET') {
    return { ...head, status: 405, statusText: 'method not allowed', data: undefined };
  }
  const decoded = await fetch(url).catch(() => {
    throw call.wrap(call.error('Invalid URL', 'ERR_INVALID_URL'), 'ERR_BAD_REQUEST');
  });
  const blob = await decoded.blob();
  if (blob.size > maxContentLength(call)) throw tooLarge(call);
  const bytes = Buffer.from(await blob.arrayBuffer());
  const readers: Record<string, () => unknown> = {
    blob: () => blob,
    text: () => toText(call, bytes),
    stream: () => Readable.from(bytes),
  };
  return { ...head, status: 200, statusText: 'OK', data: readers[config.responseType ?? '']?.() ?? bytes };
}
