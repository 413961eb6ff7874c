import { fieldText, isRecord } from '../http/fields';
import { expandUriTemplate, isDefined } from './rfc6570';

export type TemplateScalar = string | number | boolean | bigint | Date;

export type TemplateParams = Readonly<
  Record<
    string,
    TemplateScalar | readonly TemplateScalar[] | Readonly<Record<string, TemplateScalar | undefined>> | null | undefined
  >
>;

const EXPRESSION = /\{([+#./;?&]?)([\w.%*:,-]+)\}/g;
const DOT_SEGMENT = /(?:^|[/\\])(?:\.|%2e){1,2}(?=[/\\]|$)/gi;

const pathOf = (url: string): string => url.replace(/[?#].*/s, '');
const dotSegments = (url: string): number => pathOf(url).match(DOT_SEGMENT)?.length ?? 0;

/** The value with text in place of each scalar. */
function substitution(name: string, value: unknown): unknown {
  const text = (item: unknown): string | undefined => (isDefined(item) ? fieldText(name, item) : undefined);
  if (Array.isArray(value)) return value.map(text);
  if (!isRecord(value)) return text(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, text(item)]));
}

function isWholeSegment(template: string, start: number, end: number): boolean {
  return (
    end <= pathOf(template).length && template[start - 1] === '/' && /^($|[/?#]|\{[/?#])/.test(template.slice(end))
  );
}

/**
 * Expands an RFC 6570 template. It is stricter where the result would quietly name another resource:
 * `{id}` and `{+id}` must have a value, and no value may become an empty, `.` or `..` segment.
 */
export function expandTemplate(template: string, params: TemplateParams): string {
  const expanded = template.replace(EXPRESSION, (expression, operator: string, list: string, at: number) => {
    const values: Record<string, unknown> = Object.create(null);
    for (const name of list.split(',').map((spec) => spec.replace(/[*:].*/, ''))) {
      const value = Object.hasOwn(params, name) ? params[name] : undefined;
      if (isDefined(value)) values[decodeURIComponent(name)] = substitution(name, value);
    }
    if (/^\+?$/.test(operator) && Object.keys(values).length === 0) {
      throw new TypeError(`params has no value for ${expression}`);
    }
    const text = expandUriTemplate(expression, values);
    if (!text && !operator && isWholeSegment(template, at, at + expression.length)) {
      throw new TypeError(`the value for ${expression} is empty, which would name another path`);
    }
    return text;
  });
  if (dotSegments(expanded) > dotSegments(template.replace(EXPRESSION, 'x'))) {
    throw new TypeError('a path parameter may not be "." or "..", which would name another path');
  }
  return expanded;
}

/** Whether the path, as against the query, has a placeholder: braces in a query are often JSON. */
export function hasPlaceholder(template: string): boolean {
  return /\{[a-z_]\w*\}/i.test(pathOf(template)) || /\{[+#./;?&][\w.%*:,-]+\}/.test(template);
}
