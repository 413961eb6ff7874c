import { type ErrorDetails, ShallotError } from '@shallot/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { quotesSecret } from './secrets';

const ISSUES_SHOWN = 3;

/** Why a `schema` option that fails {@link isSchema} is refused. */
export const NOT_A_SCHEMA = 'schema must be a zod schema (3.24 or later) or another Standard Schema';

export function isSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as StandardSchemaV1 | null | undefined)?.['~standard']?.validate === 'function';
}

function describe({ path = [], message }: StandardSchemaV1.Issue, value: unknown): string {
  const names = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  const shown = quotesSecret(message, names, value) ? 'not valid (the message quotes a secret; see issues)' : message;
  return names.length > 0 ? `${names.join('.')}: ${shown}` : shown;
}

/** The schema's output for `value`, or a `VALIDATION` error that says what is wrong with `subject`. */
export async function conform<Output>(
  schema: StandardSchemaV1<unknown, Output>,
  value: unknown,
  subject: string,
  details: ErrorDetails,
): Promise<Output> {
  const result = await schema['~standard'].validate(value);
  const { issues } = result;
  if (!issues) return result.value;
  const shown = issues.slice(0, ISSUES_SHOWN).map((issue) => describe(issue, value));
  const more = issues.length > ISSUES_SHOWN ? `; and ${issues.length - ISSUES_SHOWN} more` : '';
  const reason = `${subject} does not match its schema: ${shown.join('; ')}${more}`;
  throw Object.defineProperty(new ShallotError('VALIDATION', reason, details), 'issues', { get: () => issues });
}
