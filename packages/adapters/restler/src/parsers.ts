import { keepXmlNames } from '@shallot/middleware/codec';
import type { Parser, ParserCallback, Response } from './types';

export interface Parsers {
  /** Chooses among `matchers` by media type. With no match, the text stays as it is. */
  auto: Parser & { matchers: Record<string, Parser> };
  json: Parser;
  xml: Parser & { options?: object };
  yaml: Parser;
}

const MAX_YAML_DEPTH = 512;
const VENDOR_TYPE = /^([\w-]+)\/vnd((?:\.[\w-]+)+)\+([\w-]+)$/i;

/** The call's `xml2js` option, kept on the response because a parser is given nothing else. */
export const XML_OPTIONS = Symbol('xml2js');

export type WithXmlOptions = Response & { [XML_OPTIONS]?: object };

function parserFor(format: string, parse: (text: string, response: Response) => unknown): Parser {
  return function (text, callback) {
    let data: unknown;
    try {
      const content = text ? String(text).replace(/^\ufeff/, '') : '';
      data = /\S/.test(content) ? parse(content, this) : null;
    } catch (thrown) {
      const error = thrown as Error;
      error.message = `Failed to parse ${format} body: ${error.message}`;
      return callback(error, null);
    }
    callback(null, data);
  };
}

function parseXml(text: string, options: object): unknown {
  const { parseString } = require('xml2js') as typeof import('xml2js');
  // xml2js may call back more than once, and does so before it returns.
  let outcome: { error: Error | null; data: unknown } | undefined;
  parseString(text, { ...options, async: false }, (error, data) => {
    outcome ??= { error, data };
  });
  if (outcome?.error) throw outcome.error;
  return outcome?.data;
}

/** The shared codec needs the project's `yaml`, which may be missing or too old. This package has its own. */
function sharedYaml(): typeof import('@shallot/middleware/yaml') | undefined {
  try {
    return require('@shallot/middleware/yaml');
  } catch {
    return undefined;
  }
}

function parseYaml(text: string): unknown {
  const yaml = sharedYaml()?.yaml;
  if (!yaml) return (require('yaml') as typeof import('yaml')).parse(text, { merge: true, uniqueKeys: false });
  const bytes = Buffer.from(text);
  const payload = { bytes, contentType: '', charset: 'utf-8', maxDepth: MAX_YAML_DEPTH, text: () => text };
  return yaml().codec.decode?.(payload) ?? null;
}

/** For `application/vnd.a.b+json`: `application/vnd.a+json`, then `application/json`. */
function broaderTypes(mediaType: string): string[] {
  const [, type, vendor, suffix] = VENDOR_TYPE.exec(mediaType) ?? [];
  if (!vendor) return [];
  const dots = [...vendor.matchAll(/\./g)].map(({ index }) => index).reverse();
  return dots.map((end) => (end > 0 ? `${type}/vnd${vendor.slice(0, end)}+${suffix}` : `${type}/${suffix}`));
}

function auto(this: Response, text: string, callback: ParserCallback): void {
  const { matchers } = parsers.auto;
  const isKnown = (type: string): boolean => Object.hasOwn(matchers, type);
  const mediaType = (this.headers['content-type'] ?? '').replace(/;.+/, '');
  const parser = matchers[isKnown(mediaType) ? mediaType : (broaderTypes(mediaType).find(isKnown) ?? '')];
  if (typeof parser === 'function') parser.call(this, text, callback);
  else callback(null, text);
}

const json = parserFor('JSON', (text) => JSON.parse(text));
const yaml = parserFor('YAML', parseYaml);
const xml = parserFor('XML', (text, response: WithXmlOptions | undefined) =>
  keepXmlNames(response?.[XML_OPTIONS] ?? parsers.xml.options ?? {}, (options) => parseXml(text, options)),
);
const matchers = { 'application/json': json, 'application/yaml': yaml, 'application/xml': xml };

export const parsers: Parsers = { auto: Object.assign(auto, { matchers }), json, yaml, xml };
