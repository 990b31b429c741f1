import { decodeText, encodeText } from "../text/utf8.ts";
import type { Leaf } from "./shapes.ts";

export function stringLeaf(text: string): Leaf {
  return { text, isString: true, make: same };
}

function same(text: string): string {
  return text;
}

/** It keeps its type while nothing in it is hidden, and otherwise becomes a string. */
function kept(text: string, isString: boolean, copy: unknown): Leaf {
  return { text, isString, make: (left) => (left === text ? copy : left) };
}

export function primitiveLeaf(value: unknown): Leaf {
  if (typeof value === "string") return stringLeaf(value);
  if (typeof value === "symbol") return kept(String(value), true, value);
  const isJson = typeof value === "bigint" || typeof value === "boolean" || Number.isFinite(value);
  if (isJson) return kept(String(value), false, value);
  return value === undefined ? { text: '""', isString: false, make: () => undefined } : kept("null", false, value);
}

/** A function may carry properties, which a logger would print. */
export function functionLeaf({ name }: { readonly name: unknown }): Leaf {
  const make = (value: string): unknown => Object.defineProperty(() => {}, "name", { value });
  return { text: typeof name === "string" ? name : "", isString: true, make };
}

/** The objects that stand for one text. `kind` is as in `[object Date]`, which also holds for those of another realm. */
export function objectLeaf(value: object, kind: string): Leaf | undefined {
  if (ArrayBuffer.isView(value)) return viewLeaf(value, kind);
  switch (kind) {
    case "Date":
      return kept((value as Date).toJSON() ?? "Invalid Date", true, new Date(value as Date));
    case "RegExp":
      return kept(String(value), true, new RegExp(value as RegExp));
    case "URL":
      return { text: String(value), isString: true, make: (text) => (URL.canParse(text) ? new URL(text) : text) };
    case "ArrayBuffer":
    case "SharedArrayBuffer":
      return bytesLeaf(new Uint8Array(value as ArrayBuffer), (bytes) => bytes.buffer);
    case "String":
    case "Number":
    case "Boolean":
    case "BigInt":
      return primitiveLeaf(value.valueOf());
    default:
      return undefined;
  }
}

interface ViewClass {
  from(items: ArrayBufferView): unknown;
}

function viewLeaf(view: ArrayBufferView, kind: string): Leaf {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  if (kind === "DataView") return bytesLeaf(bytes, ({ buffer }) => new DataView(buffer));
  const type = view.constructor as unknown as ViewClass;
  return bytes.length === (view as Uint8Array).length
    ? bytesLeaf(bytes, (copy) => type.from(copy))
    : kept((view as Uint8Array).join(", "), true, type.from(view));
}

function bytesLeaf(bytes: Uint8Array, wrap: (copy: Uint8Array) => unknown): Leaf {
  const text = decodeText(bytes);
  return { text, isString: true, make: (left) => wrap(left === text ? bytes.slice() : encodeText(left)) };
}
