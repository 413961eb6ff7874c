import type { CallContext, Run } from '../call/call-context';
import { type Context, layer, type Middleware } from '../call/context';
import { ShallotError } from '../errors';
import { composeLayers } from '../pipeline/pipeline';
import type { Transport } from '../transports/transport';
import { toWireRequest } from '../transports/wire-request';
import { CORE_OPTIONS } from './options';

/** All that can be worked out about a client's layers ahead of its calls. */
export interface Stack {
  readonly layers: readonly Middleware[];
  readonly run: Run;
  readonly declared: ReadonlySet<string>;
  readonly merged: ReadonlySet<string>;
  readonly expanders: readonly NonNullable<Middleware['expand']>[];
}

export function refuseUnreadOptions({ call, request }: CallContext): void {
  if (!call.unread?.size) return;
  const names = [...call.unread].map((name) => `"${name}"`).join(', ');
  throw new ShallotError('INVALID_REQUEST', `no installed layer reads the option ${names}`, { request });
}

function transportLayer(transport: Transport): Middleware {
  const send = (ctx: Context): Promise<void> => {
    (ctx as CallContext).throwIfEnded();
    refuseUnreadOptions(ctx as CallContext);
    return Promise.resolve(transport.send(toWireRequest(ctx, transport), ctx)).then((response) => {
      ctx.response = response;
    });
  };
  return Object.defineProperty(layer({ leavesUrl: true, awaitsNext: true }, send), 'name', {
    value: `${transport.name}Transport`,
  });
}

export function mergedOptions(layers: readonly Middleware[]): ReadonlySet<string> {
  return new Set(['state', ...layers.flatMap(({ merges }) => merges ?? [])]);
}

export function buildStack(layers: readonly Middleware[], transport: Transport): Stack {
  return {
    layers,
    run: composeLayers([...layers, transportLayer(transport)]),
    declared: new Set([...CORE_OPTIONS, ...[transport, ...layers].flatMap(({ reads }) => reads ?? [])]),
    merged: mergedOptions(layers),
    expanders: layers.flatMap(({ expand }) => expand ?? []),
  };
}
