import { openBody } from './body/read';
import { isBodySource, isRequestBody } from './body/request-body';
import { Chain, type Link } from './chain';
import type { Context, Middleware } from './context';
import { copy } from './copy';
import { isShallotError, ShallotError } from './errors';
import { type HeadersInput, toResponseHeaders } from './headers';
import { type Reply, responseUrl, type ShallotRequest, type ShallotResponse } from './message';
import type { CallOptions } from './options';
import { describePhase, type Observer, type Phase } from './phase';

/** What all the attempts of one call share. */
export interface Call {
  readonly target: string;
  readonly layers: readonly Middleware[];
  /** Undeclared options that no layer has read yet. */
  readonly unread: Set<string> | undefined;
  /** The client's unfinished calls and detached attempts, which `close()` aborts. */
  readonly active: Chain<CallContext>;
  phase: Phase;
}

/** Composed layers. */
export interface Run {
  (ctx: CallContext): Promise<void>;
  /** Whether none of them modifies the request's URL. */
  readonly leavesUrl?: boolean;
}

type EndListener = (reason?: ShallotError) => void;
type State = Context['state'];

const nothing = (): void => {};

export class CallContext implements Context {
  request: ShallotRequest;
  response!: ShallotResponse;
  options: CallOptions;
  origin: string;
  credentials: Readonly<Record<string, string>> | undefined;
  deadline = Number.POSITIVE_INFINITY;
  observers: readonly Observer[] = [];
  readonly call: Call;

  #parent: CallContext | undefined;
  // The state and the signal are made on first use: most calls need neither.
  #state: State | undefined;
  #inheritedState: State | undefined;
  #controller: AbortController | undefined;
  #listeners: Chain<EndListener> | undefined;
  #attempts: Chain<CallContext> | undefined;
  /** The list that holds this context until it ends: its parent's attempts, or the client's calls. */
  #owner: Chain<CallContext> | undefined;
  #link: Link<CallContext> | undefined;
  /** Set while layers are running on it. */
  #reject: ((error: unknown) => void) | undefined;
  #ended = false;
  #reason: ShallotError | undefined;

  constructor(call: Call, request: ShallotRequest, options: CallOptions, origin: string) {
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

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#reason) this.#controller.abort(this.#reason);
    return this.#controller.signal;
  }

  set signal(signal: AbortSignal) {
    const abort = (): void => this.abort(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    this.onEnd(() => signal.removeEventListener('abort', abort));
  }

  get ended(): boolean {
    return this.#ended;
  }

  get running(): boolean {
    return this.#reject !== undefined;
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
    this.observers = [...this.observers, observer];
  }

  abort(reason?: unknown): void {
    if (this.ended) return;
    const { request, phase } = this;
    const message = `aborted ${describePhase(phase)}`;
    this.end(isShallotError(reason) ? reason : new ShallotError('ABORTED', message, { request, phase, cause: reason }));
  }

  throwIfAborted(): void {
    if (this.#reason) throw this.#reason;
  }

  throwIfEnded(): void {
    if (this.#ended) throw this.#reason ?? new ShallotError('ABORTED', 'the call is over', this);
  }

  onEnd(listener: EndListener): () => void {
    if (this.#ended) {
      listener(this.#reason);
      return nothing;
    }
    this.#listeners ??= new Chain();
    const link = this.#listeners.add(listener);
    return () => this.#listeners?.remove(link);
  }

  /** Lets go of everything that the call or attempt holds. */
  end(reason?: ShallotError): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#reason = reason;
    if (this.#link) this.#owner?.remove(this.#link);
    // The layers get one turn to unwind, so that they see the failure before the caller does.
    if (reason && this.#reject) setTimeout(this.#reject, 0, reason);
    for (let attempt = this.#attempts?.shift(); attempt; attempt = this.#attempts?.shift()) attempt.end(reason);
    for (let listener = this.#listeners?.shift(); listener; listener = this.#listeners?.shift()) listener(reason);
    if (reason) this.#controller?.abort(reason);
  }

  /** The oldest unfinished attempt that passes `test`. Detached ones are not among them. */
  findAttempt(test: (attempt: CallContext) => unknown): CallContext | undefined {
    return this.#attempts?.find(test);
  }

  /** A context for one attempt, sharing nothing that its layers will change. */
  fork(
    changes: Partial<ShallotRequest> | undefined,
    ownOptions: CallOptions | undefined,
    shareUrl: boolean,
  ): CallContext {
    const { method, url, headers, body } = changes ? { ...this.request, ...changes } : this.request;
    const request = {
      method,
      url: shareUrl && typeof url !== 'string' ? url : new URL(url),
      headers: copy(headers),
      body,
    };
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

  /** Makes this attempt end, at the latest, with the context that it was forked from. */
  attachToParent(): void {
    const parent = this.#parent as CallContext;
    parent.#attempts ??= new Chain();
    if (parent.#ended) this.end(parent.#reason);
    else this.#join(parent.#attempts);
  }

  /** Makes this context end, at the latest, when the client is closed. */
  attachToClient(): void {
    this.#join(this.call.active);
  }

  #join(owner: Chain<CallContext>): void {
    if (this.#ended) return;
    this.#owner = owner;
    this.#link = owner.add(this);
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

  /**
   * Runs layers on this context. After an abort it rejects even if one of them never returns.
   * A failure ends the context. `onSettled` is called just before the promise settles.
   */
  run(layers: Run, onSettled?: (ctx: CallContext) => void): Promise<ShallotResponse> {
    const outcome = new Promise<ShallotResponse>((resolve, reject) => {
      const fail = (error: unknown): void => {
        if (!this.#reject) return;
        this.#reject = undefined;
        // An attempt that its layer has lost interest in must not crash the process.
        queueMicrotask(() => outcome.catch(nothing));
        // Timers and streams that were given `signal` wrap its reason in an error of their own.
        reject((error as Error | undefined)?.name === 'AbortError' ? (this.#reason ?? error) : error);
        this.end();
        onSettled?.(this);
      };
      const succeed = (): void => {
        if (this.#reason || !this.response) {
          fail(this.#reason ?? new ShallotError('NO_RESPONSE', 'a layer neither awaited next() nor answered', this));
        } else {
          this.#reject = undefined;
          onSettled?.(this);
          resolve(this.response);
        }
      };
      this.#reject = fail;
      if (this.#ended) fail(this.#reason ?? new ShallotError('ABORTED', 'the call is over', this));
      else layers(this).then(succeed, fail);
    });
    return outcome;
  }
}
