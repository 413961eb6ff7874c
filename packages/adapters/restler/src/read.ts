import { constants } from 'node:buffer';
import type { ShallotResponse } from '@shallot/core';
import { openBody } from '@shallot/core/kit';
import { charsetFor, decodeText } from '@shallot/middleware/codec';
import { parsers, type WithXmlOptions, XML_OPTIONS } from './parsers';
import type { Parser, ReadOptions, Response } from './types';

function toText(bytes: Buffer, contentType: string | undefined, decoding: BufferEncoding | undefined): string {
  const charset = charsetFor(bytes, contentType);
  if (!charset || charset === 'utf-8' || /^(base64|hex)/.test(decoding ?? '')) return bytes.toString(decoding);
  // The Encoding standard reads these as windows-1252. Programs count on one character for each byte.
  if (/^(iso-?8859-1|latin-?1|binary)$/.test(charset)) return bytes.toString('latin1');
  try {
    return decodeText(bytes, { charset });
  } catch {
    // The Encoding standard lacks some that restler read, such as the DOS code pages.
    const iconv = require('iconv-lite') as typeof import('iconv-lite');
    return iconv.encodingExists(charset) ? iconv.decode(bytes, charset) : bytes.toString(decoding);
  }
}

/** Keeps a body that has been read as `message.raw`, and leaves it readable for the layers further out. */
export function keepBody(bytes: Uint8Array, response: ShallotResponse, message: Response): void {
  response.body = openBody(bytes);
  message.raw = Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  message.rawEncoded ??= toBinaryString(message.raw);
}

export function toBinaryString(bytes: Buffer): string {
  return bytes.length > constants.MAX_STRING_LENGTH ? '' : bytes.toString('latin1');
}

/** The data of a buffered response. */
export function parseBody(message: WithXmlOptions, options: ReadOptions = {}): Promise<unknown> {
  const { parser = parsers.auto, decoding, xml2js = {} } = options;
  return new Promise((resolve, reject) => {
    if (decoding === 'buffer') return resolve(message.raw);
    const text = toText(message.raw, message.headers['content-type'], (decoding || undefined) as BufferEncoding);
    if (!parser) return resolve(text);
    message[XML_OPTIONS] = xml2js;
    (parser as Parser).call(message, text, (error, data) => (error ? reject(error) : resolve(data)));
  });
}
