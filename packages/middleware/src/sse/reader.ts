import { type ErrorDetails, ShallotError } from '@shallot/core';
import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { newDecoder } from '../codec/charset';
import { LineSplitter } from '../streams/lines';
import { decodeKeepingBom } from '../streams/text';

/** One event of a stream. */
export interface ServerSentEvent<Data = string> {
  /** Default: `message`. */
  event: string;
  /** Its `data` lines, joined by line feeds; or the schema's output for them. */
  data: Data;
  /** The last id that the server has sent, with this event or before it. */
  id: string | undefined;
}

/** What a stream has said that outlasts its connection. */
export interface Position {
  /** Empty once the server has reset it. */
  lastEventId: string | undefined;
  /** The server's `retry` field. */
  retry: number | undefined;
}

// A line costs the parser some 60 bytes however short it is, so a limit on bytes alone would not bound memory.
const MAX_LINES = 1_000_000;

/** Reads the events of one connection, and keeps `position` up to date. */
export class EventReader {
  readonly details: ErrorDetails;
  readonly #position: Position;
  readonly #maxBytes: number;
  readonly #utf8 = newDecoder('utf-8', false);
  readonly #splitter = new LineSplitter();
  readonly #blocks: EventSourceMessage[] = [];
  readonly #parser = createParser({
    onEvent: (block) => this.#blocks.push(block),
    onRetry: (ms) => {
      this.#position.retry = ms;
    },
  });
  #atStart = true;
  /** The bytes and lines of the event being read. */
  #size = 0;
  #lines = 0;

  constructor(position: Position, maxBytes: number, details: ErrorDetails) {
    this.#position = position;
    this.#maxBytes = maxBytes;
    this.details = details;
  }

  /** The events that a blank line ends. */
  async *read(body: AsyncIterable<Uint8Array>): AsyncGenerator<ServerSentEvent, void> {
    for await (const chunk of body) {
      for (const line of this.#splitter.push(chunk)) {
        const event = this.#readLine(line);
        if (event) yield event;
      }
      this.#checkSize(this.#splitter.pending);
    }
  }

  /** The event that the body ended in, if any. One that ends within a line may lack anything, so it is an error. */
  unfinishedEvent(): ServerSentEvent | undefined {
    const rest = this.#decode(this.#splitter.flush());
    const event = this.#endEvent();
    if (rest === '' || rest.startsWith(':')) return event;
    if (!event && !'data:'.startsWith(rest.slice(0, 5))) return undefined;
    throw new ShallotError('PARSE', 'the stream ended in the middle of a line of its last event', this.details);
  }

  #readLine(line: Uint8Array): ServerSentEvent | undefined {
    this.#checkSize(line.length);
    const text = this.#decode(line);
    if (text === '') return this.#size > 0 ? this.#endEvent() : undefined;
    // Comments are heartbeats: any number may come between two events.
    if (text.startsWith(':')) return undefined;
    this.#size += line.length;
    this.#lines += 1;
    this.#parser.feed(`${text}\n`);
    return undefined;
  }

  #endEvent(): ServerSentEvent | undefined {
    // The parser keeps quiet about a block with no data, though its id counts. So each gets an empty last line.
    this.#parser.feed('data:\n\n');
    this.#size = 0;
    this.#lines = 0;
    const { id = this.#position.lastEventId, event = 'message', data } = this.#blocks.pop() as EventSourceMessage;
    this.#position.lastEventId = id;
    return data === '' ? undefined : { event, data: data.slice(0, -1), id: id || undefined };
  }

  #decode(line: Uint8Array): string {
    // Only the stream's very first byte order mark is one.
    const text = this.#atStart ? this.#utf8.decode(line) : decodeKeepingBom(this.#utf8, line);
    this.#atStart = false;
    return text;
  }

  #checkSize(more: number): void {
    if (this.#size + more <= this.#maxBytes && this.#lines <= MAX_LINES) return;
    const limit = this.#lines > MAX_LINES ? `${MAX_LINES} lines` : `${this.#maxBytes} bytes`;
    throw new ShallotError('TOO_LARGE', `an event is over the limit of ${limit}`, this.details);
  }
}
