import { mixin } from './message/mixin';
import type { Params } from './types';
import { bindParams } from './url/build';
import { isQualified } from './url/origin';

interface UrlParts {
  href: string;
  protocol: string;
  host: string;
  hostname: string;
  /** The scheme's own, if the URL has none. */
  port: string;
  origin: string;
  pathname: string;
  search: string;
  hash: string;
}

const DEFAULT_PORTS: Record<string, string> = { 'http:': '80', 'https:': '443' };

const pageLocation = (): URL | undefined => {
  const href = (globalThis as { location?: { href: string } }).location?.href;
  return href === undefined ? undefined : new URL(href);
};

/** A URL with `{placeholders}`. Parameters that have none go in the query. */
class Builder {
  readonly #template: string;
  readonly #params: Params;

  constructor(template?: unknown, params?: Params) {
    const copied = template instanceof Builder;
    this.#template = copied ? template.#template : String(template || '');
    this.#params = mixin({}, copied && template.#params, params);
  }

  append(template = '', params?: Params): Builder {
    return new Builder(this.#template + template, mixin({}, this.#params, params));
  }

  /** Resolves the template against the page. Where there is no page, it stays as it is. */
  fullyQualify(): Builder {
    const page = pageLocation();
    if (!page || this.isFullyQualified()) return this;
    // Joined as text: the URL parser would escape the placeholders.
    let url = this.#template;
    if (url.startsWith('//')) url = page.protocol + url;
    else if (url.startsWith('/')) url = `${page.protocol}//${page.host}${url}`;
    else if (!isQualified(url)) url = new URL('.', page).href + url;
    return new Builder(url.replace(/^([^/]*\/\/[^/?#]*)\/?/, '$1/'), this.#params);
  }

  /** Whether it starts with a scheme or a slash. */
  isAbsolute(): boolean {
    const url = this.build();
    return url.startsWith('/') || isQualified(url);
  }

  /** Whether it has a scheme, a host and a path. */
  isFullyQualified(): boolean {
    return /^[a-z][a-z\d+.-]*:\/\/[^/?#]*\//i.test(this.build());
  }

  /** Always true where there is no page. */
  isCrossOrigin(): boolean {
    const page = pageLocation();
    if (!page) return true;
    const { protocol, host } = new URL(this.build(), page);
    return protocol !== page.protocol || host !== page.host;
  }

  parts(): UrlParts {
    const href = this.fullyQualify().build();
    const match = /^([a-z][a-z\d+.-]*:)\/\/(?:[^/?#]*@)?([^/?#]*)([^?#]*)([^#]*)(.*)/is.exec(href);
    if (!match) throw new TypeError('only a URL with a scheme and a host has parts');
    const [, protocol = '', host = '', pathname = '', search = '', hash = ''] = match;
    const hostname = host.replace(/:\d*$/, '');
    const port = host.slice(hostname.length + 1) || (DEFAULT_PORTS[protocol] ?? '');
    return { href, protocol, host, hostname, port, pathname, search, hash, origin: `${protocol}//${host}` };
  }

  build(params?: Params): string {
    return bindParams(this.#template, mixin({}, this.#params, params));
  }

  toString(): string {
    return this.build();
  }
}

type UrlBuilder = Builder;

/** Works with or without `new`. */
const UrlBuilder = new Proxy(Builder, {
  apply: (_, __, [template, params]) => new Builder(template, params),
}) as typeof Builder & ((template?: unknown, params?: Params) => Builder);

export = UrlBuilder;
