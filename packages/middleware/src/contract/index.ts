import { type CallOptions, type Client, isShallotError, ShallotError, type ShallotResponse } from '@shallot/core';
import { openBody } from '@shallot/core/kit';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkKeys } from '../settings/check';
import { conform, isSchema } from '../validate/conform';
import type { Contract, Endpoint } from './types';

export type { Contract, Endpoint, EndpointInput, EndpointResult } from './types';

const SCHEMAS = ['params', 'query', 'body', 'response'] as const;

function checkEndpoint(name: string, endpoint: Endpoint): void {
  checkKeys(name, endpoint, ['method', 'path', ...SCHEMAS, 'bodyType', 'errors']);
  const { path, bodyType = 'json', errors = {} } = endpoint;
  if (typeof path !== 'string') throw new TypeError(`${name} needs a path`);
  const colon = /\/:([a-z_]\w*)/i.exec(path)?.[1];
  if (colon) throw new TypeError(`${name}: write the path parameter as {${colon}}, not :${colon}`);
  if (!/^(json|form|multipart)$/.test(bodyType))
    throw new TypeError(`${name}.bodyType must be json, form or multipart`);
  for (const [status, schema] of Object.entries(errors)) {
    if (!/^[3-5]\d\d$/.test(status))
      throw new TypeError(`${name}.errors takes statuses from 300 to 599, not ${status}`);
    if (!isSchema(schema)) throw new TypeError(`${name}.errors[${status}] must be a schema`);
  }
  for (const part of SCHEMAS) {
    if (endpoint[part] !== undefined && !isSchema(endpoint[part]))
      throw new TypeError(`${name}.${part} must be a schema, such as z.object({ … })`);
  }
}

// Fields that are left out are an empty set of fields, unless the schema has its own idea.
async function fieldsFor(schema: StandardSchemaV1, given: unknown): Promise<unknown> {
  return given === undefined && (await schema['~standard'].validate(undefined)).issues ? {} : given;
}

async function toOptions(name: string, endpoint: Endpoint, method: string, input: CallOptions): Promise<CallOptions> {
  const details = { request: { method, url: endpoint.path } };
  const { body, ...rest } = input;
  const options: Record<string, unknown> = { ...rest, method };
  const undeclared = (['query', 'body'] as const).filter((part) => !endpoint[part]);
  for (const part of [...undeclared, 'method', 'json', 'form', 'multipart', 'schema'] as const) {
    if (input[part] !== undefined) throw new ShallotError('INVALID_REQUEST', `${name} takes no ${part}`, details);
  }
  for (const part of ['params', 'query'] as const) {
    const schema = endpoint[part];
    if (schema)
      options[part] = await conform(schema, await fieldsFor(schema, input[part]), `the ${part} of ${name}`, details);
  }
  // A schema drops the parameters that it does not name, but the path still needs them.
  if (endpoint.params) options.params = { ...input.params, ...(options.params as object) };
  if (endpoint.body)
    options[endpoint.bodyType ?? 'json'] = await conform(endpoint.body, body, `the body of ${name}`, details);
  return options;
}

async function call(client: Client, name: string, endpoint: Endpoint, input: CallOptions): Promise<ShallotResponse> {
  const method = endpoint.method?.toUpperCase() ?? 'GET';
  const options = await toOptions(name, endpoint, method, input);
  const response = await client.request(endpoint.path, options).catch((error: unknown) => {
    if (isShallotError(error, 'HTTP_STATUS') && error.response && endpoint.errors?.[error.response.status])
      return error.response;
    throw error;
  });
  const { status } = response;
  const details = { request: { method, url: response.url }, response };
  const declared = endpoint.errors?.[status];
  const schema = declared ?? endpoint.response;
  try {
    if (!declared && status >= 400)
      throw new ShallotError('HTTP_STATUS', `status ${status}, which ${name} does not declare`, details);
    if (schema) response.data = await conform(schema, response.data, `the ${status} response of ${name}`, details);
  } catch (error) {
    openBody(response.body).cancel();
    throw error;
  }
  return Object.assign(response, { ok: !declared });
}

/**
 * Turns schemas into typed functions. Input is checked before it is sent, and output after it has
 * come. The client needs `url()`, `serialize()` and `parse()`, which `standard()` has.
 *
 * @example
 * const users = contract(api, { get: { path: '/users/{id}', response: User, errors: { 404: Problem } } });
 * const result = await users.get({ params: { id: 7 } });
 * console.log(result.ok ? result.data.name : result.data.title);
 */
export function contract<const Endpoints extends Record<string, Endpoint>>(
  client: Client,
  endpoints: Endpoints,
): Contract<Endpoints> {
  if (typeof client?.request !== 'function') throw new TypeError('contract takes a client, then the endpoints');
  const functions = Object.entries(endpoints).map(([name, endpoint]) => {
    checkEndpoint(name, endpoint);
    return [name, (input?: CallOptions) => call(client, name, endpoint, input ?? {})];
  });
  return Object.fromEntries(functions);
}
