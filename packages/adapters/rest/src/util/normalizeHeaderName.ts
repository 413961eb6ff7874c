import { normalizeHeaderName } from '../internal/headers';

export = normalizeHeaderName;
