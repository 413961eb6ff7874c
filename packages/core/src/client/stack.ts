import type { CallContext, Run } from '../call/call-context';
import type { Context, Middleware } from '../call/context';
import { redactQuoted } from '../http/redact';
import { named } from '../pipeline/chain';
import { composeStack } from '../pipeline/compose-stack';
import { conditionOf } from '../pipeline/condition';
import type { LayerList } from '../pipeline/layer-list';
import { needsPrecedence } from '../pipeline/precedence';
import type { Transport } from '../transports/transport';
import { toWireRequest } from '../transports/wire-request';
import { CORE_OPTIONS } from './options';

/** All that can be worked out about a client's layers ahead of its calls. */
export interface Stack {
  readonly layers: readonly Middleware[];
  readonly run: Run;
  /** Whether it has auth layers that outrank a parent's credentials. */
  readonly isRanked: boolean;
  /** The options that are read in every call. */
  readonly declared: ReadonlySet<string>;
  /** Those too that are read by layers inside `when`. */
  readonly known: ReadonlySet<string>;
  readonly merged: ReadonlySet<string>;
  /** The options that hold a request body. */
  readonly bodies: readonly string[];
  readonly expanders: readonly NonNullable<Middleware['expand']>[];
}

function sendBy(transport: Transport): Run {
  return named(`${transport.name}Transport`, async (context: Context) => {
    const ctx = context as CallContext;
    ctx.throwIfEnded();
    ctx.call.unread?.refuse(ctx);
    const request = toWireRequest(ctx, transport);
    const response = await transport.send(request, ctx);
    // The reason phrase of a refusal goes into error messages and traces.
    if (response?.status >= 400 && response.statusText)
      response.statusText = redactQuoted(response.statusText, request.headers, ctx.credentials);
    ctx.response = response;
  });
}

export function mergedOptions(layers: readonly Middleware[]): ReadonlySet<string> {
  return new Set(['state', ...layers.flatMap(({ merges }) => merges ?? [])]);
}

export function buildStack({ layers, listed }: LayerList, transport: Transport): Stack {
  const readBy = (readers: readonly Middleware[]): Set<string> =>
    new Set([...CORE_OPTIONS, ...[transport, ...readers].flatMap(({ reads }) => reads ?? [])]);
  return {
    layers,
    run: composeStack(listed, sendBy(transport)),
    isRanked: needsPrecedence(listed),
    declared: readBy(layers.filter((layer) => !conditionOf(layer))),
    known: readBy(layers),
    merged: mergedOptions(layers),
    bodies: layers.flatMap(({ sends }) => sends ?? []),
    expanders: [...new Set(layers.flatMap(({ expand }) => expand ?? []))],
  };
}
