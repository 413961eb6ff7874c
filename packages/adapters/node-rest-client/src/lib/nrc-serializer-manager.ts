import { createManager, type Manager } from '../registry';
import { stockSerializers } from '../stock';
import type { RequestOptions, Serializer } from '../types';

/** A new registry of the stock serializers. It throws what a client's would emit. */
export = (): Manager<RequestOptions, Serializer> => createManager('serializer', stockSerializers());
