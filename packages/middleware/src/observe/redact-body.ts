import { isSecretKey, redactQuery, toBytes } from '@shallot/core/kit';
import { mediaTypeOf } from '../codec/media-type';
import { textOf, toLatin1 } from '../streams/text';
import { type IsSecret, REDACTED } from './redactor';

const PART = /(content-disposition:[^\r\n]*?; *name="([^"]*)"[^\r\n]*\r\n(?:[^\r\n]+\r\n)*\r\n).*?(?=\r\n--)/gis;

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
