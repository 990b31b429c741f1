import { type Branch, type Entry, UNREADABLE } from "./shapes.ts";

/** Properties of an error that may be inherited or not enumerable, and that loggers read all the same. */
const ERROR_PROPERTIES: readonly string[] = ["name", "message", "stack", "code", "cause", "errors"];

/** The collections and errors. `kind` is as in `[object Map]`. */
export function builtInBranch(value: object, kind: string): Branch | undefined {
  if (Array.isArray(value)) return { isList: true, entries: itemsOf(value), make: valuesOf };
  if (kind === "Error" || value instanceof Error) return errorBranch(value);
  const entries = value as Iterable<Entry>;
  switch (kind) {
    case "Map":
      return { isList: false, entries, make: (left) => new Map(left) };
    case "Set":
      return { isList: true, entries: (value as Set<unknown>).entries(), make: (left) => new Set(valuesOf(left)) };
    case "Headers":
      return { isList: false, entries, make: headersOf };
    case "URLSearchParams":
      return { isList: false, entries, make: (left) => new URLSearchParams(left as [string, string][]) };
    default:
      return undefined;
  }
}

/** Any other object becomes a plain one, since its class's methods may reach what was not checked. */
export function plainBranch(value: object): Branch {
  const keys = Reflect.ownKeys(value).filter((key) => isEnumerable(value, key));
  return { isList: false, entries: propertiesOf(value, keys), make: Object.fromEntries };
}

function errorBranch(error: object): Branch {
  const keys = new Set([...ERROR_PROPERTIES.filter((key) => key in error), ...Reflect.ownKeys(error)]);
  const prototype = isPlainClass(error) ? Object.getPrototypeOf(error) : Error.prototype;
  return {
    isList: false,
    entries: propertiesOf(error, keys),
    make(entries): Error {
      const copy = Object.setPrototypeOf(new Error(), prototype);
      copy.stack = undefined;
      for (const [key, value] of entries as [PropertyKey, unknown][]) {
        const enumerable = !keys.has(key as string) || isEnumerable(error, key);
        if (key === "name" && !enumerable && copy.name === value) continue;
        Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
      }
      return copy;
    },
  };
}

/** A getter or a serialiser may read private fields, which a copy does not have. */
function isPlainClass(error: object): boolean {
  for (let owner = Object.getPrototypeOf(error); owner && Object.getPrototypeOf(owner); ) {
    for (const key of Reflect.ownKeys(owner)) {
      if (key === "toJSON" || typeof key === "symbol" || Object.getOwnPropertyDescriptor(owner, key)?.get) return false;
    }
    owner = Object.getPrototypeOf(owner);
  }
  return true;
}

/** What a header cannot hold, such as a mask beyond Latin-1, is percent-encoded. */
function headersOf(entries: Entry[]): Headers {
  const headers = new Headers();
  for (const [name, value] of entries) {
    headers.append(
      String(name).replace(/[^\w!#$%&'*+.^`|~-]/g, "_"),
      String(value).replace(/[^\t -\xff]+/g, encodeURI),
    );
  }
  return headers;
}

function isEnumerable(owner: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(owner, key);
}

function* propertiesOf(owner: object, keys: Iterable<PropertyKey>): Iterable<Entry> {
  for (const key of keys) yield [key, read(owner, key)];
}

function* itemsOf(list: readonly unknown[]): Iterable<Entry> {
  for (let index = 0; index < list.length; index++) yield [index, read(list, index)];
}

function read(owner: object, key: PropertyKey): unknown {
  try {
    return (owner as Record<PropertyKey, unknown>)[key];
  } catch {
    return UNREADABLE;
  }
}

function valuesOf(entries: readonly Entry[]): unknown[] {
  return entries.map(([, value]) => value);
}
