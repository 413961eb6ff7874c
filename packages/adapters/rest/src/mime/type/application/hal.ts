import { isObject } from '../../../chain/client';
import { withResponseMethods } from '../../../chain/response-promise';
import { lazyPromise } from '../../../hypermedia/lazy-promise';
import { findProperties, hide, linkClient } from '../../../hypermedia/links';
import type { Client, ClientFunction, Converter, ConverterOptions, Request } from '../../../types';
import { linkedFrom } from '../../../url/origin';

import defaultClient = require('../../../client/default');
import pathPrefix = require('../../../interceptor/pathPrefix');
import template = require('../../../interceptor/template');

type Resource = Record<string, unknown>;

interface HalLink {
  href: string;
  templated?: boolean;
  deprecation?: string;
}

function exposeEmbedded(resource: Resource, embedded: Resource): void {
  for (const [rel, entity] of Object.entries(embedded)) {
    if (!(rel in resource)) hide(resource, rel, withResponseMethods(Promise.resolve({ entity })));
  }
  hide(resource, '_embedded', embedded);
}

function exposeLinks(resource: Resource, links: Resource, options: ConverterOptions): void {
  const { client = defaultClient, console: output = console } = options;
  const limits = linkedFrom(options.response);

  function clientFor(rel: string, parent?: ClientFunction): Client {
    const [link] = [Object.hasOwn(links, rel) ? links[rel] : []].flat() as (HalLink | undefined)[];
    if (typeof link?.href !== 'string') throw new Error(`Unknown relationship: ${rel}`);
    const { href, templated, deprecation } = link;
    if (deprecation)
      (output.warn ?? output.log)?.call(output, `Relationship '${rel}' is deprecated, see ${deprecation}`);
    return linkClient(parent ?? client, parent ? {} : limits, (inner) =>
      templated === true ? template(inner, { template: href }) : pathPrefix(inner, { prefix: href }),
    );
  }

  for (const rel of Object.keys(links)) {
    if (!(rel in resource)) hide(resource, rel, withResponseMethods(lazyPromise(() => clientFor(rel)())));
  }
  hide(resource, '_links', links);
  hide(resource, 'clientFor', clientFor);
  hide(resource, 'requestFor', (rel: string, request?: string | Request, parent?: ClientFunction) =>
    clientFor(rel, parent)(request),
  );
}

/** The converter for the format that the HAL is written in. */
function formatOf({ registry, mime }: ConverterOptions): Promise<Required<Converter>> {
  return registry.lookup(mime.suffix || '+json') as Promise<Required<Converter>>;
}

/** Makes each link and embedded resource a response promise on its resource. */
async function read(text: string, options: ConverterOptions): Promise<unknown> {
  const root = await (await formatOf(options)).read(text, options);
  findProperties(root, '_embedded', (embedded, resource) => isObject(embedded) && exposeEmbedded(resource, embedded));
  findProperties(root, '_links', (links, resource) => isObject(links) && exposeLinks(resource, links, options));
  return root;
}

async function write(value: unknown, options: ConverterOptions): Promise<unknown> {
  return (await formatOf(options)).write(value, options);
}

export = { read, write };
