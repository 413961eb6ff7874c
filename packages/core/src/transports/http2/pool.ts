import { type Dialer, poolName } from '../connection/dialer';
import { Http2Connection, type Job, type Refusal } from './connection';

/** An exchange that is to go over HTTP/2 if its server will have it. */
export interface Http2Request extends Job {
  /** Sends it over HTTP/1.1 instead. */
  fallBack(): void;
}

interface CountedRequest extends Http2Request {
  readonly name: string;
  refusals: number;
  turnedAway: number;
  misdirected: boolean;
}

/** How often a request is sent again to a server that refuses it, with a pause that grows by this step. */
const MAX_REFUSALS = 5;
const PAUSE_STEP_MS = 25;

/** The same, where each connection serves some requests and then ends. In a burst, a request's turn may be many connections away. */
const MAX_TURNED_AWAY = 200;

const MAX_HTTP1_SERVERS = 1000;

/** Finds out by ALPN which servers speak HTTP/2, keeps one connection to each, and sends again what they did not process. */
export class Http2Pool {
  readonly #dialer: Dialer;
  readonly #connections = new Map<string, Http2Connection<CountedRequest>>();
  readonly #http1Only = new Set<string>();

  constructor(dialer: Dialer) {
    this.#dialer = dialer;
  }

  send(request: Http2Request): void {
    this.#dispatch({ ...request, name: poolName(request.destination), refusals: 0, turnedAway: 0, misdirected: false });
  }

  /** Closes idle connections now, and busy ones as they finish. */
  close(): void {
    for (const connection of this.#connections.values()) connection.close();
    this.#connections.clear();
  }

  #dispatch(request: CountedRequest): void {
    const { exchange, name } = request;
    if (exchange.done) return;
    try {
      if (this.#http1Only.has(name)) request.fallBack();
      else (this.#connections.get(name) ?? this.#connect(request)).add(request);
    } catch (cause) {
      exchange.refuse(cause);
    }
  }

  #connect({ name, destination }: CountedRequest): Http2Connection<CountedRequest> {
    const connection = new Http2Connection<CountedRequest>(this.#dialer, destination, {
      onRetire: () => {
        if (this.#connections.get(name) === connection) this.#connections.delete(name);
      },
      onHttp1Only: () => {
        if (this.#http1Only.size >= MAX_HTTP1_SERVERS) this.#http1Only.clear();
        this.#http1Only.add(name);
      },
      onRefused: (request, refusal) => this.#sendAgain(request, refusal),
      onMisdirected: (request) => this.#redirect(request),
    });
    this.#connections.set(name, connection);
    return connection;
  }

  #sendAgain(request: CountedRequest, { sent, servedOthers, error }: Refusal): void {
    const { exchange } = request;
    if (!servedOthers) request.refusals += 1;
    else if (sent) request.turnedAway += 1;
    const giveUp = (why: string): void =>
      exchange.fail(
        Object.assign(new Error(`the server did not process the request, ${why}: ${error.message}`), {
          code: 'ERR_HTTP2_UNPROCESSED',
        }),
      );

    if (request.refusals > MAX_REFUSALS || request.turnedAway > MAX_TURNED_AWAY) {
      giveUp('however often it was sent');
    } else if (sent && !exchange.rewind()) {
      giveUp('whose body is a stream that cannot be sent again');
    } else if (servedOthers || request.refusals === 1) {
      this.#dispatch(request);
    } else {
      const timer = setTimeout(() => this.#dispatch(request), (request.refusals - 1) * PAUSE_STEP_MS);
      exchange.cancelWith(() => clearTimeout(timer));
      exchange.enter('queue');
    }
  }

  /** After a 421, any request may be tried on another connection (RFC 9110 15.5.20). A second one is the answer. */
  #redirect(request: CountedRequest): boolean {
    if (request.misdirected || !request.exchange.rewind()) return false;
    request.misdirected = true;
    this.#dispatch(request);
    return true;
  }
}
