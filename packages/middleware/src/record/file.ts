// Synchronous, so that an entry is on disk before its call is over, however that call ends.
import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ShallotError } from '@shallot/core';
import { messageOf } from '@shallot/core/kit';
import { decodeText } from '../codec/charset';
import { type Entry, FORMAT, Har } from './har';

declare module '@shallot/core' {
  interface ErrorCodes {
    /** A recording could not be read or written. */
    RECORDING: true;
  }
}

function emptyHar(): Har {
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

function parseHar(bytes: Uint8Array): Har {
  const { data, error } = Har.safeParse(parseJson(decodeText(bytes, { strict: true })));
  if (data) return data;
  const [issue] = error.issues;
  throw new TypeError(`${issue?.path.join('.') || 'the top level'}: ${issue?.message}`);
}

/** A reader, or a crash, finds the old file or the new one, never a part. */
function replaceFile(path: string, bytes: Uint8Array): void {
  const temporary = `${path}.${randomUUID()}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(temporary, bytes, { flush: true });
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** A recording. It is empty until it is loaded. */
export class HarFile {
  readonly #path: string;
  #har = emptyHar();
  /** The file as it was last read or written. Checking it again would cost far more than comparing. */
  #bytes: Buffer | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  get entries(): readonly Entry[] {
    return this.#har.log.entries;
  }

  /** Takes in what the file holds now. False if there is no such file. */
  load(): boolean {
    try {
      const bytes = readFileSync(this.#path);
      if (!this.#bytes?.equals(bytes)) this.#har = parseHar(bytes);
      this.#bytes = bytes;
      return true;
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code !== 'ENOENT')
        throw new ShallotError('RECORDING', `${this.#path} cannot be read as HAR: ${messageOf(cause)}`, { cause });
      this.#har = emptyHar();
      this.#bytes = undefined;
      return false;
    }
  }

  add(entry: Entry): void {
    this.#har.log.entries.push(entry);
    try {
      this.#bytes = Buffer.from(`${JSON.stringify(this.#har, undefined, 2)}\n`);
      replaceFile(this.#path, this.#bytes);
    } catch (cause) {
      throw new ShallotError('RECORDING', `${this.#path} cannot be written: ${messageOf(cause)}`, { cause });
    }
  }
}
