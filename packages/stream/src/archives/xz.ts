import library from "xz-decompress";
import { DAMAGE, DamageError } from "../chunks/damage.ts";
import type { ByteReader } from "../chunks/reader.ts";
import type { Compressed } from "./container.ts";
import type { Codecs } from "./platform.ts";
import { packWithProgram } from "./program.ts";

/** XZ Embedded, as the library compiles it. */
interface Wasm {
  readonly memory: { readonly buffer: ArrayBuffer };
  create_context(): number;
  supply_input(context: number, length: number): void;
  get_next_output(context: number): number;
}

/** The words of a context. */
const FIELD = { bufferSize: 0, input: 1, inputUsed: 2, inputSize: 3, output: 4, outputSize: 5 } as const;
const STATUS = { ok: 0, end: 1, unknownCheck: 2, tooLarge: 4, options: 6 } as const;

export function openXz(reader: ByteReader, codecs: Codecs): Compressed {
  return { content: readStreams(reader), pack: packWithProgram("xz", codecs) };
}

/**
 * The library's own stream takes a global lock, which xz inside xz would wait on for ever, and cannot tell a cut from
 * corruption. So its WebAssembly is driven from here, and its version is pinned.
 */
async function instantiate(): Promise<Wasm> {
  const loader = library.XzReadableStream as unknown as {
    _getModuleInstance(): Promise<void>;
    _moduleInstance?: { exports: Wasm };
  };
  await loader._getModuleInstance();
  return (loader._moduleInstance as { exports: Wasm }).exports;
}

async function* readStreams(reader: ByteReader): AsyncGenerator<Uint8Array> {
  const wasm = await instantiate();
  const context = wasm.create_context();
  // The memory moves when it grows.
  const words = (): Uint32Array => new Uint32Array(wasm.memory.buffer, context, 6);
  const get = (field: keyof typeof FIELD): number => words()[FIELD[field]] as number;
  let ended = false;
  for (let full = false; ; ) {
    if (!full && get("inputUsed") === get("inputSize")) {
      if (ended) throw new DamageError(DAMAGE.cut);
      // Empty input tells it that no further stream follows.
      const input = (await reader.next(get("bufferSize"))) ?? new Uint8Array(0);
      ended = input.length === 0;
      new Uint8Array(wasm.memory.buffer).set(input, get("input"));
      wasm.supply_input(context, input.length);
    }
    const status = step(wasm, context);
    full = get("outputSize") === get("bufferSize");
    yield new Uint8Array(wasm.memory.buffer, get("output"), get("outputSize")).slice();
    words()[FIELD.outputSize] = 0;
    if (status === STATUS.end) return;
    if (status === STATUS.tooLarge) {
      throw new DamageError("its xz dictionary is over 64 MiB; decompress it with xz first");
    }
    if (status === STATUS.options) {
      throw new DamageError("xz with a SHA-256 check or an extra filter cannot be read; decompress it with xz first");
    }
    if (status !== STATUS.ok && status !== STATUS.unknownCheck)
      throw new DamageError(ended ? DAMAGE.cut : DAMAGE.corrupt);
  }
}

function step(wasm: Wasm, context: number): number {
  try {
    return wasm.get_next_output(context);
  } catch {
    throw new DamageError(DAMAGE.corrupt);
  }
}
