import type { Problem } from "./types.ts";

/** True if the problem makes the exit status 2. */
export function isFailure({ kind }: Problem, { skipBinary }: { readonly skipBinary?: boolean }): boolean {
  return kind === "unreadable" || kind === "damaged" || (kind === "binary" && !skipBinary);
}
