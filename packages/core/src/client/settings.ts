import type { CallOptions } from '../call/context';
import { mergeHeaders, type RequestHeaders } from '../http/headers';
import { LayerList } from '../pipeline/layer-list';
import type { Transport } from '../transports/transport';
import type { ClientOptions } from './client';
import { headersFault } from './habits';
import { OpenCalls } from './open-calls';
import { mergeOptions } from './options';
import { mergedOptions } from './stack';

/** A client's options, laid over those of the client that it was derived from. */
export interface Settings {
  readonly baseUrl: string | undefined;
  readonly headers: RequestHeaders;
  /** For each header, the rank of the client that gave it. */
  readonly headerRanks: Readonly<Record<string, number>>;
  readonly defaults: CallOptions;
  readonly transport: Transport;
  readonly list: LayerList;
  readonly open: OpenCalls;
}

/** `ranks`, with `rank` for each of `headers`. */
export function rankHeaders(
  ranks: Settings['headerRanks'] | undefined,
  headers: CallOptions['headers'],
  rank: number,
): Settings['headerRanks'] {
  return { ...ranks, ...Object.fromEntries(Object.keys(mergeHeaders({}, headers)).map((name) => [name, rank])) };
}

/** `fallback` is the transport to use if the options name none. */
export function settingsOf(options: ClientOptions, fallback: () => Transport, parent?: Settings): Settings {
  if (typeof options !== 'object' || 'href' in options) {
    throw new TypeError('a client takes an object of options, such as { baseUrl }');
  }
  const { baseUrl, headers: given, transport: named, use, ...defaults } = options;
  const fault = headersFault(given);
  if (fault) throw new TypeError(fault);
  const transport = named ?? fallback();
  if (typeof transport?.send !== 'function') {
    throw new TypeError('transport must be what a factory such as nodeTransport() returns');
  }
  const list = new LayerList(parent?.list).use(use);
  return {
    baseUrl: baseUrl === undefined ? parent?.baseUrl : String(baseUrl),
    headers: mergeHeaders(parent?.headers ?? {}, given),
    headerRanks: rankHeaders(parent?.headerRanks, given, list.rank),
    defaults: mergeOptions(parent?.defaults ?? {}, defaults, mergedOptions(list.layers)),
    transport,
    list,
    open: new OpenCalls(parent?.open),
  };
}
