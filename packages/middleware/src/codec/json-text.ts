// Looks at JSON text without parsing it.
import { tooDeep, tooMany } from './limits';

const BACKSLASH = 0x5c;

/** The index of the quote that closes the string which opens at `start`; or the text's length. */
export function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let escapes = 0;
    while (text.charCodeAt(end - 1 - escapes) === BACKSLASH) escapes += 1;
    if (escapes % 2 === 0) return end;
  }
  return text.length;
}

/** Refuses text that nests too deeply, has too many objects and arrays, or has too many members in one object. */
export function checkExtent(text: string, maxDepth: number, maxObjects: number): void {
  const outerMembers: number[] = [];
  let members = 0;
  let objects = 0;
  for (let at = 0; at < text.length; at += 1) {
    const char = text[at];
    if (char === '"') {
      at = endOfString(text, at);
    } else if (char === ':') {
      if (++members > maxObjects) throw tooMany(maxObjects, 'members in one object', 'json({ maxObjects })');
    } else if (char === '{' || char === '[') {
      if (++objects > maxObjects) throw tooMany(maxObjects, 'objects and arrays', 'json({ maxObjects })');
      if (outerMembers.push(members) > maxDepth) throw tooDeep(maxDepth);
      members = 0;
    } else if (char === '}' || char === ']') {
      members = outerMembers.pop() ?? 0;
    }
  }
}
