import { openBody } from '../body/read';
import { isBodySource, isRequestBody } from '../body/request-body';
import { asListener } from '../callback';
import { isShallotError, ShallotError } from '../errors';
import { type HeadersInput, toResponseHeaders } from '../http/headers';
import { type Reply, responseUrl, type ShallotRequest, type ShallotResponse } from '../http/message';
import type { CallOptions, CallSource, Context, Middleware } from './context';
import { Lifetime } from './lifetime';
import { describePhase, furtherPhase, type Observer, type Phase } from './phase';
import { copyWatched, type UnreadOptions } from './unread-options';

/** What all the attempts of one call share. */
export interface Call {
  readonly target: string;
  readonly source: CallSource;
  readonly layers: readonly Middleware[];
  readonly transport: object;
  /** The values of each `callField`. */
  readonly fields: object;
  readonly unread: UnreadOptions | undefined;
  /** Closes a stream in a request body when the call is over, whether or not it was sent. */
  holdBody(body: unknown): void;
  /** Has the client abort this context when it is closed. One that is `shared` may serve other clients too. */
  register(ctx: CallContext, shared: boolean): void;
}

/** Composed layers, down to the transport. */
export type Run = (ctx: Context) => Promise<void>;

/** The context of a call, or of one attempt. Ending one ends the attempts made from it. */
export class CallContext extends Lifetime implements Context {
  request: ShallotRequest;
  response!: ShallotResponse;
  options: CallOptions;
  state: Context['state'];
  origin: string;
  credentials: Readonly<Record<string, string>> | undefined;
  deadline = Number.POSITIVE_INFINITY;
  observers: readonly Observer[] = [];
  call: Call;

  /** The unfinished attempts made from this context, the latest first. */
  #attempts: readonly CallContext[] = [];
  #parent: CallContext | undefined;
  #detached = false;
  #inheritedState: Context['state'] = {};
  #phase: Phase = 'layers';
  /** Set while layers run on this context: fails the run without waiting for them. */
  #interrupt: ((error: unknown) => void) | undefined;

  constructor(call: Call, request: ShallotRequest, options: CallOptions, origin: string, state = options.state) {
    super();
    this.call = call;
    this.request = request;
    this.options = options;
    this.origin = origin;
    this.state = { ...state };
  }

  get target(): string {
    return this.call.target;
  }

  get source(): CallSource {
    return this.call.source;
  }

  get layers(): readonly Middleware[] {
    return this.call.layers;
  }

  /** With several attempts under way, the phase of the one that has come furthest. */
  get phase(): Phase {
    let phase = this.#phase;
    for (const attempt of this.#attempts) phase = furtherPhase(phase, attempt.phase);
    return phase;
  }

  set phase(phase: Phase) {
    this.#phase = phase;
  }

  /** Whether its layers have yet to return. */
  get running(): boolean {
    return this.#interrupt !== undefined;
  }

  respond({ status = 200, statusText = '', headers, body, url, data }: Reply = {}): ShallotResponse {
    const fields = toResponseHeaders(headers as HeadersInput | undefined);
    const isJson = body !== undefined && body !== null && !isRequestBody(body);
    if (isJson) fields['content-type'] ??= 'application/json';
    else if (isBodySource(body) && body.type) fields['content-type'] ??= body.type;
    const stream = openBody(isJson ? JSON.stringify(body) : (body ?? undefined));
    if (!stream.settled) this.onEnd((reason) => (reason ? stream.fail(reason) : stream.cancel()));
    url ??= responseUrl(this.request.url);
    this.response = { status, statusText, headers: fields, url, body: stream, data };
    return this.response;
  }

  sign(name: string, value: string): void {
    if (this.request.url.origin !== this.origin) return;
    this.request.headers[name.toLowerCase()] = value;
    this.credentials = { ...this.credentials, [name.toLowerCase()]: value };
  }

  observe(observer: Observer): void {
    this.observers = [...this.observers, (exchange) => asListener(observer(exchange))];
  }

  abort(reason?: unknown): void {
    if (!this.ended) this.end(isShallotError(reason) ? reason : this.#aborted(reason));
  }

  /**
   * Aborts with the caller's signal. A TIMEOUT or ABORTED reason is kept as the error, so that a layer which
   * passes its own signal to another call hears of its own end. Any other reason becomes the cause.
   */
  obey(signal: AbortSignal): void {
    this.follow(signal, () => {
      const { reason } = signal;
      const passedOn = isShallotError(reason, 'TIMEOUT') || isShallotError(reason, 'ABORTED');
      this.end(passedOn ? reason : this.#aborted(reason));
    });
  }

  throwIfEnded(): void {
    if (this.ended) throw this.abortReason ?? new ShallotError('ABORTED', 'the call is over', this);
  }

  /** A context for one attempt, with copies of the request, options and state. If `detached`, it may outlive this one. */
  fork(changes: Partial<ShallotRequest> | undefined, detached: boolean): CallContext {
    const { method, url, headers, body } = changes ? { ...this.request, ...changes } : this.request;
    const request = { method, url: new URL(url), headers: Object.assign({}, headers), body };
    const options = this.call.unread ? copyWatched(this.options) : Object.assign({}, this.options);
    const attempt = new CallContext(this.call, request, options, this.origin, this.state);
    const { state } = attempt;
    // Koa layers hang their own fields on the context, and expect to find them further in.
    Object.assign(attempt, this);
    attempt.request = request;
    attempt.options = options;
    attempt.state = state;
    attempt.response = undefined as never;
    attempt.#inheritedState = { ...this.state };
    attempt.#parent = this;
    attempt.#detached = detached;
    this.#attempts = [attempt, ...this.#attempts];
    if (this.ended && !detached) attempt.end(this.abortReason);
    return attempt;
  }

  /** Takes over what the layers of an attempt changed in its state. */
  adoptState(attempt: CallContext): void {
    const [state, inherited] = [attempt.state, attempt.#inheritedState];
    for (const name of Object.keys(inherited)) if (!(name in state)) delete this.state[name];
    for (const name of Object.keys(state)) if (state[name] !== inherited[name]) this.state[name] = state[name];
  }

  /** Runs layers on this context. After an abort it fails even if one of them never returns. A failure ends the context. */
  async run(layers: Run): Promise<ShallotResponse> {
    try {
      this.throwIfEnded();
      await new Promise((resolve, reject) => {
        this.#interrupt = reject;
        layers(this).then(resolve, reject);
      });
      this.throwIfAborted();
      if (!this.response) throw new ShallotError('NO_RESPONSE', 'a layer neither awaited next() nor answered', this);
      return this.response;
    } catch (thrown) {
      this.end();
      // Timers and streams that were given `signal` wrap its reason in an error of their own.
      throw (thrown as Error | undefined)?.name === 'AbortError' ? (this.abortReason ?? thrown) : thrown;
    } finally {
      this.#interrupt = undefined;
    }
  }

  /** Ends this context once its response's body has arrived. */
  endWithBody(): void {
    const body = openBody(this.response.body);
    this.response.body = body;
    if (body.settled) {
      this.end();
    } else {
      body.onSettled(() => this.end());
      this.onEnd((reason) => reason && body.fail(reason));
    }
  }

  protected override ending(reason: ShallotError | undefined): void {
    // Layers that hear of an abort can still ask what it was waiting for.
    if (reason) this.#phase = this.phase;
    // They get one turn to unwind, so that they see the failure before the caller does.
    if (reason && this.#interrupt) setTimeout(this.#interrupt, 0, reason);
    const parent = this.#parent;
    if (parent && !parent.ended) parent.#attempts = parent.#attempts.filter((attempt) => attempt !== this);
    // The latest first, so that one in a queue is not let in by the end of an earlier one.
    for (const attempt of this.#attempts) if (!attempt.#detached) attempt.end(reason);
    this.call.holdBody(this.request.body);
  }

  #aborted(cause: unknown): ShallotError {
    const { request, phase } = this;
    return new ShallotError('ABORTED', `aborted ${describePhase(phase)}`, { request, phase, cause });
  }
}
