import type { Context, Transport } from '@shallot/core';
import { transportOf } from '@shallot/core/kit';
import { restrictionsOf } from './caller';

const unique = (): string => `${Date.now()}-${Math.random()}`;

/** The options that a transport reads, as text. One that JSON cannot write in full matches no other. */
function optionsFor({ reads = [] }: Transport, { options }: Context): string {
  const values = reads.map((name) => Reflect.get(options, name));
  if (values.every((value) => value === undefined)) return '';
  const isText = (value: unknown): boolean => typeof value !== 'object' && typeof value !== 'function';
  return values.every(isText) ? JSON.stringify(values.map(String)) : unique();
}

/**
 * Makes a function that names who a call's connection says the caller is, as a client certificate does, and
 * where it may lead, as `guard` does. It gives the empty string for the usual connection, which says nothing.
 */
export function connectionIdentities(): (ctx: Context) => string {
  // A transport that does not tell may add any credential, so no two of them share. The first needs no name, which
  // lets it find its stored responses again after a restart.
  const names = new WeakMap<Transport, string>();
  let isFirst = true;
  const identityOf = (ctx: Context): string => {
    const transport = transportOf(ctx);
    if (transport.identity) return transport.identity(ctx.options, ctx) ?? '';
    if (!names.has(transport)) names.set(transport, isFirst ? '' : unique());
    isFirst = false;
    return names.get(transport) + optionsFor(transport, ctx);
  };
  return (ctx) => [identityOf(ctx), ...restrictionsOf(ctx)].join('\n');
}
