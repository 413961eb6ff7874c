import { type Context, isShallotError, type ResponseHeaders } from '@shallot/core';
import { isSecretHeader, isSecretKey, messageOf, redactUrl } from '@shallot/core/kit';

export const REDACTED = 'REDACTED';

/** What the layers that print or store traffic all take. */
export interface RedactOptions {
  /** More names to hide, beside the usual ones: of headers, query and form keys, and JSON members. */
  redact?: readonly string[] | undefined;
}

export type IsSecret = (name: string) => boolean;

/** Names that hold a credential in a URL, but in JSON far more often data: a map's key, a country's code, a count of tokens. */
export function isUsuallyData(name: string, isNumber: boolean): boolean {
  return /^(key|code)$/i.test(name) || (isNumber && /token/i.test(name));
}

const URL_HEADER = /^(location|content-location|referer|x-(original|forwarded)-ur[il])$/;

// The scheme, and a cookie's name and attributes, say much about a fault and give nothing away.
function mask(name: string, value: string): string {
  if (name === 'set-cookie') return value.replace(/^([^=;]*=)?[^;]*/, `$1${REDACTED}`);
  if (name === 'cookie') return value.replace(/(^|;\s*)([^=;]*=(?=[^=;]))?[^;]*/g, `$1$2${REDACTED}`);
  return (/^(Basic|Bearer|Digest) /i.exec(value)?.[0] ?? '') + REDACTED;
}

/** Hides credentials in whatever is about to be printed or stored. */
export class Redactor {
  readonly #names: ReadonlySet<string>;

  constructor(names: readonly string[] = []) {
    if (!Array.isArray(names) || names.some((name) => typeof name !== 'string'))
      throw new TypeError('redact must be a list of names');
    this.#names = new Set(names.map((name) => name.toLowerCase()));
  }

  /** Whether the user has asked for this name to be hidden. */
  readonly isListed: IsSecret = (name) => this.#names.has(name.toLowerCase());

  readonly isSecretKey: IsSecret = (name) => isSecretKey(name) || this.isListed(name);

  url(url: URL | string): string {
    return redactUrl(url, this.isSecretKey);
  }

  /** `signed` is `ctx.credentials`: what a layer has signed with is secret under any name. */
  header(given: string, value: string, signed?: Context['credentials']): string {
    const name = given.toLowerCase();
    if (isSecretHeader(name) || this.isListed(name) || signed?.[name] !== undefined) return mask(name, value);
    if (name === 'link') return value.replace(/(?<=<)[^<>]*/g, (url) => this.url(url));
    return URL_HEADER.test(name) || /^https?:\/\//i.test(value) ? this.url(value) : value;
  }

  /** One pair for each field line. */
  headers(headers: Readonly<ResponseHeaders>, signed?: Context['credentials']): [string, string][] {
    return Object.entries(headers).flatMap(([name, values]) =>
      [values ?? []].flat().map((value): [string, string] => [name, this.header(name, String(value), signed)]),
    );
  }

  /** Why a call failed, without the method and URL that start the message of a ShallotError. */
  reason(error: unknown): string {
    const message = messageOf(error);
    const where = isShallotError(error) ? `${error.method} ${error.url}: ` : '';
    const reason = message.startsWith(where) ? message.slice(where.length) : message;
    return reason.replace(/https?:\/\/\S+/gi, (url) => this.url(url));
  }
}

/** The code of a ShallotError, or else the name of what was thrown. */
export function errorKind(error: unknown): string {
  return isShallotError(error) ? error.code : String((error as Error | undefined)?.name ?? 'Error');
}
