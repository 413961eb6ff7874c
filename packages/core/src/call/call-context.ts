import { openBody } from '../body/read';
import { isBodySource, isRequestBody } from '../body/request-body';
import type { CallOptions } from '../client/options';
import { copy } from '../copy';
import { isShallotError, ShallotError } from '../errors';
import { type HeadersInput, toResponseHeaders } from '../http/headers';
import { newRequest, type Reply, responseUrl, type ShallotRequest, type ShallotResponse } from '../http/message';
import type { Chain } from './chain';
import type { Context, Middleware } from './context';
import { Lifetime } from './lifetime';
import { describePhase, type Observer, type Phase } from './phase';
import { nothing } from './scheduling';

/** What all the attempts of one call share. */
export class Call {
  readonly target: string;
  readonly layers: readonly Middleware[];
  /** Undeclared options that no layer has read yet. */
  readonly unread: Set<string> | undefined;
  /** The client's unfinished calls and detached attempts, which `close()` aborts. */
  readonly active: Chain<CallContext>;
  phase: Phase = 'layers';

  constructor(target: string, layers: readonly Middleware[], unread: Call['unread'], active: Call['active']) {
    this.target = target;
    this.layers = layers;
    this.unread = unread;
    this.active = active;
  }
}

/** Composed layers. */
export interface Run {
  (ctx: CallContext): Promise<void>;
  /** Whether none of them modifies the request's URL. */
  readonly leavesUrl?: boolean;
}

/** Decides what a run gives, the moment its layers are done. Unlike `then`, it costs a waiting call nothing. */
export interface Sequel<T> {
  answered(ctx: CallContext): T | Promise<T>;
  /** The context has ended by now. Default: rejects with the error. */
  failed?(ctx: CallContext, error: unknown): T | Promise<T>;
}

type State = Context['state'];

const NO_OBSERVERS: readonly Observer[] = [];

/** The context of a call, or of one attempt. An attempt is a child of the context it was forked from. */
export class CallContext extends Lifetime implements Context {
  request: ShallotRequest;
  response!: ShallotResponse;
  options: CallOptions;
  origin: string;
  credentials: Readonly<Record<string, string>> | undefined;
  deadline = Number.POSITIVE_INFINITY;
  observers = NO_OBSERVERS;
  readonly call: Call;

  #parent: CallContext | undefined;
  // Made on first use: most calls need no state.
  #state: State | undefined;
  #inheritedState: State | undefined;
  /** Set while layers are running on it. */
  #sequel: Sequel<unknown> | undefined;
  #outcome!: Promise<unknown>;
  #resolve!: (value: unknown) => void;
  #reject!: (error: unknown) => void;

  constructor(call: Call, request: ShallotRequest, options: CallOptions, origin: string) {
    super();
    this.call = call;
    this.request = request;
    this.options = options;
    this.origin = origin;
  }

  get target(): string {
    return this.call.target;
  }

  get layers(): readonly Middleware[] {
    return this.call.layers;
  }

  get phase(): Phase {
    return this.call.phase;
  }

  set phase(phase: Phase) {
    this.call.phase = phase;
  }

  get state(): State {
    if (!this.#state) {
      this.#inheritedState = { ...(this.#parent ? this.#parent.state : this.options.state) };
      this.#state = { ...this.#inheritedState };
    }
    return this.#state;
  }

  set state(state: State) {
    this.#state = state;
  }

  get running(): boolean {
    return this.#sequel !== undefined;
  }

  // Not `parent`: Koa layers hang fields with such names on the context.
  get forkedFrom(): CallContext | undefined {
    return this.#parent;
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
    // A spread leaves room for sixteen more.
    this.observers = this.observers.length > 0 ? [...this.observers, observer] : [observer];
  }

  abort(reason?: unknown): void {
    if (!this.ended) this.end(isShallotError(reason) ? reason : this.#aborted(reason));
  }

  /**
   * Follows the caller's signal. Its reason may be the failure of another call, which is then only
   * the cause; but a layer that passes its own signal on is told of its own timeout or abort.
   */
  obey(signal: AbortSignal): void {
    this.follow(signal, () => {
      const { reason } = signal;
      const passedOn = isShallotError(reason, 'TIMEOUT') || isShallotError(reason, 'ABORTED');
      this.end(passedOn ? reason : this.#aborted(reason));
    });
  }

  #aborted(cause: unknown): ShallotError {
    const { request, phase } = this;
    return new ShallotError('ABORTED', `aborted ${describePhase(phase)}`, { request, phase, cause });
  }

  #whyEnded(): ShallotError {
    return this.abortReason ?? new ShallotError('ABORTED', 'the call is over', this);
  }

  throwIfEnded(): void {
    if (this.ended) throw this.#whyEnded();
  }

  override end(reason?: ShallotError): void {
    // The layers get one turn to unwind, so that they see the failure before the caller does.
    if (reason && this.running && !this.ended) setTimeout(this.#fail.bind(this), 0, reason);
    super.end(reason);
  }

  /** A context for one attempt, sharing nothing that its layers will change. */
  fork(
    changes: Partial<ShallotRequest> | undefined,
    ownOptions: CallOptions | undefined,
    shareUrl: boolean,
  ): CallContext {
    const { method, url, headers, body } = changes ? { ...this.request, ...changes } : this.request;
    const request = newRequest(method, shareUrl && typeof url !== 'string' ? url : new URL(url), copy(headers), body);
    const options = this.call.unread
      ? Object.defineProperties({}, Object.getOwnPropertyDescriptors(this.options))
      : copy(this.options);
    // Koa layers hang their own fields on the context, and expect to find them further in.
    const attempt = Object.assign(new CallContext(this.call, request, options, this.origin), this);
    attempt.request = request;
    attempt.options = options;
    attempt.response = undefined as never;
    attempt.#parent = this;
    if (ownOptions) Object.assign(attempt, { options: { ...ownOptions }, call: { ...this.call, unread: undefined } });
    return attempt;
  }

  /** Takes over what the layers of a finished attempt wrote to its state. */
  adoptState(attempt: CallContext): void {
    for (const name in attempt.#state) {
      if (attempt.#state[name] !== attempt.#inheritedState?.[name]) this.state[name] = attempt.#state[name];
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

  /** Runs layers on this context. After an abort it fails even if one of them never returns. A failure ends the context. */
  run<T>(layers: Run, sequel: Sequel<T>): Promise<T> {
    this.#sequel = sequel;
    this.#outcome = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    if (this.ended) this.#fail(this.#whyEnded());
    else layers(this).then(this.#succeed.bind(this), this.#fail.bind(this));
    return this.#outcome as Promise<T>;
  }

  #succeed(): void {
    const sequel = this.#sequel;
    if (this.abortReason || !this.response) {
      this.#fail(
        this.abortReason ?? new ShallotError('NO_RESPONSE', 'a layer neither awaited next() nor answered', this),
      );
    } else if (sequel) {
      this.#sequel = undefined;
      try {
        this.#resolve(sequel.answered(this));
      } catch (error) {
        this.#reject(error);
        this.end();
      }
    }
  }

  #fail(thrown: unknown): void {
    const sequel = this.#sequel;
    if (!sequel) return;
    this.#sequel = undefined;
    // Timers and streams that were given `signal` wrap its reason in an error of their own.
    const error = (thrown as Error | undefined)?.name === 'AbortError' ? (this.abortReason ?? thrown) : thrown;
    // An attempt that its layer has lost interest in must not crash the process.
    this.#outcome.catch(nothing);
    try {
      this.end();
      if (!sequel.failed) throw error;
      this.#resolve(sequel.failed(this, error));
    } catch (failure) {
      this.#reject(failure);
    }
  }
}
