import http from 'node:http';
import https from 'node:https';
import { type CallOptions, type Client, type Context, createClient, type Pipeline, ShallotError } from '@shallot/core';
import { sharedPipeline } from '@shallot/core/kit';
import { nodeTransport } from '@shallot/core/node';
import { bufferForRetry } from '@shallot/middleware/buffer';
import { invalidAddress } from '../address';
import type { Configuration, Rail } from '../plugin-api';
import { bufferLimit } from '../plugins/json';
import { AWAITING_BODY, type Sending } from '../request/roles';
import { Driver, interceptorLayer, type LayerCall } from './driver';

type DriverOptions = CallOptions & { railDriver?: Driver | undefined };

/** Layers beneath the calls of every client in the process. */
export const pipeline: Pipeline = sharedPipeline('rail');

const transport = nodeTransport({
  tls: { rejectUnauthorized: true },
  // Looked up at each request: programs replace and tune the global agents.
  agent: {
    get http() {
      return http.globalAgent;
    },
    get https() {
      return https.globalAgent;
    },
  },
});

const layer = interceptorLayer(
  ({ options }: { options: DriverOptions }) => {
    const driver = options.railDriver as Driver;
    options.railDriver = undefined;
    return driver;
  },
  { reads: ['railDriver'] },
);

// A request that a layer makes for itself has no driver.
const buffer = bufferForRetry({
  limit: (ctx) => (ctx.state.railDriver as LegacyDriver | undefined)?.awaitBody(ctx) ?? 0,
});

const clients = new WeakMap<Rail, Client>();

function clientOf(rail: Rail): Client {
  let client = clients.get(rail);
  if (!client) {
    client = createClient({ transport, use: [layer, buffer, pipeline, rail.pipeline] });
    clients.set(rail, client);
  }
  return client;
}

/** The driver of a call made by a rail client. The call's first request starts a native call. */
export class LegacyDriver extends Driver {
  readonly chunksBodies = true;
  readonly #rail: Rail;
  #layerCall: LayerCall | undefined;
  #attempt: Sending | undefined;
  #configuration: Configuration | undefined;
  #origin: string | undefined;
  #starting = false;
  /** Whether the caller has had an outcome since the last request was sent. */
  #told = false;

  constructor(rail: Rail) {
    super();
    this.#rail = rail;
  }

  dispatch(attempt: Sending): void {
    this.#attempt = attempt;
    this.#told = false;
    if (this.#layerCall) this.#send(this.#layerCall, attempt);
    else if (!this.#starting) this.#start(attempt);
  }

  begin(layerCall: LayerCall): void {
    const { ctx } = layerCall;
    this.#starting = false;
    this.#layerCall = layerCall;
    // A listener may ask again after the outcome, which takes a new native call; credentials stay where they were.
    this.#origin ??= ctx.origin;
    ctx.origin = this.#origin;
    ctx.state.railDriver = this;
    const attempt = this.#attempt;
    if (attempt?.pending) this.#send(layerCall, attempt, ctx.target === attempt.href ? ctx.request.url : undefined);
    else this.settled();
  }

  override configured(configuration: Configuration): void {
    this.#configuration = configuration;
  }

  /** How much of the body a plugin would gather before the caller sees any. So much can be waited for, and retried. */
  awaitBody({ response }: Context): number {
    const limit = this.#configuration ? bufferLimit(this.#configuration, response.headers) : 0;
    if (limit > 0) this.#attempt?.outgoing.emit(AWAITING_BODY);
    return limit;
  }

  guard(task: () => unknown): void {
    task();
  }

  responded(): void {
    this.#told = true;
    this.settled();
  }

  failed(): void {
    this.responded();
  }

  aborted(): void {
    this.responded();
  }

  override abandoned(): void {
    this.responded();
  }

  override settled(): void {
    const layerCall = this.#layerCall;
    if (!layerCall || !this.#told || this.#attempt?.pending) return;
    this.#layerCall = undefined;
    const { response, error } = this.#attempt ?? {};
    if (response && !error) layerCall.resolve(response);
    else layerCall.reject(error ?? new ShallotError('ABORTED', 'the call was aborted', layerCall.ctx));
  }

  #send(layerCall: LayerCall, attempt: Sending, url?: URL): void {
    attempt.follow(layerCall.send, this.transmit(layerCall, attempt, attempt.toRequest(url)));
  }

  #start({ href, outgoing: { method } }: Sending): void {
    const options: DriverOptions = { method, railDriver: this };
    this.#starting = true;
    // Once the layer has been reached, the call has been told of whatever the native call rejects with.
    clientOf(this.#rail)
      .request(href, options as CallOptions)
      .catch((error) => {
        if (!this.#starting) return;
        this.#starting = false;
        this.#attempt?.reject(URL.canParse(href) ? error : invalidAddress());
      });
  }
}
