import type { Driver } from '../drivers/driver';
import type * as api from '../plugin-api';
import type { CallOptions } from '../types';
import { CallImplementation } from './implementation';

const Base: new (rail: api.Rail, options?: CallOptions | string | null, driver?: Driver) => api.Call =
  CallImplementation;

/** A call. Its type has no private members, so the `Call` that events and methods give can be passed as one. */
export class Call extends Base {}
