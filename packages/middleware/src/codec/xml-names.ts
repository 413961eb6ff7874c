import type { ParserOptions } from 'xml2js';

// No XML name can hold this character.
const DISGUISE = '<';

const reveal = (name: string): string => (name.startsWith(DISGUISE) ? name.slice(1) : name);

/**
 * xml2js gathers an element's children in a plain object, where some names are taken: those that
 * every object inherits, such as `constructor`, and its own `_` and `cdata`. Elements with such
 * names are disguised while it parses, and get their names back afterwards.
 */
class ReservedNames {
  readonly parserOptions: ParserOptions;
  #disguisedAny = false;

  constructor(options: ParserOptions) {
    const { charkey = '_', tagNameProcessors, attrNameProcessors, valueProcessors, mergeAttrs } = options;
    const disguise = (name: string): string => {
      if (!(name in Object.prototype) && name !== charkey && name !== 'cdata') return name;
      this.#disguisedAny = true;
      return DISGUISE + name;
    };
    this.parserOptions = { ...options, tagNameProcessors: [...(tagNameProcessors ?? []), disguise] };
    if (mergeAttrs) this.parserOptions.attrNameProcessors = [...(attrNameProcessors ?? []), disguise];
    if (valueProcessors) {
      this.parserOptions.valueProcessors = valueProcessors.map(
        (process) => (value, name) => process(value, reveal(name)),
      );
    }
  }

  /** The parsed document with its real names. */
  restore(node: unknown): unknown {
    if (!this.#disguisedAny) return node;
    if (Array.isArray(node)) return node.map((child) => this.restore(child));
    if (typeof node !== 'object' || node === null) return node;
    // xml2js 0.5 makes its objects without a prototype. Any other kind comes from a user's processor.
    if (![Object.prototype, null].includes(Object.getPrototypeOf(node))) return node;
    const entries = Object.entries(node).map(([key, child]) => {
      const name = reveal(key);
      if (name !== key && Object.hasOwn(node, name)) {
        throw new SyntaxError(`an element holds both text and a child named ${name}; set the parser's charkey`);
      }
      // With `preserveChildrenOrder`, each element holds its own name under this key.
      return [name, key === '#name' ? reveal(child) : this.restore(child)];
    });
    return Object.fromEntries(entries);
  }
}

/**
 * For code that runs its own copy of xml2js: lets an element have any name, such as `constructor`.
 * `parse` must use the parser options that it is given, and return the document.
 */
export function keepXmlNames(options: object, parse: (options: object) => unknown): unknown {
  const names = new ReservedNames(options);
  return names.restore(parse(names.parserOptions));
}
