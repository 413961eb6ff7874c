import type http from 'node:http';
import type { ClientHttp2Stream } from 'node:http2';
import type https from 'node:https';
import type { Context } from '../../call/context';
import type { RequestHeaders, ResponseHeaders } from '../../http/headers';
import { AgentPools } from '../connection/agents';
import { openRequest } from '../connection/client-request';
import { Connections } from '../connection/connections';
import { settingsIdentity, toIdentity } from '../connection/identity';
import { isStreamed, NodeExchange } from '../connection/node-exchange';
import { type Plan, Planner } from '../connection/plan';
import { type Agents, type ConnectionSettings, checkSettings } from '../connection/settings';
import { endAfterUpload, pump } from '../connection/upload';
import type { Exchange } from '../exchange';
import { isTargetFixed } from '../send-rules';
import type { Transport } from '../transport';
import { callIdentity } from './identity';
import { attachMessage } from './message';

/** The settings of {@link nodeTransport}. */
export interface NodeTransportSettings extends ConnectionSettings {
  /** Your own agents, for direct connections. `close()` leaves them open. */
  agent?: Agents | undefined;
}

/** Reaches `node:http` from one call. The hooks run for every attempt and redirect. */
export interface NodeCallOptions {
  /** How to spell header names on the wire, for servers that mind: `['Content-Type']`. */
  headerNames?: readonly string[] | undefined;
  /**
   * Edits the options about to be given to `http.request`, such as the agent and TLS settings. Beneath
   * `cache` or `dedupe` it also runs beforehand, to learn whose response the call may share.
   */
  prepare?(options: https.RequestOptions, ctx: Context): void;
  /** Makes the request, in place of `http.request` or `https.request`. HTTP/2 is then not used. */
  createRequest?(options: https.RequestOptions): http.ClientRequest;
  /** Sees the request before anything is written to it. If it returns a promise, writing waits for that. */
  onRequest?(request: http.ClientRequest, ctx: Context): unknown;
  /** Overrides the transport's `http2` setting. */
  http2?: boolean | undefined;
  /** With `http2`, speaks it to `http:` servers too, which must expect it: without TLS there is no asking first. */
  h2c?: boolean | undefined;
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
  for (const [name, value] of Object.entries(headers)) {
    spelled[names.findLast((one) => one.toLowerCase() === name) ?? name] = value;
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

function start(exchange: NodeExchange, plan: Plan, hooks: NodeCallOptions | undefined, onClose: () => void): void {
  const { body, ctx } = exchange;
  let upload: Promise<void> | undefined;
  const onResponse = (message: http.IncomingMessage): void =>
    receive(exchange, message, hooks?.hold ?? false, () =>
      endAfterUpload(exchange, message.statusCode ?? 0, outgoing, upload),
    );
  const outgoing = openRequest(exchange, plan, { request: hooks?.createRequest?.bind(hooks), onResponse, onClose });
  const write = (): void => {
    if (exchange.done) return;
    if (isStreamed(body)) upload = pump(exchange, body, outgoing);
    else endWith(outgoing, body);
  };
  const ready = hooks?.onRequest?.(outgoing, ctx) as Promise<unknown> | undefined;
  if (typeof ready?.then !== 'function') write();
  else ready.then(write).catch((cause) => exchange.refuse(cause));
}

/** Given the body at its end, Node would spoil the Latin-1 text of a Content-Disposition. */
function endWith(outgoing: http.ClientRequest, body: Uint8Array | undefined): void {
  // What `createRequest` makes may have no `getHeader`.
  if (body && outgoing.getHeader?.('content-disposition') && outgoing.getHeader('content-length')) {
    outgoing.write(body);
    outgoing.end();
  } else {
    outgoing.end(body);
  }
}

/** What a call's hooks do to the options of its request, if anything. */
function editsOf(ctx: Context): ((options: https.RequestOptions) => void) | undefined {
  const hooks = ctx.options.node;
  if (!hooks?.headerNames && !hooks?.prepare) return undefined;
  return (options) => {
    if (hooks.headerNames) options.headers = respell(options.headers as RequestHeaders, hooks.headerNames);
    const { path } = options;
    hooks.prepare?.(options, ctx);
    if (isTargetFixed(ctx)) options.path = path;
  };
}

/** A transport on `node:http`, for those who need its real objects, agents, or nock. */
export function nodeTransport(settings: NodeTransportSettings = {}): Transport {
  checkSettings('node', settings, ['agent']);
  const connections = new Connections(settings);
  const pools = new AgentPools(connections.dialer);
  const planner = new Planner(settings, pools);
  const transport: Transport = {
    name: 'node',
    checksAddresses: true,
    reads: ['node'],
    identity({ node: hooks }, ctx?: Context) {
      const call = hooks?.prepare && callIdentity(planner, ctx, ctx && editsOf(ctx));
      return toIdentity({ ...settingsIdentity(settings), call, request: hooks?.createRequest });
    },
    send(request, ctx) {
      const exchange = new NodeExchange(request, ctx, transport);
      try {
        const hooks = ctx.options.node;
        const plan = planner.plan(exchange, editsOf(ctx));
        // It may connect by any means.
        if (hooks?.createRequest) exchange.reached(undefined);
        connections.send(exchange, plan, (leave) => start(exchange, plan, hooks, leave), {
          http2: hooks?.createRequest ? false : hooks?.http2,
          h2c: hooks?.h2c,
          onStream: (stream) => hooks?.onStream?.(stream, ctx),
        });
      } catch (cause) {
        exchange.refuse(cause);
      }
      return exchange.response;
    },
    close() {
      pools.close();
      connections.close();
    },
  };
  return transport;
}
