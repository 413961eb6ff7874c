import { asClient } from './chain/client';

export = asClient;
