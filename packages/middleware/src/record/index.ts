import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Context, layer, type Middleware, ShallotError } from '@shallot/core';
import { DEFAULT_MAX_BYTES, isOneShot, isRequestBody, messageOf, openBody } from '@shallot/core/kit';
import { hasBody } from '../http/message';
import { type RedactOptions, Redactor } from '../observe/redactor';
import { notedSecrets, noteSecrets } from '../observe/sent-secrets';
import { checkKeys, invalidRequest } from '../settings/check';
import { RECORD } from '../settings/order';
import { capture, tooLarge } from './capture';
import { hideInResponse, hideInUrl, toEntry, toHarRequest } from './entry';
import { HarFile } from './file';
import { type MatchPart, PARTS, Recordings } from './match';
import { replay } from './replay';

export type { MatchPart } from './match';

/** The settings of {@link record}. */
export interface RecordOptions extends RedactOptions {
  /** A HAR file. */
  file: string | URL;
  /**
   * `record` sends every request and writes the file anew. `replay` never uses the network. `auto`,
   * the default, replays what the file had at the first call, and records the rest.
   */
  mode?: 'record' | 'replay' | 'auto' | undefined;
  /** What a recorded request must share with the one being made. Default: all of these. */
  match?: readonly MatchPart[] | undefined;
}

function check(options: RecordOptions): void {
  if (!options?.file) throw new TypeError('record needs a file: record({ file, mode })');
  checkKeys('record', options, ['file', 'mode', 'match', 'redact']);
  const { mode = 'auto', match = PARTS } = options;
  if (!['record', 'replay', 'auto'].includes(mode)) throw new TypeError('mode must be record, replay or auto');
  if (!Array.isArray(match) || match.some((part) => !PARTS.includes(part)))
    throw new TypeError(`match must be a list of these: ${PARTS.join(', ')}`);
}

// Kept here because the client, which refuses to send a stream twice, only sees the bytes.
const spentStreams = new WeakSet<object>();

async function readRequestBody(ctx: Context): Promise<Uint8Array> {
  const body = ctx.request.body ?? '';
  if (!isRequestBody(body)) throw invalidRequest(ctx, 'the body must be text, bytes, a Blob or a stream');
  if (isOneShot(body)) {
    if (spentStreams.has(body)) throw invalidRequest(ctx, 'the request body is a stream that has been read');
    spentStreams.add(body);
  }
  const stream = openBody(body);
  ctx.onEnd(() => stream.cancel());
  const bytes = await stream.readAll(DEFAULT_MAX_BYTES).catch((cause: unknown) => {
    ctx.throwIfAborted();
    throw invalidRequest(ctx, `the request body could not be read: ${messageOf(cause)}`, cause);
  });
  if (!bytes) throw tooLarge(ctx, 'request');
  return bytes;
}

/**
 * Records traffic to a HAR 1.2 file, and replays it in place of the network. The other layers run
 * in a replay as they did in the recording. For Node.
 *
 * @example
 * api.use(record({ file: 'fixtures/users.har', mode: process.env.CI ? 'replay' : 'auto' }));
 */
export function record(options: RecordOptions): Middleware {
  check(options);
  const { file, mode = 'auto', match = PARTS } = options;
  const path = typeof file === 'string' ? resolve(file) : fileURLToPath(file.href);
  const redactor = new Redactor(options.redact);
  const har = new HarFile(path, mode === 'record');
  let recordings: Recordings | undefined;

  function open(): Recordings {
    const entries = mode === 'record' ? [] : har.read();
    if (!entries && mode === 'replay') throw new ShallotError('RECORDING', `${path} does not exist; record it first`);
    return new Recordings(entries ?? [], match, redactor);
  }

  return layer(RECORD, async function record(ctx, next) {
    recordings ??= open();
    const { request } = ctx;
    const { body } = request;
    const bytes = await readRequestBody(ctx);
    noteSecrets(ctx, redactor.isListed);
    const plain = toHarRequest(ctx, bytes, redactor);
    const asked = hideInUrl(plain, notedSecrets(ctx));
    // A file from another tool has its URLs as they were sent.
    const entry = recordings.take(asked) ?? (asked === plain ? undefined : recordings.take(plain));
    if (entry) return replay(ctx, entry, path);
    if (mode === 'replay')
      throw new ShallotError('NO_MATCH', `not recorded in ${path}; ${recordings.describeNearest(asked)}`, { request });

    // Read a second time, the body could differ from the recording, and its progress would count twice.
    if (hasBody(request)) request.body = bytes;
    try {
      await capture(ctx, next, (received) => {
        // Signers have added to the request since.
        noteSecrets(ctx, redactor.isListed);
        har.add(toEntry(asked, hideInResponse(received, notedSecrets(ctx)), redactor));
      });
    } finally {
      request.body = body;
    }
  });
}
