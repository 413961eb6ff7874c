import type { ClientRequest } from 'node:http';
import type { Http2Session } from 'node:http2';
import type { AxiosError, AxiosResponse, AxiosStatic, InternalAxiosRequestConfig } from 'axios';

declare module '@shallot/core' {
  interface CallOptions {
    /** Set by the axios adapter, for its own layers. */
    axios?: AxiosCall | undefined;
  }
}

/** What the parts of the adapter share about one call. */
export class AxiosCall {
  /** The build of axios that made the call, whose classes its errors must have. */
  readonly axios: AxiosStatic;
  readonly config: InternalAxiosRequestConfig;
  /** The last request made, as axios's responses and errors give it: a ClientRequest, or a stand-in for one. */
  request: (Partial<ClientRequest> & { session?: Http2Session | undefined }) | undefined;
  /** The fragment of the last URL asked for, which a response's URL leaves out. */
  fragment = '';
  /** The agents of the next request. `beforeRedirect` may change them. */
  agents: { http?: unknown; https?: unknown };
  /** The query as the params serializer wrote it, where a URL would escape more. */
  query: { parsed: string; written: string } | undefined;
  /** Why the adapter itself ended the call: a timeout or a cancellation. */
  stopped: unknown;

  constructor(axios: AxiosStatic, config: InternalAxiosRequestConfig) {
    this.axios = axios;
    this.config = config;
    this.agents = { http: config.httpAgent, https: config.httpsAgent };
  }

  error(message: string, code: string, response?: AxiosResponse): AxiosError {
    return new this.axios.AxiosError(message, code, this.config, this.request, response);
  }

  /** An AxiosError with the name, message and code of `cause`. */
  wrap(cause: unknown, code?: string, response?: AxiosResponse): AxiosError {
    const error = cause && typeof cause === 'object' ? Object(cause) : new Error(String(cause));
    return this.axios.AxiosError.from(error, code ?? error.code, this.config, this.request, response);
  }

  canceled(message?: string): AxiosError {
    const CanceledError = this.axios.CanceledError as new (...args: unknown[]) => AxiosError;
    return new CanceledError(message, this.config, this.request);
  }
}
