import { Configuration } from '../configuration';

export = Configuration;
