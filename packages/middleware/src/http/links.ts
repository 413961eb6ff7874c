import { escapeBytes } from './message';

/** One link of a Link header (RFC 8288). */
export interface Link {
  /** The URL between the angle brackets, as written. It may be relative. */
  target: string;
  /** In the order written, with lower-case names and unquoted values. One with no value has `''`. */
  parameters: [name: string, value: string][];
}

const TARGET = /<([^<>]*)>/y;
const PARAMETER = /;\s*([^\s;,="<]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;,"]*(?: +[^\s;,"<]+)*)))?/y;
const COMMA = /(?:;\s*)?(?:,|$)/y;
const SPACE = /\s*/y;
const ANYTHING = /"(?:[^"\\]|\\.)*"?|./sy;

/**
 * The links of a Link header. Text that breaks the grammar is passed over, so that one bad link does
 * not hide the others.
 *
 * @param onInvalid Is told the offset of such text. Throw from it to refuse the header.
 * @example
 * parseLinks('</2>; rel="next"'); // [{ target: '/2', parameters: [['rel', 'next']] }]
 */
export function parseLinks(header: string, onInvalid?: (offset: number) => void): Link[] {
  let offset = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(header);
    offset += match?.[0].length ?? 0;
    return match;
  };

  const links: Link[] = [];
  let current: Link | undefined;
  for (take(SPACE); offset < header.length; take(SPACE)) {
    const start = offset;
    const target = take(TARGET)?.[1];
    const parameter = target === undefined && current && take(PARAMETER);
    if (target !== undefined) {
      if (current) onInvalid?.(start);
      current = { target, parameters: [] };
      links.push(current);
    } else if (parameter) {
      const [, name = '', quoted, bare = ''] = parameter;
      current?.parameters.push([name.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? bare]);
    } else if (take(COMMA)) {
      current = undefined;
    } else {
      onInvalid?.(start);
      take(ANYTHING);
    }
  }
  return links;
}

function leadsToNextPage({ parameters }: Link): boolean {
  // Of a repeated parameter, the first counts (RFC 8288 section 3.3).
  const first = (wanted: string): string => parameters.find(([name]) => name === wanted)?.[1] ?? '';
  // With an anchor, it is what follows some other resource.
  return !first('anchor') && /(^|[\s'])next($|[\s'])/i.test(first('rel'));
}

/** The target of the first `next` link in a Link header, as written. */
export function nextLink(header: string | undefined): string | undefined {
  const link = parseLinks(header ?? '').find(leadsToNextPage);
  return link && escapeBytes(link.target);
}
