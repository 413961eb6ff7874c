// Replacing in the whole of a large text would hold tens of bytes for each of its lines at once.
const SLICE = /.{1,65536}\n?/gs;

/** Turns CRLF and CR into LF, as XML 1.0 (section 2.11) and YAML 1.2 (section 5.4) ask and their parsers leave out. */
export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(SLICE, (slice) => slice.split(/\r\n?/).join('\n')) : text;
}
