import { isParsed, serialized, setParsed } from '../message/entity-state';
import { setHeader, spellingIn } from '../message/headers';
import type { ClientFunction, Converter, ConverterSource, MimeType, Registry, Request, Response } from '../types';

import interceptor = require('././../interceptor');
import mimeType = require('../mime');
import defaultRegistry = require('../mime/registry');

interface MimeConfig {
  /** The type of request entities that have no Content-Type. Default: `text/plain`. */
  mime?: string | undefined;
  /** Default: the request's type, then JSON, text and anything else. */
  accept?: string | undefined;
  /** Where converters are looked up. Default: `rest/mime/registry`. */
  registry?: ConverterSource | undefined;
  /** Sends an entity as it is when its type has no converter. Default: that is an error. */
  permissive?: boolean | undefined;
  /** Given to converters, for following links. Default: the request's originator. */
  client?: ClientFunction | undefined;
}

const FALLBACKS = 'application/json;q=0.8, text/plain;q=0.5, */*;q=0.2';

const registryOf = ({ registry = defaultRegistry }: MimeConfig): Registry => registry as Registry;

function declaredType({ headers = {}, entity }: Request): string | undefined {
  // Text under `content-type` has been serialized by its caller, so only the usual spelling picks a converter for it.
  const name = typeof entity === 'string' ? 'Content-Type' : spellingIn(headers, 'content-type');
  return name && (headers[name] as string | undefined);
}

async function write(request: Request, type: MimeType, config: MimeConfig): Promise<Request> {
  const { client = request.originator } = config;
  const registry = registryOf(config);
  let converter: Converter;
  try {
    converter = await registry.lookup(type);
  } catch {
    return config.permissive ? request : Promise.reject('mime-unknown');
  }
  try {
    request.entity = await (converter as Required<Converter>).write(request.entity, {
      client,
      request,
      mime: type,
      registry,
    });
  } catch {
    throw 'mime-serialization';
  }
  return request;
}

async function read(response: Response, type: MimeType, config: MimeConfig): Promise<Response> {
  const { client = response.request?.originator } = config;
  const registry = registryOf(config);
  let converter: Converter;
  try {
    converter = await registry.lookup(type);
  } catch {
    return response;
  }
  try {
    if (!converter.read) throw 'No read method found on converter';
    const entity = await converter.read(response.entity as string, { client, response, mime: type, registry });
    if (entity !== response.entity) setParsed(response, entity);
  } catch (cause) {
    throw Object.assign(response, { error: 'mime-deserialization', cause });
  }
  return response;
}

/** Serializes request entities and parses response entities, by their Content-Type. */
const mime = interceptor<MimeConfig>({
  init(config) {
    config.registry ||= defaultRegistry;
    return config;
  },
  request(request, config) {
    request.headers ||= {};
    const type = declaredType(request) || config.mime || 'text/plain';
    const accept = spellingIn(request.headers, 'accept');
    if (!accept || !request.headers[accept]) setHeader(request, 'Accept', config.accept || `${type}, ${FALLBACKS}`);
    if (!('entity' in request) || serialized.has(request)) return request;
    setHeader(request, 'Content-Type', type);
    return write(request, mimeType.parse(type), config);
  },
  response(response, config) {
    const type = response?.headers?.['Content-Type'];
    if (!type || !response.entity || isParsed(response)) return response;
    return read(response, mimeType.parse(String(type)), config);
  },
});

declare namespace mime {
  type Config = MimeConfig;
}

export = mime;
