import type { CallOptions, ShallotResponse } from '@shallot/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { TemplateParams } from '../url';

/** One operation of an API. Each schema is a zod schema, or any Standard Schema. */
export interface Endpoint {
  /** Default: GET. */
  readonly method?: string;
  /** An RFC 6570 template: `/users/{id}`. */
  readonly path: string;
  /** Narrows the parameters that the path names. */
  readonly params?: StandardSchemaV1;
  /** A schema for the query. Without it the function takes none. */
  readonly query?: StandardSchemaV1;
  /** A schema for the body. Without it the function takes none. */
  readonly body?: StandardSchemaV1;
  /** How the body is sent. Default: `json`. */
  readonly bodyType?: 'json' | 'form' | 'multipart';
  /** A schema for `data`. Without it `data` is `unknown`. */
  readonly response?: StandardSchemaV1;
  /** The error statuses that are answers, each with the schema of its body. Any other is thrown. */
  readonly errors?: { readonly [status: number]: StandardSchemaV1 };
}

type Input<Schema> = Schema extends StandardSchemaV1 ? StandardSchemaV1.InferInput<Schema> : never;
type Output<Schema> = Schema extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<Schema> : unknown;

type Expressions<Path> = Path extends `${string}{${infer Inside}}${infer Rest}` ? Inside | Expressions<Rest> : never;
type OptionalOperator = '#' | '.' | '/' | ';' | '?' | '&';
type Names<List> = List extends `${infer First},${infer Rest}`
  ? Names<First> | Names<Rest>
  : List extends `${infer Name}*` | `${infer Name}:${number}`
    ? Name
    : List;
type RequiredNames<Inside> = Inside extends `${OptionalOperator}${string}`
  ? never
  : Names<Inside extends `+${infer List}` ? List : Inside>;
type OptionalNames<Inside> = Inside extends `${OptionalOperator}${infer List}` ? Names<List> : never;

type PathParams<Path> = { [Name in RequiredNames<Expressions<Path>> & string]: NonNullable<TemplateParams[string]> } & {
  [Name in OptionalNames<Expressions<Path>> & string]?: TemplateParams[string];
};

type Params<E extends Endpoint> = E extends { params: infer Schema }
  ? Input<Schema> & Omit<PathParams<E['path']>, keyof Input<Schema>>
  : string extends E['path']
    ? TemplateParams
    : [Expressions<E['path']>] extends [never]
      ? never
      : PathParams<E['path']>;

type Nothing = Record<never, never>;

/** A member that must be absent if there is no `Value`, and may be if `Empty` is a `Value`. */
type Member<Name extends string, Value, Empty> = [Value] extends [never]
  ? { [Key in Name]?: never }
  : [Extract<Empty extends Value ? true : false, true>] extends [never]
    ? { [Key in Name]: Value }
    : { [Key in Name]?: Value };

/** The call options that the endpoint decides. */
export type Decided = 'method' | 'params' | 'query' | 'body' | 'json' | 'form' | 'multipart' | 'schema';

/** What an endpoint's function takes: its `params`, `query` and `body`, and other call options. */
export type EndpointInput<E extends Endpoint> = Omit<CallOptions, Decided> &
  Member<'params', Params<E>, Nothing | undefined> &
  Member<'query', E extends { query: infer Schema } ? Input<Schema> : never, Nothing | undefined> &
  Member<'body', E extends { body: infer Schema } ? Input<Schema> : never, undefined>;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type AsNumber<Text> = Text extends `${infer Value extends number}` ? Value : Text;
// Spelled out, so that comparing `status` with a declared one narrows `data`.
type SuccessStatus = AsNumber<`${2 | 3}0${Digit}`> | 226;

type Answer<Ok, Status, Data> = Omit<ShallotResponse<Data>, 'status'> & { ok: Ok; status: Status };
type Errors<E> = E extends { errors: infer Declared } ? Declared : Nothing;

/** What an endpoint's function gives. Test `ok` or `status` to learn the type of `data`. */
export type EndpointResult<E extends Endpoint> =
  | Answer<true, Exclude<SuccessStatus, AsNumber<keyof Errors<E>>>, Output<E['response']>>
  | { [Status in keyof Errors<E>]: Answer<false, AsNumber<Status>, Output<Errors<E>[Status]>> }[keyof Errors<E>];

/** What {@link contract} returns: a function for each endpoint. */
export type Contract<Endpoints extends Record<string, Endpoint>> = {
  readonly [Name in keyof Endpoints]: Nothing extends EndpointInput<Endpoints[Name]>
    ? (input?: EndpointInput<Endpoints[Name]>) => Promise<EndpointResult<Endpoints[Name]>>
    : (input: EndpointInput<Endpoints[Name]>) => Promise<EndpointResult<Endpoints[Name]>>;
};
