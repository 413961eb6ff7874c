/** The type and subtype of a Content-Type, in lower case; empty if there is none. */
export function mediaTypeOf(contentType: string | undefined): string {
  if (!contentType) return '';
  const end = contentType.search(/[;,]/);
  return (end < 0 ? contentType : contentType.slice(0, end)).trim().toLowerCase();
}

const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'?([^\s;,']*))/g;

/** The charset of a Content-Type. Lenient, where parsers of the grammar throw on what servers send. */
export function charsetOf(contentType: string | undefined): string | undefined {
  if (!contentType?.includes('=')) return undefined;
  for (const [, name, quoted, bare] of contentType.matchAll(PARAMETER)) {
    if (name?.toLowerCase() === 'charset') return (quoted ?? bare)?.toLowerCase() || undefined;
  }
  return undefined;
}
