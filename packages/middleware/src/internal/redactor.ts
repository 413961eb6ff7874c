import { type Context, isShallotError, type ResponseHeaders } from '@shallot/core';
import { isSecretHeader, isSecretKey, messageOf, redactQuery, redactUrl, toBytes } from '@shallot/core/kit';
import { mediaTypeOf } from '../codec/media-type';
import { textOf, toLatin1 } from './text';

const REDACTED = 'REDACTED';

export interface RedactOptions {
  /** More names to hide, beside the usual ones: of headers, query and form keys, and JSON members. */
  redact?: readonly string[] | undefined;
}

type IsSecret = (name: string) => boolean;

const URL_HEADER = /^(location|content-location|referer|x-(original|forwarded)-ur[il])$/;
const PART = /(content-disposition:[^\r\n]*?; *name="([^"]*)"[^\r\n]*\r\n(?:[^\r\n]+\r\n)*\r\n).*?(?=\r\n--)/gis;

// The scheme, and a cookie's name and attributes, say much about a fault and give nothing away.
function mask(name: string, value: string): string {
  if (name === 'set-cookie') return value.replace(/^([^=;]*=)?[^;]*/, `$1${REDACTED}`);
  if (name === 'cookie') return value.replace(/(^|;\s*)([^=;]*=(?=[^=;]))?[^;]*/g, `$1$2${REDACTED}`);
  return (/^(Basic|Bearer|Digest) /i.exec(value)?.[0] ?? '') + REDACTED;
}

function redactJson(text: string, isSecret: IsSecret): string {
  let found = false;
  const hide = (name: string, value: unknown): unknown => {
    if (!isSecret(name) || value === null || typeof value === 'boolean') return value;
    // In JSON these are far more often data: a map's key, a country's code, a count of tokens.
    if (isSecretKey(name) && (/^(key|code)$/i.test(name) || (typeof value === 'number' && /token/i.test(name))))
      return value;
    found = true;
    return REDACTED;
  };
  try {
    const redacted = JSON.stringify(JSON.parse(text), hide);
    return found ? redacted : text;
  } catch {
    // JSON lines, or broken JSON: its passwords are still passwords.
    return text.replace(/("([\w-]+)"\s*:\s*)"[^"\\]*(?:\\.[^"\\]*)*"?/g, (member, lead: string, name: string) =>
      hide(name, '') ? `${lead}"${REDACTED}"` : member,
    );
  }
}

function redactText(text: string, contentType: string | undefined, isSecret: IsSecret): string {
  const type = mediaTypeOf(contentType);
  if (type.startsWith('multipart/'))
    return text.replace(PART, (part, head: string, name: string) => (isSecret(name) ? head + REDACTED : part));
  // Both are often sent as plain text, so the shape counts as much as the label.
  if (/^\s*[[{]/.test(text)) return redactJson(text, isSecret);
  const isForm = type === 'application/x-www-form-urlencoded' || /^[\w.%[\]-]+=\S*$/.test(text);
  return isForm ? redactQuery(text, isSecret) : text;
}

/** Hides the secret fields of a form, multipart or JSON body. Every other byte stays, if it is not JSON. */
export function redactBody(bytes: Uint8Array, contentType: string | undefined, isSecret: IsSecret): Uint8Array {
  const utf8 = textOf(bytes);
  const text = utf8 ?? toLatin1(bytes);
  const redacted = redactText(text, contentType, isSecret);
  if (redacted === text) return bytes;
  return utf8 === undefined ? Uint8Array.from(redacted, (char) => char.charCodeAt(0)) : toBytes(redacted);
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
