// sax 1 builds names, attribute values and comments a character at a time, at dozens of bytes each.
// So a long document is given to it in slices, and refused when too many go by with nothing finished.
import { tooMany } from '../codec/limits';

/** The sax parser that xml2js drives; its typings leave it out. */
export interface Sax {
  onopentag(tag: { attributes: object }): void;
  onclosetag(name: string): void;
  ontext(text: string): void;
  oncdata(text: string): void;
  onerror(error: Error): void;
  onend(): void;
  write(text: string): void;
  resume(): void;
  close(): void;
}

// After a slice of this length, sax hands over the text that it holds.
const SLICE_LENGTH = 64 * 1024;

function feedInSlices(sax: Sax, text: string, maxMarkupLength: number): void {
  const { onopentag, onerror } = sax;
  // The document keeps copies, which take a fraction of the memory of values built that way.
  sax.onopentag = (tag) => onopentag({ ...tag, attributes: JSON.parse(JSON.stringify(tag.attributes)) });
  // Its own limit of 64 KiB, which it checks between slices, would refuse an image in an attribute.
  sax.onerror = (error) => (error.message.startsWith('Max buffer length exceeded') ? sax.resume() : onerror(error));

  let unfinished = 0;
  for (const event of ['onopentag', 'onclosetag', 'ontext', 'oncdata'] as const) {
    const listener = sax[event];
    sax[event] = (value: unknown) => {
      unfinished = 0;
      listener(value as never);
    };
  }
  for (let at = 0; at < text.length; at += SLICE_LENGTH) {
    const slice = text.slice(at, at + SLICE_LENGTH);
    unfinished += slice.length;
    sax.write(slice);
    if (unfinished > maxMarkupLength + SLICE_LENGTH) {
      throw tooMany(maxMarkupLength, 'characters in one piece of markup', 'xml({ maxMarkupLength })');
    }
  }
}

/** Has `sax` read a whole document. Its listeners must be in place. */
export function feed(sax: Sax, text: string, maxMarkupLength: number): void {
  if (text.length > maxMarkupLength) feedInSlices(sax, text, maxMarkupLength);
  else sax.write(text);
  sax.close();
}
