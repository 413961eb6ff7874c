import { createHash } from 'node:crypto';
import { parseJson } from '../codec/json';
import { mediaTypeOf } from '../codec/media-type';
import { redactBody } from '../observe/redact-body';
import { REDACTED, type Redactor } from '../observe/redactor';
import { toLatin1 } from '../streams/text';
import { type Entry, type HarRequest, headerOf } from './har';
import { isUsable } from './replay';

export const PARTS = ['method', 'origin', 'path', 'query', 'range', 'body'] as const;

/** A part of a request that a recorded one must share with it. */
export type MatchPart = (typeof PARTS)[number];

/** A request's parts, redacted and spelled in one way. A body that was not saved matches any. */
type Key = Record<Exclude<MatchPart, 'body'>, string> & { body: string | undefined };

interface Candidate {
  entry: Entry;
  key: Key;
}

/** The entries for one request, in the recorded order. */
interface Answers {
  usable: Entry[];
  given: number;
  /** Stands in when none is usable, so that the call fails with the reason. */
  last: Entry;
  /** Whether the body was saved in the form that {@link rewritten} gives. */
  isRewritten: boolean;
}

// Sorting the fields of a body takes many times its size in memory. A larger one is compared as it is.
const MAX_SORTED_BYTES = 2 * 1024 * 1024;

// A file's type is a guess from its name, which differs between browsers and between releases.
const FILE_TYPE = /^(content-disposition:.*; filename=.*\r\n)content-type:.*\r\n/gim;

function sortedFields(text: string): string {
  const fields = new URLSearchParams(text);
  fields.sort();
  return String(fields);
}

function sortedJson(text: string): string {
  const sort = (_: string, value: unknown): unknown =>
    typeof value === 'object' && value && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  try {
    // Parsing would round two long ids to one number.
    return JSON.stringify(parseJson(text.replace(/([:,[]\s*)(-?\d{16,})(?=\s*[,}\]])/g, '$1"$2n"')), sort) ?? text;
  } catch {
    return text;
  }
}

function bodyKey(request: HarRequest, redactor: Redactor): string | undefined {
  const { postData, bodySize } = request;
  const contentType = headerOf(request, 'content-type') ?? postData?.mimeType ?? '';
  const type = mediaTypeOf(contentType);
  const isForm = type === 'application/x-www-form-urlencoded';
  const fields = isForm ? postData?.params?.map(({ name, value }): [string, string] => [name, value]) : undefined;
  const saved = postData?.text || String(new URLSearchParams(fields));
  if (!saved) return (bodySize ?? 0) > 0 || postData?.params?.length ? undefined : '';
  const bytes = Buffer.from(redactBody(Buffer.from(saved, postData?._encoding), contentType, redactor.isSecretKey));
  const sortable = bytes.length <= MAX_SORTED_BYTES;
  if (sortable && isForm) return sortedFields(bytes.toString());
  if (sortable && /json/.test(type)) return sortedJson(bytes.toString());
  // Each multipart body has a boundary of its own.
  const boundary = /boundary="?([^";]+)/i.exec(contentType)?.[1];
  return boundary ? toLatin1(bytes).replaceAll(boundary, '').replace(FILE_TYPE, '$1') : toLatin1(bytes);
}

function keyOf(request: HarRequest, redactor: Redactor): Key {
  const { origin, pathname, search } = new URL(redactor.url(request.url));
  const method = request.method.toUpperCase();
  const range = headerOf(request, 'range') ?? '';
  return { method, origin, path: pathname, query: sortedFields(search), range, body: bodyKey(request, redactor) };
}

const hasMaskedJson = ({ postData }: HarRequest): boolean => postData?.text?.includes(`"${REDACTED}"`) ?? false;

/** A request as release 0.1.0 saved it: JSON with a secret was parsed and written again, which rounds long numbers. */
function rewritten(request: HarRequest): HarRequest | undefined {
  const { postData } = request;
  if (!postData || !hasMaskedJson(request)) return undefined;
  try {
    const text = JSON.stringify(parseJson(postData.text ?? ''));
    return { ...request, postData: { ...postData, text } };
  } catch {
    return undefined;
  }
}

/** From 0 for the same text to 1 for texts with no two letters in a row in common. */
function distance(a: string, b: string): number {
  const pairsIn = (text: string): Set<string> =>
    new Set(Array.from(text.slice(0, 2000), (_, at) => text.slice(at, at + 2)));
  const [first, second] = [pairsIn(a), pairsIn(b)];
  const shared = [...first].filter((pair) => second.has(pair)).length;
  return 1 - (2 * shared) / (first.size + second.size || 1);
}

// The path says most about which request was meant.
const WEIGHTS: Record<MatchPart, number> = { path: 8, method: 1, origin: 1, query: 0.5, body: 0.5, range: 0.25 };

/** The entries of a file, ready to be looked up. */
export class Recordings {
  readonly #candidates: Candidate[];
  readonly #answers = new Map<string, Answers>();
  readonly #parts: readonly MatchPart[];
  readonly #redactor: Redactor;

  constructor(entries: readonly Entry[], parts: readonly MatchPart[], redactor: Redactor) {
    this.#parts = parts;
    this.#redactor = redactor;
    this.#candidates = entries
      // A browser also lists data: URLs, sockets and its extensions' files.
      .filter(({ request }) => /^https?:/i.test(request.url) && URL.canParse(request.url))
      .map((entry) => ({ entry, key: keyOf(entry.request, redactor) }));
    for (const { entry, key } of this.#candidates) {
      const id = this.#idOf(key);
      const usable = this.#answers.get(id)?.usable ?? [];
      if (isUsable(entry)) usable.push(entry);
      const isRewritten = hasMaskedJson(entry.request) && !entry.request.postData?._exact;
      this.#answers.set(id, { usable, given: 0, last: entry, isRewritten });
    }
  }

  /** Equal requests get their responses in the recorded order, and then the last one again. */
  take(request: HarRequest): Entry | undefined {
    if (this.#answers.size === 0) return undefined;
    const wanted = keyOf(request, this.#redactor);
    const found = [wanted, { ...wanted, body: undefined }].flatMap((key) => this.#answers.get(this.#idOf(key)) ?? []);
    if (found.length === 0) found.push(...this.#rewrittenAnswers(request));
    const unused = found.find(({ usable, given }) => given < usable.length);
    if (unused) return unused.usable[unused.given++];
    return found.find(({ usable }) => usable.length > 0)?.usable.at(-1) ?? found[0]?.last;
  }

  /** Names the recorded request that is most like this one, and how it differs. */
  describeNearest(request: HarRequest): string {
    const wanted = keyOf(request, this.#redactor);
    const scored = this.#candidates.map(({ entry, key }) => {
      const parts = this.#differences(wanted, key);
      const cost = (part: MatchPart): number => WEIGHTS[part] * (0.25 + distance(wanted[part] ?? '', key[part] ?? ''));
      return { entry, key, parts, score: parts.reduce((sum, part) => sum + cost(part), 0) };
    });
    const [nearest] = scored.sort((a, b) => a.score - b.score);
    if (!nearest) return 'it holds no requests';
    const { entry, key, parts } = nearest;
    return `the nearest is ${key.method} ${this.#redactor.url(entry.request.url)}, which differs in ${parts.join(' and ')}`;
  }

  #rewrittenAnswers(request: HarRequest): Answers[] {
    const asSaved = rewritten(request);
    const answers = asSaved && this.#answers.get(this.#idOf(keyOf(asSaved, this.#redactor)));
    return answers?.isRewritten ? [answers] : [];
  }

  /** Equal for two requests that match. A digest, since a body may be large. */
  #idOf(key: Key): string {
    const hash = createHash('sha256');
    for (const part of this.#parts) hash.update(`${key[part]?.length}:`).update(key[part] ?? '');
    return hash.digest('base64');
  }

  #differences(wanted: Key, key: Key): MatchPart[] {
    return this.#parts.filter((part) => key[part] !== undefined && key[part] !== wanted[part]);
  }
}
