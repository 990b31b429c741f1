import { statSync } from "node:fs";
import { LogrinseError } from "@logrinse/core";
import type { Source } from "../inputs/index.ts";
import type { Messages } from "../terminal/messages.ts";
import type { Document } from "./documents.ts";
import { identityOf } from "./tail.ts";

function identityAt(path: string | undefined): string | undefined {
  try {
    const stats = statSync(path ?? "/dev/stdin", { bigint: true });
    return stats.isFile() ? identityOf(stats) : undefined;
  } catch {
    return undefined;
  }
}

/** Writes a document whole or not at all. Records are not the log, so they never replace one. */
export async function writeToFile(
  document: Document,
  path: string,
  sources: readonly Source[],
  force: boolean,
  messages: Messages,
): Promise<void> {
  const target = identityAt(path);
  if (target && sources.some((source) => identityAt(source.path) === target)) {
    throw new LogrinseError(`${path}: is one of the inputs; write somewhere else, or leave it out with --exclude`);
  }
  // Nothing could be read, so an earlier output is worth more than an empty one.
  if (sources.length === 0 && messages.errors > 0) return;
  const file = (await import("../outputs/single-file.ts")).createSingleFile(path, force ? "always" : "never");
  try {
    for await (const piece of document) file.write(piece);
    await file.commit();
  } finally {
    file.discard();
  }
  if (messages.errors > 0) messages.warn(`${path}: lacks the records that could not be read`);
}
