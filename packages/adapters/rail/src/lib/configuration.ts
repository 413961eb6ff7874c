import { Configuration } from '../call/configuration';

export = Configuration;
