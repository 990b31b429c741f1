import { closeSync, constants, copyFileSync, existsSync, linkSync, openSync, readSync } from "node:fs";
import { sameBytes } from "../outputs/same-bytes.ts";

const OWN_REPORT: RegExp =
  /^\{\s*"version": ?1,\s*"totals":|<meta name="generator" content="logrinse">|"driver": ?\{\s*"name": ?"logrinse"/;
/** Where JSON and SARIF, and then HTML, say which command made them. */
const COMMAND: RegExp = /"command": ?"(clean|check)"|<title>Log (clean|audit)/;
const STEP_BYTES: number = 64 * 1024;
const OVERLAP: number = 32;

/** What a file is, as far as replacing it goes. A report that does not say `check` counts as one of `clean`. */
export function kindOfFile(path: string): "empty" | "clean" | "check" | "other" {
  let fd: number | undefined;
  try {
    fd = openSync(path, "r");
    const buffer = Buffer.alloc(STEP_BYTES);
    for (let at = 0; ; at += STEP_BYTES - OVERLAP) {
      const text = buffer.toString("latin1", 0, readSync(fd, buffer, 0, STEP_BYTES, at));
      if (at === 0 && !OWN_REPORT.test(text.slice(0, 512))) return text === "" ? "empty" : "other";
      const said = COMMAND.exec(text);
      if (said) return (said[1] ?? said[2]) === "clean" ? "clean" : "check";
      if (text.length < STEP_BYTES) return "clean";
    }
  } catch {
    return "other";
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/**
 * After `--in-place`, a report of `clean` is the only list of what to rotate. So one that a different report is about to
 * replace also gets the first free name of `path.1`, `path.2` and so on, which this gives.
 */
export function keepEarlierReport(path: string, replacement: string): string | undefined {
  if (kindOfFile(path) !== "clean" || sameBytes(path, replacement)) return undefined;
  for (let number = 1; ; number++) {
    const kept = `${path}.${number}`;
    if (existsSync(kept)) {
      if (sameBytes(path, kept)) return kept;
    } else if (duplicate(path, kept)) return kept;
  }
}

/** False if the name is taken. */
function duplicate(path: string, name: string): boolean {
  try {
    try {
      linkSync(path, name);
    } catch {
      // Some file systems have no hard links.
      copyFileSync(path, name, constants.COPYFILE_EXCL);
    }
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}
