import { Configuration } from '../call/classes';

export = Configuration;
