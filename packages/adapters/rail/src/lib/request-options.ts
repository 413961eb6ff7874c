import { RequestOptions } from '../configuration';

export = RequestOptions;
