// Synchronous, so that an entry is in the file before its call is over, however that call ends.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { isShallotError, ShallotError } from '@shallot/core';
import { messageOf } from '@shallot/core/kit';
import { decodeText } from '../codec/charset';
import { BoundedMap } from '../stores/bounded-map';
import { type Entry, FORMAT, readEntries } from './har';

declare module '@shallot/core' {
  interface ErrorCodes {
    /** A recording could not be read or written. */
    RECORDING: true;
  }
}

interface Har {
  log: { entries: unknown[]; [member: string]: unknown };
}

// A file is read as one string, and a string holds at most 512 MiB.
const MAX_FILE_BYTES = 500 * 1024 * 1024;

// Files are written with an indent of two and the entries last. So a new entry takes the place of the
// closing brackets, and brings its own.
const ENTRY_LINE = '\n      ';
const CLOSING = '\n    ]\n  }\n}\n';

/** How this process left each file. It appends only to a file that nothing else has changed since. */
const leftAs = new BoundedMap<string, string>(1000);

function stampOf(path: string): string {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`;
}

function checkSize(path: string, size: number): void {
  if (size > MAX_FILE_BYTES)
    throw new ShallotError('TOO_LARGE', `the recording ${path} cannot be larger than ${MAX_FILE_BYTES} bytes`);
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

/** A file of ours in which a crash interrupted an append, up to its last whole entry. */
function beforeCrash(bytes: Buffer): Buffer | undefined {
  const lastBrace = `${ENTRY_LINE}}`;
  const end = bytes.lastIndexOf(lastBrace);
  if (end < 0 || !bytes.includes(`\n    "_format": ${FORMAT},\n    "entries": [`)) return undefined;
  return Buffer.concat([bytes.subarray(0, end), Buffer.from(lastBrace + CLOSING)]);
}

function parseHar(bytes: Buffer): Har {
  let har: Partial<Har>;
  try {
    har = Object(parseJson(decodeText(bytes, { strict: true })));
  } catch (error) {
    const whole = beforeCrash(bytes);
    if (!whole) throw error;
    har = Object(parseJson(decodeText(whole, { strict: true })));
  }
  const { version, _format = FORMAT, entries } = Object(har.log);
  if (!Array.isArray(entries)) throw new TypeError('log.entries is not a list');
  if (!/^(1(\.\d+)*)?$/.test(String(version ?? ''))) throw new TypeError('log.version: only HAR 1.x is read');
  if (_format !== FORMAT) throw new TypeError('log._format: it was written by a later version of Shallot');
  return har as Har;
}

/** Opens the file and gives it to `use`. Nothing, if there is no such file. */
function readHar<T>(path: string, use: (har: Har) => T): T | undefined {
  try {
    checkSize(path, fs.statSync(path).size);
    return use(parseHar(fs.readFileSync(path)));
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    if (isShallotError(cause)) throw cause;
    throw new ShallotError('RECORDING', `${path} cannot be read as HAR: ${messageOf(cause)}`, { cause });
  }
}

/** A reader, or a crash, finds the old file or the new one, never a part. */
function replaceFile(path: string, text: string): void {
  checkSize(path, Buffer.byteLength(text));
  const temporary = `${path}.${randomUUID()}.tmp`;
  fs.mkdirSync(dirname(path), { recursive: true });
  try {
    fs.writeFileSync(temporary, text, { flush: true });
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function writeWith(path: string, entry: Entry, earlier: Har | undefined): void {
  const creator = { name: 'shallot', version: String(FORMAT) };
  const { log, ...others } = earlier ?? { log: { version: '1.2', creator, entries: [] } };
  const { entries, _format, ...about }: Har['log'] = log;
  const har = { ...others, log: { ...about, _format: FORMAT, entries: [...entries, entry] } };
  replaceFile(path, `${JSON.stringify(har, undefined, 2)}\n`);
}

function append(path: string, entry: Entry): void {
  const bytes = Buffer.from(`,\n${JSON.stringify(entry, undefined, 2)}`.replaceAll('\n', ENTRY_LINE) + CLOSING);
  const file = fs.openSync(path, 'r+');
  try {
    const start = fs.fstatSync(file).size - CLOSING.length;
    checkSize(path, start + bytes.length);
    for (let done = 0; done < bytes.length; ) done += fs.writeSync(file, bytes, done, undefined, start + done);
  } finally {
    fs.closeSync(file);
  }
}

/** A recording on disk. */
export class HarFile {
  readonly #path: string;
  readonly #startsAnew: boolean;
  #hasWritten = false;

  /** If it `startsAnew`, its first entry replaces those that the file had. */
  constructor(path: string, startsAnew: boolean) {
    this.#path = path;
    this.#startsAnew = startsAnew;
  }

  /** What the file holds now. Nothing, if there is no such file. */
  read(): Entry[] | undefined {
    return readHar(this.#path, ({ log }) => readEntries(log.entries));
  }

  /** The first entry writes the whole file, so that its layout is known. Later ones cost only their own size. */
  add(entry: Entry): void {
    const path = this.#path;
    try {
      if (this.#hasWritten && leftAs.get(path) === stampOf(path)) append(path, entry);
      else writeWith(path, entry, this.#startsAnew && !this.#hasWritten ? undefined : readHar(path, (har) => har));
      leftAs.set(path, stampOf(path));
      this.#hasWritten = true;
    } catch (cause) {
      if (isShallotError(cause)) throw cause;
      throw new ShallotError('RECORDING', `${path} cannot be written: ${messageOf(cause)}`, { cause });
    }
  }
}
