import { type Context, layer, type Middleware, type Next } from '@shallot/core';
import { privateField } from '@shallot/core/kit';
import { isInstalled, namedAs } from '../observe/instrument';
import { type RedactOptions, Redactor } from '../observe/redactor';
import { report } from '../observe/report';
import { checkFunction, checkKeys } from '../settings/check';
import { type Frame, snapRequest, snapResponse } from './snapshot';
import { drawWaterfall } from './waterfall';

/** The settings of {@link trace}. */
export interface TraceOptions extends RedactOptions {
  /** Is given each call's waterfall, as one text. Default: `console.log`. */
  print?: ((waterfall: string) => unknown) | undefined;
}

/** Where a context is: in which call, and in which layer of it. */
interface Place {
  frame: Frame;
  call: { shown: boolean };
}

async function pass(frame: Frame, ctx: Context, run: () => unknown): Promise<void> {
  try {
    await run();
    frame.outcome = { response: snapResponse(ctx) };
  } catch (error) {
    frame.outcome = { error };
    throw error;
  } finally {
    frame.end = performance.now();
  }
}

/**
 * Prints a waterfall of each call: every layer, its time going in and coming out, what it changed,
 * and each attempt and redirect. It sees all the layers, wherever it is listed.
 *
 * @example
 * await api.get('/users/7', { use: trace() });
 */
export function trace(options: TraceOptions | TraceOptions['print'] = {}): Middleware {
  const settings: TraceOptions = typeof options === 'function' ? { print: options } : options;
  checkKeys('trace', settings, ['print', 'redact']);
  const { print = (waterfall) => console.log(`${waterfall}\n`) } = settings;
  checkFunction('print', print);
  const redactor = new Redactor(settings.redact);
  const places = privateField<Place>();

  async function traceCall(frame: Frame, ctx: Context, run: () => unknown): Promise<void> {
    const call = { shown: false };
    const show = (): void => {
      if (call.shown) return;
      call.shown = true;
      report('trace', () => print(drawWaterfall(frame, redactor)));
    };
    places.set(ctx, { frame, call });
    ctx.onEnd((reason) => {
      // A request made while the body was read is news. After an abort, layers get a turn to unwind.
      if (frame.outcome) return show();
      setTimeout(() => {
        frame.outcome ??= { error: reason };
        show();
      }, 0);
    });
    await pass(frame, ctx, run).finally(show);
  }

  function enter(name: string, isTransport: boolean, ctx: Context, run: () => unknown): Promise<void> {
    const frame: Frame = { name, isTransport, request: snapRequest(ctx), start: performance.now(), inner: [] };
    const outer = places.get(ctx);
    if (!outer) return traceCall(frame, ctx, run);
    outer.frame.inner.push(frame);
    outer.call.shown = false;
    places.set(ctx, { frame, call: outer.call });
    return pass(frame, ctx, run);
  }

  const instrument = (inner: Middleware, index: number): Middleware =>
    namedAs(inner, (ctx: Context, next: Next) => {
      if (ctx.layers[index]?.instrument === instrument) return inner(ctx, next);
      return enter(inner.name || '(anonymous)', index === ctx.layers.length, ctx, () => inner(ctx, next));
    });

  return layer({ instrument }, function trace(ctx, next) {
    return isInstalled(ctx, instrument) ? next() : enter('(inner layers)', true, ctx, next);
  });
}
