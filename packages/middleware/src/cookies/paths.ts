// tough-cookie undoes the escapes in a request's path, but not those in a cookie's. These bring both to that form.
import { escapeBytes } from '../http/message';

function decodeSegment(segment: string): string | undefined {
  try {
    return decodeURI(segment);
  } catch {
    return undefined;
  }
}

/** A Path attribute as the jar must hold it. A segment that is not UTF-8 keeps its escapes. */
export function pathForJar(path: string): string {
  return escapeBytes(path).replace(/[^/]+/g, (segment) => decodeSegment(segment) ?? segment);
}

/** A saved cookie's path as the jar must hold it. It may be saved as the server wrote it, or as text. */
export function pathFromSaved(path: string): string {
  const isText = (segment: string): boolean => /[\u0100-\uffff]/.test(segment);
  return path.replace(/[^/]+/g, (segment) =>
    isText(segment) ? segment : (decodeSegment(escapeBytes(segment)) ?? segment),
  );
}

/** The reverse: a segment that would be decoded a second time gets its escapes back. */
export function pathToSave(path: string): string {
  return path.replace(/[^/]+/g, (segment) => (pathFromSaved(segment) === segment ? segment : encodeURI(segment)));
}

/** A request's URL as the jar must be given it. One segment that is not UTF-8 would stop it from decoding the others. */
export function urlForJar({ origin, pathname }: URL): string {
  const protect = (segment: string): string => (decodeSegment(segment) ? segment : segment.replaceAll('%', '%25'));
  return origin + (pathname.includes('%') ? pathname.replace(/[^/]+/g, protect) : pathname);
}
