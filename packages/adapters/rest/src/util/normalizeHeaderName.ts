import { normalizeHeaderName } from '../message/headers';

export = normalizeHeaderName;
