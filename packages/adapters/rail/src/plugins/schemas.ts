import type { Schema, ValidationFailure } from '../types';

export type Failures = ValidationFailure[] | null;

/** An mgl-validate registry. */
export interface Registry {
  schemas: Record<string, unknown>;
  addSchema(definition: object): unknown;
  removeSchema(id: string): void;
  getSchemas(): string[];
  test(id: string, value: unknown): Failures;
  validate(id: string, value: unknown): Failures;
}

interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
  /** zod's own. */
  expected?: string;
  code?: string;
}

type Result = { issues?: readonly Issue[] };

interface StandardSchema {
  '~standard': { validate(value: unknown): Result | Promise<Result> };
}

export function createRegistry(breakOnError: boolean): Registry {
  const MglRegistry: new (options: object) => Registry = require('mgl-validate');
  return new MglRegistry({ breakOnError });
}

function toFailure({ path = [], expected = 'valid', code = 'invalid', message }: Issue): ValidationFailure {
  const where = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
  return [where || null, expected, code === 'invalid_type' ? 'type' : code, message];
}

/** An inline definition is registered only while it is used, and does not displace one of the same id. */
function testInline(registry: Registry, definition: { id?: string }, value: unknown): Failures {
  const { schemas } = registry;
  registry.schemas = { ...schemas };
  try {
    registry.addSchema(definition);
    return registry.test(definition.id as string, value);
  } finally {
    registry.schemas = schemas;
  }
}

/** What is wrong with `value`, or `null`. Throws if the schema itself is at fault. */
export function check(
  schema: Schema,
  value: unknown,
  firstOnly: boolean,
  registry: () => Registry,
): Failures | Promise<Failures> {
  if (typeof schema === 'string') return registry().test(schema, value);
  const standard = (schema as Partial<StandardSchema>)['~standard'];
  if (standard) {
    const report = ({ issues }: Result): Failures => issues?.slice(0, firstOnly ? 1 : undefined).map(toFailure) ?? null;
    const result = standard.validate(value);
    return 'then' in result ? result.then(report) : report(result);
  }
  if (typeof schema !== 'object') throw new Error('Invalid schema');
  return testInline(registry(), schema, value);
}
