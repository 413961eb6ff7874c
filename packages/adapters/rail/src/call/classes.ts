import type * as api from '../plugin-api';
import type { CallOptions } from '../types';
import { Call as CallClass } from './call';
import { Configuration as ConfigurationClass } from './configuration';

// The classes as programs get them. Their instances have the types that events and methods give, so the two mix.

export interface Class<Owner, Instance> {
  new (owner: Owner, options?: CallOptions | string | null): Instance;
  readonly prototype: Instance;
}

export type Call = api.Call;
export const Call: Class<api.Rail, Call> = CallClass;

export type Configuration = api.Configuration;
export const Configuration: Class<api.Call, Configuration> = ConfigurationClass;
