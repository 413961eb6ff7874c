import { type ErrorDetails, ShallotError } from '@shallot/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';

const ISSUES_SHOWN = 3;

export function isSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as StandardSchemaV1 | null | undefined)?.['~standard']?.validate === 'function';
}

function describe({ path, message }: StandardSchemaV1.Issue): string {
  const where = path?.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
  return where ? `${where}: ${message}` : message;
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
  const more = issues.length > ISSUES_SHOWN ? `; and ${issues.length - ISSUES_SHOWN} more` : '';
  const reason = `${subject} does not match its schema: ${issues.slice(0, ISSUES_SHOWN).map(describe).join('; ')}${more}`;
  throw Object.defineProperty(new ShallotError('VALIDATION', reason, details), 'issues', { get: () => issues });
}
