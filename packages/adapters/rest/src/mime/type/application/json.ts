type Transform = (this: unknown, key: string, value: unknown) => unknown;

interface JsonConverter {
  read(text: string): unknown;
  write(value: unknown): string;
  /** A converter that gives these to `JSON.parse` and `JSON.stringify`. */
  extend(reviver?: Transform, replacer?: Transform | (string | number)[]): JsonConverter;
}

const extend: JsonConverter['extend'] = (reviver, replacer) => ({
  read: (text) => JSON.parse(text?.[0] === '\ufeff' ? text.slice(1) : text, reviver),
  write: (value) => JSON.stringify(value, replacer as Transform),
  extend,
});

// The names that Node may offer to `import`. Their values come from the export below.
exports.read = exports.write = exports.extend = undefined;

export = extend();
