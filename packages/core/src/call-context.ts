import { onBodyEnd, openBody } from './body/read';
import { isBodySource, isRequestBody } from './body/request-body';
import type { Context, Middleware } from './context';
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
  readonly active: Set<CallContext>;
  phase: Phase;
}

export type Run = (ctx: CallContext) => Promise<void>;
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
  #listeners: EndListener[] | undefined = [];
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
    return !this.#listeners;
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

  onEnd(listener: EndListener): () => void {
    if (!this.#listeners) {
      listener(this.#reason);
      return nothing;
    }
    this.#listeners.push(listener);
    return () => {
      this.#listeners = this.#listeners?.filter((other) => other !== listener);
    };
  }

  /** Lets go of everything that the call or attempt holds. */
  end(reason?: ShallotError): void {
    const listeners = this.#listeners;
    if (!listeners) return;
    this.#listeners = undefined;
    this.#reason = reason;
    for (const listener of listeners) listener(reason);
    if (reason) this.#controller?.abort(reason);
  }

  /** A context for one attempt, sharing nothing that a layer can change. */
  fork(changes: Partial<ShallotRequest> | undefined, ownOptions: CallOptions | undefined): CallContext {
    const { method, url, headers, body } = changes ? { ...this.request, ...changes } : this.request;
    const request = { method, url: new URL(url), headers: { ...headers }, body };
    const options = this.call.unread
      ? Object.defineProperties({}, Object.getOwnPropertyDescriptors(this.options))
      : { ...this.options };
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

  /** Makes this context one that ends with its own response body, or with the client. */
  standAlone(): void {
    this.call.active.add(this);
    this.onEnd(() => this.call.active.delete(this));
  }

  endWithBody(): void {
    const { response } = this;
    onBodyEnd(response, () => this.end());
    const body = openBody(response.body);
    if (!body.settled) this.onEnd((reason) => reason && body.fail(reason));
  }

  /** Runs layers on this context. After an abort it rejects even if one of them never returns. */
  run(layers: Run): Promise<ShallotResponse> {
    return new Promise((resolve, reject) => {
      this.throwIfAborted();
      let settled = false;
      // The layers get one turn to unwind, so that they see the failure before the caller does.
      this.onEnd((reason) => reason && !settled && setTimeout(reject, 0, reason));
      const fail = (error: unknown): void => {
        settled = true;
        // Timers and streams that were given `signal` wrap its reason in an error of their own.
        reject((error as Error | undefined)?.name === 'AbortError' ? (this.#reason ?? error) : error);
        this.end();
      };
      layers(this).then(() => {
        settled = true;
        if (this.response && !this.#reason) return resolve(this.response);
        fail(this.#reason ?? new ShallotError('NO_RESPONSE', 'a layer neither awaited next() nor answered', this));
      }, fail);
    });
  }
}
