// Everything that needs no optional peer. The rest is at its own subpath only.
export * from './basic-auth';
export * from './bearer-auth';
export { type Codec, type CodecLayer, codec, type Payload } from './codec';
export * from './concurrency';
export * from './csrf';
export * from './decompress';
export * from './dedupe';
export * from './hedge';
export * from './http-errors';
export * from './parse';
export { type RedirectOptions, redirect } from './redirect';
export { type RetryBudget, type RetryOptions, type RetryOutcome, type RetryRules, retry } from './retry';
export * from './serialize';
export * from './standard';
export * from './timeout';
export { type Fields, type TemplateParams, url } from './url';
export * from './validate';
