import type { Params } from '../internal/types';
import { expandTemplate } from '../internal/url';

const expand = (template: string, params: Params = {}): string => expandTemplate(template, params);

export = { expand };
