import { LogrinseError } from "@logrinse/core";
import { guessChunk } from "@logrinse/stream/internal/chunk-task";
import { type Input, type Platform, portableDeflate } from "@logrinse/stream/internal/flow";
import { MAX_BYTES } from "../limits.ts";
import type { Pace } from "./job.ts";

/** A file is read in steps this small, so that progress moves and cancel is heard. */
const STEP_BYTES: number = 256 * 1024;

export class TooLarge extends Error {}

/** What the flow needs to read some files once. */
export interface Reading {
  readonly inputs: readonly Input[];
  readonly platform: Platform;
}

export async function* stepsOf(blob: Blob): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < blob.size; at += STEP_BYTES) {
    const step = await blob
      .slice(at, at + STEP_BYTES)
      .arrayBuffer()
      .catch((): never => {
        throw new LogrinseError("cannot be read; it is a folder, or it was moved or changed, so open the file again");
      });
    yield new Uint8Array(step);
  }
}

export function storedBytes(files: readonly Blob[]): number {
  return files.reduce((sum: number, { size }: Blob): number => sum + size, 0);
}

/** A reading that keeps pace, and that throws `TooLarge` once it has met more text than the page holds. */
export function readingOf(files: readonly File[], pace: Pace): Reading {
  const stored = Math.max(1, storedBytes(files));
  let [read, text] = [0, 0];
  const inputOf = (file: File): Input => ({
    name: file.name,
    mtime: file.lastModified,
    async *bytes({ again }): AsyncGenerator<Uint8Array> {
      for await (const bytes of stepsOf(file)) {
        if (!again) read += bytes.length;
        await pace(read / stored);
        yield bytes;
      }
    },
  });
  return {
    inputs: files.map(inputOf),
    platform: {
      deflate: portableDeflate,
      // One step of compressed bytes can hold a great deal of text, so each chunk of that is paced too.
      async guessChunk(task, options) {
        text += task.chunk.bytes.length;
        if (text > MAX_BYTES) throw new TooLarge();
        await pace(read / stored);
        return guessChunk(task, options);
      },
    },
  };
}
