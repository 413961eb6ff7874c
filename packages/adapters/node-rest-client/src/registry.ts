import type { Entry, Registry } from './types';

/** What the layers need of a registry. */
export interface Entries<T> {
  getAll(): T[];
  getDefault(): T | undefined;
}

/** The first regular entry that matches, or the default one. */
export function choose<Subject, T extends Entry<Subject>>(entries: Entries<T>, subject: Subject): T | undefined {
  return entries.getAll().find((entry) => entry.match?.(subject)) ?? entries.getDefault();
}

type Kind = 'parser' | 'serializer';

function isValid(kind: Kind, entry: unknown): boolean {
  const { name, isDefault, match, parse, serialize } = Object(entry);
  return (
    typeof name === 'string' &&
    typeof isDefault === 'boolean' &&
    typeof (kind === 'parser' ? parse : serialize) === 'function' &&
    (isDefault || typeof match === 'function')
  );
}

function refuse(text: string): never {
  throw new TypeError(text);
}

/** `complain` gets the texts that node-rest-client emits as errors; programs compare them. */
export function createRegistry<T extends Entry<never>>(
  kind: Kind,
  initial: readonly T[],
  complain: (text: string) => void = refuse,
): Registry<T> {
  const regular = new Map<string, T>();
  let fallback: T;
  const registry: Registry<T> = {
    add(entry) {
      if (!isValid(kind, entry)) complain(`${kind} cannot be added: invalid ${kind} definition`);
      else if (entry.isDefault) fallback = entry;
      else regular.set(entry.name, entry);
    },
    remove(name) {
      if (!regular.delete(name)) complain(`cannot remove ${kind}: ${name} doesn't exists`);
    },
    find(name) {
      if (!regular.has(name)) complain(`cannot find ${kind}: ${name} doesn't exists${kind === 'parser' ? ' ' : ''}`);
      return regular.get(name) as T;
    },
    getAll: () => [...regular.values()],
    getDefault: () => fallback,
    clean: () => regular.clear(),
  };
  for (const entry of initial) registry.add(entry);
  return registry;
}

/** A registry that belongs to no client, and can be asked which entry takes a response or request. */
export interface Manager<Subject, T> extends Registry<T> {
  get(subject: Subject): T | undefined;
}

export function createManager<Subject, T extends Entry<Subject>>(kind: Kind, initial: T[]): Manager<Subject, T> {
  const registry = createRegistry(kind, initial);
  return { ...registry, get: (subject) => choose(registry, subject) };
}

/** The arguments of a layer's factory: entries, or one client's registry, which stays live. */
export function toEntries<T extends Entry<never>>(kind: Kind, given: readonly (T | Entries<T>)[]): Entries<T> {
  const [first] = given;
  if (given.length === 1 && typeof (first as Entries<T> | undefined)?.getDefault === 'function') {
    return first as Entries<T>;
  }
  return createRegistry(kind, given as T[]);
}
