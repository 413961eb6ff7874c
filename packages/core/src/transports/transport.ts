import type { CallContext } from '../call/call-context';
import type { Context } from '../call/context';
import type { RequestHeaders } from '../http/headers';
import type { ShallotResponse } from '../http/message';

/** A request ready for the wire: checked, framed, and with no user info left in its URL. */
export interface WireRequest {
  /** The method, such as `GET`. */
  readonly method: string;
  /** The absolute URL. */
  readonly url: URL;
  /** The headers to send, under lower-case names. */
  readonly headers: RequestHeaders;
  /** The bytes to send, whole or as a stream. */
  readonly body: Uint8Array | AsyncIterable<Uint8Array> | undefined;
}

/** Moves bytes and nothing more: no retry, redirect, decompression or status error. */
export interface Transport {
  /** Names the transport in traces. */
  readonly name: string;
  /** The call options it reads. */
  readonly reads?: readonly string[];
  /** What tells the server who is calling, beyond the request: a client certificate, a unix socket. Caches keep these apart. */
  identity?(options: Context['options'], ctx: Context): string | undefined;
  /** Whether it takes URLs that are not http or https, as XMLHttpRequest does. */
  readonly anyScheme?: boolean;
  /** Whether it obeys `restrictAddresses`. The got, undici and node transports do; `guard` trusts no other. */
  readonly checksAddresses?: boolean;
  /** Resolves at the response headers. Must let go of the connection at `ctx.onEnd`. */
  send(request: WireRequest, ctx: Context): Promise<ShallotResponse>;
  /** Closes idle connections now and busy ones as they finish. The transport stays usable. */
  close?(): Promise<void> | void;
}

/** The transport that a call's requests leave by. */
export function transportOf(ctx: Context): Transport {
  return (ctx as CallContext).call.transport as Transport;
}
