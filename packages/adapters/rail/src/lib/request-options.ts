import { RequestOptions } from '../request-options';

export = RequestOptions;
