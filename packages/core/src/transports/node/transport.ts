import type http from 'node:http';
import type { ClientHttp2Stream } from 'node:http2';
import type https from 'node:https';
import type { Context } from '../../call/context';
import type { RequestHeaders, ResponseHeaders } from '../../http/headers';
import { AgentPools, type Agents } from '../connection/agents';
import {
  endAfterUpload,
  followRequest,
  isStreamed,
  openRequest,
  pump,
  requestOptions,
} from '../connection/client-request';
import { createRouter } from '../connection/proxy';
import { type ConnectionSettings, checkSettings } from '../connection/settings';
import { Exchange } from '../exchange';
import { Http2Sessions } from '../http2/sessions';
import type { Transport } from '../transport';
import { attachMessage } from './message';

export interface NodeTransportSettings extends ConnectionSettings {
  agent?: Agents | undefined;
}

/** Reaches `node:http` from one call. The hooks run for every attempt and redirect. */
export interface NodeCallOptions {
  /** How to spell header names on the wire, for servers that mind: `['Content-Type']`. */
  headerNames?: readonly string[] | undefined;
  /** Edits the options about to be given to `http.request`, such as the agent and TLS settings. */
  prepare?(options: https.RequestOptions, ctx: Context): void;
  /** Sees the request before anything is written to it. If it returns a promise, writing waits for that. */
  onRequest?(request: http.ClientRequest, ctx: Context): unknown;
  /** Overrides the transport's `http2` setting. */
  http2?: boolean | undefined;
  /** Takes the place of `onRequest` over HTTP/2. */
  onStream?(stream: ClientHttp2Stream, ctx: Context): void;
  /** Leaves the `IncomingMessage` untouched until the body is read; see {@link toIncomingMessage}. */
  hold?: boolean | undefined;
}

declare module '@shallot/core' {
  interface CallOptions {
    /** Read by the node transport. */
    node?: NodeCallOptions | undefined;
  }
}

function respell(headers: RequestHeaders, names: readonly string[]): RequestHeaders {
  const spelled: RequestHeaders = {};
  for (const name in headers) {
    spelled[names.findLast((one) => one.toLowerCase() === name) ?? name] = headers[name] as string;
  }
  return spelled;
}

// A listener for `data` would start the flow, so the message is watched from its producer's side.
function followHeld(exchange: Exchange, message: http.IncomingMessage): void {
  const { push, _read } = message;
  message._read = (size) => {
    exchange.bypassed('body');
    _read.call(message, size);
  };
  message.push = (chunk, encoding) => {
    const room = push.call(message, chunk, encoding);
    exchange.bypassed(room && chunk !== null ? 'body' : 'paused');
    return room;
  };
}

function receive(exchange: Exchange, message: http.IncomingMessage, hold: boolean, onEnd: () => void): void {
  const response = exchange.head(
    message.statusCode ?? 0,
    message.statusMessage ?? '',
    message.headers as ResponseHeaders,
  );
  message.on('end', onEnd).on('error', (error) => exchange.fail(error));
  message.on('close', () => message.readableEnded || exchange.fail(new Error('the connection closed')));
  const read = (): void => {
    exchange.resumeWith(() => message.resume());
    message.on('data', (chunk: Buffer | string) => {
      // A listener of the caller's may have set an encoding.
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk, message.readableEncoding ?? 'utf8') : chunk;
      if (!exchange.data(bytes)) message.pause();
    });
  };
  attachMessage(response, message, hold);
  if (hold) {
    exchange.resumeWith(read);
    exchange.pause();
    if (exchange.observed) followHeld(exchange, message);
  } else {
    read();
  }
}

function start(exchange: Exchange, options: https.RequestOptions, ctx: Context, mayQueue: boolean): void {
  const { body } = exchange.request;
  const hooks = ctx.options.node;
  const outgoing = openRequest(options);
  let upload: Promise<void> | undefined;
  followRequest(exchange, outgoing, mayQueue, (message) => {
    receive(exchange, message, hooks?.hold ?? false, () =>
      endAfterUpload(exchange, message.statusCode ?? 0, outgoing, upload),
    );
  });
  const write = (): void => {
    if (exchange.done) return;
    if (isStreamed(body)) upload = pump(exchange, body, outgoing);
    else outgoing.end(body);
  };
  const ready = hooks?.onRequest?.(outgoing, ctx) as Promise<unknown> | undefined;
  if (typeof ready?.then !== 'function') write();
  else ready.then(write).catch((cause) => exchange.refuse(cause));
}

/** A transport on `node:http`, for those who need its real objects, agents, or nock. */
export function nodeTransport(settings: NodeTransportSettings = {}): Transport {
  checkSettings('node', settings, ['agent']);
  const routeTo = createRouter(settings);
  const pools = new AgentPools(settings);
  const sessions = new Http2Sessions();
  const mayQueue = settings.maxSockets !== undefined;
  const tryHttp2 = (exchange: Exchange, options: https.RequestOptions, ctx: Context): void => {
    const hooks = ctx.options.node;
    const overHttp1 = (): void => start(exchange, options, ctx, mayQueue);
    sessions.send(exchange, options, overHttp1, (stream) => hooks?.onStream?.(stream, ctx));
  };
  return {
    name: 'node',
    reads: ['node'],
    send(request, ctx) {
      const exchange = new Exchange(request, ctx);
      try {
        const hooks = ctx.options.node;
        const route = routeTo(request.url);
        const options = requestOptions(request, route, settings, pools);
        if (hooks?.headerNames) options.headers = respell(options.headers as RequestHeaders, hooks.headerNames);
        hooks?.prepare?.(options, ctx);
        if (!(hooks?.http2 ?? settings.http2) || route) start(exchange, options, ctx, mayQueue);
        else tryHttp2(exchange, options, ctx);
      } catch (cause) {
        exchange.refuse(cause);
      }
      return exchange.response;
    },
    close() {
      pools.close();
      sessions.close();
    },
  };
}
