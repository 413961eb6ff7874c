import type { Context, Transport } from '@shallot/core';
import { Exchange, toBytes } from '@shallot/core/kit';
import { writeForm } from '../message/form';
import { addQuery } from '../url/build';
import { randomId } from '../url/random-id';
import { callOf } from './root-client';

interface Script {
  src: string;
  onload: () => void;
  onerror: () => void;
  remove(): void;
}

declare const document: { createElement(tag: 'script'): Script; head: { append(script: Script): void } };

function load(exchange: Exchange, ctx: Context): void {
  const { request, response, href } = callOf(ctx);
  const { param, prefix, name: fixedName } = request.callback ?? {};
  const name = fixedName || `${prefix || 'jsonp'}${randomId()}`;
  const page = globalThis as Record<string, unknown>;
  const script = document.createElement('script');

  const cleanUp = (): void => {
    if (page[name] === callback) delete page[name];
    script.remove();
  };
  const callback = (data: unknown): void => {
    cleanUp();
    if (exchange.done) return;
    exchange.head(200, 'OK', { 'content-type': 'application/json' }).data = data;
    try {
      // For layers that keep bodies, as a cache does.
      exchange.data(toBytes(JSON.stringify(data) ?? ''));
    } catch {
      // A script can pass what JSON cannot hold; `data` has it all the same.
    }
    exchange.end();
  };
  const finished = (): void => {
    cleanUp();
    exchange.fail(new Error('the script did not load, or did not call back'));
  };

  // A script cannot be stopped, so the callback stays for it until it has run.
  exchange.cancelWith(() => script.remove());
  page[name] = callback;
  const query = writeForm({ [param || 'callback']: name });
  const { url } = exchange.request;
  if (url.href === href && !response.raw) response.url = addQuery(response.url ?? '', query);
  response.raw = Object.assign(script, { src: addQuery(url.href, query), onload: finished, onerror: finished });
  exchange.enter('headers');
  document.head.append(script);
}

export const jsonpTransport: Transport = {
  name: 'jsonp',
  anyScheme: true,
  send(request, ctx) {
    const exchange = new Exchange(request, ctx);
    try {
      load(exchange, ctx);
    } catch (cause) {
      exchange.refuse(cause);
    }
    return exchange.response;
  },
};
