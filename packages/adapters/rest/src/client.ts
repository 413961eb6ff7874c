import { asClient } from './internal/client';

export = asClient;
