import { isObject } from '../chain/client';
import { withResponseMethods } from '../chain/response-promise';
import { findProperties, hide, linkClient, parseLinkHeader } from '../hypermedia/links';
import type { Client, ClientFunction, Link, Request } from '../types';
import { linkedFrom } from '../url/origin';

import interceptor = require('././../interceptor');
import pathPrefix = require('./pathPrefix');

interface HateoasConfig {
  /** The property to put the links under. Default: none, so they go on the entity itself. */
  target?: string | undefined;
  /** Follows the links. Default: the request's originator. */
  client?: ClientFunction | undefined;
}

/** A response promise that can be called too. Given a request, the call sends that to the link instead. */
function relationship(outcome: unknown, clientFor: () => Client): unknown {
  const promise = withResponseMethods(Promise.resolve(outcome));
  // `if (entity.next)` starts the request, and must not bring the process down if that fails.
  promise.catch(() => {});
  const call = (request?: string | Request): unknown => (request === undefined ? promise : clientFor()(request));
  const methods = ['then', 'catch', 'finally'] as const;
  for (const name of methods) hide(call, name, promise[name].bind(promise));
  return withResponseMethods(call as unknown as PromiseLike<unknown>);
}

function index(
  target: Record<string, unknown>,
  links: readonly unknown[],
  client: ClientFunction,
  limits: Request,
): void {
  function clientFor(rel: string, parent?: ClientFunction): Client {
    const link = target[`${rel}Link`] as Link | undefined;
    if (!link) throw new Error(`Unknown relationship: ${rel}`);
    return linkClient(parent ?? client, parent ? {} : limits, (inner) => pathPrefix(inner, { prefix: link.href }));
  }

  function define(rel: string, link: Link): void {
    const get = (): unknown => {
      const related = relationship(client({ path: link.href, ...limits }), () => clientFor(rel));
      hide(target, rel, related);
      return related;
    };
    hide(target, `${rel}Link`, link);
    // Under these names, awaiting or serializing the entity would follow the link.
    if (rel !== 'then' && rel !== 'toJSON')
      Object.defineProperty(target, rel, { get, enumerable: false, configurable: true });
  }

  for (const link of links) {
    if (!isObject(link) || !link.rel) continue;
    const rels = String(link.rel);
    for (const rel of new Set([rels, ...(rels.match(/\S+/g) ?? [])])) define(rel, link as Link);
  }
  hide(target, 'clientFor', clientFor);
}

function headerLinks(header: string): Link[] {
  try {
    return parseLinkHeader(header);
  } catch {
    return []; // The response is of use without them.
  }
}

/** Makes properties of the links in the Link header, and in each `links` array of the entity. */
const hateoas = interceptor<HateoasConfig>({
  response(response, config, meta) {
    if (!isObject(response)) return response;
    const client = config.client ?? response.request?.originator ?? meta.client;
    const limits = linkedFrom(response);
    const header = response.headers?.Link;
    if (header) {
      response.links ||= {};
      index(response.links as Record<string, unknown>, [header].flat().flatMap(headerLinks), client, limits);
    }
    findProperties(response.entity, 'links', (links, host) => {
      if (!Array.isArray(links)) return;
      const target = config.target ? {} : host;
      if (config.target) hide(host, config.target, target);
      index(target, links, client, limits);
    });
    return response;
  },
});

declare namespace hateoas {
  type Config = HateoasConfig;
}

export = hateoas;
