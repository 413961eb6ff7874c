import { authorize, canAuthorize, type OAuthConfig } from './implicit-flow';

/** The token of one client. It is kept in the client's config, where programs read and replace it. */
export class Session {
  readonly #config: OAuthConfig;
  /** The flow under way: requests made meanwhile share its window. */
  #flow: Promise<string> | undefined;

  constructor(config: OAuthConfig) {
    this.#config = config;
  }

  /** The Authorization value to send, asking the user first if there is none. */
  async token(): Promise<string> {
    return this.#config.token || this.#ask();
  }

  /** Gets another token in place of one that a server refused. Resolves with whether there is one. */
  async replace(refused: string): Promise<boolean> {
    // Another request may have replaced it since this one was signed.
    if (this.#config.token !== refused) return true;
    if (!canAuthorize(this.#config)) return false;
    await this.#ask();
    return true;
  }

  #ask(): Promise<string> {
    this.#flow ??= authorize(this.#config)
      .then((token) => Object.assign(this.#config, { token }).token)
      .finally(() => {
        this.#flow = undefined;
      });
    return this.#flow;
  }
}
