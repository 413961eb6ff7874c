// Written against @types/rest.
import rest = require('rest');
import jsonpClient = require('rest/client/jsonp');
import nodeClient = require('rest/client/node');
import xdrClient = require('rest/client/xdr');
import xhrClient = require('rest/client/xhr');
import interceptor = require('rest/interceptor');
import basicAuth = require('rest/interceptor/basicAuth');
import csrf = require('rest/interceptor/csrf');
import defaultRequest = require('rest/interceptor/defaultRequest');
import errorCode = require('rest/interceptor/errorCode');
import hateoas = require('rest/interceptor/hateoas');
import xdomain = require('rest/interceptor/ie/xdomain');
import ieXhr = require('rest/interceptor/ie/xhr');
import jsonp = require('rest/interceptor/jsonp');
import location = require('rest/interceptor/location');
import mime = require('rest/interceptor/mime');
import oAuth = require('rest/interceptor/oAuth');
import pathPrefix = require('rest/interceptor/pathPrefix');
import retry = require('rest/interceptor/retry');
import template = require('rest/interceptor/template');
import timeout = require('rest/interceptor/timeout');
import registry = require('rest/mime/registry');
import when = require('when');

interface Ticket {
  id: number;
}
interface Stamp {
  header?: string;
}
interface TicketRequest {
  path: string;
  params: Ticket;
}

const csv: registry.MIMEConverter = { read: (text) => text.split(','), write: (cells: string[]) => cells.join() };
registry.register('text/csv', csv);
registry.lookup('text/csv').then((converter) => converter.read('a,b')[0]);
const own: registry.Registry = { lookup: () => when(csv), register: () => {} };

const stamping: interceptor.Config<Stamp, Required<Stamp>> = {
  init: ({ header = 'X-Stamp' }) => ({ header }),
  request(request, { header }, meta) {
    request.headers[header.toLowerCase()] = meta.arguments.length;
    request.params.id += 1;
    return when(request);
  },
  success: (response) => (response.entity.failed ? when.reject<rest.Response>(response) : response),
  error: (response, _config, meta) => meta.client(response.request),
};
const stamp: rest.Interceptor<Stamp> = interceptor(stamping);
const untyped = interceptor({ response: (response: rest.Response, _config: Required<Stamp>) => response });
const handMade: rest.Interceptor<Stamp> = (parent, config) => parent?.wrap(stamp, config) ?? rest.getDefaultClient();

const dismiss: oAuth.DismissWindow = () => {};
const mimeConfig: mime.Config = { mime: 'text/csv', registry: own, permissive: true };
const client: rest.Client = rest
  .wrap(mime, mimeConfig)
  .wrap<basicAuth.Config>(basicAuth, { username: 'ann' })
  .wrap<csrf.Config>(csrf, { token: 't' })
  .wrap<defaultRequest.Config>(defaultRequest, { headers: { Flag: true }, mixin: { agent: false } })
  .wrap<errorCode.Config>(errorCode, { code: 500 })
  .wrap<hateoas.Config>(hateoas, { client: nodeClient })
  .wrap<jsonp.Config>(jsonp, { callback: { param: 'cb' } })
  .wrap<location.Config>(location, { code: 301 })
  .wrap<oAuth.Config>(oAuth, { windowStrategy: () => dismiss })
  .wrap<pathPrefix.Config>(pathPrefix, { prefix: '/v1' })
  .wrap<retry.Config>(retry, { max: 1 })
  .wrap<template.Config>(template, { params: { a: 1 } })
  .wrap<timeout.Config>(timeout, { transient: true })
  .wrap(xdomain)
  .wrap(ieXhr)
  .wrap(stamp, {})
  .wrap(untyped, {})
  .wrap(interceptor<Stamp, Stamp>({}))
  .wrap(handMade);
for (const root of [jsonpClient, xdrClient, xhrClient, client.skip()]) rest.setDefaultClient(root);

declare const request: TicketRequest;
const pending: rest.ResponsePromise = client(request);
export const ticket: when.Promise<Ticket> = pending.entity();
export const title: when.Promise<string> = pending.then(({ entity, headers }) => entity.title + headers.Date.trim());
export const code: when.Promise<number> = client('/').status();
export const awaited = async (): Promise<Ticket> => (await rest('/')).entity;
pending.otherwise((failure) => failure.error).ensure(() => {});
pending.then(({ raw, request }) => [raw.response.statusCode, request.originator?.(request)]).catch((error) => error.x);

const status: rest.Status = { code: 200 };
export const made: rest.Response = { request: {}, raw: null, status, headers: {}, entity: '' };
