import {
  type Context as ActiveContext,
  context,
  defaultTextMapSetter,
  isSpanContextValid,
  type MeterProvider,
  metrics,
  propagation,
  SpanKind,
  SpanStatusCode,
  type TextMapPropagator,
  type TracerProvider,
  trace,
} from '@opentelemetry/api';
import { layer, type Middleware, onBodyEnd, type RequestHeaders } from '@shallot/core';
import { privateField } from '@shallot/core/kit';
import { aroundCall, followCall } from '../observe/instrument';
import { type RedactOptions, Redactor } from '../observe/redactor';
import { checkKeys } from '../settings/check';
import { OTEL } from '../settings/order';
import { commonAttributes, durationHistogram, errorType, SCOPE, spanAttributes, spanName } from './conventions';

/** The settings of {@link otel}. */
export interface OtelOptions extends RedactOptions {
  /** Default: the global one. */
  tracerProvider?: TracerProvider | undefined;
  /** Default: the global one. */
  meterProvider?: MeterProvider | undefined;
  /** Default: the global one; W3C Trace Context if none is registered. */
  propagator?: TextMapPropagator | undefined;
}

interface Call {
  requests: number;
  /** Ends the spans whose bodies are still arriving. */
  unfinished: Set<() => void>;
}

function inject(active: ActiveContext, headers: RequestHeaders, propagator: TextMapPropagator | undefined): void {
  const span = trace.getSpanContext(active);
  if (propagator || propagation.fields().length > 0) {
    (propagator ?? propagation).inject(active, headers, defaultTextMapSetter);
  } else if (span && isSpanContextValid(span)) {
    headers.traceparent = `00-${span.traceId}-${span.spanId}-${span.traceFlags.toString(16).padStart(2, '0')}`;
    const state = span.traceState?.serialize();
    if (state) headers.tracestate = state;
  }
}

/**
 * Gives each request, so each retry and redirect, a client span and a `traceparent` header, and
 * records `http.client.request.duration`.
 *
 * @example
 * createClient({ use: [standard(), otel()] });
 */
export function otel(options: OtelOptions = {}): Middleware {
  checkKeys('otel', options, ['tracerProvider', 'meterProvider', 'propagator', 'redact']);
  const redactor = new Redactor(options.redact);
  const calls = privateField<Call>();

  // A body that nobody reads would otherwise keep its span open for ever.
  const instrument = aroundCall((ctx, next) => {
    const call: Call = { requests: 0, unfinished: new Set() };
    calls.set(ctx.options, call);
    return followCall(ctx, next, (error) => {
      if (error === undefined) for (const finish of call.unfinished) finish();
    });
  });

  return layer({ ...OTEL, instrument }, async function otel(ctx, next) {
    // Looked up each time: the SDK may be started after the client is made.
    const { tracerProvider = trace.getTracerProvider(), meterProvider = metrics.getMeterProvider() } = options;
    const { request } = ctx;
    const call = calls.get(ctx.options);
    const common = commonAttributes(request);
    const attributes = { ...common, ...spanAttributes(request, call ? call.requests++ : 0, redactor) };
    const start = performance.now();
    const span = tracerProvider.getTracer(SCOPE).startSpan(spanName(request), { kind: SpanKind.CLIENT, attributes });
    const active = trace.setSpan(context.active(), span);
    let status: number | undefined;
    let finished = false;

    const finish = (error?: unknown): void => {
      if (finished) return;
      finished = true;
      call?.unfinished.delete(finish);
      const type = errorType(status, error);
      const outcome = { ...(status && { 'http.response.status_code': status }), ...(type && { 'error.type': type }) };
      span.setAttributes(outcome);
      // By the conventions, an error status speaks for itself.
      const description = type && type !== String(status) && { message: redactor.reason(error) };
      if (type) span.setStatus({ code: SpanStatusCode.ERROR, ...description });
      durationHistogram(meterProvider).record((performance.now() - start) / 1000, { ...common, ...outcome }, active);
      span.end();
    };

    try {
      inject(active, request.headers, options.propagator);
      await context.with(active, next);
    } catch (error) {
      finish(error);
      throw error;
    }
    if (!ctx.response) return finish();
    status = ctx.response.status;
    call?.unfinished.add(finish);
    onBodyEnd(ctx.response, finish);
  });
}
