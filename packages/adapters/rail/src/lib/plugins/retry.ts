import { plugins } from '../../plugins';

export = plugins.retry;
