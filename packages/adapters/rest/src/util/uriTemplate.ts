import type { Params } from '../types';
import { expandTemplate } from '../url/build';

const expand = (template: string, params: Params = {}): string => expandTemplate(template, params);

export = { expand };
