import { type ErrorDetails, ShallotError } from '@shallot/core';
import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { LineSplitter } from '../streams/lines';

export interface ServerSentEvent<Data = string> {
  /** Default: `message`. */
  event: string;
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

/** The events of one connection. One that the end of the body cuts off is dropped, as the standard says. */
export async function* readEvents(
  body: AsyncIterable<Uint8Array>,
  position: Position,
  maxBytes: number,
  details: ErrorDetails,
): AsyncGenerator<ServerSentEvent, void> {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const splitter = new LineSplitter();
  const blocks: EventSourceMessage[] = [];
  const parser = createParser({
    onEvent: (block) => blocks.push(block),
    onRetry(ms) {
      position.retry = ms;
    },
  });
  let size = 0;
  let lines = 0;
  const checkSize = (bytes: number): void => {
    if (bytes > maxBytes)
      throw new ShallotError('TOO_LARGE', `an event is over the limit of ${maxBytes} bytes`, details);
  };

  for await (const chunk of body) {
    for (const line of splitter.push(chunk)) {
      // Only the stream's very first byte order mark is one.
      const text = lines++ === 0 ? new TextDecoder().decode(line) : utf8.decode(line);
      checkSize(size + line.length);
      // Comments are heartbeats: any number may come between two events.
      if (text.startsWith(':')) continue;
      if (text !== '') {
        size += line.length;
        parser.feed(`${text}\n`);
        continue;
      }
      // The parser keeps quiet about a block with no data, though its id counts. So each gets an empty last line.
      parser.feed('data:\n\n');
      size = 0;
      const { id, event = 'message', data } = blocks.pop() as EventSourceMessage;
      position.lastEventId = id ?? position.lastEventId;
      if (data !== '') yield { event, data: data.slice(0, -1), id: position.lastEventId || undefined };
    }
    checkSize(size + splitter.pending);
  }
}
