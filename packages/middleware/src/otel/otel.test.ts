import { context, metrics, propagation, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { W3CBaggagePropagator, W3CTraceContextPropagator } from '@opentelemetry/core';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { hedge, standard } from '@shallot/middleware';
import { otel } from '@shallot/middleware/otel';
import { closedPort, collect, failure, fixed, reply, serve, testClient, until } from '@shallot/testing';

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

function sdk() {
  const exporter = new InMemorySpanExporter();
  const reader = new Reader();
  return {
    providers: {
      tracerProvider: new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
      meterProvider: new MeterProvider({ readers: [reader] }),
    },
    spans: () => exporter.getFinishedSpans(),
    metric: async () => (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics[0],
  };
}

const api = (providers) => testClient({ use: [standard({ retry: false }), otel(providers)] });
const traceparent = (span) => `00-${span.spanContext().traceId}-${span.spanContext().spanId}-01`;

afterEach(() => {
  for (const global of [trace, metrics, propagation, context]) global.disable();
});

test('a request gives a client span, a traceparent and a duration, without credentials', async () => {
  const { url, port, requests } = await serve((_, response) => setTimeout(() => reply(response, 200), 30));
  const { providers, spans, metric } = sdk();
  await api(providers).get(`${url.replace('//', '//u:p@')}/a?sig=s&b=1`);
  const shared = {
    'http.request.method': 'GET',
    'server.address': '127.0.0.1',
    'server.port': port,
    'http.response.status_code': 200,
  };
  expect(spans()).toMatchObject([{ name: 'GET', kind: SpanKind.CLIENT, status: { code: SpanStatusCode.UNSET } }]);
  expect(spans()[0].attributes).toEqual({
    ...shared,
    'url.full': `http://REDACTED:REDACTED@127.0.0.1:${port}/a?sig=REDACTED&b=1`,
  });
  expect(requests[0].headers.traceparent).toBe(traceparent(spans()[0]));
  const { descriptor, dataPoints } = await metric();
  expect(descriptor).toMatchObject({ name: 'http.client.request.duration', unit: 's' });
  expect(dataPoints.map(({ attributes, value }) => [attributes, value.count, value.buckets.boundaries[0]])).toEqual([
    [shared, 1, 0.005],
  ]);
  expect(dataPoints[0].value.sum).toBeGreaterThan(0.025);
  expect(dataPoints[0].value.sum).toBeLessThan(20);
});

test.each([
  ['before', (layers) => [otel(), layers]],
  ['after', (layers) => [layers, otel()]],
])('listed %s standard(), each resend is a child of the active span, by an SDK started later', async (_, order) => {
  const { url, requests } = await serve((_, response, n) =>
    reply(response, [503, 302, 200][n - 1], { location: '/new' }),
  );
  const client = testClient({ use: order(standard({ retry: { delay: 0 } })) });
  const { providers, spans, metric } = sdk();
  trace.setGlobalTracerProvider(providers.tracerProvider);
  metrics.setGlobalMeterProvider(providers.meterProvider);
  propagation.setGlobalPropagator(new W3CTraceContextPropagator());
  context.setGlobalContextManager(new AsyncLocalStorageContextManager());
  const parent = await trace.getTracer('test').startActiveSpan('work', (span) => client.get(url).then(() => span));
  const facts = ['http.response.status_code', 'http.request.resend_count', 'error.type'];
  expect(spans().map(({ attributes, status }) => [...facts.map((name) => attributes[name]), status.code])).toEqual([
    [503, undefined, '503', SpanStatusCode.ERROR],
    [302, 1, undefined, SpanStatusCode.UNSET],
    [200, 2, undefined, SpanStatusCode.UNSET],
  ]);
  expect(spans().map((span) => span.parentSpanContext.spanId)).toEqual(Array(3).fill(parent.spanContext().spanId));
  expect(requests.map(({ headers }) => headers.traceparent)).toEqual(spans().map(traceparent));
  expect((await metric()).dataPoints).toHaveLength(3);
});

test('a failure has a type, but a cancellation is no failure', async () => {
  const { url } = await serve(
    (request, response) => request.url === '/cut' && response.write('a', () => response.destroy()),
  );
  const { providers, spans } = sdk();
  const client = api(providers);
  await failure(client.get(await closedPort()));
  await failure(client.get(`${url}/cut`));
  await failure(client.get(url, { timeout: 30 }));
  await failure(client.get(url, { signal: AbortSignal.timeout(30) }));
  expect(spans().map(({ attributes, status }) => [attributes['error.type'], status.code])).toEqual([
    ['ECONNREFUSED', SpanStatusCode.ERROR],
    ['ECONNRESET', SpanStatusCode.ERROR],
    ['TIMEOUT', SpanStatusCode.ERROR],
    [undefined, SpanStatusCode.UNSET],
  ]);
});

test("a stream's span ends with its body, and an unread body's with the call", async () => {
  let open;
  const { url } = await serve((_, response) => {
    open = response;
    response.write('a');
  });
  const { providers, spans } = sdk();
  const { body } = await api(providers).get(url, { responseType: 'stream' });
  expect(spans()).toHaveLength(0);
  open.end();
  await collect(body);
  expect(spans()).toHaveLength(1);
  await testClient({ use: otel(providers) }).get(url);
  expect(spans()).toHaveLength(2);
});

test('an unknown method is _OTHER', async () => {
  const { providers, spans } = sdk();
  await api(providers).request((await fixed(200)).url, { method: 'PURGE' });
  expect(spans()).toMatchObject([
    { name: 'HTTP', attributes: { 'http.request.method': '_OTHER', 'http.request.method_original': 'PURGE' } },
  ]);
});

test('sends no traceparent without an SDK, or with a propagator that has none', async () => {
  const { url, requests } = await fixed(200);
  await api().get(url);
  await api({ ...sdk().providers, propagator: new W3CBaggagePropagator() }).get(url);
  expect(requests.map(({ headers }) => headers.traceparent)).toEqual([undefined, undefined]);
});

test('listed before hedge, each of the racing requests has its own span', async () => {
  const { providers, spans } = sdk();
  const { url, requests } = await serve((_, response, n) => n === 2 && reply(response, 200));
  await testClient({ use: [standard(), otel(providers), hedge({ after: 200 })] }).get(url);
  await until(() => spans().length === 2);
  expect(spans().map(traceparent).sort()).toEqual(requests.map(({ headers }) => headers.traceparent).sort());
});
