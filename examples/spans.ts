import { trace } from '@opentelemetry/api';
import { BasicTracerProvider, type ReadableSpan } from '@opentelemetry/sdk-trace-base';

function print({ name, attributes }: ReadableSpan): void {
  const { 'url.full': url, 'http.response.status_code': status, 'http.request.resend_count': resends = 0 } = attributes;
  console.log(`Span: ${name} ${url} ${status}, resend ${resends}`);
}

/** Starts an OpenTelemetry SDK that prints its spans. A real program would export them. */
export function printSpans(): void {
  const printer = { onStart() {}, onEnd: print, async forceFlush() {}, async shutdown() {} };
  trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [printer] }));
}
