import { release } from "../memory/buffers.ts";
import { createSingleFile } from "../outputs/single-file.ts";
import type { Messages } from "../terminal/messages.ts";
import type { Document } from "./documents.ts";

/** Writes a document whole or not at all. */
export async function writeToFile(document: Document, path: string, force: boolean, messages: Messages): Promise<void> {
  const file = createSingleFile(path, force ? "always" : "never");
  try {
    for await (const piece of document) {
      file.write(piece);
      release(piece);
    }
    await file.commit();
  } finally {
    file.discard();
  }
  if (messages.errors > 0) messages.warn(`${path}: lacks the records that could not be read`);
}
