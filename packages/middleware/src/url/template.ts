import { expandUriTemplate } from './rfc6570';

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

const text = (value: unknown): string =>
  Object.prototype.toString.call(value) === '[object Date]' ? (value as Date).toISOString() : String(value);

function substitution(value: NonNullable<TemplateParams[string]>): unknown {
  if (Array.isArray(value)) return value.map(text);
  if (Object.prototype.toString.call(value) !== '[object Object]') return text(value);
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : [[key, text(item)]])),
  );
}

/**
 * Expands an RFC 6570 template. It is stricter in two ways, since either would quietly name another
 * resource: `{id}` and `{+id}` must have a value, and no value may become a `.` or `..` segment.
 */
export function expandTemplate(template: string, params: TemplateParams): string {
  const expanded = template.replace(EXPRESSION, (expression, operator: string, list: string) => {
    const values: Record<string, unknown> = Object.create(null);
    for (const name of list.split(',').map((spec) => spec.replace(/[*:].*/, ''))) {
      const value = Object.hasOwn(params, name) ? params[name] : undefined;
      if (value !== undefined && value !== null) values[decodeURIComponent(name)] = substitution(value);
    }
    if (/^\+?$/.test(operator) && Object.keys(values).length === 0)
      throw new TypeError(`params has no value for ${expression}`);
    return expandUriTemplate(expression, values);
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
