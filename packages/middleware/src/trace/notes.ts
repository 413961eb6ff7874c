import type { ResponseHeaders } from '@shallot/core';
import { isBodySource, isBytesInput, isOneShot, toBytes } from '@shallot/core/kit';
import { errorKind, type Redactor } from '../observe/redactor';
import { type Frame, type Outcome, type RequestSnapshot, type ResponseSnapshot, STREAM } from './snapshot';

function sizeText(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** The kind of a body or of `data`. Never its contents, which may be secret. */
function kindOf(value: unknown): string {
  if (value === undefined || value === null) return 'none';
  if (isBytesInput(value)) return `${typeof value === 'string' ? 'text' : 'bytes'}, ${sizeText(toBytes(value).length)}`;
  if (value === STREAM || isOneShot(value)) return 'stream';
  if (isBodySource(value)) return value.size === undefined ? 'stream' : `stream, ${sizeText(value.size)}`;
  return Array.isArray(value) ? `array of ${value.length}` : typeof value;
}

export const responseOf = (outcome: Outcome | undefined): ResponseSnapshot | undefined =>
  outcome && 'response' in outcome ? outcome.response : undefined;

const statusLine = ({ status, statusText }: ResponseSnapshot): string => `${status} ${statusText ?? ''}`.trim();

/** Says in words what layers did to one call, with credentials hidden. */
export class Notes {
  readonly #redactor: Redactor;
  readonly #origin: string;
  readonly #signed: RequestSnapshot['signed'];

  constructor(redactor: Redactor, frames: readonly Frame[]) {
    this.#redactor = redactor;
    this.#origin = /^[^/]*\/\/[^/]*/.exec(redactor.url(frames[0]?.request.url ?? ''))?.[0] ?? '';
    this.#signed = Object.assign({}, ...frames.map(({ request }) => request.signed));
  }

  /** Without its origin, if that is the call's. */
  url(given: string): string {
    const url = this.#redactor.url(given);
    return url.startsWith(`${this.#origin}/`) ? url.slice(this.#origin.length) : url;
  }

  outcome(outcome: Outcome | undefined): string {
    if (!outcome) return 'unfinished';
    if ('error' in outcome) return `${errorKind(outcome.error)}: ${this.#redactor.reason(outcome.error)}`;
    return outcome.response ? statusLine(outcome.response) : 'no response';
  }

  about(frame: Frame): string[] {
    const { request, inner, isTransport } = frame;
    const out = this.#comingOut(frame);
    if (inner[0]) return [...this.goingIn(request, inner[0].request), ...out];
    if (!isTransport) return out;
    const sent = `→ ${request.method} ${this.url(request.url)}`;
    return sent.length < 40 && responseOf(frame.outcome) ? [`${sent}  ${out[0]}`] : [sent, ...out];
  }

  /** What a layer did to the request between getting it and sending it on. */
  goingIn(before: RequestSnapshot, after: RequestSnapshot): string[] {
    const notes: string[] = [];
    if (before.method !== after.method || before.url !== after.url)
      notes.push(`${after.method} ${this.url(after.url)}`);
    notes.push(...this.#headers(before.headers, after.headers));
    if (before.body !== after.body) notes.push(`body: ${kindOf(after.body)}`);
    return notes.map((note) => `→ ${note}`);
  }

  /** What a layer did to the outcome between getting it and passing it out. */
  #comingOut({ inner, outcome, isTransport }: Frame): string[] {
    if (!outcome) return inner.every((frame) => frame.outcome) ? ['unfinished'] : [];
    if ('error' in outcome) {
      const passedOn = inner.some(
        (frame) => frame.outcome && 'error' in frame.outcome && frame.outcome.error === outcome.error,
      );
      return passedOn ? [] : [`✗ ${this.outcome(outcome)}`];
    }
    const after = outcome.response;
    const before = inner.map((frame) => responseOf(frame.outcome)).find((one) => one?.original === after?.original);
    if (!after) return inner.length > 0 ? [] : ['✗ no response'];
    if (!before) return [`← ${isTransport ? '' : 'answered '}${statusLine(after)}`];
    const notes = before.status === after.status ? [] : [statusLine(after)];
    notes.push(...this.#headers(before.headers, after.headers));
    if (!Object.is(before.data, after.data))
      notes.push(`data${before.data === undefined ? '' : ' replaced'}: ${kindOf(after.data)}`);
    return notes.map((note) => `← ${note}`);
  }

  #headers(before: ResponseHeaders, after: ResponseHeaders): string[] {
    const changed = Object.entries(after).filter(([name, value]) => String(value) !== String(before[name]));
    const set = this.#redactor.headers(Object.fromEntries(changed) as ResponseHeaders, this.#signed);
    const removed = Object.keys(before).filter((name) => before[name] !== undefined && after[name] === undefined);
    const notes = set.map(([name, value]) => `${name}: ${value}`);
    return removed.length > 0 ? [...notes, `removed ${removed.join(', ')}`] : notes;
  }
}
