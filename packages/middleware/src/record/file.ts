// Synchronous, so that an entry is on disk before its call is over, however that call ends.
import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ShallotError } from '@shallot/core';
import { messageOf } from '@shallot/core/kit';
import { decodeText } from '../codec/charset';
import { FORMAT, Har } from './har';

declare module '@shallot/core' {
  interface ErrorCodes {
    /** A recording could not be read or written. */
    RECORDING: true;
  }
}

export function emptyHar(): Har {
  return {
    log: { version: '1.2', creator: { name: 'shallot', version: String(FORMAT) }, _format: FORMAT, entries: [] },
  };
}

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new SyntaxError('it is empty');
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the text, and a browser's HAR is full of credentials.
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const where = position ? ` at line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new SyntaxError(`it is not valid JSON${where}`);
  }
}

/** Nothing, if there is no such file. */
export function readHar(path: string): Har | undefined {
  try {
    const { data, error } = Har.safeParse(parseJson(decodeText(readFileSync(path), { strict: true })));
    if (data) return data;
    const [issue] = error.issues;
    throw new TypeError(`${issue?.path.join('.') || 'the top level'}: ${issue?.message}`);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new ShallotError('RECORDING', `${path} cannot be read as HAR: ${messageOf(cause)}`, { cause });
  }
}

/** A reader, or a crash, finds the old file or the new one, never a part. */
export function writeHar(path: string, har: Har): void {
  const temporary = `${path}.${randomUUID()}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(temporary, `${JSON.stringify(har, undefined, 2)}\n`, { flush: true });
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch (cause) {
    throw new ShallotError('RECORDING', `${path} cannot be written: ${messageOf(cause)}`, { cause });
  }
}
