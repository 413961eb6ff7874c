import { plugins } from '../../plugins';

export = plugins.redirect;
