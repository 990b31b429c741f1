import { gzip } from "../gzip/gzip.ts";
import type { Compressed } from "./container.ts";
import { type Codecs, widthOf } from "./platform.ts";

/** Compresses with the system's program, or as gzip where there is none. */
export function packWithProgram(name: "xz" | "bzip2", codecs: Codecs): Compressed["pack"] {
  return async function* (content, onFallback): AsyncGenerator<Uint8Array> {
    const compress = await codecs.program?.(name);
    if (compress) return yield* compress(content);
    onFallback(`${name} is not ${codecs.program ? "installed" : "available here"}, so it can be written only as gzip`);
    yield* gzip(content, codecs.deflate, widthOf(codecs));
  };
}
