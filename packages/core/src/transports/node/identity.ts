import { randomUUID } from 'node:crypto';
import type { RequestOptions } from 'node:https';
import type { Context } from '../../call/context';
import { agentIdentity, identifying } from '../connection/identity';
import type { Planner } from '../connection/plan';

/** Where a request goes and what it says, as text that does not depend on how its headers are spelled. */
function factsOf({ protocol, host, hostname, port, path, headers = {} }: RequestOptions): Record<string, string> {
  const fields = Object.entries(headers).map(([name, value]) => [`header ${name.toLowerCase()}`, String(value)]);
  return { server: `${protocol} ${hostname ?? host} ${port}`, path: String(path), ...Object.fromEntries(fields) };
}

/**
 * What a call's `prepare` hook adds to who is calling whom, found by trying it on the call's request.
 * Where it cannot be tried, the answer is like no other, so that the call shares nothing.
 */
export function callIdentity(
  planner: Planner,
  ctx: Context | undefined,
  edit: ((options: RequestOptions) => void) | undefined,
): object {
  if (!ctx || !edit) return { unknown: randomUUID() };
  try {
    const { method, url, headers } = ctx.request;
    let changed: [string, string][] = [];
    const request = { method, url, headers: { ...headers }, body: undefined };
    const { options, foreign } = planner.plan({ request }, (given) => {
      const before = factsOf(given);
      edit(given);
      changed = Object.entries(factsOf(given)).filter(([name, value]) => value !== before[name]);
    });
    return {
      ...Object.fromEntries(changed),
      ...identifying(options),
      agent: foreign ? agentIdentity(options) : undefined,
    };
  } catch {
    return { unknown: randomUUID() };
  }
}
