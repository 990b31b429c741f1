import { WASM_BINARY } from "./binary.ts";

/** What the wasm folder exports. */
export interface Wasm {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly INPUT: { readonly value: number };
  readonly LINES: { readonly value: number };
  readonly HASH: { readonly value: number };
  readonly WORDS: { readonly value: number };
  readonly WORD_CLASSES: { readonly value: number };
  allocate(bytes: number): number;
  addKeywords(start: number, length: number, grams: boolean, atLineStart: boolean): void;
  addOwner(kind: number, owner: number): void;
  useLiterals(start: number, shift: number): void;
  useShapes(user: number): number;
  addShape(length: number, owners: number): number;
  scan(length: number, skipsQuiet: boolean): number;
  countLines(length: number): number;
  listWords(length: number): number;
  compress(): void;
  hmac(length: number): void;
}

let compiled: WebAssembly.Module | undefined;
/** A content security policy reports each attempt, so there is only one. */
let refused = false;

/** A new instance, unless the runtime, a content security policy or a memory limit forbids it. */
export function instantiate(): Wasm | undefined {
  if (refused) return undefined;
  try {
    if (compiled === undefined) {
      const text = atob(WASM_BINARY);
      const binary = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) binary[at] = text.charCodeAt(at);
      compiled = new WebAssembly.Module(binary);
    }
    return new WebAssembly.Instance(compiled).exports as unknown as Wasm;
  } catch {
    refused = compiled === undefined;
    return undefined;
  }
}

let shared: { readonly wasm: Wasm | undefined } | undefined;

/** One instance for the work that keeps nothing between calls. Its memory never grows, so views of it last. */
export function sharedInstance(): Wasm | undefined {
  shared ??= { wasm: instantiate() };
  return shared.wasm;
}
