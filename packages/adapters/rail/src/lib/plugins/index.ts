import { type PluginConstructors, plugins } from '../../plugins';

// A table, because Node cannot offer its keys as named imports.
export = plugins as Record<string, PluginConstructors[keyof PluginConstructors]>;
