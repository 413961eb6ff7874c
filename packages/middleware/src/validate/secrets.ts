// Some libraries, valibot and ArkType among them, quote the value that they refuse.
import { isSecretHeader, isSecretKey } from '@shallot/core/kit';
import { isUsuallyData } from '../observe/redactor';

// A message may shorten a value, or quote it after a change of case, so only its start is looked for.
const COMPARED_LENGTH = 12;
// A shorter text turns up in other fields' messages by chance.
const DISTINCT_LENGTH = 4;

function isSecretField(name: string, value: unknown): boolean {
  return (isSecretKey(name) || isSecretHeader(name)) && !isUsuallyData(name, typeof value === 'number');
}

/** The texts and numbers in `data` that lie under a secret name, at any depth. */
function* secretsIn(data: unknown): Iterable<string> {
  const seen = new Set<object>();
  const pending: [value: unknown, isSecret: boolean][] = [[data, false]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [value, isSecret] = next;
    if (isSecret && /string|number|bigint/.test(typeof value)) yield String(value);
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue;
    if (seen.has(value)) continue;
    seen.add(value);
    const { entries } = value as { entries?: unknown };
    for (const [name, item] of typeof entries === 'function' ? entries.call(value) : Object.entries(value)) {
      const hidden = isSecret || (typeof name === 'string' && isSecretField(name, item));
      if (hidden || typeof item === 'object') pending.push([item, hidden]);
    }
  }
}

/** Whether a schema's message about the place `path` of `data` quotes one of the secrets in `data`. */
export function quotesSecret(message: string, path: readonly string[], data: unknown): boolean {
  const shortest = path.some((name) => isSecretField(name, undefined)) ? 1 : DISTINCT_LENGTH;
  const text = message.toLowerCase();
  for (const secret of secretsIn(data)) {
    const start = secret.trim().slice(0, COMPARED_LENGTH).toLowerCase();
    if (start.length >= shortest && (text.includes(start) || text.includes(JSON.stringify(start).slice(1, -1))))
      return true;
  }
  return false;
}
