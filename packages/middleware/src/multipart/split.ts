// The framing of a multipart body (RFC 2046 section 5.1.1). Lines may end in CRLF or in LF alone.
import { toBytes } from '@shallot/core/kit';

const LF = 0x0a;
const CR = 0x0d;
const DASH = 0x2d;

/** One part: its header lines, and what follows the blank line. */
export interface RawPart {
  head: Uint8Array;
  content: Uint8Array;
}

interface Delimiter {
  /** Where the part before it ends. The line break before a delimiter belongs to the delimiter. */
  start: number;
  /** Where the next part begins. */
  end: number;
  isLast: boolean;
}

function nextLine(bytes: Uint8Array, at: number): number {
  return bytes.indexOf(LF, at) + 1 || bytes.length;
}

const isBlank = (byte: number): boolean => byte === 0x20 || byte === 0x09 || byte === CR || byte === LF;

function* delimiters(bytes: Uint8Array, boundary: string): Generator<Delimiter> {
  const mark = toBytes(`--${boundary}`);
  const hasByteOrderMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  let usesCrlf: boolean | undefined;
  for (let line = hasByteOrderMark ? 3 : 0; line < bytes.length; line = nextLine(bytes, line)) {
    if (bytes[line] !== DASH || !mark.every((byte, i) => bytes[line + i] === byte)) continue;
    const end = nextLine(bytes, line);
    const rest = bytes.subarray(line + mark.length, end);
    const isLast = rest[0] === DASH && rest[1] === DASH;
    if (!rest.subarray(isLast ? 2 : 0).every(isBlank)) continue;
    // Where lines end in LF alone, a CR before one is the last byte of a file.
    usesCrlf ??= bytes[end - 2] === CR;
    yield { start: line - (usesCrlf && bytes[line - 2] === CR ? 2 : 1), end, isLast };
  }
}

function splitPart(part: Uint8Array): RawPart {
  let line = 0;
  while (line < part.length && part[part[line] === CR ? line + 1 : line] !== LF) line = nextLine(part, line);
  return { head: part.subarray(0, line), content: part.subarray(nextLine(part, line)) };
}

/** The parts between the first delimiter and the closing one. What is before and after them is ignored. */
export function* splitParts(bytes: Uint8Array, boundary: string): Generator<RawPart> {
  let partStart: number | undefined;
  for (const { start, end, isLast } of delimiters(bytes, boundary)) {
    if (partStart !== undefined) yield splitPart(bytes.subarray(partStart, start));
    if (isLast) return;
    partStart = end;
  }
  throw new SyntaxError(partStart === undefined ? 'its boundary is not in it' : 'it ends before its closing boundary');
}
