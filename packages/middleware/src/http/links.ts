import { escapeBytes } from './message';

const LINK = /<([^<>]*)>((?:"(?:[^"\\]|\\.)*"|[^",<])*)/g;
const PARAMETER = /;\s*([^\s;=]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*)))?/g;

/** The target of the first `next` link in a Link header (RFC 8288), as written. */
export function nextLink(header: string | undefined): string | undefined {
  for (const [, target = '', rest = ''] of header?.matchAll(LINK) ?? []) {
    const parameters = [...rest.matchAll(PARAMETER)];
    const value = (wanted: string): string | undefined => {
      const found = parameters.find(([, name]) => name?.toLowerCase() === wanted);
      return found?.[2] ?? found?.[3];
    };
    // With an anchor, it is what follows some other resource.
    if (value('anchor') || !/(^|[\s'])next($|[\s'])/i.test(value('rel') ?? '')) continue;
    return escapeBytes(target);
  }
  return undefined;
}
