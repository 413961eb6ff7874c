import type { Context, ShallotRequest } from '@shallot/core';
import { isBytesInput, toBytes } from '@shallot/core/kit';
import { hasBody } from '../http/message';
import { redactBody } from '../observe/redact-body';
import type { Redactor } from '../observe/redactor';
import { textOf } from '../streams/text';

// A single argument may not be much longer on Linux, and nobody wants more in a log.
const MAX_BODY_BYTES = 64 * 1024;
// curl works these out, and a redacted body has another length.
const FRAMING = /^(content-length|transfer-encoding)$/;

/** One word of a POSIX shell, in which nothing is expanded. */
const quote = (word: string): string => (/^[\w@%+:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);

const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;

function bodyWords({ headers, body }: ShallotRequest, redactor: Redactor): { pipe?: string; words: string[] } {
  const bytes = isBytesInput(body) ? toBytes(body) : undefined;
  // A stream cannot be read without taking it from the call. The reader supplies the file.
  if (!bytes || bytes.length > MAX_BODY_BYTES) return { words: ['--data-binary', '@body.bin'] };
  const sent = redactBody(bytes, headers['content-type'], redactor.isSecretKey);
  const shown = textOf(sent);
  if (shown !== undefined && !/[^\P{Cc}\t\n]/u.test(shown)) return { words: ['--data-raw', shown] };
  // No argument can hold a zero byte, and other control characters do not survive a paste.
  return { pipe: `printf '${Array.from(sent, octal).join('')}' | `, words: ['--data-binary', '@-'] };
}

/** The request as a command for a POSIX shell, with its credentials hidden. */
export function toCurl(request: ShallotRequest, signed: Context['credentials'], redactor: Redactor): string {
  const { method, headers } = request;
  const url = redactor.url(request.url);
  const words = ['curl'];
  if (method === 'HEAD') words.push('--head');
  else if (method !== 'GET' || hasBody(request)) words.push('-X', method);
  if (/[[\]{}]/.test(url)) words.push('--globoff');
  words.push(url);
  if (request.url.username || request.url.password) words.push('-u', 'REDACTED:REDACTED');
  for (const [name, value] of redactor.headers(headers, signed)) {
    if (name === 'accept-encoding' && value !== 'identity') words.push('--compressed');
    // With a colon, an empty value would tell curl to leave the header out.
    else if (!FRAMING.test(name)) words.push('-H', value.trim() ? `${name}: ${value}` : `${name};`);
  }
  if (!hasBody(request)) return words.map(quote).join(' ');
  // Else curl would call the body a form.
  if (headers['content-type'] === undefined) words.push('-H', 'content-type:');
  const { pipe = '', words: data } = bodyWords(request, redactor);
  return pipe + [...words, ...data].map(quote).join(' ');
}
