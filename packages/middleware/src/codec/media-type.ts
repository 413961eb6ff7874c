export const JSON_TYPES = /^(application|text)\/(x-)?json$|\+json$/;
export const YAML_TYPES = /^(application|text)\/(x-)?ya?ml$|\+yaml$/;

/** The type and subtype of a Content-Type, in lower case; empty if there is none. */
export function mediaTypeOf(contentType: string | undefined): string {
  if (!contentType) return '';
  const end = contentType.search(/[;,]/);
  return (end < 0 ? contentType : contentType.slice(0, end)).trim().toLowerCase();
}

const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g;

/**
 * The parameters of a Content-Type or Content-Disposition, by lower-case name. It is lenient, where
 * parsers of the grammar throw on what servers send.
 */
export function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const [, name = '', quoted, bare = ''] of header.matchAll(PARAMETER)) {
    // Any other backslash is kept, since it is more likely to be part of a Windows path than an escape.
    const value = quoted?.replace(/\\(["\\])/g, '$1') ?? bare.replace(/^"(.*)"$/, '$1').trim();
    if (!parameters.has(name.toLowerCase())) parameters.set(name.toLowerCase(), value);
  }
  return parameters;
}

/** The charset of a Content-Type, in lower case. */
export function charsetOf(contentType: string | undefined): string | undefined {
  if (!contentType?.includes('=')) return undefined;
  // Servers also write the name in single quotes, or repeat the whole header after a comma.
  return /[^\s,']+/.exec(parametersOf(contentType).get('charset') ?? '')?.[0].toLowerCase();
}
