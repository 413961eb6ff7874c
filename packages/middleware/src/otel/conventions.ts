// The OpenTelemetry semantic conventions for HTTP clients: their stable spans and metric.
import type { Attributes, Histogram, MeterProvider } from '@opentelemetry/api';
import { isShallotError, type ShallotRequest } from '@shallot/core';
import { errorKind, type Redactor } from '../observe/redactor';

export const SCOPE = '@shallot/middleware';

const METHODS = ['CONNECT', 'DELETE', 'GET', 'HEAD', 'OPTIONS', 'PATCH', 'POST', 'PUT', 'QUERY', 'TRACE'];
const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

function isKnown(method: string): boolean {
  const listed = globalThis.process?.env?.OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS;
  return (listed ? listed.split(/\s*,\s*/) : METHODS).includes(method);
}

export const spanName = ({ method }: ShallotRequest): string => (isKnown(method) ? method : 'HTTP');

/** What the span and the metric share. Each of these has few values. */
export function commonAttributes({ method, url }: ShallotRequest): Attributes {
  return {
    'http.request.method': isKnown(method) ? method : '_OTHER',
    'server.address': url.hostname.replace(/^\[|\]$/g, ''),
    'server.port': Number(url.port) || (url.protocol === 'https:' ? 443 : 80),
  };
}

export function spanAttributes({ method, url }: ShallotRequest, resends: number, redactor: Redactor): Attributes {
  const full = redactor.url(url);
  return {
    'url.full': url.username || url.password ? full.replace('//', '//REDACTED:REDACTED@') : full,
    ...(!isKnown(method) && { 'http.request.method_original': method }),
    ...(resends > 0 && { 'http.request.resend_count': resends }),
  };
}

/** Nothing for a success, nor for a request that was given up on purpose. */
export function errorType(status: number | undefined, error: unknown): string | undefined {
  if (error === undefined || isShallotError(error, 'ABORTED'))
    return status && status >= 400 ? String(status) : undefined;
  const code: unknown = isShallotError(error, 'NETWORK') && Object(error.cause).code;
  return typeof code === 'string' ? code : errorKind(error);
}

const histograms = new WeakMap<MeterProvider, Histogram>();

export function durationHistogram(provider: MeterProvider): Histogram {
  const histogram =
    histograms.get(provider) ??
    provider.getMeter(SCOPE).createHistogram('http.client.request.duration', {
      description: 'Duration of HTTP client requests.',
      unit: 's',
      advice: { explicitBucketBoundaries: BUCKETS },
    });
  histograms.set(provider, histogram);
  return histogram;
}
