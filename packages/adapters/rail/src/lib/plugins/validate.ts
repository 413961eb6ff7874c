import { plugins } from '../../plugins';

export = plugins.validate;
