import type { Converter, ConverterSource, FoundConverter, Registry as FullRegistry, RestPromise } from '../types';

import mime = require('././../mime');
import hal = require('./type/application/hal');
import json = require('./type/application/json');
import form = require('./type/application/x-www-form-urlencoded');
import multipart = require('./type/multipart/form-data');
import plain = require('./type/text/plain');

type Table = Record<string, Promise<Converter> | undefined>;

/** A child's table has its parent's as prototype, and so sees what the parent registers later. */
function createRegistry(table: Table): FullRegistry {
  const find = (name: string): Table[string] => table[name] ?? table[name.toLowerCase()];
  const registry: FullRegistry = {
    lookup(wanted) {
      const { raw, type, suffix } = typeof wanted === 'string' ? mime.parse(wanted) : wanted;
      const found = find(raw) ?? find(type + suffix) ?? find(type) ?? find(suffix);
      const converter = found ?? Promise.reject(new Error(`Unable to locate converter for mime "${raw}"`));
      return converter as RestPromise<FoundConverter>;
    },
    register(type, converter) {
      const registered = Promise.resolve(converter);
      table[type] = registered;
      return registered;
    },
    delegate(type) {
      return {
        read: async (...args) => (await registry.lookup(type)).read(...args),
        write: async (...args) => (await registry.lookup(type)).write(...args),
      };
    },
    child: () => createRegistry(Object.create(table)),
  };
  return registry;
}

const registry = createRegistry(Object.create(null));
registry.register('application/hal', hal);
registry.register('application/json', json);
registry.register('application/x-www-form-urlencoded', form);
registry.register('multipart/form-data', multipart);
registry.register('text/plain', plain);
registry.register('+json', registry.delegate('application/json'));

declare namespace registry {
  type MIMEConverter = FoundConverter;
  type Registry = ConverterSource;
}

// The names that Node may offer to `import`. Their values come from the export below.
exports.lookup = exports.register = exports.delegate = exports.child = undefined;

export = registry;
