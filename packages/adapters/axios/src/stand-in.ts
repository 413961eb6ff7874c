import type { ClientRequest } from 'node:http';
import type { ShallotRequest } from '@shallot/core';

/** The members of a ClientRequest that programs read, for a request that node:http did not make. */
class StandIn {
  readonly method: string;
  readonly protocol: string;
  readonly host: string;
  readonly path: string;
  readonly #headers: ShallotRequest['headers'];

  constructor({ method, url, headers }: ShallotRequest) {
    this.method = method;
    this.protocol = url.protocol;
    this.host = url.hostname;
    this.path = url.pathname + url.search;
    this.#headers = headers;
  }

  getHeader(name: string): string | undefined {
    return this.#headers[name.toLowerCase()];
  }

  getHeaders(): ShallotRequest['headers'] {
    return { ...this.#headers };
  }
}

export const standInFor = (request: ShallotRequest): Partial<ClientRequest> => new StandIn(request);
